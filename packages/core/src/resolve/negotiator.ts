import { keepLast, memoize } from '../cache/memoize.js';
import { type Formats, formatsOf } from '../format/formats.js';
import { closestLocaleResolver, type LocaleResolver, matchOrFirstLocaleResolver } from './locale-resolvers.js';
import { formatLocaleOf, preferencesOf } from './requested-locales.js';

export interface Negotiated {
  /** The chosen locale's place in the options. */
  readonly index: number;
  readonly formats: Formats;
}

export type Negotiator = (request: string) => Negotiated;

/**
 * Remembers a built-in resolver's answers for one list of locales. A user's resolver may answer differently
 * each time, and gets none. The best of all locales is also the best of any that the data can fill, if it is among them.
 */
export function negotiatorFor(resolver: LocaleResolver, options: readonly string[]): Negotiator | undefined {
  if (resolver !== closestLocaleResolver && resolver !== matchOrFirstLocaleResolver) return undefined;
  const negotiate = memoize(512, (request: string): Negotiated => {
    const requested = preferencesOf(request);
    const locale = resolver({ requested, options, token: '' });
    return { index: options.indexOf(locale), formats: formatsOf(formatLocaleOf(requested, locale)) };
  });
  // A campaign makes one request many times in a row, and a comparison is cheaper than a look-up.
  return keepLast(negotiate);
}
