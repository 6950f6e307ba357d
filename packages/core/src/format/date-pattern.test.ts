import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { VARIED_LOCALES } from '../../../../test/varied-locales.js';
import { readDateTime } from '../types/date-time.js';
import { civilDate, DAY, dayNumber, MINUTE } from './calendar.js';
import { dateFormats } from './date-format.js';
import { dayPattern, minutePattern } from './date-pattern.js';
import { plainParseIso } from './moment.js';
import { wallClockFormat } from './wall-clock-format.js';

const run = (first, length) => Array.from({ length }, (_, index) => first + index);
const between = (min, max, numRuns) => fc.sample(fc.integer({ min, max }), { seed: 1, numRuns });
const DAYS = [...run(19_700, 400), ...run(-135_145, 10), ...between(-40_000, 60_000, 60)];
const FAR_DAYS = between(-1_000_000, 99_000_000, 30).concat(between(-800_000, -100_000, 30));
const MINUTES = run(0, 1440);
const TODAY = 19_900;

describe.each(VARIED_LOCALES)('in %s', (locale) => {
  const formats = dateFormats(locale);
  const plain = (options, unit = DAY) => {
    const { text } = wallClockFormat(locale, options);
    // French writes the first of a month as an ordinal.
    return (count) => text(count * unit).replace(/^1 /, locale.startsWith('fr') ? '1er ' : '$&');
  };
  // ICU cannot compute the Chinese calendar for distant years.
  const days = locale.endsWith('chinese') ? DAYS.slice(0, 400) : [...DAYS, ...FAR_DAYS];
  const date = plain({ dateStyle: 'long' });

  it('dates and weekdays equal Intl', () => {
    expect(days.map(formats.date)).toEqual(days.map(date));
    expect(days.map(formats.weekday)).toEqual(days.map(plain({ weekday: 'long' })));
  });

  it('a day drops its year just where Intl gives the same one as today', () => {
    const [year, short] = [plain({ year: 'numeric' }), plain({ month: 'long', day: 'numeric' })];
    const others = days.filter((day) => Math.abs(day - TODAY) > 1);
    const thisYear = year(TODAY);
    expect(others.map((day) => formats.day(day, TODAY))).toEqual(
      others.map((day) => (year(day) === thisYear ? short(day) : date(day))),
    );
  });

  it('every minute equals Intl', () => {
    expect(MINUTES.map(formats.time)).toEqual(MINUTES.map(plain({ timeStyle: 'short' }, MINUTE)));
  });
});

it('finds patterns in every locale with Gregorian months', () => {
  const without = VARIED_LOCALES.filter((locale) => {
    const date = wallClockFormat(locale, { dateStyle: 'long' });
    if (!['gregory', 'buddhist'].includes(date.calendar())) return false;
    return !dayPattern(date) || !minutePattern(wallClockFormat(locale, { timeStyle: 'short' }));
  });
  expect(without).toEqual([]);
});

it('counts days as Date does', () => {
  const wrong = [...run(-800, 147_000), ...between(-1e8, 1e8, 2000)].filter((days) => {
    const { year, month, day } = civilDate(days);
    const date = new Date(days * DAY);
    const agrees = year === date.getUTCFullYear() && month === date.getUTCMonth() + 1 && day === date.getUTCDate();
    return !agrees || dayNumber(year, month, day) !== days;
  });
  expect(wrong).toEqual([]);
});

it('reads and refuses ISO text as Luxon does', () => {
  const upTo = (max, width = 2) => fc.nat(max).map((number) => String(number).padStart(width, '0'));
  const fraction = fc.oneof(
    fc.constant(''),
    upTo(999, 3).map((n) => `.${n}`),
    fc.stringMatching(/^\.\d{1,10}$/),
  );
  const offset = fc.oneof(fc.constantFrom('Z', '-00:00'), fc.stringMatching(/^[+-][0-2]\d:[0-6]\d$/));
  const text = fc
    .tuple(upTo(9999, 4), upTo(13), upTo(32), upTo(24), upTo(60), upTo(60), fraction, offset)
    .map(([y, m, d, hour, minute, second, part, zone]) => `${y}-${m}-${d}T${hour}:${minute}:${second}${part}${zone}`);
  const told = (moment) => moment && [moment.millis, moment.zone.name];
  fc.assert(
    fc.property(text, (iso) => {
      expect(told(readDateTime(iso))).toEqual(told(plainParseIso(iso)));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
