import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as bundled3 } from 'zod/v3';
import { z as z3 } from 'zod3';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineTheme, field, t } from '../index.js';

function builderOf(fields, body, { encoding = 'plaintext', partials = {} } = {}) {
  const Note = defineDocument('note', { body: field[encoding]() });
  const source = defineDocumentData('data', fields);
  return new BarbershopBuilder()
    .installDocument(Note)
    .installTheme(defineTheme({ name: 'plain', partials }))
    .installFunction('twice', { args: [t.number()], returns: t.number(), call: (n) => n * 2 })
    .installDocumentTemplate({ source, targets: [Note], locale: 'en-US', fields: { body } });
}
const render = (fields, body, data, options?) =>
  builderOf(fields, body, options).build().getBarber('data', 'note').render(data, 'en-US').body;
const codesOf = (fields, body) =>
  builderOf(fields, body)
    .check()
    .map(({ code }) => code);
const usd = (value) => ({ value, currency: 'USD' });

describe('a name that both an item and its parent hold', () => {
  const PLURAL = '{{#x.one}}one{{/x.one}}{{#x.other}}many{{/x.other}}';
  it.each([
    [t.number(), '{{x}}', 9000.5, 1234.5, '1,234.5|9,000.5'],
    [t.number(), '{{x}}', 900, 'free', 'free|900'],
    [t.number(), '{{x}}', 900, null, '|900'],
    [t.number(), '{{x | twice}}', 900, 5, '10|1,800'],
    [t.number(), '{{#x}}<{{.}}>{{/x}}{{^x}}none{{/x}}', 900, 0, 'none|<900>'],
    [t.number(), PLURAL, 900, 1, 'one|many'],
    [t.integer(), PLURAL, 1, 2, 'many|one'],
    [t.money(), '{{x}}', usd('900'), usd('5'), '$5.00|$900.00'],
    [t.money(), '{{x}}', usd('900'), 5, '5|$900.00'],
    [t.money(), '{{x.casual}}', usd('900'), usd('5'), '$5|$900'],
    [t.date(), '{{x}}', '2019-05-15', '2020-01-02', 'January 2, 2020|May 15, 2019'],
    [t.date(), '{{#x}}{{weekday}}{{/x}}', '2019-05-15', '2020-01-02', 'Thursday|Wednesday'],
    [t.dateTime(), '{{x.date}}', '2019-05-15T12:00:00Z', '2020-01-02T23:00:00-08:00', 'January 2, 2020|May 15, 2019'],
    [t.enum(['a', 'b.c']), '{{#x.a}}A{{/x.a}}{{#x.b.c}}B{{/x.b.c}}', 'a', 'b.c', 'B|A'],
    [t.list(t.string()), '{{x | join}}', ['a', 'b'], [1, 2], '1, 2|a, b'],
    [t.list(t.number()), '{{#x}}{{.}};{{/x}}', [9000], [1000, 2], '1,000;2;|9,000;'],
    [t.object({ n: t.number() }), '{{x.n}}', { n: 9000 }, { n: 1000 }, '1,000|9,000'],
    [t.object({ n: t.number() }), '{{#x}}{{n}}{{more}}{{/x}}', { n: 9000 }, { n: 5, more: '!' }, '5!|9,000'],
  ])('is the inner one: %j in %s', (type, tag, outer, inner, expected) => {
    const body = `{{#parts}}${tag}{{^@last}}|{{/@last}}{{/parts}}`;
    expect(render({ x: type, parts: t.list(t.unknown()) }, body, { x: outer, parts: [{ x: inner }, {}] })).toBe(
      expected,
    );
  });

  it('is settled for each argument by itself', () => {
    const fields = { a: t.optional(t.number()), b: t.number(), parts: t.list(t.unknown()) };
    const parts = [{ a: 'x' }, { a: null, b: 'y' }, { a: '', b: 'z' }, { a: '' }, {}];
    expect(render(fields, '{{#parts}}{{default(a, b)}};{{/parts}}', { a: 1, b: 2, parts })).toBe('x;y;z;2;1;');
  });

  it.each(['{{x}}', '{{{x}}}'])('is not trusted as markup in %s', (tag) => {
    const [fields, body] = [{ x: t.html(), parts: t.list(t.unknown()) }, `{{#parts}}${tag}{{/parts}}`];
    const data = { x: '<hr>', parts: [{ x: '<b>' }, {}] };
    expect(render(fields, body, data, { encoding: 'html' })).toBe('&lt;b&gt;<hr>');
    expect(builderOf(fields, body, { encoding: 'html' }).check()).toEqual([]);
  });

  it.each([z, z3, mini])('is absent where a recursive schema lets a child leave it out', (zod) => {
    const Part = zod.lazy(() =>
      zod.object({
        price: zod.number(),
        note: zod.optional(zod.nullable(zod.string())),
        parts: zod.optional(zod.array(Part)),
      }),
    );
    const partials = { part: '({{price}}{{note}}{{#parts}}{{>part}}{{/parts}})' };
    const parts = [{ price: 1000, note: 'b', parts: [{ price: 1 }] }, { price: 5, note: null }, { price: 6 }];
    expect(render(Part, '{{>part}}', { price: 900, note: 'a', parts }, { partials })).toBe('(900a(1,000b(1))(5)(6))');
  });
});

describe('a facet and a field of an unknown value further out', () => {
  const fields = { order: t.unknown(), at: t.date() };
  it.each([
    ['{{year}}', { year: 'FY20' }, 'FY20'],
    ['{{year}}', {}, '2019'],
    ['{{year.name}}', { year: { name: 'FY20' } }, 'FY20'],
    ['{{weekday}}', { weekday: 'any' }, 'Wednesday'],
  ])('%s with %j', (tag, order, expected) => {
    expect(render(fields, `{{#order}}{{#at}}${tag}{{/at}}{{/order}}`, { order, at: '2019-05-15' })).toBe(expected);
  });
});

describe('a collection as a condition', () => {
  it.each([
    [new Set(), 'no'],
    [new Map(), 'no'],
    [new Uint8Array(), 'no'],
    [{ *[Symbol.iterator]() {} }, 'no'],
    [new Set([0]), 'yes'],
    [{}, 'yes'],
  ])('%o', (x, expected) => {
    expect(render({ x: t.unknown() }, '{{#x}}yes{{/x}}{{^x}}no{{/x}}', { x })).toBe(expected);
  });
});

it('names an invisible character in an unknown name', () => {
  const [problem] = builderOf({ name: t.string() }, '{{name\u200f}}').check();
  expect(problem.message).toContain('U+200F');
});

describe('a schema without a JSON Schema', () => {
  it.each([z3, bundled3])('is checked if it is of Zod 3', (zod) => {
    const schema = zod.object({
      name: zod.string().optional().default('friend'),
      on: zod.string().date(),
      kind: zod.enum(['a', 'b']),
      items: zod.array(zod.object({ n: zod.number().int() }).refine(Boolean)),
    });
    const body = '{{name}} {{on.weekday}} {{#kind.a}}A{{/kind.a}} {{#items}}{{n}}{{/items}}';
    expect(render(schema, body, { on: '2019-05-15', kind: 'a', items: [{ n: 1000 }] })).toBe('friend Wednesday A 1000');
    expect(codesOf(schema, body)).toEqual([]);
    expect(codesOf(schema, '{{#items}}{{m}}{{/items}}')).toEqual(['unknown-variable']);
    const slow = zod.object({ a: zod.string().refine(async () => true) });
    expect(() => render(slow, '{{a}}', { a: 'x' })).toThrow('is async');
    expect(() => render(schema, body, { on: 'soon', kind: 'a', items: [] })).toThrow('refuses "on"');
  });

  it.each([
    mini.object({ name: mini.string(), city: mini.optional(mini.string()) }),
    z.object({ name: z.string().meta({ id: 'same' }), city: z.string().optional().meta({ id: 'same' }) }),
  ])('has its slips found if it is of Zod 4, and still builds', (schema) => {
    expect(codesOf(schema, '{{name}}{{city}}')).toEqual([]);
    expect(builderOf(schema, '{{nmae}}').check()).toMatchObject([
      { code: 'unchecked-data', severity: 'warning', hint: 'did you mean "name"?' },
    ]);
    expect(() => builderOf(schema, '{{name}}').setWarningsAsErrors().build()).not.toThrow();
    expect(render(schema, '{{name}}{{nmae}}', { name: 'Kim' })).toBe('Kim');
  });

  it('keeps its defaults for a record that pins it as unknown', () => {
    const Note = defineDocument('note', { body: field.plaintext() });
    const record = { token: 'data', locale: 'en-US', version: 1, targets: ['note'], fields: { body: '{{a.b}}' } };
    const shop = new BarbershopBuilder()
      .installDocument(Note)
      .installDocumentData(
        defineDocumentData('data', { a: mini.object({ b: mini._default(mini.string(), 'x') }), c: t.string() }),
      )
      .installTemplateRecords([{ ...record, source: { a: t.unknown() } }])
      .build();
    expect(shop.getBarber('data', Note).render({ a: {} }, 'en-US').body).toBe('x');
  });

  it('is warned of otherwise, unlike a deliberate unknown', () => {
    expect(codesOf(v.object({ a: v.string() }), '{{a}}')).toEqual(['unchecked-data']);
    expect(codesOf({ a: v.object({ b: v.string() }) }, '{{a.b}}')).toEqual(['unchecked-data']);
    expect(codesOf({ a: t.list(v.object({ b: v.string() })) }, '{{#a}}{{b}}{{/a}}')).toEqual(['unchecked-data']);
    expect(codesOf({ a: z.string().transform((b) => ({ b })) }, '{{a.b}}')).toEqual(['unchecked-data']);
    expect(codesOf({ a: v.string(), b: v.date() }, '{{a}}{{b.weekday}}')).toEqual([]);
    expect(codesOf({ a: t.unknown(), b: z.unknown(), c: mini.any() }, '{{a.x}}{{b.x}}{{c.x}}')).toEqual([]);
  });
});
