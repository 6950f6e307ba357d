/** What a date, an instant and a dateTime all tell of their day. */
import { DAY } from '../format/calendar.js';
import type { DateFormats } from '../format/date-format.js';
import type { FormatContext } from '../format/formats.js';
import type { Zone } from '../format/zone.js';
import type { DateFacet, DayCondition } from '../model/date-facets.js';
import type { Condition, Print } from './definition.js';

export const dayOf = (millis: number, zone: Zone): number => Math.floor((millis + zone.offsetAt(millis)) / DAY);

/** Finds a day since 1970, for a value and its reader. */
type DayOf<Held> = (held: Held, context: FormatContext) => number;

/** `today` is asked only by those that count from it, so that a date's other facets need no zone. */
export function dayFacets<Held>(day: DayOf<Held>, today: DayOf<Held>): Record<Exclude<DateFacet, 'iso'>, Print<Held>> {
  const plain =
    (name: Exclude<DateFacet, 'iso' | 'day' | 'onDay'> & keyof DateFormats): Print<Held> =>
    (held, context) =>
      context.formats.dates[name](day(held, context));
  return {
    date: (held, context) => context.formats.dates.date(day(held, context)),
    day: (held, context) => context.formats.dates.day(day(held, context), today(held, context)),
    onDay: (held, context) => context.formats.dates.onDay(day(held, context), today(held, context)),
    weekday: plain('weekday'),
    onWeekday: plain('onWeekday'),
    short: plain('short'),
    month: plain('month'),
    year: plain('year'),
  };
}

export function dayConditions<Held>(day: DayOf<Held>, today: DayOf<Held>): Record<DayCondition, Condition<Held>> {
  const isAfter =
    (days: number): Condition<Held> =>
    (held, context) =>
      day(held, context) - today(held, context) === days;
  return { isToday: isAfter(0), isTomorrow: isAfter(1), isYesterday: isAfter(-1) };
}
