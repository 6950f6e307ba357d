/**
 * Texts for wall-clock days and times. Callers shift an instant by its zone's offset first, so one
 * formatter in UTC serves every zone, and a text depends only on its day or its minute.
 */
import { lazy, memoPool, tabulate } from '../cache/memoize.js';
import { civilDate, DAY, HOUR, MINUTE } from './calendar.js';
import { dayFormat, followsCivilYears, minuteFormat } from './date-pattern.js';
import { intlLocales } from './locale-tag.js';
import { byDay } from './timeline.js';
import { type WallClockFormat, wallClockFormat } from './wall-clock-format.js';
import type { Zone } from './zone.js';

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

const rememberRelative = /* @__PURE__ */ memoPool(8192);
const rememberZoneNames = /* @__PURE__ */ memoPool(1024);

/** Each unit is used until the rounded count reaches the next one. */
const RELATIVE_UNITS: readonly (readonly [Intl.RelativeTimeFormatUnit, millis: number, below: number])[] = [
  ['second', 1000, 60],
  ['minute', MINUTE, 60],
  ['hour', HOUR, 24],
  ['day', DAY, 31],
  // The Gregorian averages: 30.436875 and 365.2425 days.
  ['month', 2_629_746_000, 12],
  ['year', 31_556_952_000, Number.POSITIVE_INFINITY],
];

export function dateFormats(locale: string): DateFormats {
  const locales = intlLocales(locale);
  const formatter = (options: Intl.DateTimeFormatOptions): WallClockFormat => wallClockFormat(locale, options);
  const longDate = formatter({ dateStyle: 'long' });
  const date = dayFormat(longDate);
  const monthAndDay = dayFormat(formatter({ month: 'long', day: 'numeric' }));
  // As text, because years turn on other days in other calendars.
  const year = dayFormat(formatter({ year: 'numeric' }));
  const isSameYear = (day: number, other: number): boolean =>
    followsCivilYears(longDate, day) && followsCivilYears(longDate, other)
      ? civilDate(day).year === civilDate(other).year
      : year(day) === year(other);
  const weekdayName = formatter({ weekday: 'long' });
  const weekday = tabulate(7, (day) => weekdayName.text(day * DAY));
  const time = minuteFormat(formatter({ timeStyle: 'short' }));
  const bareHour = formatter({ hour: 'numeric' });
  const words = lazy(() => new Intl.RelativeTimeFormat(locales, { numeric: 'auto' }));
  const counts = lazy(() => new Intl.RelativeTimeFormat(locales, { numeric: 'always' }));
  const nearDay = tabulate(3, (index) => words().format(index - 1, 'day'));
  const relativeUnits = lazy(() =>
    RELATIVE_UNITS.map(([unit, size, below]) => ({
      size,
      below,
      text: rememberRelative((count: number) => counts().format(count, unit)),
    })),
  );
  const join = lazy(() => joinerOf(formatter({ dateStyle: 'long', timeStyle: 'short' }).text, date, time));
  const zoneNames = rememberZoneNames((timeZone: string) => {
    const format = new Intl.DateTimeFormat(locales, { timeZone, timeZoneName: 'short' });
    return byDay(
      (millis) => format.formatToParts(millis).find(({ type }) => type === 'timeZoneName')?.value ?? timeZone,
    );
  });

  return {
    date,
    time,
    weekday: (day) => weekday(day - Math.floor(day / 7) * 7),
    day(day, today) {
      if (Math.abs(day - today) <= 1) return nearDay(day - today + 1);
      return isSameYear(day, today) ? monthAndDay(day) : date(day);
    },
    hour: tabulate(24, (hour) => {
      const text = bareHour.text(hour * HOUR);
      if (/^[\p{Nd}\p{Cf}]+$/u.test(text)) return time(hour * 60);
      return /^en\b/.test(locale) ? text.replace(/ (?=[ap]m$)/, '') : text;
    }),
    join: (day, clock) => join()(day, clock),
    relative(millis) {
      for (const { size, below, text } of relativeUnits()) {
        const count = Math.round(Math.abs(millis) / size);
        if (count > 0 && count < below) return text(Math.sign(millis) * count);
      }
      return words().format(0, 'second');
    },
    zoneName: (zone, millis) => (zone.fixed ? zone.name : zoneNames(zone.name)(millis)),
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
