import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { barber, barberProcess, scratch } from '../../test/barber.js';
import { checked, config, project } from '../../test/check-project.js';

test('a missing config is a wrong call that names `barber init`', () => {
  expect(checked(scratch())).toMatchObject({ status: 2, ok: false, stderr: expect.stringContaining('barber init') });
  expect(barber(project(), ['check', '--config', 'nope.ts']).status).toBe(2);
});

test.each([
  ['ts', 'commonjs'],
  ['mts', 'commonjs'],
  ['js', 'module'],
  ['mjs', 'module'],
])('finds and loads a .%s config in a %s project', (extension, type) => {
  const folder = scratch({
    'package.json': JSON.stringify({ type }),
    'zone.ts': "import '@barbershop/core/syntax';\nexport const zone: string = await Promise.resolve('UTC');",
    [`barber.config.${extension}`]: `\ufeff${config({
      head: "import { zone } from './zone.js'; console.log('noise');",
      chain: '.setDefaultTimeZone(zone)',
    })}`,
    'templates/receipt/v1/en-US.yaml': 'targets: [sms]\nfields: { body: "{{sender}}" }',
  });
  const { stdout, ...ended } = barberProcess(join(folder, 'templates'), ['check', '--format', 'json']);
  expect({ ...ended, ...JSON.parse(stdout) }).toMatchObject({ status: 0, stderr: 'noise\n', summary: { renders: 1 } });
});

test.each([
  ['throws', config({ head: "throw new Error('no key');" }), /threw an error: no key$/, 4],
  ['makes core throw', config({ head: 'core.measureSms(null);' }), /threw an error/, 4],
  ['has a syntax error', config({ head: 'const = 1;' }), /syntax error: Unexpected token$/, 4],
  ['imports what is absent', config({ head: "import './gone.js';" }), /"\.\/gone\.js"/, 4],
  ['has an unknown key', config({ rest: 'sample: {},' }), /no key "sample"/, 12],
  ['has unnamed samples', config({ rest: "samples: { receipt: { sender: 'Al' } }" }), /receipt\.sender/, 12],
  ['has a built shop', config({ chain: '.build()' }), /found a built Barbershop/, 10],
  ['has no default export', 'export const builder = 1;', /no default export/, undefined],
  ['has no builder', 'export default {};', /"builder".*found nothing/, 1],
])('a config that %s gets one short message', (_, source, message, line) => {
  const { status, stderr, diagnostics } = checked(scratch({ 'barber.config.ts': source }));
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(diagnostics).toMatchObject([{ file: 'barber.config.ts', message: expect.stringMatching(message) }]);
  expect(diagnostics[0].line).toBe(line);
});

test.each(['\nconst = 1;', '\nnull.x;'])('points into an imported file: %j', (source) => {
  const { diagnostics } = checked(project({ head: "import './shop.js';" }, { 'shop.ts': source }));
  expect(diagnostics).toMatchObject([{ file: 'shop.ts', line: 2 }]);
});

test.each([
  [{ compilerOptions: { paths: { '@/*': ['./*'] } } }, '@/zone'],
  [{ extends: '@absent/tsconfig' }, './zone'],
])('loads beside the tsconfig %j', (tsconfig, name) => {
  const files = { 'tsconfig.json': JSON.stringify(tsconfig), 'zone.ts': '' };
  expect(checked(project({ head: `import '${name}';` }, files)).diagnostics).toEqual([]);
});

test('a folder that the builder has loaded itself counts once', () => {
  const head = "import { loadTemplateFolder } from '@barbershop/store';";
  const chain = ".installTemplateRecords(loadTemplateFolder(new URL('./templates', import.meta.url)))";
  expect(checked(project({ head, chain }))).toMatchObject({ status: 0, diagnostics: [], summary: { templates: 1 } });
});

test('loading again sees edits to every kind of local import', () => {
  const head = ['a.ts', 'b.mjs', 'c.cjs', 'd.json'].map((file) => `import ${file[0]} from './${file}';`).join('');
  const folder = project(
    { head, rest: 'samples: { receipt: { typical: { a, b, c: c.n, d: d.n } } }' },
    { 'b.mjs': "export { default } from './inner.mjs';" },
  );
  const script = `
    import { writeFileSync as write } from 'node:fs';
    import { loadProject } from ${JSON.stringify(new URL('../../dist/project/project.js', import.meta.url))};
    for (const n of [1, 2, 3]) {
      for (const file of ['a.ts', 'inner.mjs']) write(file, 'export default ' + n);
      write('c.cjs', 'exports.n = ' + n);
      write('d.json', JSON.stringify({ n }));
      console.log(Object.values((await loadProject()).samples.receipt.typical).join(''));
    }`;
  const run = spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder, encoding: 'utf8' });
  expect(run.stdout + run.stderr).toBe('1111\n2222\n3333\n');
});

/** The config runs `check` on what the file exports, and throws if it is false. */
const importing = (file, source, check, more = {}) =>
  checked(
    project(
      { head: `import * as m from './${file.replace(/\.\w+$/, '')}'; if (!(${check})) throw new Error('wrong');` },
      { [file]: source, ...more },
    ),
  ).diagnostics;

test('a config imports classes with decorators, as TypeORM and NestJS have them', () => {
  const source = `export const seen: string[] = [];
    const Mark = () => (_: object, key?: string, index?: unknown) => void seen.push(String(key ?? index ?? 'class'));
    interface Role { name: string }
    @Mark() export class User {
      @Mark() name!: string;
      @Mark() readonly role?: Role;
      @Mark() visits: number = this.start();
      @Mark() static table = 'users';
      other!: string;
      constructor(@Mark() readonly id: number) {}
      @Mark() start() { return <number>3; }
    }
    export const same = <T>(value: T) => value;`;
  const check = `new m.User(1).visits === 3 && new m.User(1).id === 1 && m.User.table === 'users' && m.seen.length === 7`;
  expect(importing('user.ts', source, check)).toEqual([]);
});

test.each([
  ['view.tsx', { jsx: 'react', jsxFactory: 'h' }, 'const h = (tag: string) => tag;'],
  ['view.tsx', { jsx: 'preserve', jsxImportSource: 'ui' }, ''],
  ['view.tsx', {}, ''],
  ['view.jsx', { jsx: 'react-jsx' }, ''],
])('a config imports %s under %j', (file, compilerOptions, head) => {
  const runtime = `node_modules/${compilerOptions.jsxImportSource ?? 'react'}/jsx-runtime.js`;
  const more = { 'tsconfig.json': JSON.stringify({ compilerOptions }), [runtime]: 'exports.jsx = (tag) => tag;' };
  expect(importing(file, `${head}\nexport const view = <p>Hi</p>;`, "m.view === 'p'", more)).toEqual([]);
});
