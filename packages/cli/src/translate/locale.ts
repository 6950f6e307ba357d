import { BarbershopBuilder } from '@barbershop/core';
import { wrongCall } from '../terminal/failure.js';
import { brief } from './text/compare.js';

/** A tag in any spelling as the builder would write it, or undefined if it is garbled. */
export function canonicalLocale(spelling: string): string | undefined {
  const builder = new BarbershopBuilder().setDefaultLocale(spelling);
  return builder.check().some(({ severity }) => severity === 'error') ? undefined : builder.inspect().defaultLocale;
}

export function localeOfFlag(flag: string): string {
  const locale = canonicalLocale(flag);
  if (!locale) throw wrongCall(`Expected a language tag such as fr-CA after --locale, found "${brief(flag)}"`);
  return locale;
}
