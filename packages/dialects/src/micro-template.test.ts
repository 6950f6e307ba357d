import { expect, test } from 'vitest';
import { microTemplate } from './micro-template.js';

test.each([
  ['{zero} {list}', undefined, '0 1,2'],
  ['[{gone}{constructor}]', undefined, '[]'],
  ['{gone} {gone:Dr }{zero:x}', '-', '- Dr 0'],
  ['\\{zero\\}', undefined, '{zero}'],
])('fills %s', (template, fallback, expected) => {
  expect(microTemplate(template, { default: fallback })({ zero: 0, list: [1, 2] })).toBe(expected);
});
