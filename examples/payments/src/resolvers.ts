import {
  closestLocaleResolver,
  type LocaleResolver,
  strictVersionResolver,
  type VersionResolver,
} from '@barbershop/core';

const EUROPEAN_MARKETS = new Set([
  'AT',
  'BE',
  'CH',
  'DE',
  'DK',
  'ES',
  'FI',
  'FR',
  'IE',
  'IT',
  'NL',
  'NO',
  'PL',
  'PT',
  'SE',
]);

/** A reader in Europe whose languages we lack gets British English, with its day-first dates and 24-hour clock. */
export const marketLocaleResolver: LocaleResolver = (ask) => {
  const isInEurope = ask.requested.some((tag) => EUROPEAN_MARKETS.has(new Intl.Locale(tag).region ?? ''));
  return closestLocaleResolver(isInEurope ? { ...ask, requested: [...ask.requested, 'en-GB'] } : ask);
};

/** Holds a locale at a version until its launch. A caller who names a version still gets it, as a preview. */
export function rolloutVersionResolver(heldAt: ReadonlyMap<string, number>): VersionResolver {
  return (ask) => {
    const ceiling = heldAt.get(ask.locale) ?? Number.POSITIVE_INFINITY;
    const launched = ask.options.filter((version) => version <= ceiling);
    return strictVersionResolver({ ...ask, requested: ask.requested ?? launched.at(-1) });
  };
}
