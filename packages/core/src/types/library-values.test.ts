import { Temporal as Reference } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import duration from 'dayjs/plugin/duration.js';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';
import Decimal from 'decimal.js';
import moment from 'moment-timezone';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { printer } from '../../../../test/print-value.js';
import { t } from '../index.js';

for (const plugin of [utc, timezone, duration]) dayjs.extend(plugin);
const print = (type, text, value, locale = 'en-US') => printer(type, text, locale)(value).replace(/\s/g, ' ');
const AT = '2027-05-15T15:45:00Z';
const ZONE = 'America/New_York';

describe('times', () => {
  const zoned = [
    Temporal.Instant.from(AT).toZonedDateTimeISO(ZONE),
    Reference.Instant.from(AT).toZonedDateTimeISO(ZONE),
    dayjs(AT).tz(ZONE),
    moment.tz(AT, ZONE),
  ];
  const offset = [dayjs(AT).utcOffset(330), moment(AT).utcOffset(330), '2027-05-15 21:15:00+05:30'];

  it('reads each as an instant, declared or not', () => {
    const bare = [Temporal.Instant.from(AT), Reference.Instant.from(AT), dayjs(AT), '2027-05-15 15:45:00.000123+00'];
    for (const value of [...zoned, ...offset, ...bare])
      for (const type of [t.instant(), t.unknown()]) expect(print(type, '{{x.iso}}', value)).toBe(AT);
  });

  it('keeps the zone or offset of a dateTime', () => {
    for (const value of zoned)
      expect(print(t.dateTime(), '{{x.iso}} {{x.zone}}', value)).toBe('2027-05-15T11:45:00-04:00 EDT');
    for (const value of offset) expect(print(t.dateTime(), '{{x.iso}}', value)).toBe('2027-05-15T21:15:00+05:30');
  });

  it('refuses what names no instant', () => {
    const plain = Temporal.PlainDateTime.from('2027-05-15T15:45');
    for (const value of [dayjs('no'), moment.invalid(), plain, '2027-05-15 15:45:00', '2027-02-30 15:45:00+00'])
      for (const type of [t.instant(), t.dateTime()]) expect(() => print(type, '{{x}}', value)).toThrow(/Expected "x"/);
    expect(() => print(t.dateTime(), '{{x}}', Temporal.Instant.from(AT))).toThrow(/ZonedDateTime/);
  });
});

describe('durations', () => {
  it.each([
    [Temporal.Duration.from({ minutes: 90 }), 'in 1 hour, 30 minutes'],
    [Reference.Duration.from({ days: -2, hours: -2 }), '2 days, 2 hours ago'],
    [moment.duration(7, 'days'), 'in 7 days'],
    [dayjs.duration(45, 'days'), 'in 45 days'],
    [dayjs.duration(-90, 'minutes'), '1 hour, 30 minutes ago'],
    [dayjs.duration(3, 'months'), 'in 3 months'],
    [dayjs.duration('P1M2D'), 'in 1 month, 2 days'],
    [dayjs.duration({ days: 1, hours: -1 }), 'in 23 hours'],
    ['PT0S', 'in 0 seconds'],
  ])('reads case %#', (value, expected) => {
    for (const type of [t.duration(), t.unknown()]) expect(print(type, '{{x.fromNow}}', value)).toBe(expected);
  });

  it('refuses an invalid one', () => {
    for (const value of [moment.duration(Number.NaN), dayjs.duration(Number.NaN)])
      expect(() => print(t.duration(), '{{x}}', value)).toThrow(/Expected "x"/);
  });

  it.each([
    ['de', 'P7D', /^in 7 Tagen$/],
    ['de', '-P2M2D', /^vor 2 Monaten(,| und) 2 Tagen$/],
    ['ru', 'PT1H1M', /^через 1 час 1 минуту$/],
    ['pl', 'PT1H1M', /^za 1 godzinę i 1 minutę$/],
    ['cs', '-P2DT5H', /^před 2 dny a 5 hodinami$/],
    ['fi', 'PT90M', /^1 tunnin ja 30 minuutin päästä$/],
    ['ja', 'P1WT1H', /^1 週間 1 時間後$/],
    ['zh', 'PT1M1S', /^1分钟1秒钟后$/],
    ['he', 'PT2H', /^בעוד שעתיים$/],
    ['he', 'PT0.5S', /0\.5/],
  ])('says it in %s: %s', (locale, value, expected) => {
    expect(print(t.duration(), '{{x.fromNow}}', value, locale)).toMatch(expected);
  });
});

describe('money', () => {
  const ETH = { code: 'ETH', base: 10, exponent: 18 };
  it.each([
    ['full', { minor: 1999, currency: 'usd' }, '$19.99'],
    ['full', { minor: '-5', currency: 'USD' }, '-$0.05'],
    ['full', { minor: 1999n, currency: 'JPY' }, '¥1,999'],
    ['full', { value: '1.5e3', currency: 'USD' }, '$1,500.00'],
    ['full', { value: '0E-8', currency: 'USD' }, '$0.00'],
    ['full', { value: new Decimal('-0.00000012'), currency: 'USD' }, '-$0.00000012'],
    ['rounded', { value: '-999.995', currency: 'USD' }, '-$1,000.00'],
    ['rounded', { value: '-0.004', currency: 'USD' }, '$0.00'],
    ['rounded', { value: '0.5', currency: 'JPY' }, '¥1'],
    ['casual', { amount: 15n * 10n ** 17n, currency: ETH }, 'ETH 1.5'],
  ])('prints %s in case %#', (facet, value, expected) => {
    for (const type of [t.money(), t.unknown()]) expect(print(type, `{{x.${facet}}}`, value)).toBe(expected);
  });

  it.each([
    [{ value: '1', currency: ' USD ' }, /"x\.currency"/],
    [{ value: new Decimal(Number.NaN), currency: 'USD' }, /"x\.value"/],
    [{ minor: 19.99, currency: 'USD' }, /"x\.minor"/],
    [{ minor: 5, currency: 'MGA' }, /disagree/],
    [{ amount: 1999, currency: 'USD' }, /value: .* minor: /],
  ])('names the fault in case %#', (value, expected) => {
    expect(() => print(t.money(), '{{x}}', value)).toThrow(expected);
  });
});

it.each([
  ['bytes', 500, '500 bytes'],
  ['bytes', 5_400_000, '5.4 MB'],
  ['bytes', 999_950, '1 MB'],
  ['formatted', -0.0004, '-0.0004'],
  ['percent', 0.00001, '0.001%'],
])('prints a number as %s: %d', (facet, value, expected) => {
  expect(print(t.number(), `{{x.${facet}}}`, value)).toBe(expected);
});
