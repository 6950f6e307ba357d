import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '../index.js';

const Note = defineDocument('note', { body: field.plaintext() });

/** Each pair of fields and text is the next version. */
function builderOf(...versions) {
  const builder = new BarbershopBuilder().installDocument(Note);
  versions.forEach(([fields, body], index) => {
    const source = defineDocumentData('order', fields);
    builder.installDocumentTemplate({ source, targets: [Note], locale: 'en-US', version: index + 1, fields: { body } });
  });
  return builder;
}
const barberOf = (...versions) =>
  builderOf(...versions)
    .build()
    .getBarber('order', Note);
const render = (fields, body, data, options = {}) => barberOf([fields, body]).render(data, 'en-US', options).body;
const errorOf = (fields, body, data) => barberOf([fields, body]).tryRender(data, 'en-US').error;
const errorsAtBuild = (fields, body) =>
  builderOf([fields, body])
    .check()
    .filter(({ severity }) => severity === 'error');
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

const valibot = v.object({
  name: v.optional(v.string(), 'friend'),
  items: v.array(v.object({ count: v.pipe(v.string(), v.transform(Number), v.number()) })),
});
const DESCRIBED = [
  [
    'Zod',
    z.object({
      name: z.string().default('friend'),
      items: z.array(z.object({ count: z.string().pipe(z.coerce.number()) })),
    }),
  ],
  ['Valibot', toStandardJsonSchema(valibot)],
  ['ArkType', type({ name: 'string = "friend"', items: type({ count: 'string.numeric.parse' }).array() })],
];

describe.each([...DESCRIBED, ['plain Valibot', valibot]])('a schema of %s', (_, schema) => {
  const data = { items: [{ count: '1200' }] };
  const bad = { items: [{ count: '1' }, { count: 4242 }] };

  it('renders its output as the whole data, and leaves the input alone', () => {
    expect(render(schema, '{{name}}: {{#items}}{{count.formatted}}{{/items}}', data)).toBe('friend: 1,200');
    expect(data).toEqual({ items: [{ count: '1200' }] });
  });

  it('stands among other types', () => {
    const fields = { orders: t.list(t.object({ order: schema, total: t.money() })), last: t.optional(schema) };
    const orders = [{ order: data, total: { value: '5', currency: 'USD' } }];
    expect(render(fields, '{{#orders}}{{order.name}} {{total}}{{/orders}}{{last.name}}', { orders })).toBe(
      'friend $5.00',
    );
  });

  it('reports full paths and no value', () => {
    const fields = { orders: t.list(schema), id: t.string() };
    const error = errorOf(fields, '{{id}}{{#orders}}{{name}}{{/orders}}', { orders: [data, bad] });
    expect(error.diagnostics).toMatchObject([
      { code: 'invalid-data', path: 'orders[1].items[1].count' },
      { code: 'invalid-data', path: 'id' },
    ]);
    expect(error.message).not.toContain('4242');
  });

  it('validates the whole data for a template that reads nothing', () => {
    expect(errorOf(schema, 'Hello', bad).diagnostics).toMatchObject([{ path: 'items[1].count' }]);
    expect(errorOf(schema, 'Hello', undefined).code).toBe('invalid-data');
  });

  it('lets an older definition take the data that it refuses', () => {
    const barber = barberOf([{ id: t.string() }, 'old {{id}}'], [schema, 'new {{name}}']);
    expect([barber.render({ id: 'A' }, 'en').body, barber.render(data, 'en').body]).toEqual(['old A', 'new friend']);
  });
});

describe('a build', () => {
  it.each(DESCRIBED)('finds slips against a schema of %s', (_, schema) => {
    const codes = errorsAtBuild(schema, '{{nmae}} {{#items}}{{cuont}}{{/items}} {{items}}').map(({ code }) => code);
    expect(codes).toEqual(['unknown-variable', 'unknown-variable', 'type-mismatch']);
  });

  it('refuses whole data that is no object', () => {
    expect(errorsAtBuild(z.string(), 'Hi')[0].message).toContain('to give an object, found a string');
  });

  it.each([
    z.object({ a: z.array(z.string().refine(async () => true)) }),
    z.string().transform(async (text) => text),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
    schemaOf(async (value) => ({ value })),
  ])('refuses a schema that is plainly async (%#)', (x) => {
    expect(errorsAtBuild({ x }, '{{x}}')).toMatchObject([
      { code: 'invalid-definition', message: expect.stringContaining('async') },
    ]);
  });

  it('refuses a schema as the type of a function', () => {
    const builder = new BarbershopBuilder().installFunction('f', {
      args: [z.string()],
      returns: t.string(),
      call: String,
    });
    expect(builder.check()[0].message).toContain('holds a schema');
  });
});

describe('a render', () => {
  it('validates once, whatever is tried and explained', () => {
    const validate = vi.fn((value) => ({ value }));
    const x = schemaOf(validate);
    const listener = vi.fn();
    const builder = builderOf([{ x }, '{{x}}'], [{ x, y: t.string() }, '{{x}}{{y}}']).setFallbackListener(listener);
    const barber = builder
      .setLocaleResolver(() => 'en-US')
      .build()
      .getBarber('order', Note);
    expect(barber.render({ x: 'a' }, 'en-US').body).toBe('a');
    expect([validate.mock.calls.length, listener.mock.calls.length]).toEqual([1, 1]);
  });

  it('asks only the schemas of fields that the template reads', () => {
    const fields = { id: z.string(), email: z.email() };
    expect(barberOf([fields, '{{id}}'], [fields, '{{email}}']).render({ id: 'A', email: '-' }, 'en').body).toBe('A');
  });

  it('leaves absence to the schema, unless t.optional is around it', () => {
    const fields = { a: z.string().default('A'), b: z.string().optional(), c: t.optional(z.string()) };
    expect(render(fields, '{{a}}{{b}}{{c}}', { c: null })).toBe('A');
    expect(errorOf({ a: v.string() }, '{{a}}', {}).diagnostics).toMatchObject([{ path: 'a' }]);
  });

  it.each([z.date(), v.date(), type('Date')])("prints a Date in the reader's zone (%#)", (at) => {
    const data = { at: new Date('2019-05-15T19:23:00Z') };
    expect(render({ at }, '{{at}}; {{at.time}}', data, { timeZone: 'Asia/Tokyo' })).toBe(
      'May 16, 2019 at 4:23 am; 4:23 am',
    );
  });

  it('takes a schema that makes itself anew at each level', () => {
    const part = () =>
      z.object({
        name: z.string(),
        get of() {
          return part().optional();
        },
      });
    expect(render(part(), '{{of.name}}', { name: 'a', of: { name: 'b' } })).toBe('b');
  });

  it('follows a recursive schema to any depth', () => {
    const Part = z.object({
      name: z.string(),
      get of() {
        return Part.optional();
      },
    });
    expect(render(Part, '{{of.of.name}}', { name: 'a', of: { name: 'b', of: { name: 'c' } } })).toBe('c');
  });

  it.each([
    v.picklist(['a']),
    v.pipe(v.string(), v.toUpperCase(), v.email()),
    v.pipe(
      v.string(),
      v.transform((text) => text.slice(2)),
      v.check(
        () => false,
        ({ input }) => `No ${input}`,
      ),
    ),
    type('string.email'),
    type('"a" | number'),
    z.string().refine(() => false, { error: ({ input }) => `${JSON.stringify(input)} is taken` }),
  ])('keeps the value out of a message (%#)', (x) => {
    const error = errorOf({ x }, '{{x}}', { x: 'a "secret" (1)' });
    expect(error.message).toContain('The schema refuses "x"');
    expect(JSON.stringify([error.message, error.diagnostics])).not.toMatch(/secret/i);
  });

  it("keeps the validator's reason", () => {
    expect(errorOf({ x: z.email() }, '{{x}}', { x: 'nope' }).diagnostics[0].message).toBe(
      'The schema refuses "x": Invalid email address (found a string)',
    );
  });

  const cause = new Error('secret');
  const fail = () => {
    throw cause;
  };
  it.each([z.string().transform(fail), v.pipe(v.string(), v.check(fail)), type('string').pipe(fail)])(
    'names a schema that throws (%#)',
    (x) => {
      const error = errorOf({ x }, '{{x}}', { x: 'a' });
      expect(error.diagnostics).toMatchObject([{ code: 'invalid-data', message: 'The schema of "x" threw an error' }]);
      expect(error.cause).toBe(cause);
    },
  );

  it.each([schemaOf(() => Promise.reject(cause)), z.string().refine(() => Promise.resolve(true))])(
    'names a schema that answers with a promise (%#)',
    (x) => {
      const error = errorOf({ x }, '{{x}}', { x: 'a' });
      expect(error).toMatchObject({ code: 'invalid-definition', message: expect.stringContaining('"x" is async') });
    },
  );
});
