import { lazy, memoize, memoPool } from '../cache/memoize.js';
import { intlLocales } from './locale-tag.js';

export const PLURAL_CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

interface PluralRules {
  readonly categories: readonly string[];
  select(count: number | bigint): string;
}

/** No rule looks beyond the last digits, so a huge count behaves as any large one that ends the same. */
const HUGE = 1_000_000_000_000n;

const rememberCategory = /* @__PURE__ */ memoPool(32_768);

/** Past a thousand, rules look at the last three digits, and further only where those are zeros. */
function representative(count: number): number {
  return count > 2000 && Number.isSafeInteger(count) && count % 1000 !== 0 ? 1000 + (count % 1000) : count;
}

function rulesOfType(type: Intl.PluralRuleType): (locale: string) => PluralRules {
  return memoize(256, (locale: string): PluralRules => {
    const rules = new Intl.PluralRules(intlLocales(locale), { type });
    // A tiny number prints its significant digits, and must not take the form of zero.
    const precise = lazy(() => new Intl.PluralRules(intlLocales(locale), { type, maximumSignificantDigits: 3 }));
    const categoryOf = rememberCategory((count: number) =>
      (count !== 0 && Math.abs(count) < 0.0005 ? precise() : rules).select(count),
    );
    const select = (count: number): string => categoryOf(representative(count));
    const { pluralCategories } = rules.resolvedOptions();
    return {
      categories: PLURAL_CATEGORIES.filter((category) => pluralCategories.some((known) => known === category)),
      select(count) {
        if (typeof count === 'number') return select(count);
        const size = count < 0n ? -count : count;
        return select(Number(size > HUGE ? HUGE + (size % HUGE) : size));
      },
    };
  });
}

const cardinalRules = /* @__PURE__ */ rulesOfType('cardinal');
const ordinalRules = /* @__PURE__ */ rulesOfType('ordinal');

export function pluralRules(locale: string, ordinal: boolean): PluralRules {
  return ordinal ? ordinalRules(locale) : cardinalRules(locale);
}

/** A category, or an exact number as in `=0`. */
export function isPluralKey(key: string): boolean {
  return PLURAL_CATEGORIES.includes(key) || /^=-?\d+(\.\d+)?$/.test(key);
}

/**
 * Which of `keys` a count takes, by index, or -1. An exact match wins, then the category, and `other` takes
 * whatever is not spelled out. A lone key is a plain condition.
 */
export function pluralChooser(rules: PluralRules, keys: readonly string[]): (count: number | bigint) => number {
  const indexes = new Map(keys.map((key, index) => [key.startsWith('=') ? exactOf(key.slice(1)) : key, index]));
  const rest = keys.length > 1 ? keys.indexOf('other') : -1;
  return (count) => indexes.get(narrowed(count)) ?? indexes.get(rules.select(count)) ?? rest;
}

function exactOf(digits: string): number | bigint {
  return narrowed(digits.includes('.') ? Number(digits) : BigInt(digits));
}

/** One form for each count: a bigint just where a number could stand for several integers. */
function narrowed(count: number | bigint): number | bigint {
  const number = Number(count);
  return Number.isInteger(number) && !Number.isSafeInteger(number) ? BigInt(count) : number;
}
