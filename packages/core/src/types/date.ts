import type { FormatContext } from '../format/formats.js';
import { isoOfDay, leadingDay } from '../format/moment.js';
import { dayConditions, dayFacets, dayOf } from './day-facets.js';
import { DATE_FORMAT_STEPS, type DefinitionOf, PARSE_STEPS } from './definition.js';
import { isTemporal } from './library-times.js';

const today = (_day: number, context: FormatContext): number => dayOf(context.now(), context.zone);
const FACETS = /* @__PURE__ */ dayFacets<number>(Number, today);

/** Held as days since 1970. */
export const dateType: DefinitionOf<'date', number> = {
  noun: 'a date',
  expected: 'a calendar date as YYYY-MM-DD (or a Temporal.PlainDate)',
  read: readDate,
  recognise: readDate,
  narrows: 'string',
  readSteps: PARSE_STEPS,
  sample: '2025-09-24',
  print: FACETS.date,
  facets: { ...FACETS, iso: isoOfDay },
  conditions: dayConditions<number>(Number, today),
  formatSteps: DATE_FORMAT_STEPS,
  isAlwaysTrue: true,
  comparison: { family: 'date', ordered: true },
  publish: (day) => isoOfDay(day),
};

/** Days since 1970 of `YYYY-MM-DD`. */
function readDate(input: unknown): number | undefined {
  // Its ISO text names another calendar in brackets.
  if (isTemporal(input, 'PlainDate')) return readDate(String(input).replace(/\[.*/, ''));
  if (typeof input !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(input)) return undefined;
  return leadingDay(input);
}
