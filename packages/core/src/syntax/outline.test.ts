/** The judge is mustache.js, given the whole text rather than its outline. */
import fc from 'fast-check';
import Mustache from 'mustache';
import { expect, it } from 'vitest';
import { compile } from '../index.js';

const joined = (pieces) => fc.array(pieces, { maxLength: 8 }).map((all) => all.join(''));
const leaf = fc.constantFrom('{{a}}', '{{\na\n}}', '{{{a}}}', '{{&a}}', '\n', '\r\n', ' ', '\t', 'x');
const section = fc
  .tuple(fc.constantFrom('#', '^'), joined(leaf))
  .map(([sigil, body]) => `{{${sigil}yes}}${body}{{/yes}}`);

it.each([
  ['values alone, which skip the parser', joined(leaf)],
  ['values among sections and comments', joined(fc.oneof(leaf, leaf, section, fc.constant('{{! a\n}}')))],
])('keeps and drops the same white space for %s', (_, texts) => {
  const data = { a: 'A', yes: true };
  fc.assert(
    fc.property(texts, (text) => {
      expect(compile(text)(data)).toBe(Mustache.render(text, data));
    }),
    { seed: 5, numRuns: 1000 },
  );
});
