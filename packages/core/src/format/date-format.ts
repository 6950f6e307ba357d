/**
 * Texts for wall-clock days and times. Callers shift an instant by its zone's offset first, so one
 * formatter in UTC serves every zone, and a text can be remembered by its day or its minute.
 */
import { lazy, memoize } from '../cache/memoize.js';
import { intlLocales } from './locale-tag.js';
import { DAY, HOUR, MINUTE, type Zone } from './zone.js';

/** A day counts from 1970; a minute or an hour from midnight. */
export interface DateFormats {
  date(day: number): string;
  weekday(day: number): string;
  /** Yesterday, today or tomorrow, else the date, without the year if it is this year. */
  day(day: number, today: number): string;
  time(minute: number): string;
  /** As people say it: `3pm`, `15 Uhr`, or `15:00` where the bare hour would be only a number. */
  hour(hour: number): string;
  /** A day and a time with the locale's own word between them. */
  join(day: string, time: string): string;
  relative(millisFromNow: number): string;
  zoneName(zone: Zone, millis: number): string;
}

const REMEMBERED_DAYS = 800;
const MINUTES_A_DAY = 1440;

/** Each unit is used until the rounded count reaches the next one. */
const RELATIVE_UNITS: readonly (readonly [Intl.RelativeTimeFormatUnit, millis: number, below: number])[] = [
  ['second', 1000, 60],
  ['minute', MINUTE, 60],
  ['hour', HOUR, 24],
  ['day', DAY, 31],
  ['month', 30.436875 * DAY, 12],
  ['year', 365.2425 * DAY, Number.POSITIVE_INFINITY],
];

export function dateFormats(locale: string): DateFormats {
  const locales = intlLocales(locale);
  const isEnglish = /^en\b/.test(locale);
  const formatter = (options: Intl.DateTimeFormatOptions): ((millis: number) => string) => {
    const format = lazy(() => new Intl.DateTimeFormat(locales, { timeZone: 'UTC', ...options }));
    return (millis) => {
      // Node versions disagree on U+202F, and it would push an SMS out of GSM-7.
      const text = format().format(millis).replaceAll('\u202f', ' ');
      return isEnglish ? text.replace(/\b[AP]M\b/, (period) => period.toLowerCase()) : text;
    };
  };
  const byDay = (options: Intl.DateTimeFormatOptions): ((day: number) => string) => {
    const format = formatter(options);
    return memoize(REMEMBERED_DAYS, (day: number) => format(day * DAY));
  };

  const date = byDay({ dateStyle: 'long' });
  const monthAndDay = byDay({ month: 'long', day: 'numeric' });
  // As text, because years turn on other days in other calendars.
  const year = byDay({ year: 'numeric' });
  const shortTime = formatter({ timeStyle: 'short' });
  const time = memoize(MINUTES_A_DAY, (minute: number) => shortTime(minute * MINUTE));
  const bareHour = formatter({ hour: 'numeric' });
  const words = lazy(() => new Intl.RelativeTimeFormat(locales, { numeric: 'auto' }));
  const counts = lazy(() => new Intl.RelativeTimeFormat(locales, { numeric: 'always' }));
  const nearDay = memoize(3, (days: number) => words().format(days, 'day'));
  const join = lazy(() => joinerOf(formatter({ dateStyle: 'long', timeStyle: 'short' }), date, time));
  const zoneFormat = memoize(
    64,
    (timeZone: string) => new Intl.DateTimeFormat(locales, { timeZone, timeZoneName: 'short' }),
  );

  return {
    date,
    time,
    weekday: byDay({ weekday: 'long' }),
    day(day, today) {
      if (Math.abs(day - today) <= 1) return nearDay(day - today);
      return year(day) === year(today) ? monthAndDay(day) : date(day);
    },
    hour: memoize(24, (hour: number) => {
      const text = bareHour(hour * HOUR);
      if (/^[\p{Nd}\p{Cf}]+$/u.test(text)) return time(hour * 60);
      return isEnglish ? text.replace(/ (?=[ap]m$)/, '') : text;
    }),
    join: (day, clock) => join()(day, clock),
    relative(millis) {
      for (const [unit, size, below] of RELATIVE_UNITS) {
        const count = Math.round(Math.abs(millis) / size);
        if (count > 0 && count < below) return counts().format(Math.sign(millis) * count, unit);
      }
      return words().format(0, 'second');
    },
    zoneName(zone, millis) {
      if (zone.fixed) return zone.name;
      const parts = zoneFormat(zone.name).formatToParts(millis);
      return parts.find(({ type }) => type === 'timeZoneName')?.value ?? zone.name;
    },
  };
}

/** `Intl` does not tell its joining pattern, so it is read off a sample of both halves and of the whole. */
function joinerOf(
  both: (millis: number) => string,
  date: DateFormats['date'],
  time: DateFormats['time'],
): DateFormats['join'] {
  const [day, minute] = [18_031, 923];
  const pattern = both(day * DAY + minute * MINUTE)
    .replace(date(day), '\0D\0')
    .replace(time(minute), '\0T\0');
  const [before, first, between, second, after] = pattern.split('\0');
  if (second === undefined) return (dayText, timeText) => `${dayText} ${timeText}`;
  return first === 'D'
    ? (dayText, timeText) => before + dayText + between + timeText + after
    : (dayText, timeText) => before + timeText + between + dayText + after;
}
