import type { Diagnostic, TemplateRecord } from '@barbershop/core';
import type { Coverage } from './report.js';

/** For each locale that any template has, the default first. Stale and untranslated are what the build calls so. */
export function coverageOf(
  byToken: ReadonlyMap<string, readonly TemplateRecord[]>,
  defaultLocale: string,
  problems: readonly Diagnostic[],
): Coverage[] {
  if (byToken.size === 0) return [];
  const warnedOf = (wanted: Diagnostic['code']): Set<string> =>
    new Set(problems.filter(({ code }) => code === wanted).map(({ token, locale }) => `${locale} ${token}`));
  const behind = warnedOf('stale-translation');
  const mixed = warnedOf('untranslated');
  const tokensOf = new Map<string, Set<string>>();
  for (const [token, templates] of byToken) {
    for (const { locale } of templates) tokensOf.set(locale, (tokensOf.get(locale) ?? new Set<string>()).add(token));
  }
  const tokens = [...byToken.keys()].sort();
  const others = [...tokensOf.keys()].filter((locale) => locale !== defaultLocale).sort();
  return [defaultLocale, ...others].map((locale) => {
    const missing = tokens.filter((token) => !tokensOf.get(locale)?.has(token));
    const stale = tokens.filter((token) => behind.has(`${locale} ${token}`));
    const untranslated = tokens.filter((token) => mixed.has(`${locale} ${token}`) && !behind.has(`${locale} ${token}`));
    const translated = tokens.length - new Set([...missing, ...stale, ...untranslated]).size;
    return { locale, translated, stale, missing, ...(untranslated.length > 0 && { untranslated }) };
  });
}
