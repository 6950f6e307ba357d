import { beforeAll, expect, it } from 'vitest';
import { checkExamples } from './examples.js';
import { parsePage } from './page.js';

const core = "import { compile, type RenderOptions } from '@barbershop/core';";

// Each case is a page: its blocks, then the line and text of each problem. The first block's code starts on line 4.
const cases = [
  ['passes a true output', [`${core}\nconsole.log(compile('{{a}}')({ a: '&' })); // => &amp;`], []],
  ['passes an output of several lines', ['for (const n of [1, 2]) {\n  console.log(n);\n  // => 1\n  // => 2\n}'], []],
  [
    'lets a block use and redeclare earlier names',
    [
      `${core}\nexport const a = 1, { b } = { b: 2 };\ninterface Box { n: number }`,
      'const a: Box & RenderOptions = { n: b };',
      "console.log(compile('{{n}}')({ n: a.n })); // => 2",
    ],
    [],
  ],
  ['passes an expected error', ["// @ts-expect-error\nconst n: number = '';"], []],
  ['does not run a block that states no output', ["throw new Error('ran');", 'console.log(1); // => 1'], []],
  ['finds a wrong output', ['const a = 1;', 'console.log(a); // => 2'], [[8, 'states "2", but printed "1"']]],
  ['finds an output that is never printed', ['if (Date.now() < 0) {\n  console.log(1); // => 1\n}'], [[5, 'never']]],
  ['finds an output that nothing prints', ['const a = 1; // => 1'], [[4, 'must follow a console.log']]],
  ['finds a throw', ["console.log(1); // => 1\nJSON.parse('1');\nthrow new Error('oh');"], [[6, 'Error: oh']]],
  ['finds a type error against a built package', [`${core}\ncompile(1);`], [[5, 'TS2345']]],
  ['compiles strictly', ['const f = (x) => x;'], [[4, 'TS7006']]],
  ['finds a missing export', ["import { nothing } from '@barbershop/store';"], [[4, 'TS2305']]],
  ['finds a name from a later block or another page', ['a;', 'const a = 1;'], [[4, 'TS2304']]],
  ['finds an expected error that does not come', ['// @ts-expect-error\nconst n = 1;'], [[4, 'TS2578']]],
  ['finds bad syntax', ['const a = 1;\nconst b = { … };'], [[5, 'Unexpected character']]],
] as const;

const pathOf = (name) => `docs/${name.replaceAll(' ', '-')}.md`;
let problems: Map<string, string[]>;

beforeAll(() => {
  const markdown = (blocks) => `# Title\n\n${blocks.map((code) => `\`\`\`ts\n${code}\n\`\`\`\n`).join('\n')}`;
  problems = checkExamples(cases.map(([name, blocks]) => parsePage(pathOf(name), markdown(blocks))));
});

it.each(cases)('%s', (name, _blocks, expected) => {
  const path = pathOf(name);
  const messages = expected.map(([line, text]) =>
    expect.stringMatching(new RegExp(`^${path}:${line}: .*${text}`, 's')),
  );
  expect(problems.get(path)).toEqual(messages);
});
