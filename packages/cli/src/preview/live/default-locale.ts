import type { BarbershopBuilder, TemplateRecord } from '@barbershop/core';

const known = new WeakMap<BarbershopBuilder, { readonly locales: string; readonly defaultLocale: string }>();

/** That of `base` with the records. Only the order of their locales bears on it, so one of each is inspected. */
export function defaultLocaleOf(base: BarbershopBuilder, records: readonly TemplateRecord[]): string {
  const firsts = records.filter(({ locale }, index) => locale !== records[index - 1]?.locale);
  const locales = firsts.map(({ locale }) => locale).join();
  const last = known.get(base);
  if (last?.locales === locales) return last.defaultLocale;
  // Any setting parts a copy from its builder, which so keeps what it has compiled.
  const { defaultLocale } = base.copy().setFallbackListener(undefined).installTemplateRecords(firsts).inspect();
  known.set(base, { locales, defaultLocale });
  return defaultLocale;
}
