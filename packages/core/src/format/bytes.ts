import { memoize } from '../cache/memoize.js';
import { intlLocales } from './locale-tag.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];
/** From here, one decimal would round up to a thousand. */
const NEXT_UNIT = 999.95;

/** In powers of a thousand, with at most one decimal: 5.4 MB. */
export function bytesFormat(locale: string): (value: number | bigint) => string {
  const formatAt = memoize(
    UNITS.length,
    (power: number) =>
      new Intl.NumberFormat(intlLocales(locale), {
        style: 'unit',
        unit: UNITS[power],
        signDisplay: 'negative',
        // CLDR's short English is "500 byte", and a part of a byte must not print as 0.
        ...(power === 0 ? { unitDisplay: 'long', maximumSignificantDigits: 4 } : { maximumFractionDigits: 1 }),
      }),
  );
  return (value) => {
    const count = Number(value);
    let power = 0;
    while (power < UNITS.length - 1 && Math.abs(count) / 1000 ** power >= NEXT_UNIT) power++;
    return formatAt(power).format(count / 1000 ** power);
  };
}
