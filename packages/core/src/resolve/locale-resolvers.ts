import { match } from '@formatjs/intl-localematcher';

/**
 * Picks one of `options`: the locales that have a template which the data can fill, the default locale first.
 * `requested` holds canonical tags, the most wanted first, and may be empty. It is called on every render.
 */
export type LocaleResolver = (ask: {
  readonly requested: readonly string[];
  readonly options: readonly string[];
  readonly token: string;
}) => string;

/** The option that is closest to `tag` by CLDR's language distance, if any is close enough to be read. */
export function closestTo(tag: string, options: readonly string[]): string | undefined {
  if (options.includes(tag)) return tag;
  const bare = options.map(withoutExtensions);
  try {
    return options[bare.indexOf(match([withoutExtensions(tag)], bare, 'und'))];
  } catch {
    // A garbled tag is close to nothing.
    return undefined;
  }
}

function withoutExtensions(tag: string): string {
  return tag.replace(/-[a-z\d]-.*/i, '');
}

/** The default: each preference in turn by CLDR distance, else the default locale. */
export const closestLocaleResolver: LocaleResolver = ({ requested, options }) => {
  for (const tag of requested) {
    const closest = closestTo(tag, options);
    if (closest !== undefined) return closest;
  }
  return options[0] ?? '';
};

/** The first preference that is installed exactly, else the default locale. */
export const matchOrFirstLocaleResolver: LocaleResolver = ({ requested, options }) =>
  requested.find((tag) => options.includes(tag)) ?? options[0] ?? '';

/** Puts first the locale that stands for the default among these. */
export function defaultFirst(locales: readonly string[], defaultLocale: string): readonly string[] {
  const first = locales.length > 1 ? closestTo(defaultLocale, locales) : undefined;
  return first === undefined ? locales : [first, ...locales.filter((locale) => locale !== first)];
}
