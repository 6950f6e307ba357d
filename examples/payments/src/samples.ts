import type { DataOf, DecimalMoney } from '@barbershop/core';
import type { Recipient } from './notification-service.js';
import type { Receipt } from './receipt.js';

export interface Sample {
  readonly recipient: Recipient;
  readonly receipt: DataOf<typeof Receipt>;
}

/** The samples' present, so that "tomorrow" is the same on every run. */
export const sampleNow = new Date('2026-02-12T14:23:00Z');

const moneyIn =
  (currency: string) =>
  (value: string): DecimalMoney => ({ value, currency });
const usd = moneyIn('USD');
const gbp = moneyIn('GBP');
const cad = moneyIn('CAD');
const eur = moneyIn('EUR');
const pln = moneyIn('PLN');
const jpy = moneyIn('JPY');
const aed = moneyIn('AED');

const payment = {
  reference: 'R-2048-7731',
  card: { network: 'Visa', lastFour: '4242' },
  paidAt: sampleNow,
  url: 'https://pay.example/r/7731',
};

/** By the reader's locale. There is no Italian translation: that reader shows the locale resolver at work. */
export const samples = {
  'en-US': {
    recipient: { email: 'en-us@reader.example', locale: 'en-US', timeZone: 'America/New_York', theme: 'juniper' },
    receipt: {
      ...payment,
      customer: 'Sandy',
      merchant: 'Harbor Coffee',
      items: [
        { name: 'House blend, 12 oz', quantity: 2, price: usd('16.00'), amount: usd('32.00') },
        { name: 'Stoneware mug', quantity: 1, price: usd('18.00'), amount: usd('18.00') },
      ],
      total: usd('50.00'),
      arrivesAt: '2026-02-13T15:45:00-05:00',
      points: 50,
    },
  },
  'en-GB': {
    recipient: { email: 'en-gb@reader.example', locale: 'en-GB', timeZone: 'Europe/London', theme: 'midnight' },
    receipt: {
      ...payment,
      customer: 'Olivia',
      merchant: 'Fenwick Tea Rooms',
      items: [
        { name: 'Earl Grey, 250 g', quantity: 2, price: gbp('9.50'), amount: gbp('19.00') },
        { name: 'Glass teapot', quantity: 1, price: gbp('24.00'), amount: gbp('24.00') },
        { name: 'Shortbread tin', quantity: 1, price: gbp('7.25'), amount: gbp('7.25') },
      ],
      shipping: gbp('3.95'),
      total: gbp('54.20'),
      arrivesAt: '2026-02-13T15:45:00Z',
      points: 54,
    },
  },
  'fr-CA': {
    recipient: { email: 'fr-ca@reader.example', locale: 'fr-CA', timeZone: 'America/Toronto', theme: 'juniper' },
    receipt: {
      ...payment,
      customer: 'Émilie',
      merchant: 'Café du Plateau',
      items: [
        { name: 'Mélange maison, 340 g', quantity: 2, price: cad('19.50'), amount: cad('39.00') },
        { name: 'Sirop d’érable', quantity: 1, price: cad('12.75'), amount: cad('12.75') },
      ],
      shipping: cad('6.00'),
      total: cad('57.75'),
      arrivesAt: '2026-02-13T15:45:00-05:00',
      points: 57,
    },
  },
  'es-US': {
    recipient: { email: 'es-us@reader.example', locale: 'es-US', timeZone: 'America/Los_Angeles', theme: 'juniper' },
    receipt: {
      ...payment,
      customer: 'Mateo',
      merchant: 'La Cosecha',
      items: [{ name: 'Café de olla, 12 oz', quantity: 3, price: usd('14.50'), amount: usd('43.50') }],
      shipping: usd('4.99'),
      total: usd('48.49'),
      arrivesAt: '2026-02-13T15:45:00-08:00',
      points: 48,
    },
  },
  'de-DE': {
    recipient: { email: 'de-de@reader.example', locale: 'de-DE', timeZone: 'Europe/Berlin', theme: 'juniper' },
    receipt: {
      ...payment,
      customer: 'Jonas Weber',
      merchant: 'Rösterei Nord',
      items: [
        { name: 'Siebträgermaschine', quantity: 1, price: eur('1249.00'), amount: eur('1249.00') },
        { name: 'Espressobohnen, 1 kg', quantity: 2, price: eur('27.90'), amount: eur('55.80') },
      ],
      total: eur('1304.80'),
      arrivesAt: '2026-02-13T15:45:00+01:00',
      points: 1304,
    },
  },
  'pl-PL': {
    recipient: { email: 'pl-pl@reader.example', locale: 'pl-PL', timeZone: 'Europe/Warsaw', theme: 'midnight' },
    receipt: {
      ...payment,
      customer: 'Zofia',
      merchant: 'Palarnia Wisła',
      items: [
        { name: 'Kawa ziarnista, 500 g', quantity: 2, price: pln('54.00'), amount: pln('108.00') },
        { name: 'Młynek ręczny', quantity: 1, price: pln('129.00'), amount: pln('129.00') },
        { name: 'Filtry papierowe', quantity: 1, price: pln('15.50'), amount: pln('15.50') },
      ],
      total: pln('252.50'),
      arrivesAt: '2026-02-13T15:45:00+01:00',
      points: 22,
    },
  },
  'ja-JP': {
    recipient: { email: 'ja-jp@reader.example', locale: 'ja-JP', timeZone: 'Asia/Tokyo', theme: 'juniper' },
    receipt: {
      ...payment,
      customer: '佐藤',
      merchant: 'こもれび珈琲',
      items: [
        { name: '深煎りブレンド 200g', quantity: 2, price: jpy('1480'), amount: jpy('2960') },
        { name: 'ドリッパー', quantity: 1, price: jpy('2200'), amount: jpy('2200') },
      ],
      shipping: jpy('550'),
      total: jpy('5710'),
      arrivesAt: '2026-02-13T15:45:00+09:00',
      points: 57,
    },
  },
  ar: {
    recipient: { email: 'ar@reader.example', locale: 'ar', timeZone: 'Asia/Dubai', theme: 'juniper' },
    receipt: {
      ...payment,
      customer: 'ليلى',
      merchant: 'محمصة النخيل',
      items: [
        { name: 'قهوة عربية بالهيل', quantity: 2, price: aed('45.00'), amount: aed('90.00') },
        { name: 'دلّة نحاسية', quantity: 1, price: aed('160.00'), amount: aed('160.00') },
      ],
      shipping: aed('15.00'),
      total: aed('265.00'),
      arrivesAt: '2026-02-13T15:45:00+04:00',
      points: 8,
    },
  },
  'it-IT': {
    recipient: { email: 'it-it@reader.example', locale: 'it-IT', timeZone: 'Europe/Rome', theme: 'juniper' },
    receipt: {
      ...payment,
      customer: 'Giulia',
      merchant: 'Torrefazione Aurora',
      items: [{ name: 'Moka, 3 tazze', quantity: 1, price: eur('29.00'), amount: eur('29.00') }],
      total: eur('29.00'),
      arrivesAt: '2026-02-13T15:45:00+01:00',
      points: 1,
    },
  },
} satisfies Record<string, Sample>;
