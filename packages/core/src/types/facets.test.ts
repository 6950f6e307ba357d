import { describe, expect, it } from 'vitest';
import { printer } from '../../../../test/print-value.js';
import { t } from '../index.js';

class Person {
  get name() {
    return 'Sandy';
  }
}
const status = t.enum(['paid', 'due']);
const person = t.object({ name: t.string() });
const categories = (path, keys) => keys.map((key) => `{{#${path}.${key}}}${key}{{/${path}.${key}}}`).join(' ');

describe('plain types', () => {
  it.each([
    [t.string(), '[{{x}}]', ' a & b ', '[ a & b ]'],
    [t.boolean(), '{{x}}', false, 'false'],
    [t.integer(), '{{x}} {{x.formatted}}', -123456, '-123456 -123,456'],
    [t.integer(), '{{x}} {{x.formatted}}', -0, '0 0'],
    [t.integer(), '{{x}} {{x.formatted}}', 9007199254740993n, '9007199254740993 9,007,199,254,740,993'],
    [t.number(), '{{x}} {{x.formatted}}', 1234.5678, '1,234.568 1,234.568'],
    [t.number(), '{{x}} {{x.percent}}', -0.00001, '-0.00001 -0.001%'],
    [t.number(), '{{x.percent}}', 0.0725, '7.25%'],
    [status, '{{x}}:{{#x.paid}}P{{/x.paid}}{{#x.due}}D{{/x.due}}', 'due', 'due:D'],
    [t.url(), '{{x}}', new URL('https://example.com/a?b=1&c=2'), 'https://example.com/a?b=1&c=2'],
    [t.url(), '{{x}}', '../a', '../a'],
    [t.list(t.string()), '{{x.length}}:{{#x}}{{.}}{{/x}}', ['a', 'b'], '2:ab'],
    [t.list(t.string()), '{{x.length.formatted}}', Array(1000).fill(''), '1,000'],
    [person, '{{x.name}}', new Person(), 'Sandy'],
    [t.optional(t.money()), '[{{x}}{{x.casual}}]', null, '[]'],
    [t.optional(t.instant()), '[{{x.date}}]', undefined, '[]'],
    [t.optional(t.instant()), '{{#x}}{{date}}{{/x}}', new Date(0), 'January 1, 1970'],
    [t.optional(t.date()), '{{#x}}{{x}}{{/x}}', '1970-01-01', 'January 1, 1970'],
    [t.unknown(), '{{x.a.b}}', { a: { b: 1234 } }, '1234'],
    [t.unknown(), '[{{x.name}}{{x.constructor}}]', new Person(), '[]'],
    [t.unknown(), '{{x.a.casual}}', { a: { value: '5', currency: 'USD' } }, '$5'],
    [t.unknown(), '{{x.date}}', '2019-05-15T15:23Z', 'May 15, 2019'],
  ])('%j prints %s', (type, text, value, expected) => {
    expect(printer(type, text)(value)).toBe(expected);
  });

  it.each([
    [t.string(), '{{x}}', 1],
    [t.string(), '{{x}}', null],
    [t.boolean(), '{{x}}', 'true'],
    [t.integer(), '{{x}}', 1.5],
    [t.integer(), '{{x}}', 2 ** 53],
    [t.integer(), '{{x}}', '1'],
    [t.number(), '{{x}}', Number.NaN],
    [t.number(), '{{x}}', Number.POSITIVE_INFINITY],
    [status, '{{x}}', 'PAID'],
    [t.url(), '{{x}}', {}],
    [t.list(t.string()), '{{x.length}}', 'ab'],
    [t.list(t.string()), '{{#x}}{{.}}{{/x}}', ['a', 1]],
    [person, '{{x.name}}', 'Sandy'],
    [t.optional(t.integer()), '{{x}}', '1'],
    [t.unknown(), '{{x}}', { a: 1 }],
  ])('%j in %s refuses %j', (type, text, value) => {
    const print = printer(type, text);
    expect(() => print(value)).toThrow(expect.objectContaining({ code: 'invalid-data' }));
  });

  it.each([
    [t.list(t.string()), '{{x}}', 'type-mismatch'],
    [person, '{{x}}', 'type-mismatch'],
    [t.html(), '{{x}}', 'unsafe-context'],
    [t.date(), '{{x.time}}', 'unknown-variable'],
    [t.integer(), '{{x.percent}}', 'unknown-variable'],
    [status, '{{#x.void}}V{{/x.void}}', 'unknown-variable'],
  ])('%j does not build in %s', (type, text, code) => {
    expect(() => printer(type, text)).toThrow(expect.objectContaining({ code }));
  });

  it.each([
    ['de-DE', '1234567 1.234.567'],
    ['en-IN', '1234567 12,34,567'],
    ['ar-EG', '1234567 ١٬٢٣٤٬٥٦٧'],
  ])('localizes an integer in %s only when asked', (locale, expected) => {
    expect(printer(t.integer(), '{{x}} {{x.formatted}}', locale)(1234567)).toBe(expected);
  });
});

describe('plural categories', () => {
  it.each([
    ['ar', [0, 1, 2, 3, 11, 100], 'zero one two few many other'],
    ['ru', [21, -22, 25, 10n ** 20n + 1n, 10n ** 20n + 11n], 'one few many one many'],
    ['fr', [0, 2, 1000000], 'one other many'],
    ['ja', [1], 'other'],
  ])('follow CLDR in %s', (locale, counts, expected) => {
    const keys = new Intl.PluralRules(locale).resolvedOptions().pluralCategories;
    const print = printer(t.integer(), categories('x', keys), locale);
    expect(counts.map((count) => print(count)).join(' ')).toBe(expected);
  });

  it('agree with the number as it prints', () => {
    const print = printer(t.number(), `{{x}}:${categories('x', ['one', 'other'])}`);
    expect([1, 1.5, 1.0001].map((count) => print(count))).toEqual(['1:one', '1.5:other', '1:one']);
  });

  it('choose ordinals', () => {
    const print = printer(t.integer(), categories('x.ordinal', ['one', 'two', 'few', 'other']));
    expect([1, 22, 103, 11].map((count) => print(count))).toEqual(['one', 'two', 'few', 'other']);
  });
});
