import { expect, test } from 'vitest';
import { localeOfName } from './names.js';

test.each([
  ['de_DE_formal', 'de-DE-formal'],
  ['de-x-formal', 'de-x-formal'],
  ['de@formal', 'de-formal'],
  ['ca_ES.UTF-8@valencia', 'ca-ES-valencia'],
  ['sr@latin', 'sr-Latn'],
  ['de@euro', undefined],
  ['de@backup', undefined],
  ['de.old@formal', undefined],
])('the file name %s is the locale %s', (name, locale) => {
  expect(localeOfName(name)).toBe(locale);
});
