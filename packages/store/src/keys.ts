/** What tells one template from another: its token, locale and version. */
import type { TemplateKey } from '@barbershop/core';
import { canonicalLocale } from '@barbershop/core/syntax';
import { labelOf } from '@barbershop/core/tools';

const MAX_LISTED = 20;

export function isToken(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

/** The key that a builder gives a record, which may hold anything. Undefined if a part of it is malformed. */
export function canonicalKey(record: TemplateKey | undefined): TemplateKey | undefined {
  const { token, locale: spelling, version = 1 }: Partial<TemplateKey> = record ?? {};
  const locale = typeof spelling === 'string' ? canonicalLocale(spelling) : undefined;
  return isToken(token) && locale && isVersion(version) ? { token, locale, version } : undefined;
}

export function bareKey({ token, locale, version }: TemplateKey): TemplateKey {
  return { token, locale, version };
}

/** For maps and sets. It takes a diagnostic too, which may name only a part of a key. */
export function idOf({ token, locale, version }: Partial<TemplateKey>): string {
  return `${version} ${locale} ${token}`;
}

export function listed(keys: readonly TemplateKey[]): string {
  const more = keys.length > MAX_LISTED ? ` and ${keys.length - MAX_LISTED} more` : '';
  return keys.slice(0, MAX_LISTED).map(labelOf).join(', ') + more;
}
