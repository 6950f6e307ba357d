import { BarbershopBuilder, type TemplateKey, type TemplateRecord } from '@barbershop/core';
import { labelOf } from '../folder/names.js';

const MAX_LISTED = 20;

/** The well-formed keys among a builder's templates, in order, with core's own spelling of each locale. */
export function keysIn(builder: BarbershopBuilder): TemplateKey[] {
  const keys: TemplateKey[] = [];
  builder.copy().removeTemplates((key) => keys.push(key) < 0);
  return keys;
}

/** A record with nothing but a key, for asking core what it makes of that. */
export function blankRecord(key: TemplateKey): TemplateRecord {
  return { ...bareKey(key), targets: [], fields: {} };
}

/** Undefined if the token, locale or version is malformed. */
export function canonicalKey(record: TemplateRecord): TemplateKey | undefined {
  return keysIn(new BarbershopBuilder().installTemplateRecords([record]))[0];
}

export function bareKey({ token, locale, version }: TemplateKey): TemplateKey {
  return { token, locale, version };
}

export function listed(keys: readonly TemplateKey[]): string {
  const more = keys.length > MAX_LISTED ? ` and ${keys.length - MAX_LISTED} more` : '';
  return keys.slice(0, MAX_LISTED).map(labelOf).join(', ') + more;
}
