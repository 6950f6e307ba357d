import { memoize } from '../cache/memoize.js';
import { intlLocales } from './locale-tag.js';

export const UNIT_WIDTHS: readonly string[] = ['short', 'long', 'narrow'];

const formatterOf = /* @__PURE__ */ memoize(512, (key: string) => {
  const [locale = '', unit, unitDisplay, isTiny] = JSON.parse(key);
  const digits = isTiny ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 3 };
  const options = { style: 'unit', unit, unitDisplay, signDisplay: 'negative', ...digits } as const;
  return new Intl.NumberFormat(intlLocales(locale), options);
});

/** The parts of a unit, such as `kilometer-per-hour`, that `Intl` does not know. */
export function unknownUnitsIn(unit: string): string[] {
  const parts = unit.split('-per-');
  const known = Intl.supportedValuesOf('unit');
  return parts.length > 2 ? [unit] : parts.filter((part) => !known.includes(part));
}

/** To three places, or to three significant digits where that would print 0. */
export function formatUnit(value: number | bigint, unit: string, width: string, locale: string): string {
  const isTiny = Math.abs(Number(value)) < 0.0005;
  return formatterOf(JSON.stringify([locale, unit, width, isTiny])).format(value);
}
