/** A message with a name, money, a date and a time, and the shop that sends it. */
import { type Barber, BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import { type Dinero, type DineroCurrency, dinero } from 'dinero.js';
import * as currencies from 'dinero.js/currencies';
import { draws } from '../draws.js';

const CURRENCIES = { ...currencies };
const PaymentData = defineDocumentData('payment', { name: t.string(), amount: t.money(), at: t.instant() });
const Notice = defineDocument('notice', { body: field.plaintext() });

/** Each locale's currency is one whose digits dinero and CLDR agree on, so that all engines can print alike. */
export const CURRENCY_OF = {
  'en-US': 'USD',
  'en-GB': 'GBP',
  'en-IN': 'INR',
  'de-DE': 'EUR',
  'de-CH': 'CHF',
  'fr-FR': 'EUR',
  'es-ES': 'EUR',
  'pt-BR': 'BRL',
  'nl-NL': 'EUR',
  'sv-SE': 'SEK',
  'pl-PL': 'PLN',
  'ru-RU': 'RUB',
  'tr-TR': 'TRY',
  'ar-EG': 'EGP',
  'he-IL': 'ILS',
  'bn-BD': 'BDT',
  'th-TH': 'THB',
  'ja-JP': 'JPY',
  'ko-KR': 'KRW',
  'zh-TW': 'TWD',
} as const;

export type Locale = keyof typeof CURRENCY_OF;

// `Object.keys` forgets the type of the keys.
export const LOCALES = Object.keys(CURRENCY_OF) as Locale[];

export const ZONES = Object.entries({
  America: 'New_York Chicago Denver Los_Angeles St_Johns Mexico_City Sao_Paulo Santiago',
  Europe: 'London Paris Berlin Madrid Warsaw Moscow Istanbul',
  Africa: 'Cairo Lagos Casablanca',
  Asia: 'Jerusalem Tehran Kolkata Kathmandu Dhaka Bangkok Tokyo',
  Australia: 'Sydney Adelaide Lord_Howe',
  Pacific: 'Auckland Chatham',
}).flatMap(([area, cities]) => cities.split(' ').map((city) => `${area}/${city}`));

/** The same facts in each form that an engine takes, so that none converts them while it is timed. */
export interface Payment {
  readonly locale: Locale;
  readonly timeZone: string;
  readonly plain: { readonly name: string; readonly amount: number; readonly at: Date };
  readonly typed: { readonly name: string; readonly amount: Dinero<number>; readonly at: Date };
  readonly json: { readonly name: string; readonly amount: { value: string; currency: string }; readonly at: string };
}

export const textOf = (name: string, amount: string, date: string, time: string): string =>
  `${name} sent you ${amount}. It arrives on ${date} at ${time}.`;

/** At random over the year 2025, and the same in every run. */
export function payments(count: number, locales: readonly Locale[], zones: readonly string[]): Payment[] {
  const draw = draws();
  return Array.from({ length: count }, () => {
    const locale = locales[draw(locales.length)] ?? 'en-US';
    const currency: DineroCurrency<number> = CURRENCIES[CURRENCY_OF[locale]];
    const units = draw(10 ** (3 + draw(5)));
    const amount = units / 10 ** currency.exponent;
    const name = `Sandy ${draw(10_000)}`;
    const at = new Date(Date.UTC(2025, 0, 1) + draw(365 * 86_400) * 1000);
    return {
      locale,
      timeZone: zones[draw(zones.length)] ?? 'UTC',
      plain: { name, amount, at },
      typed: { name, amount: dinero({ amount: units, currency }), at },
      json: {
        name,
        amount: { value: amount.toFixed(currency.exponent), currency: currency.code },
        at: at.toISOString(),
      },
    };
  });
}

/** From a shop with each locale in two versions, of which the newer has this text. */
export function paymentBarber(
  body: string,
  locales: readonly Locale[] = LOCALES,
): Barber<typeof PaymentData, typeof Notice> {
  const builder = new BarbershopBuilder().installDocument(Notice);
  for (const locale of locales) {
    const template = { source: PaymentData, targets: [Notice], locale };
    builder.installDocumentTemplate({ ...template, version: 1, fields: { body: '{{name}}: {{amount}}' } });
    builder.installDocumentTemplate({ ...template, version: 2, fields: { body } });
  }
  return builder.build().getBarber(PaymentData, Notice);
}
