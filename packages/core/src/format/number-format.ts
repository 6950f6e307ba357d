import { lazy } from '../cache/memoize.js';
import { intlLocales } from './locale-tag.js';
import { fillPattern, patternOf } from './number-pattern.js';

/** How far the point moves, the most fraction digits shown, and the size below which those would all be zero. */
const STYLES = {
  decimal: { shift: 0, places: 3, tiny: 0.0005 },
  // By default `Intl` would turn a rate of 7.25% into 7%.
  percent: { shift: 2, places: 2, tiny: 0.00005 },
} as const;

type Style = keyof typeof STYLES;

export function plainNumberFormat(locale: string, style: Style): Intl.NumberFormat {
  const maximumFractionDigits = STYLES[style].places;
  return new Intl.NumberFormat(intlLocales(locale), { style, maximumFractionDigits, signDisplay: 'negative' });
}

/**
 * Fills the locale's pattern. Equals `plainNumberFormat`, which it takes for very large numbers,
 * except that a number which that would round to zero keeps three significant digits.
 */
export function numberFormat(locale: string, style: Style): (value: number | bigint) => string {
  const { shift, places, tiny } = STYLES[style];
  const plain = lazy(() => plainNumberFormat(locale, style));
  const significant = lazy(() => new Intl.NumberFormat(intlLocales(locale), { style, maximumSignificantDigits: 3 }));
  const known = lazy(() => ({ pattern: patternOf(plain(), shift) }));
  return (value) => {
    const { pattern } = known();
    const size = value < 0 ? -value : value;
    if (pattern && shift === 0 && (typeof size === 'bigint' || Number.isSafeInteger(size))) {
      return fillPattern(pattern, value < 0, String(size), '');
    }
    if (size > 0 && size < tiny) return significant().format(value);
    if (!pattern || !(size >= 1e-6 && size < 1e11)) return plain().format(value);
    const units = rounded(String(size), shift + places);
    const digits = String(units).padStart(places + 1, '0');
    const point = digits.length - places;
    let end = digits.length;
    while (end > point && digits[end - 1] === '0') end--;
    return fillPattern(pattern, value < 0, digits.slice(0, point), digits.slice(point, end));
  };
}

/** In units of the last place kept. As `Intl` does, it rounds the decimal text, so 1.0005 goes up. */
function rounded(decimal: string, places: number): number {
  const point = decimal.indexOf('.');
  if (point < 0) return Number(decimal) * 10 ** places;
  const end = point + 1 + places;
  const kept = decimal.slice(0, point) + decimal.slice(point + 1, end).padEnd(places, '0');
  return Number(kept) + (decimal.charAt(end) >= '5' ? 1 : 0);
}
