export const PSEUDO_LOCALES = ['en-XA', 'ar-XB'] as const;

export type PseudoLocale = (typeof PSEUDO_LOCALES)[number];

/** As core spells tags (`en_xa`, `en-rXA`, `b+en+XA`, `en_XA.UTF-8`), alone or first in an Accept-Language header. */
const SPELLING = /^\s*(?:b\+)?(?:(en[-_+](?:latn[-_+])?r?xa)|ar[-_+](?:arab[-_+])?r?xb)(?![a-z\d])/i;

/** The pseudo-locale that a request prefers, if any. */
export function pseudoLocaleOf(request: unknown): PseudoLocale | undefined {
  const first: unknown = Array.isArray(request) ? request[0] : request;
  const match = typeof first === 'string' && SPELLING.exec(first);
  if (!match) return undefined;
  return match[1] ? 'en-XA' : 'ar-XB';
}
