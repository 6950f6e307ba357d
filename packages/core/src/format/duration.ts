import { Duration } from 'luxon';
import { lazy, memoize } from '../cache/memoize.js';
import { HOUR, MINUTE } from './calendar.js';
import { intlLocales } from './locale-tag.js';

/** Days and longer units stay as given, since their length varies; the clock's units are carried up to hours. */
export interface Period {
  readonly iso: string;
  readonly counts: readonly (readonly [unit: string, count: number])[];
}

/** Reads a Luxon `Duration` or ISO text. */
export function readDuration(input: unknown): Period | undefined {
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

export function durationFormat(locale: string): (period: Period) => string {
  const locales = intlLocales(locale);
  const unitFormat = memoize(
    8,
    (unit: string) => new Intl.NumberFormat(locales, { style: 'unit', unit, unitDisplay: 'long' }),
  );
  const list = lazy(() => new Intl.ListFormat(locales, { type: 'unit', style: 'long' }));
  return ({ counts }) => {
    // One sign in front speaks for the whole.
    const sign = counts.every(([, count]) => count < 0) ? -1 : 1;
    return list().format(
      counts.map(([unit, count], index) => unitFormat(unit).format(index === 0 ? count : count * sign)),
    );
  };
}
