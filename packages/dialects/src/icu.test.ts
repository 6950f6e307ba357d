import { BarbershopBuilder, compile, defineDocument, field, t } from '@barbershop/core';
import { compareTranslation, tagsOf } from '@barbershop/core/tools';
import { expect, it } from 'vitest';
import { syntax } from './icu.js';

const Note = defineDocument('note', { text: field.plaintext() });
const builder = (text, source, locale = 'en') =>
  new BarbershopBuilder()
    .installSyntax(syntax)
    .installDocument(Note)
    .installTemplateRecords([
      { token: 'm', locale, version: 1, targets: ['note'], syntax: 'icu', source, fields: { text } },
    ]);
const render = (built, x) => built.build().getBarber('m', Note).render({ x }, 'en').text;
const GUESTS = '{x, plural, offset:1 =0 {nobody} =1 {Ada} one {Ada and # other} other {Ada and # others}}';

it.each([
  [GUESTS, t.integer(), 1, 'Ada'],
  [GUESTS, t.integer(), 2, 'Ada and 1 other'],
  [GUESTS, t.integer(), 10n ** 18n + 2n, 'Ada and 1,000,000,000,000,000,001 others'],
  [GUESTS, t.unknown(), '3', 'Ada and 2 others'],
  [GUESTS, t.optional(t.integer()), undefined, ''],
  ['{x, plural, one {a} other {# or {x, number}}}', t.unknown(), '1200.5', '1,200.5 or 1,200.5'],
  ['{x, plural, one {a} other {b}}', t.optional(t.integer()), undefined, ''],
  ['{x, plural, other {# in all}}', t.integer(), 1, '1 in all'],
  ['{x, plural, one {is} other {are}} {x, plural, =1 {it} other {they}}', t.integer(), 1, 'is it'],
  ['{x, select, true {on} other {off}}', t.boolean(), false, 'off'],
  ['{x, select, a {A} other {?}}', t.optional(t.enum(['a', 'b'])), undefined, '?'],
  ['{x, select, undefined {none} null {null} other {?}}', t.optional(t.string()), undefined, 'none'],
  ['{x, number, currency}', t.money(), { value: '12.50', currency: 'EUR' }, '€12.50'],
  ['{x, number, percent}', t.number(), 0.256, '26%'],
  ['{x, date, long}', t.date(), '2027-05-15', 'May 15, 2027'],
  ['{x, time, short}', t.instant(), '2027-05-15T15:45:00Z', '3:45 PM'],
  ['{x, date, short}', t.unknown(), Date.UTC(2027, 4, 15), '5/15/27'],
])('%s prints case %#', (text, type, x, expected) => {
  expect(render(builder(text, { x: type }), x)).toBe(expected);
  expect(compile(text, { syntax })({ x })).toBe(expected);
});

it('refuses to render a count that turns out to be no number', () => {
  expect(() => render(builder('{x, plural, one {a} other {b}}', { x: t.unknown() }), 'many')).toThrow(
    /Expected a number/,
  );
});

it('escapes values, and leaves tags as text', () => {
  expect(compile('<b>{x}</b><br>', { syntax })({ x: '<i>' })).toBe('<b>&lt;i&gt;</b><br>');
});

it('takes more branches than sections may nest', () => {
  const branches = Array.from({ length: 250 }, (_, index) => `k${index} {${index}}`).join(' ');
  expect(compile(`{x, select, ${branches} other {?}}`, { syntax })({ x: 'k249' })).toBe('249');
});

it('is not changed by installed functions', () => {
  const own = { args: [t.number()], returns: t.string(), call: () => 'own' };
  expect(render(builder('{x, number}', { x: t.number() }).installFunction('number', own), 1000)).toBe('1,000');
});

it.each([
  ['Hi\n  {x', 'syntax', 2, 3, 'not closed'],
  ['😀\n{x.y}', 'syntax', 2, 1, 'Expected a name'],
  ['{x, spellout}', 'syntax', 1, 5, 'Expected number'],
  ['a {x, plural, one {b}}', 'syntax', 1, 3, 'no "other"'],
  ['{x, plural,\n one {a}\n one {b} other {c}}', 'syntax', 3, 2, 'twice'],
  ['{x, plural,\r\n onee {a} other {c}}', 'syntax', 2, 2, '"onee"'],
  ['{x, plural, =01 {a} other {c}}', 'syntax', 1, 13, '"=01"'],
  ['{x, number, #,##0}', 'syntax', 1, 13, 'Unknown number style'],
  ['{x, number, constructor}', 'syntax', 1, 13, 'Unknown number style'],
  ['{x, number, ::percnt}', 'syntax', 1, 13, '"percnt"'],
  ['{x, number, ::currency}', 'syntax', 1, 13, 'needs a value'],
  ['{x, number, ::unit/parsec}', 'syntax', 1, 13, 'parsec'],
  ['{at, date, ::yQQQ}', 'syntax', 1, 12, 'quarter'],
  ['{at, date, ::yMp}', 'syntax', 1, 12, '"p"'],
  ['{x, plural, one {a} other {\n{ nmae }}}', 'unknown-variable', 2, 3, 'nmae'],
  ['{x, number, currency}', 'type-mismatch', 1, 1, 'needs money'],
  ['{ at, number}', 'type-mismatch', 1, 3, 'found a date'],
  ['{who, plural, one {a} other {#}}', 'type-mismatch', 1, 2, 'takes a number'],
  ['{ nmae, plural, one {a} other {#}}', 'unknown-variable', 1, 3, 'nmae'],
  ['{at, time}', 'type-mismatch', 1, 1, 'time of a date'],
  ['{who, select,\n hee {a} other {b}}', 'type-mismatch', 2, 2, 'did you mean "he"'],
  ['{x, select, other {'.repeat(65) + '}}'.repeat(65), 'limit', 1, 1217, 'deep'],
  ['{x, select, other {'.repeat(20_000), 'limit', 1, 1, 'deep'],
])('reports case %# where it is', (text, code, line, column, words) => {
  const found = builder(text, { x: t.integer(), at: t.date(), who: t.enum(['he', 'she']) }).check();
  expect(found).toContainEqual(
    expect.objectContaining({ code, line, column, message: expect.stringContaining(words) }),
  );
});

it.each(['', 'offset:1'])('finds a missing plural branch, with "%s"', (offset) => {
  const codes = (keys) =>
    builder(`{x, plural, ${offset} ${keys} other {# c}}`, { x: t.integer() }, 'pl')
      .check()
      .map(({ code }) => code);
  expect(codes('one {# a}')).toEqual(['missing-plural']);
  expect(codes('one {# a} few {# b} many {# c}')).toEqual([]);
});

it('gives tools each tag as written', () => {
  const text = "It''s {n, plural, one {# {a}} other {{b, number}}}.";
  const tags = tagsOf(text, syntax).map(({ start, end }) => text.slice(start, end));
  expect(tags).toEqual(['{n, plural, one {', '#', '{a}', '} other {', '{b, number}', '}}']);
});

it.each([
  [
    '{n, plural, one {# file} other {# files}}',
    '{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}',
    [],
  ],
  ['{n} sent', '{g, select, she {Wysłała} other {Wysłał}} {n, number}', []],
  ['{g, select, he {his} other {their}}', '{g, select, he {jego} she {jej} other {ich}}', []],
  ['On {at, time, ::h:mm}', 'O {at, time, ::H:mm}', []],
  ['From {name}', "Od '{name}", ['variable-mismatch']],
])('compares %s with %s', (original, translation, codes) => {
  const found = compareTranslation(original, translation, { from: 'en', to: 'pl', syntax });
  expect(found.map(({ code }) => code)).toEqual(codes);
});
