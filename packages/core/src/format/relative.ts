import { lazy, memoPool } from '../cache/memoize.js';
import { DAY, HOUR, MINUTE } from './calendar.js';
import { withoutEchoedCount } from './duration.js';
import { intlLocales } from './locale-tag.js';
import { tidyDateText } from './wall-clock-format.js';

const rememberText = /* @__PURE__ */ memoPool(8192);

/** Each unit is used until the rounded count reaches the next one. */
const UNITS: readonly (readonly [Intl.RelativeTimeFormatUnit, millis: number, below: number])[] = [
  ['second', 1000, 60],
  ['minute', MINUTE, 60],
  ['hour', HOUR, 24],
  ['day', DAY, 31],
  // The Gregorian averages: 30.436875 and 365.2425 days.
  ['month', 2_629_746_000, 12],
  ['year', 31_556_952_000, Number.POSITIVE_INFINITY],
];

/** A distance from now, rounded to one unit: "in 2 hours". */
export function relativeFormat(locale: string): (millisFromNow: number) => string {
  const locales = intlLocales(locale);
  const counts = lazy(() => new Intl.RelativeTimeFormat(locales, { numeric: 'always' }));
  const now = lazy(() => new Intl.RelativeTimeFormat(locales, { numeric: 'auto' }).format(0, 'second'));
  const units = lazy(() =>
    UNITS.map(([unit, size, below]) => ({
      size,
      below,
      text: rememberText((count: number) => withoutEchoedCount(tidyDateText(counts().format(count, unit), locale))),
    })),
  );
  return (millis) => {
    for (const { size, below, text } of units()) {
      const count = Math.round(Math.abs(millis) / size);
      if (count > 0 && count < below) return text(Math.sign(millis) * count);
    }
    return now();
  };
}
