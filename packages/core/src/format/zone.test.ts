import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import {
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  t,
} from '../index.js';
import { zoneNamed } from './zone.js';

const at = new Date('2027-05-15T15:45:00Z');
const refusal = expect.objectContaining({ code: 'invalid-option' });

test('every Windows name is the zone that CLDR gives it', () => {
  const { windowsZones } = createRequire(import.meta.url)('cldr-core/supplemental/windowsZones.json').supplemental;
  const rows = windowsZones.mapTimezones.map(({ mapZone }) => mapZone).filter((row) => row._territory === '001');
  expect(rows.length).toBeGreaterThan(130);
  for (const { _other: name, _type: iana } of rows) {
    if (name.startsWith('UTC')) expect(zoneNamed(name).offsetAt(0) - zoneNamed(iana).offsetAt(0), name).toBe(0);
    else expect(zoneNamed(name).name, name).toBe(zoneNamed(iana).name);
  }
});

test.each(['ACT', 'ART', 'AST', 'BST', 'bst', 'ECT', 'MIT', 'NET', 'NST', 'SST', 'Etc/Unknown', '', 7])(
  'the zone %j fails only a render that needs it',
  (timeZone) => {
    expect(compile('Code {{x}}')({ x: '4411' }, { timeZone })).toBe('Code 4411');
    expect(() => compile('{{at}}')({ at }, { timeZone })).toThrow(refusal);
  },
);

test.each([
  ['PST', -7],
  ['CST', -5],
  ['IST', 5.5],
  ['JST', 9],
  ['CET', 2],
  ['pacific standard time', -7],
])('%s is %d hours from UTC in May', (name, hours) => {
  expect(zoneNamed(name).offsetAt(at.getTime())).toBe(hours * 3_600_000);
});

test.each([false, true])(
  'BST as the default builds, with warnings as errors %s, and prints no wrong time',
  (strict) => {
    const source = defineDocumentData('visit', { at: t.instant() });
    const Sms = defineDocument('sms', { body: field.plaintext() });
    const shop = new BarbershopBuilder()
      .installDocument(Sms)
      .installDocumentTemplate(
        defineDocumentTemplate({ source, targets: [Sms], locale: 'en-GB', fields: { body: '{{at.time}}' } }),
      )
      .setDefaultTimeZone('BST')
      .setWarningsAsErrors(strict)
      .build();
    expect(shop.getWarnings()).toMatchObject([
      { code: 'invalid-option', hint: expect.stringContaining('Europe/London') },
    ]);
    const barber = shop.getBarber(source, Sms);
    expect(() => barber.render({ at }, 'en-GB')).toThrow(refusal);
    expect(barber.render({ at }, 'en-GB', { timeZone: 'GMT Standard Time' }).body).toBe('16:45');
  },
);
