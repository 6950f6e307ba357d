import original from 'pupa';
import { expect, test } from 'vitest';
import pupa, { MissingValueError } from './pupa.js';

test('agrees with pupa 3 on seeded templates', () => {
  const parts = ['{', '{', '{{', '}', '}', '}}', '\\', 'a', 'b.c', '0', '.', ' ', '|up', '| no', '{a}', '{x\\.y}'];
  const data = { a: '<&\'">{0}', b: { c: null }, 0: [1, 2], 'x.y': 3 };
  let seed = 9;
  const pick = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  for (let run = 0; run < 10000; run++) {
    const template = Array.from({ length: 1 + pick(9) }, () => parts[pick(parts.length)]).join('');
    const transform = pick(3) ? undefined : ({ value, key }) => value ?? key;
    const options = { ignoreMissing: pick(2) === 0, transform, filters: { up: (value) => `${value}!` } };
    const outcome = (render) => {
      try {
        return render(template, data, options);
      } catch (error) {
        return [error.name, error.message];
      }
    };
    expect(outcome(pupa), template).toEqual(outcome(original));
  }
});

test.each(['{__proto__}', '{constructor}'])('%s reaches no prototype', (template) => {
  expect(() => pupa(template, {})).toThrow(MissingValueError);
});

test('a megabyte of braces stays text', () => {
  const braces = '{'.repeat(2 ** 20);
  expect(pupa(braces, {})).toBe(braces);
});
