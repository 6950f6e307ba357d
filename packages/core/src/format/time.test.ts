import fc from 'fast-check';
import { DateTime, Duration, Settings } from 'luxon';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { printer } from '../../../../test/print-value.js';
import { t } from '../index.js';

const AT = '2019-05-15T15:23:00Z';
const now = '2019-05-14T12:00:00Z';
const NEW_YORK = 'America/New_York';
const instant = (text, locale = 'en-US') => printer(t.instant(), text, locale);
const invalidData = expect.objectContaining({ code: 'invalid-data' });

describe('an instant', () => {
  it.each([
    ['x', 'May 15, 2019 at 11:23 am'],
    ['x.date', 'May 15, 2019'],
    ['x.time', '11:23 am'],
    ['x.casual', 'tomorrow at 11am'],
    ['x.day', 'tomorrow'],
    ['x.weekday', 'Wednesday'],
    ['x.relative', 'in 1 day'],
    ['x.zone', 'EDT'],
    ['x.iso', AT],
  ])('prints %s', (name, expected) => {
    expect(instant(`{{${name}}}`)(AT, { now, timeZone: NEW_YORK })).toBe(expected);
  });

  it.each([
    new Date(AT),
    DateTime.fromISO(AT, { zone: 'Asia/Tokyo' }),
    '2019-05-15T20:53+05:30',
    '2019-05-15T11:23:00.000000000-0400',
    '20190515T152300Z',
    '2019-05-15T17:23:00+02:00[Europe/Paris]',
  ])('takes %s, and shows UTC by default', (value) => {
    expect(instant('{{x.time}} {{x.zone}}')(value)).toBe('3:23 pm UTC');
  });

  it.each([
    '2019-05-15T15:23:00',
    '2019-05-15',
    '15:23:00Z',
    '2019-02-30T00:00:00Z',
    '2019-05-15T15:23:00+25:00',
    'May 15, 2019',
    1557933780000,
    new Date(Number.NaN),
    DateTime.invalid('unparsable'),
  ])('refuses %s', (value) => {
    expect(() => instant('{{x}}')(value)).toThrow(invalidData);
  });

  it.each([
    ['a day of 23 hours', '2026-03-07T23:30-05:00', '2026-03-09T00:10-04:00', 'March 9'],
    ['a day of 25 hours', '2026-11-01T00:10-04:00', '2026-11-01T23:50-05:00', 'today'],
    ['midnight', '2026-06-01T23:59-04:00', '2026-06-02T00:00-04:00', 'tomorrow'],
    ['nearly two days', '2026-06-02T23:59-04:00', '2026-06-01T00:00-04:00', 'yesterday'],
    ['the new year', '2026-12-31T20:00-05:00', '2027-01-02T09:00-05:00', 'January 2, 2027'],
    ['1970', '1969-12-31T12:00-05:00', '1969-12-30T23:00-05:00', 'yesterday'],
  ])('counts calendar days across %s', (_, now, value, expected) => {
    expect(instant('{{x.day}}')(value, { now, timeZone: NEW_YORK })).toBe(expected);
  });

  it.each([
    ['2026-03-08T06:59:59Z', NEW_YORK, '1:59 am EST'],
    ['2026-03-08T07:00:00Z', NEW_YORK, '3:00 am EDT'],
    ['2026-11-01T05:30:00Z', NEW_YORK, '1:30 am EDT'],
    ['2026-11-01T06:30:00Z', 'america/new_york', '1:30 am EST'],
    [AT, '+05:45', '9:08 pm UTC+5:45'],
    [AT, 'UTC-3', '12:23 pm UTC-3'],
  ])('shows %s in %s', (value, timeZone, expected) => {
    expect(instant('{{x.time}} {{x.zone}}')(value, { timeZone })).toBe(expected);
  });

  it.each([NEW_YORK, 'Australia/Lord_Howe', 'Asia/Kathmandu', 'Pacific/Apia', 'Africa/Casablanca'])(
    'agrees with Intl on the wall clock in %s',
    (timeZone) => {
      const print = instant('{{x}}', 'de');
      const peer = new Intl.DateTimeFormat('de', { timeZone, dateStyle: 'long', timeStyle: 'short' });
      const dates = fc.date({ min: new Date('1850-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
      fc.assert(
        fc.property(dates, (date) => {
          expect(print(date, { timeZone })).toBe(peer.format(date));
        }),
        { seed: 1 },
      );
    },
  );

  it.each(['Mars/Olympus', '', 'local', 'system', '+25:00'])('refuses the zone %j', (timeZone) => {
    expect(() => instant('{{x}}')(AT, { timeZone })).toThrow(expect.objectContaining({ code: 'invalid-option' }));
  });

  it.each([
    ['en-US', AT, 'tomorrow at 3pm'],
    ['en-US', '2019-05-14T00:05Z', 'today at 12am'],
    ['en-US', '2019-07-04T12:00Z', 'July 4 at 12pm'],
    ['en-GB', AT, 'tomorrow at 15:23'],
    ['en-AU', AT, 'tomorrow at 3pm'],
    ['de-DE', AT, 'morgen um 15 Uhr'],
    ['fr-FR', AT, 'demain à 15 h'],
    ['ja-JP', AT, '明日 15時'],
  ])('is casual in %s: %s', (locale, value, expected) => {
    expect(instant('{{x.casual}}', locale)(value, { now })).toBe(expected);
  });

  it.each(['en-CA', 'es-US', 'fr-CA', 'pt-BR', 'ru', 'fi', 'ar-EG', 'fa', 'he', 'hi', 'th', 'vi', 'zh-TW'])(
    'joins date and time as CLDR does in %s, without U+202F',
    (locale) => {
      const peer = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', dateStyle: 'long', timeStyle: 'short' });
      for (const date of [new Date(AT), new Date('2026-01-02T02:05Z')]) {
        expect(instant('{{x}}', locale)(date)).toBe(peer.format(date).replaceAll('\u202f', ' '));
      }
    },
  );

  it.each([
    [0, 'now'],
    [-45, '45 seconds ago'],
    [59.7, 'in 1 minute'],
    [3 * 3600, 'in 3 hours'],
    [-2 * 86400, '2 days ago'],
    [60 * 86400, 'in 2 months'],
    [360 * 86400, 'in 1 year'],
  ])('is relative at %d seconds', (seconds, expected) => {
    expect(instant('{{x.relative}}')(new Date(seconds * 1000), { now: 0 })).toBe(expected);
  });

  it.each([
    ['en-US', 'en-GB', '15 May 2019 15:23'],
    ['en-US', 'de, en-GB;q=0.5', '15 May 2019 15:23'],
    ['en-US', 'en-US-u-hc-h23', 'May 15, 2019 15:23'],
    ['en-US', 'de-DE', 'May 15, 2019 3:23 pm'],
    ['en-GB', 'garbled!', '15 May 2019 15:23'],
    ['sr-Latn', 'sr-RS', '15. maj 2019. 15:23'],
  ])('in a template for %s follows a reader of %s only in the same language and script', (locale, reader, text) => {
    expect(instant('{{x.date}} {{x.time}}', locale)(AT, {}, reader)).toBe(text);
  });

  it('ignores the zone of the host and the settings of Luxon', () => {
    const { defaultZone, defaultLocale, throwOnInvalid } = Settings;
    onTestFinished(() => {
      vi.unstubAllEnvs();
      Object.assign(Settings, { defaultZone, defaultLocale, throwOnInvalid });
    });
    vi.stubEnv('TZ', 'Pacific/Kiritimati');
    Object.assign(Settings, { defaultZone: 'Asia/Tokyo', defaultLocale: 'ar-EG', throwOnInvalid: true });
    expect(new Date(AT).getDate()).toBe(16);
    const print = instant('{{x}}, {{x.day}}', 'en-PH');
    expect(print(AT, { now })).toBe('May 15, 2019 at 3:23 pm, tomorrow');
    expect(() => print('2019-02-30T00:00Z')).toThrow(invalidData);
  });

  it('is in English for a language that Intl does not know', () => {
    expect(instant('{{x.date}}', 'tlh')(AT)).toBe('May 15, 2019');
  });
});

describe('a dateTime', () => {
  const print = printer(t.dateTime(), '{{x}}|{{x.zone}}|{{x.iso}}');

  it.each([
    [DateTime.fromISO(AT, { zone: NEW_YORK }), 'May 15, 2019 at 11:23 am|EDT|2019-05-15T11:23:00-04:00'],
    [DateTime.fromISO(AT, { zone: 'UTC+5:30' }), 'May 15, 2019 at 8:53 pm|UTC+5:30|2019-05-15T20:53:00+05:30'],
    ['2019-05-16T00:23:00.250+09:00', 'May 16, 2019 at 12:23 am|UTC+9|2019-05-16T00:23:00.250+09:00'],
    ['2019-05-15T11:23-04:00[America/New_York]', 'May 15, 2019 at 11:23 am|EDT|2019-05-15T11:23:00-04:00'],
  ])('keeps its own zone: %s', (value, expected) => {
    expect(print(value, { timeZone: 'Europe/Paris' })).toBe(expected);
  });

  it.each([new Date(AT), '2019-05-15T15:23', '2019-05-15T15:23Z[Mars/Olympus]'])('refuses %s', (value) => {
    expect(() => print(value)).toThrow(invalidData);
  });
});

describe('a date', () => {
  const print = printer(t.date(), '{{x}}|{{x.date}}|{{x.weekday}}|{{x.iso}}|{{x.day}}');

  it.each([
    ['Pacific/Kiritimati', 'today'],
    ['Pacific/Pago_Pago', 'tomorrow'],
  ])('is the same day in %s, where it is %s', (timeZone, day) => {
    expect(print('2024-02-29', { timeZone, now: '2024-02-28T12:00Z' })).toBe(
      `February 29, 2024|February 29, 2024|Thursday|2024-02-29|${day}`,
    );
  });

  it.each(['2023-02-29', '2024-13-01', '2024-01-00', '2024-1-1', AT, new Date(AT)])('refuses %s', (value) => {
    expect(() => print(value)).toThrow(invalidData);
  });
});

describe('a duration', () => {
  const print = printer(t.duration(), '{{x}}|{{x.iso}}');

  it.each([
    ['PT1H30M', '1 hour, 30 minutes|PT1H30M'],
    [Duration.fromObject({ minutes: 90 }, { locale: 'fr' }), '1 hour, 30 minutes|PT90M'],
    [Duration.fromMillis(1500), '1.5 seconds|PT1.5S'],
    ['PT48H', '48 hours|PT48H'],
    ['P1Y2M3D', '1 year, 2 months, 3 days|P1Y2M3D'],
    ['P2W', '2 weeks|P2W'],
    ['PT0S', '0 seconds|PT0S'],
    ['-PT1H30M', '-1 hour, 30 minutes|PT-1H-30M'],
  ])('prints %s', (value, expected) => {
    expect(print(value)).toBe(expected);
  });

  it('is localized', () => {
    expect(printer(t.duration(), '{{x}}', 'es')('PT1H30M')).toBe('1 hora y 30 minutos');
  });

  it.each(['P', 'PT', '90s', '', 90, { hours: 1 }, Duration.invalid('unparsable')])('refuses %j', (value) => {
    expect(() => print(value)).toThrow(invalidData);
  });
});
