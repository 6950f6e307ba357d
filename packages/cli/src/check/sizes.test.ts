import { defineDocument, field } from '@barbershop/core';
import { expect, test } from 'vitest';
import { offendersOf } from './report-text.js';
import { sizesOf } from './sizes.js';

test.each([
  ['ar', 'تم استلام الدفعة', 'its alphabet'],
  ['en', 'Ваш платёж получен', 'its alphabet'],
  ['en', 'It’s paid', '’ U+2019'],
  ['pl', 'Zapłacono', 'ł U+0142'],
])('blames characters for UCS-2 only where they are few: %s %s', (locale, body, cause) => {
  const document = defineDocument('sms', { body: field.sms() });
  const [{ sms }] = sizesOf({ token: 'a', locale, version: 1 }, document, [{ sample: 'one', document: { body } }]);
  expect(offendersOf(sms)).toBe(cause);
});
