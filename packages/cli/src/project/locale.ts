import { canonicalLocale } from '@barbershop/core/syntax';
import { brief } from '@barbershop/core/tools';
import { wrongCall } from '../terminal/failure.js';

export function localeOfFlag(flag: string): string {
  const locale = canonicalLocale(flag);
  if (!locale) throw wrongCall(`Expected a language tag such as fr-CA after --locale, found "${brief(flag)}"`);
  return locale;
}

/** The first subtag: `pt` of `pt-BR`. */
export const languageOf = (locale: string): string => locale.split('-')[0] ?? locale;
