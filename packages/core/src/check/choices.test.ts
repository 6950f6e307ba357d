import { describe, expect, it } from 'vitest';
import { printer } from '../../../../test/print-value.js';
import {
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  t,
} from '../index.js';

/** Sections that each print their own key. Underscores stand for a space between them. */
const choice = (keys: string, of = 'x') =>
  keys
    .replace(/[^ _]+/g, (key) => `{{#${of}.${key}}}${key}{{/${of}.${key}}}`)
    .replaceAll(' ', '')
    .replaceAll('_', ' ');

const ALL = 'zero one two few many other';
const LOCALES = 'en fr pt pt-PT es it pl ru uk cs sl lt lv ro ar he cy ga br gd mt is hi bn ja fil ka sv'.split(' ');
const WHOLE = [...Array(125).keys(), -1, -2, -22, 800, 1000, 1001, 1e6, 2e6, 1e6 + 1, Number.MAX_SAFE_INTEGER];
const FRACTIONS = [0.1, 0.5, -0.5, 1.1, 1.5, 2.01, 10.1, 21.21];

describe('a plural choice', () => {
  it.each(LOCALES)('agrees with Intl.PluralRules in %s', (locale) => {
    const cardinal = new Intl.PluralRules(locale);
    const ordinal = new Intl.PluralRules(locale, { type: 'ordinal' });
    const [number, integer] = [printer(t.number(), choice(ALL), locale), printer(t.integer(), choice(ALL), locale)];
    const place = printer(t.integer(), choice(ALL, 'x.ordinal'), locale);
    const untyped = compile(choice(ALL), { locale });
    for (const x of [...WHOLE, ...FRACTIONS]) {
      expect([x, number(x), untyped({ x })]).toEqual([x, cardinal.select(x), cardinal.select(x)]);
    }
    for (const x of WHOLE)
      expect([x, integer(BigInt(x)), place(x)]).toEqual([x, cardinal.select(x), ordinal.select(x)]);
  });

  it.each([0.9994, 0.9995, 0.9996, 1.0004, 1.0005, 1.0006, -1.0001])('agrees with how %d is printed', (x) => {
    const text = printer(t.number(), `{{x}} ${choice('one other')}`)(x);
    expect(text).toMatch(/^(-?1 one|\d\.\d+ other)$/);
  });

  it.each([
    ['ru', ALL, 10n ** 30n + 21n, 'one'],
    ['ru', ALL, -(10n ** 30n) - 12n, 'many'],
    ['en', ALL, 10n ** 400n + 1n, 'other'],
    ['fr', ALL, 10n ** 30n, 'many'],
    ['en', 'other one =1', 1, '=1'],
    ['en', '=0 other', -0, '=0'],
    ['en', '=-1 one other', -1n, '=-1'],
    ['en', '=9007199254740992 other', 9007199254740993n, 'other'],
    ['en', '=9007199254740993 other', 9007199254740993n, '=9007199254740993'],
    ['en', '=0 one', 5, ''],
    ['en', 'zero one other', 0, 'other'],
    ['pl', 'one other', 3, 'other'],
    ['pl', 'other', 3, ''],
    ['en', '=0_one_other', 1, 'one'],
    ['en', 'one other_one other', 2, 'other other'],
    ['en', 'one other_=0 one other', 0, 'other =0'],
    ['en', '=0 one other_one other', 0, '=0 other'],
    ['en', 'ordinal.=1 ordinal.two ordinal.other', 22, 'ordinal.two'],
    ['en', 'ordinal.=1 one other', 21, 'other'],
    ['en', 'one other_ordinal.one ordinal.other', 21, 'other ordinal.one'],
  ])('in %s, of "%s", gives %s the text "%s"', (locale, keys, x, expected) => {
    expect(printer(t.integer(), choice(keys), locale)(x)).toBe(expected);
    expect(compile(choice(keys), { locale })({ x })).toBe(expected);
  });

  const pair = t.object({ a: t.integer(), b: t.integer() });
  it.each([
    [t.optional(t.integer()), choice('=0 one other'), undefined, ''],
    [t.integer(), '{{#x.one}}a{{/x.one}}\n{{! note }}\n  {{#x.other}}b{{/x.other}}', 2, 'b'],
    [t.integer(), 'cut{{^x.one}}s{{/x.one}}', 2, 'cuts'],
    [t.number(), choice('=1.5 other'), 1.5, '=1.5'],
    [t.number(), '{{#x}}{{#=1.5}}half{{/=1.5}}{{#other}}{{.}}{{/other}}{{/x}}', 1.5, 'half'],
    [t.optional(t.number()), choice('=1.5 other', 'default(x,1.5)'), null, '=1.5'],
    [t.list(t.string()), choice('=0 one other', 'x.length'), [], '=0'],
    [t.list(t.integer()), `{{#x}}${choice('=0 one other', '@index')};{{/x}}`, [7, 7, 7], '=0;one;other;'],
    [pair, `${choice('one', 'x.a')} ${choice('other', 'x.b')}`, { a: 1, b: 2 }, 'one other'],
    [t.unknown(), choice('one_other'), { one: true, other: true }, 'one other'],
  ])('works on any count: %#', (type, text, x, expected) => {
    expect(printer(type, text)(x)).toBe(expected);
  });

  it.each(['x.ones', 'x.=a', 'x.ordinal', 'x.one.two'])('refuses %s', (name) => {
    expect(() => printer(t.integer(), `{{#${name}}}a{{/${name}}}`)).toThrow(/unknown-variable/);
  });
});

describe('missing-plural', () => {
  const Note = defineDocument('note', { text: field.plaintext() });
  it.each([
    ['en', 'integer', 'one other', []],
    ['en', 'number', '=1 other', []],
    ['fr', 'number', 'one other', []],
    ['fr', 'integer', '=0 =1 other', []],
    ['es', 'integer', 'one other', []],
    ['ja', 'integer', 'one other', []],
    ['pl', 'integer', 'one few many', []],
    ['pl', 'integer', '=0 other', []],
    ['pl', 'integer', '=1 =2', []],
    ['pl', 'integer', 'one', []],
    ['cs', 'integer', 'one few other', []],
    ['ar', 'integer', '=0 =1 =2 few many other', []],
    ['fr', 'integer', 'ordinal.one ordinal.other', []],
    ['cs', 'number', 'one few other', ['many']],
    ['pl', 'number', 'one few many', ['other']],
    ['en', 'integer', '=0 one', ['other']],
    ['ru', 'integer', 'one other', ['few', 'many']],
    ['ru', 'integer', '=1 few many', ['one']],
    ['ar', 'integer', 'one other', ['zero', 'two', 'few', 'many']],
    ['en', 'integer', 'ordinal.one ordinal.other', ['two', 'few']],
  ] as const)('in %s, for an %s with "%s", names %j', (locale, kind, keys, missing) => {
    const source = defineDocumentData('count', { x: t[kind]() });
    const found = new BarbershopBuilder()
      .installDocument(Note)
      .installDocumentTemplate(
        defineDocumentTemplate({ source, targets: [Note], locale, fields: { text: choice(keys) } }),
      )
      .check();
    expect(found.map(({ code }) => code)).toEqual(missing.length > 0 ? ['missing-plural'] : []);
    expect(found[0]?.message.match(/\w+(?=" \(as for)/g) ?? []).toEqual(missing);
  });
});

describe('enum sections', () => {
  const status = t.optional(t.enum(['paid', 'paid.late', 'on hold', 'other']));
  it.each([
    ['{{#x.paid}}a{{/x.paid}} {{#x.other}}b{{/x.other}}', 'paid', 'a '],
    ['{{#x.paid}}a{{/x.paid}}{{#x.other}}b{{/x.other}}', 'on hold', ''],
    ['{{#x.paid}}a{{/x.paid}}{{#x.paid.late}}b{{/x.paid.late}}', 'paid.late', 'b'],
    ['{{#x.on hold}}{{x}}{{/x.on hold}}', 'on hold', 'on hold'],
    ['{{#x}}{{#paid}}{{.}}{{/paid}}{{/x}}', 'paid', 'paid'],
    ['{{#x.paid}}a{{/x.paid}}{{^x.paid}}b{{/x.paid}}', undefined, 'b'],
  ])('%s of %s gives "%s"', (text, x, expected) => {
    expect(printer(status, text)(x)).toBe(expected);
  });

  it('suggests the member that was meant', () => {
    expect(() => printer(status, '{{#x.piad}}a{{/x.piad}}')).toThrow(/did you mean "paid"/);
  });
});

describe('loop variables', () => {
  const rows = t.list(t.list(t.string()));
  it.each([
    ['{{#x}}{{#.}}{{@index}}{{/.}}:{{@index}} {{/x}}', '012:0 :1 0:2 '],
    ['{{#x}}{{^.}}empty {{@index}}{{/.}}{{/x}}', 'empty 1'],
    ['{{#x}}{{#.}}{{#@first}}[{{/@first}}{{.}}{{#@last}}]{{/@last}}{{/.}}{{/x}}', '[abc][d]'],
    ['{{#first(x) | limit(2)}}{{.}}{{^@last}},{{/@last}}{{/first(x) | limit(2)}}', 'a,b'],
  ])('%s gives "%s"', (text, expected) => {
    const x = [['a', 'b', 'c'], [], ['d']];
    expect([printer(rows, text)(x), compile(text)({ x })]).toEqual([expected, expected]);
  });

  it.each(['{{@index}}', '{{^x}}{{@last}}{{/x}}'])('are unknown in %s', (text) => {
    expect(() => printer(rows, text)).toThrow(/only inside a section on a list/);
  });
});
