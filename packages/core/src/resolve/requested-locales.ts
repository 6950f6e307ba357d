import { memoize } from '../cache/memoize.js';
import { canonicalTag, writtenLanguage } from '../format/locale-tag.js';

/** A tag in any spelling, a list of tags, or an Accept-Language header. */
export type LocaleRequest = string | Intl.Locale | readonly (string | Intl.Locale)[] | null | undefined;

/** A header comes from outside, so only so much of it is read. */
const MAX_LENGTH = 1000;
const MAX_PREFERENCES = 20;

/** One text for any form of request, to remember answers by. */
export function requestText(request: LocaleRequest): string {
  if (typeof request === 'string') return request;
  const tags: readonly unknown[] = Array.isArray(request) ? request : [request];
  return tags.filter((tag) => typeof tag === 'string' || tag instanceof Intl.Locale).join(',');
}

/** Canonical tags, the most wanted first. What is garbled, `*`, or has a weight of zero is left out. */
export const preferencesOf: (request: string) => readonly string[] = /* @__PURE__ */ memoize(512, readPreferences);

function readPreferences(request: string): string[] {
  const weighted = request
    .slice(0, MAX_LENGTH)
    .split(',')
    .flatMap((entry) => {
      const [spelling = '', ...parameters] = entry.split(';');
      const tag = canonicalTag(spelling);
      const weight = Number(/^\s*q\s*=\s*(\d*\.?\d+)/i.exec(parameters[0] ?? '')?.[1] ?? 1);
      return tag === undefined || weight === 0 ? [] : [{ tag, weight }];
    });
  return [...new Set(weighted.sort((a, b) => b.weight - a.weight).map(({ tag }) => tag))].slice(0, MAX_PREFERENCES);
}

/**
 * The reader's own locale where it shares the template's language and script, else the template's.
 * The template's `-u-` keywords hold unless the reader sets them. Of another language's, only the hour cycle carries over.
 */
export function formatLocaleOf(preferences: readonly string[], templateLocale: string): string {
  const language = writtenLanguage(templateLocale);
  const own = preferences.find((preference) => writtenLanguage(preference) === language);
  const hourCycle = preferences.flatMap(keywordsOf).find(([key]) => key === 'hc');
  const keywords = new Map([
    ...keywordsOf(templateLocale),
    ...(hourCycle ? [hourCycle] : []),
    ...keywordsOf(own ?? ''),
  ]);
  // Other extensions change no format, and ever new ones would each get formatters of their own.
  const tag = (own ?? templateLocale).replace(/-[a-z\d]-.*/, '');
  return keywords.size === 0 ? tag : `${tag}-u${[...keywords.values()].sort().join('')}`;
}

/** Each `-u-` keyword by its key, as in `['hc', '-hc-h23']`. */
function keywordsOf(tag: string): [string, string][] {
  const extension = /-u((?:-\w{2,8})+)/.exec(tag.replace(/-x-.*/, ''))?.[1] ?? '';
  return [...extension.matchAll(/-(\w\w)\b(?:-\w{3,8})*/g)].map(([keyword, key = '']) => [key, keyword]);
}
