/** A variant is a wording within a locale: `formal` in `de-DE-formal` or `de-x-formal`, `valencia` in `ca-valencia`. */

const BASE = /^[a-z]+(-[a-z]{4}\b)?(-[a-z]{2}\b|-\d{3}\b)?/i;

/** The language, script and region. */
export function baseOf(tag: string): string {
  return BASE.exec(tag)?.[0] ?? tag;
}

/** Variant and private-use subtags alike, since applications spell one wish in both ways. */
export function variantsOf(tag: string): string[] {
  const [open = '', ...privateUse] = tag.slice(baseOf(tag).length).split('-x-');
  const subtags = [open.replace(/-[a-z\d]-.*/, ''), ...privateUse].flatMap((part) => part.split('-'));
  return [...new Set(subtags)].filter(Boolean).sort();
}

/** Keeps the extensions that set formats. */
export function withoutVariants(tag: string): string {
  return baseOf(tag) + (/-[a-z\d]-.*/.exec(tag.replace(/-x-.*/, ''))?.[0] ?? '');
}

/** The options with the fewest variants that `tag` does not ask for, and of those with the most that it does. */
export function bestByVariant(tag: string, options: readonly string[]): string[] {
  const asked = variantsOf(tag);
  const costs = options.map((option) =>
    variantsOf(option).reduce((cost, variant) => cost + (asked.includes(variant) ? -1 : asked.length + 1), 0),
  );
  const least = Math.min(...costs);
  return options.filter((_, index) => costs[index] === least);
}
