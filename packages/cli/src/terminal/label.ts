import type { Diagnostic } from '@barbershop/core';

/** Names a template, as in `receipt fr-CA v2`, for messages and as a key of maps. */
export function labelOf({ token, locale, version }: Pick<Diagnostic, 'token' | 'locale' | 'version'>): string {
  return `${token} ${locale} v${version}`;
}
