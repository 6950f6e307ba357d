import { Duration } from 'luxon';
import { HOUR, MINUTE } from '../format/calendar.js';
import type { DurationParts } from '../format/duration.js';
import { type DefinitionOf, PARSE_STEPS } from './definition.js';

export const durationType: DefinitionOf<'duration', DurationParts> = {
  noun: 'a duration',
  expected: 'a Luxon Duration, or ISO text such as PT1H30M',
  read: readDuration,
  recognise: readDuration,
  narrows: 'string',
  readSteps: PARSE_STEPS,
  sample: 'PT1H30M',
  print: (duration, { formats }) => formats.duration(duration),
  facets: { iso: (duration) => duration.iso },
  publish: (duration) => duration.iso,
};

/** Reads a Luxon `Duration` or ISO text. */
export function readDuration(input: unknown): DurationParts | undefined {
  const duration = typeof input === 'string' ? parse(input) : input;
  if (!Duration.isDuration(duration) || !duration.isValid) return undefined;
  const { years, quarters, months, weeks, days, hours, minutes, seconds, milliseconds } = duration;
  const clock = Math.round(hours * HOUR + minutes * MINUTE + seconds * 1000 + milliseconds);
  const counts = Object.entries({
    year: years,
    month: months + quarters * 3,
    week: weeks,
    day: days,
    hour: Math.trunc(clock / HOUR),
    minute: Math.trunc((clock % HOUR) / MINUTE),
    second: (clock % MINUTE) / 1000,
  }).filter(([, count]) => count !== 0);
  return { iso: duration.toISO() ?? '', counts: counts.length > 0 ? counts : [['second', 0]] };
}

function parse(text: string): Duration | undefined {
  // Luxon takes "P" and "PT" for zero.
  if (!/\d[A-Z]$/.test(text)) return undefined;
  try {
    return Duration.fromISO(text, { locale: 'en' });
  } catch {
    // The application has set Luxon's `throwOnInvalid`.
    return undefined;
  }
}
