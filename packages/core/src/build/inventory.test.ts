import { expect, test } from 'vitest';
import { BarbershopBuilder } from '../builder.js';

const french = { token: 'hi', locale: 'fr_ca', version: 1, targets: [], fields: {} };

test.each([
  ['nothing gives one', (builder) => builder, 'en', false],
  ['it is set', (builder) => builder.setDefaultLocale('en'), 'en', true],
  ['a template gives it, even a broken one', (builder) => builder.installTemplateRecords([french]), 'fr-CA', true],
])('tells of the default locale when %s', (_, fill, defaultLocale, hasDefaultLocale) => {
  expect(fill(new BarbershopBuilder()).inspect()).toMatchObject({ defaultLocale, hasDefaultLocale });
});

test('tells whether warnings count as errors, even where there is none', () => {
  expect(new BarbershopBuilder().inspect().warningsAsErrors).toBe(false);
  expect(new BarbershopBuilder().setWarningsAsErrors().inspect().warningsAsErrors).toBe(true);
});

test('takes the plain locale as the default, though its variant was installed first', () => {
  const record = (locale) => ({ token: 'a', locale, version: 1, targets: ['sms'], fields: {} });
  const builder = new BarbershopBuilder().installTemplateRecords([record('de-DE-formal'), record('de-DE')]);
  expect(builder.inspect().defaultLocale).toBe('de-DE');
});
