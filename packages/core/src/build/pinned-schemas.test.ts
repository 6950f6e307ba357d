import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '../index.js';

const Sms = defineDocument('sms', { body: field.sms() });
const name = z.string().toUpperCase().min(2).default('friend');

/** The stored text, or the path that was refused, after the type in code has become `fields`. */
function rendered(fields, data, source = { name: t.string(), n: t.integer() }, body = '{{name}} {{n}}') {
  const result = new BarbershopBuilder()
    .installDocument(Sms)
    .installDocumentData(defineDocumentData('hello', fields))
    .installTemplateRecords([{ token: 'hello', locale: 'en', version: 1, targets: ['sms'], fields: { body }, source }])
    .build()
    .getBarber('hello', Sms)
    .tryRender(data, 'en');
  return result.ok ? result.document.body : `refused ${result.error.diagnostics[0].path}`;
}

describe.each([
  ['one schema', z.object],
  ['a schema for each field', (fields) => fields],
])('a pinned record, with data of %s,', (_, of) => {
  const grown = of({ name, n: z.int(), coupon: z.string().optional() });

  it.each([
    [{ name: 'kim', n: 1 }, 'KIM 1'],
    [{ n: 1 }, 'friend 1'],
    [{ name: 'k', n: 1 }, 'refused name'],
  ])('keeps transforms, defaults and rules when a field is added: %j', (data, expected) => {
    expect(rendered(grown, data)).toBe(expected);
  });

  it('serves an older caller who lacks a new required field', () => {
    expect(rendered(of({ name, n: z.int(), coupon: z.string() }), { name: 'KIM', n: 1 })).toBe('KIM 1');
  });

  it.each([
    ['removed', { name }],
    ['given another type', { name, n: z.coerce.string() }],
  ])('reads a field as it came once it is %s', (_what, fields) => {
    expect(rendered(of(fields), { name: 'kim', n: 1 })).toBe('KIM 1');
  });

  it('keeps the schemas of items that have gained a field', () => {
    const fields = of({ people: z.array(z.object({ name, age: z.int().optional() })) });
    const source = { people: t.list(t.object({ name: t.string() })) };
    expect(rendered(fields, { people: [{ name: 'kim' }, {}] }, source, '{{#people}}{{name}};{{/people}}')).toBe(
      'KIM;friend;',
    );
  });
});
