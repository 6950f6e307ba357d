import { describe, expect, it, vi } from 'vitest';
import {
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  defineTheme,
  field,
  t,
} from '../index.js';

const Note = defineDocument('note', { body: field.plaintext() });

function builderOf(fields, body, partials = {}) {
  const source = defineDocumentData('data', fields);
  return new BarbershopBuilder()
    .installDocument(Note)
    .installTheme(defineTheme({ name: 'plain', partials }))
    .installDocumentTemplate(defineDocumentTemplate({ source, targets: [Note], locale: 'en-US', fields: { body } }));
}

const render = (fields, body, data, partials) =>
  builderOf(fields, body, partials).build().getBarber('data', Note).render(data, 'en-US').body;
const errorsOf = (...definition) =>
  builderOf(...definition)
    .check()
    .filter(({ severity }) => severity === 'error');

const ORDER = {
  name: t.string(),
  currency: t.string(),
  paid: t.boolean(),
  total: t.money(),
  status: t.enum(['open', 'sent']),
  buyer: t.object({ name: t.optional(t.string()), city: t.string() }),
  items: t.list(t.object({ name: t.string(), tags: t.list(t.string()) })),
  extra: t.unknown(),
};
const order = {
  name: 'Order',
  currency: 'dollars',
  paid: true,
  total: { value: '50.00', currency: 'USD' },
  status: 'sent',
  buyer: { city: 'Oslo' },
  items: [
    { name: 'Comb', tags: ['a', 'b'], currency: 'undeclared' },
    { name: 'Wax', tags: [] },
  ],
  extra: { name: 'Extra', deep: { list: [1, 2] } },
};

describe('a name', () => {
  it.each([
    ['follows dots', '{{buyer.city}} {{items.length}}', 'Oslo 2'],
    ['is the innermost declared field', '{{#items}}{{name}} {{/items}}{{name}}', 'Comb Wax Order'],
    ['skips what an inner value holds but does not declare', '{{#items}}{{currency}} {{/items}}', 'dollars dollars '],
    ['does not fall outward when its field is absent', '[{{#buyer}}{{name}}{{/buyer}}]', '[]'],
    ['may be a facet of an enclosing value', '{{#total}}{{casual}}{{/total}}', '$50'],
    ['is a field before it is a facet', '{{#total}}{{currency}}{{/total}} {{total.currency}}', 'dollars USD'],
    ['may be a member of an enum', '{{#status.open}}o{{/status.open}}{{#status.sent}}s{{/status.sent}}', 's'],
    ['"." is the enclosing value', '{{#items}}{{#tags}}{{.}}{{/tags}}{{/items}}', 'ab'],
    ['"." passes through a boolean', '{{#name}}{{#paid}}{{.}}{{/paid}}{{/name}}', 'Order'],
    ['is looked up in an unknown value', '{{#extra.deep.list}}{{.}}{{/extra.deep.list}}{{extra.no.such}}', '12'],
    [
      'is taken from an unknown value only if it is there',
      '{{#extra}}{{name}} {{currency}}{{/extra}}',
      'Extra dollars',
    ],
    ['reaches nothing that an unknown value inherits', '[{{extra.constructor.name}}{{extra.__proto__}}]', '[]'],
    ['may be given', '{{@locale}} {{@dir}}', 'en-US ltr'],
  ])('%s', (_, body, expected) => {
    expect(render(ORDER, body, order)).toBe(expected);
  });

  it.each([
    '{{secret}}',
    '{{constructor}}',
    '{{__proto__}}',
    '{{#toString}}x{{/toString}}',
    '{{buyer.constructor.name}}',
    '{{name.length}}',
    '{{items.0}}',
    '{{items.name}}',
    '{{total.value}}',
    '{{city}}',
    '{{^buyer}}{{city}}{{/buyer}}',
    '{{#items}}{{/items}}{{tags}}',
    '{{#paid}}{{^paid}}{{secret}}{{/paid}}{{/paid}}',
    '{{@index}}',
  ])('that is not declared fails the build: %s', (body) => {
    expect(errorsOf(ORDER, body)).toMatchObject([{ code: 'unknown-variable' }]);
  });

  it.each(['{{buyer}}', '{{items}}', '{{.}}', '{{#items}}{{.}}{{/items}}'])('cannot print a whole: %s', (body) => {
    expect(errorsOf(ORDER, body)).toMatchObject([{ code: 'type-mismatch' }]);
  });

  it('may be declared though every object inherits it', () => {
    const fields = { constructor: t.optional(t.string()) };
    expect(render(fields, '[{{constructor}}]', { constructor: 'Ada' })).toBe('[Ada]');
    expect(render(fields, '[{{constructor}}]', {})).toBe('[]');
  });
});

describe('data', () => {
  it('may be a class, whose declared getter runs once and whose other getters never run', () => {
    const reads = [];
    class Person {
      #name = 'Ada';
      get name() {
        reads.push('name');
        return this.#name;
      }
      get secret() {
        return reads.push('secret');
      }
    }
    expect(render({ name: t.string() }, '{{name}} {{name}}', new Person())).toBe('Ada Ada');
    expect(reads).toEqual(['name']);
  });

  it.each([
    ['a function', (call) => call],
    ['an object that can print itself', (call) => ({ toString: call, toJSON: call, valueOf: call })],
  ])('is not called when it is %s', (_, valueWith) => {
    const call = vi.fn(() => 'called');
    expect(() => render({ name: t.string() }, '{{name}}', { name: valueWith(call) })).toThrow(
      expect.objectContaining({ code: 'invalid-data' }),
    );
    expect(call).not.toHaveBeenCalled();
  });

  it.each(['{{secret}}', '{{>part}}', '{{#open', '{{=| |=}}', '$& $1'])('is never parsed: %s', (name) => {
    const fields = { name: t.string(), secret: t.string() };
    const body = render(fields, '{{name}}|{{{name}}}|{{>part}}', { name, secret: 's' }, { part: '{{name}}' });
    expect(body).toBe(`${name}|${name}|${name}`);
  });
});

describe('a diagnostic', () => {
  it.each([
    ['Hi {{nmae}}', 'unknown-variable', 6, 'did you mean "name"?'],
    ['Hi {{ buyer.cty }}', 'unknown-variable', 13, 'did you mean "city"?'],
    ['{{total.casul}}', 'unknown-variable', 9, 'did you mean "casual"?'],
    ['{{#status.snet}}x{{/status.snet}}', 'unknown-variable', 11, 'did you mean "sent"?'],
    ['{{city}}', 'unknown-variable', 3, 'did you mean "buyer.city"?'],
    ['{{tags}}', 'unknown-variable', 3, 'it is known only inside {{#items}}…{{/items}}'],
    ['{{@locle}}', 'unknown-variable', 3, 'did you mean "@locale"?'],
    ['{{name | trmi}}', 'unknown-function', 10, 'did you mean "trim"?'],
    ['Hi {{>foter}}', 'unknown-partial', 4, 'did you mean "footer"?'],
  ])('for %s points at the slip and names the mend', (body, code, column, hint) => {
    expect(errorsOf(ORDER, body, { footer: 'Bye' })).toMatchObject([{ code, line: 1, column, hint }]);
  });

  it('is plain data that says which template, field and line', () => {
    const errors = errorsOf(ORDER, 'Hello\nDear {{nmae}},');
    expect(JSON.parse(JSON.stringify(errors))).toStrictEqual(errors);
    expect(errors).toMatchObject([{ token: 'data', locale: 'en-US', version: 1, field: 'body', line: 2, column: 8 }]);
  });

  it('is printed with the source line and a caret', () => {
    expect(() => builderOf({ name: t.string() }, 'Hello\nDear {{nmae}},').build()).toThrow(
      [
        'error unknown-variable: Unknown variable "nmae"',
        '  at data en-US v1, field body, line 2, column 8',
        '  | Dear {{nmae}},',
        '  |        ^^^^',
        '  hint: did you mean "name"?',
      ].join('\n'),
    );
  });

  it('in an indented partial is placed in the partial as it was written', () => {
    expect(errorsOf(ORDER, 'a\n    {{>footer}}\n', { footer: 'Bye\n\n- {{nmae}}\n' })).toMatchObject([
      { message: expect.stringContaining('footer'), line: 3, column: 5, excerpt: '- {{nmae}}\n    ^^^^' },
    ]);
  });

  it('for a misspelt section is not followed by one for each name inside', () => {
    expect(errorsOf(ORDER, '{{#itmes}}{{@index}}{{tags.length}}{{/itmes}}')).toMatchObject([{ column: 4 }]);
  });

  it('comes with all the others, of every field and template', () => {
    const source = defineDocumentData('other', { name: t.string() });
    const Mail = defineDocument('mail', { subject: field.header(), text: field.plaintext() });
    const fields = { subject: '{{#name}}', text: '{{nam}}' };
    const builder = builderOf(ORDER, '{{nmae}}\n{{buyer}}\n{{>nowhere}}\n{{name | nope}}')
      .installDocument(Mail)
      .installDocumentTemplate(defineDocumentTemplate({ source, targets: [Mail], locale: 'en-US', fields }));
    const diagnostics = [
      ['data', 'body', 1, 'unknown-variable'],
      ['data', 'body', 2, 'type-mismatch'],
      ['data', 'body', 3, 'unknown-partial'],
      ['data', 'body', 4, 'unknown-function'],
      ['other', 'subject', 1, 'syntax'],
      ['other', 'text', 1, 'unknown-variable'],
    ].map(([token, field, line, code]) => expect.objectContaining({ token, field, line, code }));
    expect(() => builder.build()).toThrow(
      expect.objectContaining({ name: 'BarberError', diagnostics: expect.arrayContaining(diagnostics) }),
    );
  });
});
