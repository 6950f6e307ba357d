import { BarberError, BarbershopBuilder, defineDocument, field } from '@barbershop/core';
import { expect, test } from 'vitest';
import { fromBarberData } from './data.js';
import { fromBarberTemplate } from './template.js';

const Sms = defineDocument('sms', { body: field.plaintext(), note: field.plaintext({ optional: true }) });

const template = (signature, text, more = {}) => ({
  template_token: 'receipt',
  version: '1',
  locale: 'en_US',
  source_signature: signature,
  target_signatures: ['body,1;note,1'],
  fields: [{ key: 'body', template: text }, { key: 'note' }],
  ...more,
});

function render(templates, fields) {
  const shop = new BarbershopBuilder().installDocument(Sms).installTemplateRecords(templates.map(fromBarberTemplate));
  return shop.build().getBarber('receipt', Sms).render(fromBarberData({ fields }), 'de-DE').body;
}

test('prints each type as Barber does', () => {
  const fields = [
    { key: 'at', value_instant: '2019-05-15T15:23:11.000Z' },
    { key: 'id', valueLong: '9007199254740993' },
    { key: 'to.home.city', valueString: 'Oslo' },
    { key: 'wait', value_duration: '90s', value_string: null },
  ];
  const text = '{{at}} {{id}} {{wait}} {{to.home.city}} {{#to}}{{#home}}{{city}}{{/home}}{{/to}}';
  expect(render([template('at,4;id,2;to.home.city,1;wait,3', text)], fields)).toBe(
    '2019-05-15T15:23:11Z 9007199254740993 PT1M30S Oslo Oslo',
  );
});

test.each([
  [{ value_string: 'Al' }, '<Al>'],
  [{ value_string: '' }, 'none'],
  [{ value_long: 0 }, '<0>'],
  [{ value_null_type: 'LONG' }, 'none'],
  [{}, 'none'],
  [{ valueString: null, value_long: null }, 'none'],
])('a section on %j gives %s', (value, printed) => {
  expect(render([template('x,1', '{{#x}}<{{.}}>{{/x}}{{^x}}none{{/x}}')], [{ key: 'x', ...value }])).toBe(printed);
});

test.each([
  [1, 'STRING'],
  [2, 2],
  [3, 'duration'],
  [4, '4'],
])('a null of type %i prints as empty, and an absent one picks the older version', (type, spelling) => {
  const versions = [template('', 'old'), template(`x,${type}`, 'new [{{x}}]', { version: 2 })];
  expect(render(versions, [{ key: 'x', value_null_type: spelling }])).toBe('new []');
  expect(render(versions, undefined)).toBe('old');
});

test('a field with no value is a null, so it fills the version that reads it', () => {
  const versions = [template('', 'old'), template('x.y,4', 'new [{{x.y}}]', { version: 2 })];
  expect(render(versions, [{ key: 'x.y' }])).toBe('new []');
});

test('a template targets each document whose fields it covers, a URL among them', () => {
  const Link = defineDocument('link', { body: field.url() });
  const Push = defineDocument('push', { title: field.plaintext(), body: field.plaintext() });
  const builder = new BarbershopBuilder().installDocument(Sms).installDocument(Link).installDocument(Push);
  const record = fromBarberTemplate(template('q,1', 'https://example.com/?q={{q}}'));
  const shop = builder.installTemplateRecords([record]).build();
  expect(shop.getTargetDocuments('receipt', 'newest')).toEqual([Sms, Link]);
  const data = fromBarberData({ fields: [{ key: 'q', value_string: 'a&b' }] });
  expect(shop.getBarber('receipt', Link).render(data, 'en').body).toBe('https://example.com/?q=a%26b');
});

test('reads text in camel case, with what JSON leaves out', () => {
  expect(fromBarberTemplate('{"templateToken":"a","locale":"en","targetSignatures":["a,1;b,1",""]}')).toEqual({
    token: 'a',
    locale: 'en',
    version: 0,
    targets: ['fields:a+b'],
    fields: {},
    source: {},
  });
});

test('keeps every digit of a bare number in text', () => {
  const text =
    '{"fields":[{"key":"a","valueLong":9007199254740993},{"key":"b","valueString":"\\" 12345678901234567"}]}';
  expect(fromBarberData(text)).toEqual({ a: '9007199254740993', b: '" 12345678901234567' });
});

test.each([
  [{ template_token: undefined }, 'template_token must be a text'],
  [{ version: '-1' }, 'version must be a whole number'],
  [{ version: '9007199254740993' }, 'version must be a whole number'],
  [{ source_signature: 'a,5' }, 'has "a,5"'],
  [{ source_signature: 'a,1;a.b,1' }, '"a" is a value'],
  [{ source_signature: 'a,1;a,2' }, 'which it has already'],
  [{ target_signatures: 'body,1' }, 'must be a list'],
  [{ fields: [{ key: 'a', template: 1 }] }, 'fields["a"].template must be a text'],
])('refuses a template with %j', (change, message) => {
  expect(() => fromBarberTemplate(template('', 'Hi', change))).toThrow(message);
});

const strings = (...keys) => ({ fields: keys.map((key) => ({ key, value_string: 'x' })) });

test.each([
  ['{', 'not valid JSON'],
  [[], 'found a list'],
  [strings('a.b', 'a'), 'also holds nested fields'],
  [strings('a', 'a'), 'repeats the key'],
  [strings('a..b'), 'a name is empty'],
  [strings('__proto__.polluted'), '__proto__'],
  [{ fields: [{ key: 'a', value_strng: 'x' }] }, 'found none'],
  [{ fields: [{ key: 'a', value_string: '', value_long: 1 }] }, 'found value_string and value_long'],
  [{ fields: [{ key: 'a', value_null_type: 'DATE' }] }, 'STRING, LONG'],
])('refuses the data %j', (json, message) => {
  expect(() => fromBarberData(json)).toThrow(BarberError);
  expect(() => fromBarberData(json)).toThrow(message);
});

test('a key named like a built-in is only data', () => {
  expect(Object.entries(fromBarberData(strings('constructor.prototype.x')))).toEqual([
    ['constructor', { prototype: { x: 'x' } }],
  ]);
  expect({}).not.toHaveProperty('x');
});
