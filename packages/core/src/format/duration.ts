import { lazy, memoize } from '../cache/memoize.js';
import { intlLocales } from './locale-tag.js';

/** Days and longer units stay as given, since their length varies; the clock's units are carried up to hours. */
export interface DurationParts {
  readonly iso: string;
  readonly counts: readonly (readonly [unit: string, count: number])[];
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
      counts.map(([unit, count], index) => unitFormat(unit).format(index === 0 ? count : count * sign)),
    );
  };
}
