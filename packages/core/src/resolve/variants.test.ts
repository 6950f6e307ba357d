import { expect, test } from 'vitest';
import {
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  matchOrFirstLocaleResolver,
  t,
} from '../index.js';

const source = defineDocumentData('visit', { at: t.instant(), n: t.number() });
const Sms = defineDocument('sms', { body: field.plaintext() });

function render(locales, request, body, builder = new BarbershopBuilder()) {
  builder.installDocument(Sms);
  for (const locale of locales.split(' ')) {
    builder.installDocumentTemplate(
      defineDocumentTemplate({ source, targets: [Sms], locale, fields: { body: body ?? locale } }),
    );
  }
  return builder.build().getBarber(source, Sms).render({ at: '2027-05-15T15:45:00Z', n: 12 }, request).body;
}

test.each([
  ['de de_DE_formal', 'de_DE', 'de'],
  ['de de_DE_formal', 'de@formal', 'de_DE_formal'],
  ['de de-x-formal', 'de-DE-x-formal', 'de-x-formal'],
  ['de-x-formal de', 'de-AT', 'de'],
  ['de-x-formal de', 'ja', 'de'],
  ['de de@formal', 'de_CH.UTF-8@formal', 'de@formal'],
  ['de-AT de-x-formal', 'de_AT@formal', 'de-x-formal'],
  ['de-x-formal de', 'de-x-informal', 'de'],
  ['ca-valencia ca', 'ca-ES', 'ca'],
  ['ca ca-valencia', 'ca_ES@valencia', 'ca-valencia'],
  ['en-x-formal de', 'de-x-formal', 'de'],
  ['en de-x-formal', 'de', 'de-x-formal'],
])('of %s, a reader of %s gets %s', (locales, request, expected) => {
  expect(render(locales, request)).toBe(expected);
});

test.each([
  ['en de de-x-formal', 'de@formal', 'de-x-formal'],
  ['en de-x-formal', 'de', 'en'],
  ['en ca-ES', 'ca_ES@valencia', 'ca-ES'],
])('of %s, the exact match for %s is %s', (locales, request, expected) => {
  expect(
    render(locales, request, undefined, new BarbershopBuilder().setLocaleResolver(matchOrFirstLocaleResolver)),
  ).toBe(expected);
});

test.each([
  ['ar-u-nu-latn', 'ar-EG', '{{n}}', '12'],
  ['ar-u-nu-latn', 'ar-EG-u-hc-h23', '{{n}}', '12'],
  ['ar-u-nu-latn', 'ar-EG-u-nu-arab', '{{n}}', '١٢'],
  ['en-US', 'de-u-hc-h23', '{{at.time}}', '15:45'],
  ['en-US', 'de-u-hc-h23, en', '{{at.time}}', '15:45'],
  ['en-US-u-hc-h23', 'en-US', '{{at.time}}', '15:45'],
  ['en-US-u-hc-h23', 'de-u-hc-h12', '{{at.time}}', '3:45 pm'],
  ['en-US', 'ar-u-nu-arab', '{{n}}', '12'],
])('a template in %s, read in %s, prints %s as %s', (locale, request, body, expected) => {
  expect(render(locale, request, body)).toBe(expected);
});
