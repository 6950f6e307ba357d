export type Categories = ReadonlyMap<string, readonly number[]>;

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
const COUNTS = [...Array(201).keys(), 1000, 1_000_000, 2_000_000];
const FRACTIONS = [0.5, 1.5, 2.5];
const EXAMPLES = 4;

const known = new Map<string, Categories>();

/** A language's CLDR plural categories in their usual order, each with a few numbers that take it. */
export function categoriesOf(locale: string, isOrdinal: boolean, isInteger = false): Categories {
  const id = `${locale} ${isOrdinal} ${isInteger}`;
  const categories = known.get(id) ?? findCategories(locale, isOrdinal, isInteger);
  known.set(id, categories);
  return categories;
}

function findCategories(locale: string, isOrdinal: boolean, isInteger: boolean): Categories {
  // For a language that it does not know, `Intl` would take the host's.
  const rules = new Intl.PluralRules([locale, 'en'], { type: isOrdinal ? 'ordinal' : 'cardinal' });
  const used: readonly string[] = rules.resolvedOptions().pluralCategories;
  const categories = new Map(CATEGORIES.filter((name) => used.includes(name)).map((name) => [name, [] as number[]]));
  for (const count of isOrdinal ? COUNTS.slice(1) : [...COUNTS, ...FRACTIONS]) {
    const examples = categories.get(rules.select(count));
    if (examples && examples.length < EXAMPLES) examples.push(count);
  }
  // No integer takes Polish `other` or Czech `many`.
  for (const [name, [first]] of categories)
    if (isInteger && first !== undefined && first % 1 !== 0) categories.delete(name);
  return categories;
}
