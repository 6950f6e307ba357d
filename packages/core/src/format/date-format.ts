/**
 * Texts for wall-clock days and times. Callers shift an instant by its zone's offset first, so one
 * formatter in UTC serves every zone, and a text depends only on its day or its minute.
 */
import { lazy, memoPool, tabulate } from '../cache/memoize.js';
import { civilDate, DAY, HOUR, MINUTE } from './calendar.js';
import { dayFormat, followsCivilYears, minuteFormat } from './date-pattern.js';
import { type DateWording, dateWordingOf } from './date-wording.js';
import { intlLocales } from './locale-tag.js';
import { relativeFormat } from './relative.js';
import { byDay } from './timeline.js';
import { tidyDateText, type WallClockFormat, wallClockFormat } from './wall-clock-format.js';
import type { Zone } from './zone.js';

/** A day counts from 1970, and a minute from midnight. */
export interface DateFormats {
  date(day: number): string;
  short(day: number): string;
  month(day: number): string;
  year(day: number): string;
  weekday(day: number): string;
  onWeekday(day: number): string;
  /** Yesterday, today or tomorrow, else the date, without the year if it is this year. */
  day(day: number, today: number): string;
  /** `day`, with the preposition or ending that a sentence needs. */
  onDay(day: number, today: number): string;
  time(minute: number): string;
  dateAndTime(day: number, minute: number): string;
  /** `day` and the hour as people say it: `3pm`, `15 Uhr`, or the whole time where the hour would be only a number. */
  casual(day: number, minute: number, today: number): string;
  casualDropsMinutes(minute: number): boolean;
  when(day: number, minute: number, today: number): string;
  relative(millisFromNow: number): string;
  zoneName(zone: Zone, millis: number): string;
}

const rememberZoneNames = /* @__PURE__ */ memoPool(1024);

const isNear = (day: number, today: number): boolean => Math.abs(day - today) <= 1;
/** From Monday. The first day of 1970 was a Thursday. */
const weekdayOf = (day: number): number => day + 3 - Math.floor((day + 3) / 7) * 7;

export function dateFormats(locale: string): DateFormats {
  const locales = intlLocales(locale);
  const wording = dateWordingOf(locale);
  const { date: mend = String, onDate = String, atTime } = wording;
  const formatter = (options: Intl.DateTimeFormatOptions): WallClockFormat => wallClockFormat(locale, options);
  const longDate = formatter({ dateStyle: 'long' });
  const monthAndDay = formatter({ month: 'long', day: 'numeric' });
  const date = dayFormat(longDate, mend);
  // As text, because years turn on other days in other calendars.
  const year = dayFormat(formatter({ year: 'numeric' }));
  const isSameYear = (day: number, other: number): boolean =>
    followsCivilYears(longDate, day) && followsCivilYears(longDate, other)
      ? civilDate(day).year === civilDate(other).year
      : year(day) === year(other);
  const nearDay = tabulate(3, (index) => {
    const words = new Intl.RelativeTimeFormat(locales, { numeric: 'auto' }).format(index - 1, 'day');
    return (wording.nearDay ?? String)(tidyDateText(words, locale));
  });
  const dayWith = (finish: (text: string) => string): DateFormats['day'] => {
    const [thisYear, otherYear] = [dayFormat(monthAndDay, finish), dayFormat(longDate, finish)];
    return (day, today) =>
      isNear(day, today) ? nearDay(day - today + 1) : isSameYear(day, today) ? thisYear(day) : otherYear(day);
  };
  const dayText = dayWith(mend);
  const onDay = dayWith((text) => onDate(mend(text)));
  const weekdayName = formatter({ weekday: 'long' });
  const weekday = tabulate(7, (index) => weekdayName.text((index + 4) * DAY));
  const onWeekday = tabulate(7, (index) => wording.onWeekday?.(weekday(index), index) ?? weekday(index));
  const time = minuteFormat(formatter({ timeStyle: 'short' }));
  const afterDay = atTime && tabulate(DAY / MINUTE, (minute) => ` ${atTime(time(minute))}`);
  const bareHour = formatter({ hour: 'numeric' });
  const hour = tabulate(24, (count) => {
    const text = bareHour.text(count * HOUR).replace(/(?<!\d)0(?=\d)/, '');
    if (/^[\p{Nd}\p{Cf}]+$/u.test(text)) return '';
    return /^en\b/.test(locale) ? text.replace(/ (?=[ap]m$)/, '') : text;
  });
  const join = lazy(() => joinerOf(formatter({ dateStyle: 'long', timeStyle: 'short' }).text, date, time, wording));
  const zoneNames = rememberZoneNames((timeZone: string) => {
    const format = new Intl.DateTimeFormat(locales, { timeZone, timeZoneName: 'short' });
    return byDay(
      (millis) => format.formatToParts(millis).find(({ type }) => type === 'timeZoneName')?.value ?? timeZone,
    );
  });

  return {
    date,
    short: dayFormat(formatter({ dateStyle: 'short' })),
    month: wording.monthNeedsYear
      ? dayFormat(formatter({ month: 'long', year: 'numeric' }), (text) => text.replace(/\s\d.*/, ''))
      : dayFormat(formatter({ month: 'long' })),
    year,
    weekday: (day) => weekday(weekdayOf(day)),
    onWeekday: (day) => onWeekday(weekdayOf(day)),
    day: dayText,
    onDay,
    time,
    dateAndTime: (day, minute) => join()(date(day), time(minute), false),
    casual: (day, minute, today) =>
      join()(dayText(day, today), hour(Math.floor(minute / 60)) || time(minute), isNear(day, today)),
    casualDropsMinutes: (minute) => minute % 60 !== 0 && Boolean(hour(Math.floor(minute / 60))),
    when: afterDay
      ? (day, minute, today) => onDay(day, today) + afterDay(minute)
      : (day, minute, today) => join()(onDay(day, today), time(minute), isNear(day, today)),
    relative: relativeFormat(locale),
    zoneName: (zone, millis) => (zone.fixed ? zone.name : zoneNames(zone.name)(millis)),
  };
}

/** `Intl` does not tell its joining pattern, so it is read off a sample of both halves and of the whole. */
function joinerOf(
  both: (millis: number) => string,
  date: DateFormats['date'],
  time: DateFormats['time'],
  { between: mend }: DateWording,
): (day: string, time: string, isNearDay: boolean) => string {
  const [day, minute] = [18_031, 923];
  const pattern = both(day * DAY + minute * MINUTE)
    .replace(date(day), '\0D\0')
    .replace(time(minute), '\0T\0');
  const [before, first, between = '', second, after] = pattern.split('\0');
  if (second === undefined) return (dayText, timeText) => `${dayText} ${timeText}`;
  if (first === 'T') return (dayText, timeText) => before + timeText + between + dayText + after;
  return (dayText, timeText, isNearDay) =>
    before + dayText + (mend ? mend(between, timeText, isNearDay) : between) + timeText + after;
}
