import * as currencies from 'dinero.js/currencies';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { VARIED_LOCALES } from '../../../../test/varied-locales.js';
import { readMoney } from '../types/money.js';
import { moneyFormat, plainMoneyFormat } from './money-format.js';
import { numberFormat, plainNumberFormat } from './number-format.js';
import { patternOf } from './number-pattern.js';
import { pluralRules } from './plural.js';

const CODES = [...Object.keys(currencies), 'USDC', 'XTS', '$&', ''];
const digits = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength });
const amounts = fc.sample(
  fc.record({
    negative: fc.boolean(),
    whole: fc.oneof(digits(1, 7), digits(20, 30)).map((text) => String(BigInt(text))),
    fraction: fc.oneof(digits(0, 0), digits(2, 2), digits(0, 4), digits(19, 23)),
  }),
  { seed: 1, numRuns: 499 },
);
const numbers = [
  ...[0, -0, 1.0005, -0.0004, -0.00004, 0.00005, 999.9995, 9999.99951, 1e-6, 9e-7, 1e11, 1e21, 2 ** 53, 0n, -5n],
  ...[1, 12, 123, 1234, 12_345, 123_456, 1_234_567, 99_999_999_999.99998],
  ...fc.sample(
    fc.oneof(
      fc.maxSafeInteger(),
      fc.bigInt(),
      fc.double({ noNaN: true }),
      fc.tuple(fc.integer(), fc.nat(9)).map(([units, places]) => units / 10 ** places),
      fc.integer().map((units) => units / 7),
    ),
    { seed: 1, numRuns: 300 },
  ),
];

describe.each(VARIED_LOCALES)('in %s', (locale) => {
  const turn = VARIED_LOCALES.indexOf(locale);

  it.each(['symbol', 'code'])('money by %s equals Intl', (display) => {
    const codes = display === 'symbol' ? CODES : CODES.filter((_, index) => (index + turn) % 16 === 0);
    const values = [
      ...codes.map((currency, index) => ({ ...amounts[(index + turn * 31) % amounts.length], currency })),
      ...['EUR', 'CVE'].flatMap((currency) => amounts.slice(0, 30).map((amount) => ({ ...amount, currency }))),
    ];
    expect(values.map(moneyFormat(locale, display))).toEqual(values.map(plainMoneyFormat(locale, display)));
  });

  it.each([
    ['decimal', 0],
    ['percent', 2],
  ])('a %s has a pattern, and equals Intl', (style, shift) => {
    const plain = plainNumberFormat(locale, style);
    expect(patternOf(plain, shift)).not.toBeNull();
    const significant = new Intl.NumberFormat(plain.resolvedOptions().locale, { style, maximumSignificantDigits: 3 });
    const expected = (value) =>
      (Number(value) && plain.format(value) === plain.format(0) ? significant : plain).format(value);
    expect(numbers.map(numberFormat(locale, style))).toEqual(numbers.map(expected));
  });
});

it('finds no pattern in a format that does more than place digits', () => {
  expect(patternOf(new Intl.NumberFormat('en', { notation: 'compact' }))).toBeNull();
});

it.each(['cardinal', 'ordinal'])('%s categories equal Intl', (type) => {
  const counts = fc.sample(
    fc.tuple(fc.integer({ min: -50, max: 30_000 }), fc.constantFrom(0.1, 1, 1, 100, 1000, 1e6)).map(([a, b]) => a * b),
    { seed: 1, numRuns: 300 },
  );
  for (const locale of [...VARIED_LOCALES, 'kw', 'br', 'cy', 'ga', 'gv', 'az', 'ka', 'mt', 'sl', 'ro', 'mk', 'lij']) {
    const plain = new Intl.PluralRules([locale, 'en'], { type });
    expect(counts.map(pluralRules(locale, type === 'ordinal').select)).toEqual(counts.map((n) => plain.select(n)));
  }
});

it('reads cents as a number just as it reads them as a bigint', () => {
  const read = (amount) => readMoney({ amount, currency: currencies.USD, scale: 2 });
  const cents = [
    -0,
    ...fc.sample(fc.oneof(fc.maxSafeInteger(), fc.integer({ min: -999, max: 999 })), { seed: 1, numRuns: 2000 }),
  ];
  expect(cents.map(read)).toEqual(cents.map(BigInt).map(read));
});
