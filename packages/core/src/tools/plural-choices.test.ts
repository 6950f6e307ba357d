import { expect, test } from 'vitest';
import { mustache } from '../syntax/mustache.js';
import { pluralChoiceAt } from './plural-choices.js';

/** `[n.one]` is a section. */
const firstChoice = (text) => pluralChoiceAt(mustache.parse(text.replace(/\[(.*?)\]/g, '{{#$1}}x{{/$1}}')), 0);

test.each([
  ['[n.=0][n.=1.5][n.one][n.other]', '=0 =1.5 one other'],
  ['[n.one] {{! c }} [n.other]', 'one other'],
  ['[n.one], [n.other]', 'one'],
  ['[n.one][m.other]', 'one'],
  ['[n.one][n.ordinal.other]', 'one'],
  ['[n.=1][n.ordinal.two][n.ordinal.other]', '=1 two other'],
  ['[n.one][n.other][n.one]', 'one other'],
  ['[n.one][n.other] [n.=0][n.one]', 'one other'],
  ['[n.one] [n.other] [n.=0] [n.one]', 'one other =0'],
  ['[n.one]{{^n.other}}x{{/n.other}}', 'one'],
  ['[first(a).n.one][first( a ).n.other][first(b).n.few]', 'one other'],
  ['[n.name]', undefined],
  ['[one][other]', undefined],
  ['a[n.one]', undefined],
])('%s starts with the choice %s', (text, keys) => {
  expect(
    firstChoice(text)
      ?.branches.map(({ key }) => key)
      .join(' '),
  ).toBe(keys);
});

test('a choice has its subject, and each branch its place', () => {
  expect(firstChoice('[a.n.ordinal.one] [a.n.ordinal.other]')).toMatchObject({
    subject: { kind: 'name', path: ['a', 'n'] },
    ordinal: true,
    branches: [{ index: 0 }, { index: 2, section: { body: [{ text: 'x' }] } }],
  });
  expect(firstChoice('[ordinal.one]')).toMatchObject({ subject: { path: ['ordinal'] }, ordinal: false });
});
