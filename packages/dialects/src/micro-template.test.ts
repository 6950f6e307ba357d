import { describe, expect, it } from 'vitest';
import { microTemplate } from './micro-template.js';

class Stamps {
  toString() {
    return '9 stamps';
  }
}
const context = { who: 'Ada', zero: 0, no: false, blank: '', none: null, card: new Stamps(), prénom: '<Zoé>' };

describe('microTemplate', () => {
  it.each([
    ['Hi {who},\n{zero} {no} {card} {prénom}', undefined, 'Hi Ada,\n0 false 9 stamps <Zoé>'],
    ['[{gone}{none}]', undefined, '[]'],
    ['{who} {gone} {none}', 'n/a', 'Ada n/a n/a'],
    ['{gone:Dr }{who:you} [{gone:}]', 'n/a', 'Dr Ada []'],
    ['{zero:x} {no:x} [{blank:x}]', undefined, '0 false []'],
    ['{gone:at 10:30}', undefined, 'at 10:30'],
    ['\\{who\\} \\{who} {who\\} a\\b', undefined, '{who} {who} {who} a\\b'],
    ['{gone:\\{who\\}}', undefined, '{who}'],
    ['{gone}', '{who}', '{who}'],
    ['{{who}}', undefined, '{Ada}'],
    ['p { color: red } {"a":1} {} {who.length}', undefined, 'p { color: red } {"a":1} {} {who.length}'],
  ])('fills %j', (template, fallback, expected) => {
    expect(microTemplate(template, { default: fallback })(context)).toBe(expected);
  });

  it('joins lists and sets by commas', () => {
    const lists = { a: [1, 'b'], b: new Set([2, 3]), c: [] };
    expect(microTemplate('{a} {b} [{c:x}]')(lists)).toBe('1,b 2,3 []');
  });

  it.each([
    [' | ', '1 | 2 ab'],
    ['', '12 ab'],
    [undefined, '1,2 ab'],
  ])('joins by the separator %j', (separator, expected) => {
    expect(microTemplate('{list} {text}', { separator })({ list: [1, 2], text: 'ab' })).toBe(expected);
  });

  function* count() {
    yield* [1, 2];
  }

  it.each([
    ['a generator', count()],
    ['an iterator', new Map(Object.entries({ a: 1, b: 2 })).values()],
    ['a typed array', Int32Array.of(1, 2)],
    ['an iterable object', { [Symbol.iterator]: count }],
  ])('joins %s, as often as it is named', (_, list) => {
    expect(microTemplate('{list} {list}', { separator: '+' })({ list })).toBe('1+2 1+2');
  });

  it('prints an iterable that has a text of its own as that text', () => {
    const values = { a: Buffer.from('hi'), b: new URLSearchParams({ q: '1' }), c: Object('ab') };
    expect(microTemplate('{a} {b} {c}')(values)).toBe('hi q=1 ab');
  });

  it.each(['', 'Thank you', '{}'])('gives back %j, which has no tag', (template) => {
    expect(microTemplate(template)({})).toBe(template);
  });

  it('can be used again, with an object or a map', () => {
    expect([{ n: 1 }, new Map([['n', 2]])].map(microTemplate('{n}{size}'))).toEqual(['1', '2']);
  });

  it('names a bad argument', () => {
    expect(() => microTemplate(1)).toThrow('Expected a `string` in the first argument');
    expect(() => microTemplate('', 'n/a')).toThrow('Expected options such as `{ default }`');
    expect(() => microTemplate('')(null)).toThrow('as the context, got `null`');
  });
});
