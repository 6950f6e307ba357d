import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { t } from '../data-types.js';
import { dataTypeOf, shapeOf } from '../shape.js';
import { readJsonSchema } from './json-schema.js';

const typeOf = (schema) => dataTypeOf(shapeOf(schema, '', (problem) => expect.fail(problem)));
const text = t.string();
const maybe = t.optional(text);
const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree);
  },
});
const tree = t.object({ name: text, children: t.list(t.unknown()) });
const Address = z.object({ city: z.string() }).meta({ id: 'a/b c' });
const address = t.object({ city: text });

describe('the type of a schema', () => {
  it.each([
    ['integer', z.int(), t.integer()],
    ['bigint', z.bigint(), t.integer()],
    ['number', z.coerce.number(), t.number()],
    ['boolean', z.stringbool(), t.boolean()],
    ['date-time', z.iso.datetime(), t.instant()],
    ['date', z.iso.date(), t.date()],
    ['duration', z.iso.duration(), t.duration()],
    ['uri', z.url(), t.url()],
    ['another format', z.email(), text],
    ['optional', z.string().optional(), maybe],
    ['nullable', z.string().nullable(), maybe],
    ['default', z.string().default('x'), text],
    ['optional items', z.array(z.string().optional()), t.list(maybe)],
    ['enum', z.enum(['a', 'b']), t.enum(['a', 'b'])],
    ['literals', z.union([z.literal('a'), z.literal('b'), z.null()]), t.optional(t.enum(['a', 'b']))],
    ['numeric literals', z.literal([1, 2]), t.integer()],
    ['mixed union', z.union([z.string(), z.number()]), t.unknown()],
    ['number or bigint', z.union([z.bigint(), z.number()]), t.unknown()],
    ['tuple', z.tuple([z.int(), z.number()]), t.list(t.number())],
    ['record', z.record(z.string(), z.int()), t.unknown()],
    ['record of listed keys', z.record(z.enum(['a']), z.int()), t.object({ a: t.integer() })],
    ['catchall', z.object({ a: z.string() }).catchall(z.int()), t.unknown()],
    ['loose object', z.looseObject({ city: z.string() }), address],
    ['intersection', Address.and(z.object({ zip: z.string() })), t.object({ city: text, zip: text })],
    ['references', z.object({ a: Address, b: Address.optional() }), t.object({ a: address, b: t.optional(address) })],
    ['recursion', Tree, tree],
    ['a Date among others', z.object({ a: z.date(), b: z.string() }), t.object({ a: t.unknown(), b: text })],
    ['transform', z.string().transform(Number), t.unknown()],
    ['piped transform', z.string().transform(Number).pipe(z.int()), t.integer()],
    [
      'discriminated union',
      z.discriminatedUnion('by', [
        z.object({ by: z.literal('card'), last4: z.string() }),
        z.object({ by: z.literal('cash') }),
      ]),
      t.object({ by: t.enum(['card', 'cash']), last4: maybe }),
    ],
  ])('from Zod: %s', (_, schema, expected) => expect(typeOf(schema)).toEqual(expected));

  it.each([
    ['integer', v.pipe(v.number(), v.integer()), t.integer()],
    ['optional', v.optional(v.string()), maybe],
    ['nullish', v.nullish(v.string()), maybe],
    ['default', v.optional(v.string(), 'x'), text],
    ['timestamp', v.pipe(v.string(), v.isoTimestamp()), t.instant()],
    ['trimmed URL', v.pipe(v.string(), v.url(), v.trim()), t.url()],
    ['local time', v.pipe(v.string(), v.isoDateTime()), text],
    ['lower case', v.pipe(v.string(), v.toLowerCase()), text],
    ['custom check', v.pipe(v.string(), v.check(Boolean)), text],
    ['transform', v.pipe(v.string(), v.transform(Number)), t.unknown()],
    ['conversion', v.pipe(v.string(), v.toNumber()), t.number()],
    ['piped transform', v.pipe(v.string(), v.transform(Number), v.number()), t.number()],
    ['transformed object', v.pipe(v.object({ a: v.string() }), v.transform(Object.keys)), t.unknown()],
    ['record', v.record(v.string(), v.string()), t.unknown()],
    ['a Date among others', v.object({ a: v.date(), b: v.string() }), t.object({ a: t.unknown(), b: text })],
  ])('from Valibot: %s', (_, schema, expected) => expect(typeOf(toStandardJsonSchema(schema))).toEqual(expected));

  it.each([
    ['string', type('string'), text],
    ['boolean', type('boolean'), t.boolean()],
    ['undefined', type('string | undefined'), t.unknown()],
    ['nullable enum', type('"a" | "b" | null'), t.optional(t.enum(['a', 'b']))],
    ['morph', type('string.numeric.parse'), t.number()],
    ['optional key', type({ 'a?': 'string', b: 'string.url' }), t.object({ a: maybe, b: t.url() })],
    ['record', type('Record<string, number>'), t.unknown()],
    ['recursion', scope({ tree: { name: 'string', children: 'tree[]' } }).export().tree, tree],
    ['a Date among others', type({ a: 'Date', b: 'string' }), t.object({ a: t.unknown(), b: text })],
  ])('from ArkType: %s', (_, schema, expected) => expect(typeOf(schema)).toEqual(expected));

  it('is unknown without a JSON Schema', () => expect(typeOf(v.string())).toEqual(t.unknown()));

  it.each([{ $ref: '#' }, { $ref: '#/%' }, { $ref: 'other.json' }, true, null])('is unknown for %j', (schema) =>
    expect(readJsonSchema(schema).type).toEqual(t.unknown()),
  );

  it('stays small where references multiply', () => {
    const $defs = Array.from({ length: 40 }, (_, index) => {
      const next = { $ref: `#/$defs/${index + 1}` };
      return { type: 'object', properties: { a: next, b: next, c: next, d: next } };
    });
    expect(JSON.stringify(readJsonSchema({ $ref: '#/$defs/0', $defs }).type).length).toBeLessThan(1e6);
  });
});
