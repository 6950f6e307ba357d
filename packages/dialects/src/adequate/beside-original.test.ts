import * as original from 'adequate-little-templates';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as ours from '../adequate.js';

for (const engine of [original, ours]) engine.registerFunction('gather', (...args) => args);

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const sequence = (item, separator, maxLength) => fc.array(item, { maxLength }).map((all) => all.join(separator));

const space = fc.constantFrom('', ' ', ' \n\t');
const variable = oneOf('a b list x i');
const callee = oneOf(
  'eq ne gt gte lt lte and or not lowercase uppercase trim truncate replace limit first last length join default safeUrl gather nope',
);
const { template } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    joined(variable, fc.constantFrom('', '', '', '.a', '.0', '.length', '.a.b')),
    oneOf(`0 2 -1 1.5 .5 true false null "" "a" '<\\'\\n' "}}" "/x"`),
    joined(callee, space, '(', sequence(tie('term'), ', ', 3), space, ')'),
    joined(tie('term'), space, '|', space, callee),
    joined(tie('term'), ' | ', callee, '(', sequence(tie('term'), ',', 2), ')'),
  ),
  otherwise: fc.oneof(fc.constant(''), joined('{{:else}}', tie('template'))),
  branch: joined(tie('term'), space, '}}', tie('template')),
  part: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'part' },
    joined('{{', space, tie('term'), space, '}}'),
    oneOf('text <p> \\{{ } \n é😀'),
    joined('{{+', space, tie('term'), space, '+}}'),
    joined('{{#if ', tie('branch'), sequence(joined('{{:else if ', tie('branch')), '', 2), tie('otherwise'), '{{/if}}'),
    joined(
      '{{#each ',
      fc.oneof(fc.constant('list'), tie('term')),
      ' as ',
      sequence(variable, ', ', 2),
      '}}',
      tie('template'),
      tie('otherwise'),
      '{{/each}}',
    ),
  ),
  template: sequence(tie('part'), '', 3),
}));

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, undefined, true, false, 0, -0, 1, 2.5, -3, Number.NaN, '', '2', ' Aa ', '<&">', 'Tel:1'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [], noNullPrototype: true }),
  ),
}));
const data = fc.record({ a: value, b: value, list: fc.array(value, { maxLength: 3 }), '': value, '-': value });

const scrap = fc.oneof(
  oneOf(
    `{{ {{ }} }} { } {{+ + \\ # {{#if {{#each as {{:else}} {{:elseif {{/if}} {{/each}} | ( ) , . - " ' a list 1 not`,
  ),
  fc.constantFrom(' ', '\u00a0', '{{:else if', '{{#each list as ', '{{#if a}}'),
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.oneof(fc.constant(''), scrap)), { minLength: 1, maxLength: 4 });
const garbled = fc.tuple(template, edits).map(([whole, changes]) =>
  changes.reduce((text, [place, cut, insert]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + insert + text.slice(at + cut);
  }, whole),
);

it.each([
  ['well-formed templates', template],
  ['garbled templates', garbled],
  ['scraps of syntax', fc.array(scrap, { maxLength: 30, size: 'max' }).map((scraps) => scraps.join(''))],
])('renders %s as the original does', (_, texts) => {
  fc.assert(
    fc.property(texts, data, (text, values) => {
      expect(ours.render(text, values)).toBe(original.render(text, values));
    }),
    { seed: 7, numRuns: 2000 },
  );
});
