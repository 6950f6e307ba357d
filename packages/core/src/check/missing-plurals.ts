import { memoize } from '../cache/memoize.js';
import { PLURAL_CATEGORIES, pluralRules } from '../format/plural.js';

/** Every category that everyday counts fall in shows by 200. A category for millions alone does not. */
const EVERYDAY = 200;
const FRACTIONS = [0.1, 0.5, 1.1, 1.5, 2.5, 5.5];
const MILLION = 1_000_000;

/** Sample counts by category, for a key of locale, ordinal and fractional. */
const samplesOf = /* @__PURE__ */ memoize(256, (key: string): ReadonlyMap<string, readonly number[]> => {
  const [locale = '', ordinal, fractional] = key.split(' ');
  const rules = pluralRules(locale, ordinal === 'true');
  // Nothing comes zeroth.
  const counts = [...Array(EVERYDAY + 1).keys(), MILLION].slice(ordinal === 'true' ? 1 : 0);
  if (fractional === 'true') counts.push(...FRACTIONS);
  return new Map(
    PLURAL_CATEGORIES.map((category) => [category, counts.filter((count) => rules.select(count) === category)]),
  );
});

/** The categories that a choice should spell out and does not, each with a count that needs it. */
export function missingCategories(
  locale: string,
  ordinal: boolean,
  keys: readonly string[],
  fractional: boolean,
): { category: string; example: number }[] {
  const hasOther = keys.includes('other');
  // Exact numbers alone, or "none" against "some", make no claim about grammar.
  if (keys.every((key) => key.startsWith('=')) || keys.every((key) => key === '=0' || key === 'other')) return [];
  const given = new Set(keys);
  return [...samplesOf(`${locale} ${ordinal} ${fractional && !ordinal}`)].flatMap(([category, counts]) => {
    const example = counts.find((count) => !given.has(`=${count}`) && !(hasOther && count === MILLION));
    return example === undefined || given.has(category) ? [] : [{ category, example }];
  });
}
