import original from 'pupa';
import { expect, test } from 'vitest';
import pupa, { MissingFilterError, MissingValueError } from './pupa.js';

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

const filters = { trim: (text) => text.trim(), twice: (text) => text + text };

test.each([
  ['{who} of {shop.town}', { who: 'Ada', shop: { town: 'Bath' } }, 'Ada of Bath'],
  ['{1} {0} {length}', ['✂️', '💈'], '💈 ✂️ 2'],
  ['{0} {{0}}', ['<b>'], '<b> &lt;b&gt;'],
  ['{file\\.txt}', { 'file.txt': 'a', file: { txt: 'b' } }, 'a'],
  ['\\{a\\} {a}', { a: 1 }, '{a} 1'],
  ['{shop.{key}}', { key: 'town', shop: { town: 'Bath' } }, '{shop.town}'],
  ['{a | trim | twice} {a|twice|trim}', { a: 'x ' }, 'xx x x'],
  ['{a | trim:1} p { color: red } {"a":1}', {}, '{a | trim:1} p { color: red } {"a":1}'],
])('fills %s', (template, data, expected) => {
  expect(pupa(template, data, { filters })).toBe(expected);
});

test('throws for a missing value or filter, or leaves the tag', () => {
  expect(() => pupa('{a}', {})).toThrow(MissingValueError);
  expect(() => pupa('{a|trim}', { a: '' })).toThrow(MissingFilterError);
  expect(pupa('{{b}} {a | trim}', { a: '' }, { ignoreMissing: true })).toBe('{{b}} {a | trim}');
});

test('transforms after the filters and before escaping', () => {
  const transform = ({ value, key }) => `${key}<${value}`;
  expect(pupa('{{a|twice}}', { a: 'x' }, { filters, transform })).toBe('a&lt;xx');
  expect(() => pupa('{a}', { a: 1 }, { transform: () => undefined })).toThrow(MissingValueError);
});

test('names a bad argument', () => {
  expect(() => pupa(1, {})).toThrow('Expected a `string` in the first argument, got `number`');
  expect(() => pupa('', null)).toThrow('Expected an `object` or `Array` in the second argument, got `null`');
});
