import { Duration } from 'luxon';
import { HOUR, MINUTE } from '../format/calendar.js';
import { clockCounts, type DurationParts } from '../format/duration.js';
import { type DefinitionOf, PARSE_STEPS } from './definition.js';
import { libraryDuration } from './library-times.js';

export const durationType: DefinitionOf<'duration', DurationParts> = {
  noun: 'a duration',
  expected: 'a Luxon Duration, or ISO text such as PT1H30M (or a duration of Temporal, dayjs or moment)',
  read: readDuration,
  recognise: readDuration,
  narrows: 'string',
  readSteps: PARSE_STEPS,
  sample: 'PT1H30M',
  print: (duration, { formats }) => formats.duration(duration),
  facets: { iso: (duration) => duration.iso, fromNow: (duration, { formats }) => formats.fromNow(duration) },
  publish: (duration) => duration.iso,
};

/** Reads a duration of Temporal, Luxon, dayjs or moment, or ISO text. */
function readDuration(input: unknown): DurationParts | undefined {
  const duration = Duration.isDuration(input)
    ? input
    : parse(typeof input === 'string' ? input : libraryDuration(input));
  if (!duration?.isValid) return undefined;
  const { years, quarters, months, weeks, days, hours, minutes, seconds, milliseconds } = duration;
  const clock = Math.round(hours * HOUR + minutes * MINUTE + seconds * 1000 + milliseconds);
  const counts = [
    ...Object.entries({ year: years, month: months + quarters * 3, week: weeks, day: days }),
    ...clockCounts(clock),
  ].filter(([, count]) => count !== 0);
  return { iso: duration.toISO() ?? '', counts: counts.length > 0 ? counts : [['second', 0]] };
}

function parse(given: string | object | undefined): Duration | undefined {
  // Luxon takes "P" and "PT" for zero.
  if (given === undefined || (typeof given === 'string' && !/\d[A-Z]$/.test(given))) return undefined;
  try {
    return typeof given === 'string'
      ? Duration.fromISO(given, { locale: 'en' })
      : Duration.fromObject(given, { locale: 'en' });
  } catch {
    // A count is no number, or the application has set Luxon's `throwOnInvalid`.
    return undefined;
  }
}
