import { lazy, memoize } from '../cache/memoize.js';
import { HOUR, MINUTE } from './calendar.js';
import { intlLocales } from './locale-tag.js';

export type Counts = readonly (readonly [unit: string, count: number])[];

/** Days and longer units stay as given, since their length varies; the clock's units are carried up to hours. */
export interface DurationParts {
  readonly iso: string;
  readonly counts: Counts;
}

export function clockCounts(millis: number): Counts {
  return [
    ['hour', Math.trunc(millis / HOUR)],
    ['minute', Math.trunc((millis % HOUR) / MINUTE)],
    ['second', (millis % MINUTE) / 1000],
  ];
}

/** Some versions of CLDR follow a Hebrew singular or dual, which says the count, with "(1)" or "(2)". */
export function withoutEchoedCount(text: string): string {
  return text.replace(/\s\([12]\)/, '');
}

export function durationFormat(locale: string): (duration: DurationParts) => string {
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
      counts.map(([unit, count], index) =>
        withoutEchoedCount(unitFormat(unit).format(index === 0 ? count : count * sign)),
      ),
    );
  };
}
