import { expect, test } from 'vitest';
import { rewriteText } from './rewrite.js';

const SOURCE = 'Hi {{name}}{{! c }}, bye';
const { text, sourceOf } = rewriteText(SOURCE, [
  { start: 11, end: 19, text: '' },
  { start: 3, end: 11, text: 'XY' },
  { start: 0, end: 0, text: '<p' },
  { start: 0, end: 0, text: '>' },
]);

test('edits apply in the order of the text', () => {
  expect(text).toBe('<p>Hi XY, bye');
});

test.each([
  ['Hi', 'Hi'],
  ['Hi ', 'Hi '],
  ['XY', '{{name}}'],
  ['Y', '{{name}}'],
  ['i X', 'i {{name}}'],
  ['Y,', '{{name}}{{! c }},'],
  [', bye', ', bye'],
  ['<p>', ''],
  [text, SOURCE],
])('"%s" came from "%s"', (part, expected) => {
  const { start, end } = sourceOf({ start: text.indexOf(part), end: text.indexOf(part) + part.length });
  expect(SOURCE.slice(start, end)).toBe(expected);
});

test('an empty span stays empty, and none leads past the end', () => {
  expect(sourceOf({ start: 7, end: 7 })).toEqual({ start: 3, end: 3 });
  expect(sourceOf({ start: 13, end: 20 })).toEqual({ start: 24, end: 24 });
  expect(rewriteText('abc', []).sourceOf({ start: 1, end: 2 })).toEqual({ start: 1, end: 2 });
});

test.each([
  [1, 3, 'overlaps'],
  [1, 1, 'overlaps'],
  [3, 5, 'no span'],
  [3, 2, 'no span'],
  [-1, 0, 'no span'],
  [Number.NaN, 3, 'no span'],
])('a second edit from %d to %d is refused', (start, end, problem) => {
  const edits = [
    { start: 0, end: 2, text: '' },
    { start, end, text: '' },
  ];
  expect(() => rewriteText('abcd', edits)).toThrow(problem);
});
