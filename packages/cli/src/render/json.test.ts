import { expect, it } from 'vitest';
import { parseJson } from './json.js';

it('keeps every digit of a large integer, and changes nothing else', () => {
  const text =
    '{"a": [9007199254740993, -9007199254740993, 9007199254740991, 1.5e3], "n" : "n \\": 12345678901234567"}';
  expect(parseJson(text).value).toEqual({
    a: [9007199254740993n, -9007199254740993n, 9007199254740991, 1500],
    n: 'n ": 12345678901234567',
  });
});

it.each([
  ['{\r\n  "a": secret\r\n}', 2, 8, 'expected a value or a key in double quotes'],
  ['{"a": 1,}', 1, 9, 'expected a key in double quotes'],
  ['{"a": 1', 1, 8, 'expected a closing brace'],
  ['// note\n{}', 1, 1, 'JSON has no comments'],
  ['['.repeat(100_000), 1, 1, 'it is nested too deeply'],
])('places problem %# without quoting the data', (text, line, column, problem) => {
  expect(parseJson(text)).toEqual({ ok: false, line, column, problem });
});
