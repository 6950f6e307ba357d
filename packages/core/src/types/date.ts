import { isoOfDay, leadingDay } from '../format/moment.js';
import { DATE_FORMAT_STEPS, type DefinitionOf, PARSE_STEPS, type Print } from './definition.js';
import { dayOf } from './moment-facets.js';

const longDate: Print<number> = (day, { formats }) => formats.dates.date(day);

/** Held as days since 1970. */
export const dateType: DefinitionOf<'date', number> = {
  noun: 'a date',
  expected: 'a calendar date as YYYY-MM-DD',
  read: readDate,
  recognise: readDate,
  narrows: 'string',
  readSteps: PARSE_STEPS,
  sample: '2025-09-24',
  print: longDate,
  facets: {
    date: longDate,
    day: (day, context) => context.formats.dates.day(day, dayOf(context.now(), context.zone)),
    weekday: (day, { formats }) => formats.dates.weekday(day),
    iso: isoOfDay,
  },
  formatSteps: DATE_FORMAT_STEPS,
  isAlwaysTrue: true,
  comparison: { family: 'date', ordered: true },
  publish: (day) => isoOfDay(day),
};

/** Days since 1970 of `YYYY-MM-DD`. */
export function readDate(input: unknown): number | undefined {
  if (typeof input !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(input)) return undefined;
  return leadingDay(input);
}
