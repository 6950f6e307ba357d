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

  it('can be used again, with an object or a map', () => {
    expect([{ n: 1 }, new Map([['n', 2]])].map(microTemplate('{n}{size}'))).toEqual(['1', '2']);
  });

  it('names a bad argument', () => {
    expect(() => microTemplate(1)).toThrow('Expected a `string` in the first argument');
    expect(() => microTemplate('', 'n/a')).toThrow('Expected options such as `{ default }`');
    expect(() => microTemplate('')(null)).toThrow('as the context, got `null`');
  });
});
