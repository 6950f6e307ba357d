import { match } from '@formatjs/intl-localematcher';
import { writtenLanguage } from '../format/locale-tag.js';
import { noOptions } from './no-options.js';
import { baseOf, bestByVariant, variantsOf, withoutVariants } from './variants.js';

/**
 * Picks one of `options`: the locales that have a template which the data can fill, the default locale first.
 * `requested` holds canonical tags, the most wanted first, and may be empty. It is called on every render.
 */
export type LocaleResolver = (ask: {
  readonly requested: readonly string[];
  readonly options: readonly string[];
  readonly token: string;
}) => string;

/**
 * The option that is closest to `tag` by CLDR's language distance, if any is close enough to be read.
 * Within a language the variant counts before the region. One that is not asked for serves only for want of a plain text.
 */
export function closestTo(tag: string, options: readonly string[]): string | undefined {
  if (options.includes(tag)) return tag;
  try {
    const closest = byDistance(tag, options);
    if (closest === undefined || options.every((option) => variantsOf(option).length === 0)) return closest;
    const language = writtenLanguage(closest);
    const best = bestByVariant(
      tag,
      options.filter((option) => writtenLanguage(option) === language),
    );
    return byDistance(tag, best) ?? best[0];
  } catch {
    // A garbled tag is close to nothing.
    return undefined;
  }
}

function byDistance(tag: string, options: readonly string[]): string | undefined {
  const bases = options.map(baseOf);
  return options[bases.indexOf(match([baseOf(tag)], bases, 'und'))];
}

/** For a reader whom none of `locales` suits: the first, or its plain sibling if it is a variant. */
export function firstPlain(locales: readonly string[]): string | undefined {
  const [first] = locales;
  return first && closestTo(withoutVariants(first), locales);
}

/** The default locale where none is set: the first, unless that is a variant and its language has a plain text. */
export function impliedDefault(first: string, locales: () => readonly (string | undefined)[]): string {
  if (variantsOf(first).length === 0) return first;
  const plain = [...new Set(locales())].filter(
    (locale): locale is string =>
      locale !== undefined && variantsOf(locale).length === 0 && writtenLanguage(locale) === writtenLanguage(first),
  );
  return closestTo(withoutVariants(first), plain) ?? first;
}

/** The default: each preference in turn by CLDR distance, else the default locale. */
export const closestLocaleResolver: LocaleResolver = ({ requested, options, token }) => {
  for (const tag of requested) {
    const closest = closestTo(tag, options);
    if (closest !== undefined) return closest;
  }
  return firstOf(options, token);
};

/** The first preference that is installed exactly, with its variant in any spelling, else the default locale. */
export const matchOrFirstLocaleResolver: LocaleResolver = ({ requested, options, token }) => {
  for (const tag of requested) {
    if (options.includes(tag)) return tag;
    if (variantsOf(tag).length === 0) continue;
    const plain = withoutVariants(tag);
    const [best] = bestByVariant(
      tag,
      options.filter((option) => withoutVariants(option) === plain),
    );
    // A host's `ca_ES@valencia` also matches plain `ca-ES`.
    if (best && variantsOf(best).every((variant) => variantsOf(tag).includes(variant))) return best;
  }
  return firstOf(options, token);
};

function firstOf([first]: readonly string[], token: string): string {
  if (first === undefined) throw noOptions('locale', token);
  return first;
}

/** Puts first the locale that stands for the default among these. */
export function defaultFirst(locales: readonly string[], defaultLocale: string): readonly string[] {
  const first = locales.length > 1 ? (closestTo(defaultLocale, locales) ?? firstPlain(locales)) : undefined;
  return first === undefined ? locales : [first, ...locales.filter((locale) => locale !== first)];
}
