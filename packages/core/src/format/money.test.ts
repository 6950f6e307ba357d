import { dinero, toDecimal, toSnapshot } from 'dinero.js';
import { USD as BIG_USD, dinero as bigDinero } from 'dinero.js/bigint';
import * as currencies from 'dinero.js/currencies';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { printer } from '../../../../test/print-value.js';
import { t } from '../index.js';

const { USD, MGA, MRU } = currencies;
const money = (text, locale = 'en-US') => printer(t.money(), text, locale);
const usd = (value) => ({ value, currency: 'USD' });

describe('money', () => {
  const all = money('{{x}}|{{x.full}}|{{x.casual}}|{{x.code}}|{{x.decimal}}|{{x.currency}}');

  it.each([
    ['a Dinero', dinero({ amount: 5000, currency: USD })],
    ['a bigint Dinero', bigDinero({ amount: 5000n, currency: BIG_USD })],
    ['a snapshot', toSnapshot(dinero({ amount: 5000, currency: USD }))],
    ['a bigint snapshot', toSnapshot(bigDinero({ amount: 5000n, currency: BIG_USD }))],
    ['a Dinero that went through JSON', JSON.parse(JSON.stringify(dinero({ amount: 5000, currency: USD })))],
    ['a snapshot without a scale', { amount: 5000, currency: USD }],
    ['a finer scale', dinero({ amount: 500000, currency: USD, scale: 4 })],
    ['a coarser scale', dinero({ amount: 50, currency: USD, scale: 0 })],
    ['decimal text', usd('50.00')],
    ['loosely written text', { value: '+050', currency: 'usd' }],
  ])('takes %s', (_, value) => {
    expect(all(value)).toBe('$50.00|$50.00|$50|USD\u00a050.00|50.00|USD');
  });

  it.each([
    ['a number', 50],
    ['a float value', usd(12.5)],
    ['grouped text', usd('1,000.00')],
    ['an exponent beyond any amount', usd('1e999')],
    ['empty text', usd('')],
    ['an unknown code', { value: '1', currency: 'ZZZ' }],
    ['an amount with only a code', { amount: 5000, currency: 'USD' }],
    ['a fractional amount', { amount: 1.5, currency: USD }],
    ['an unsafe amount', { amount: 2 ** 53, currency: USD }],
    ['a negative scale', { amount: 1, currency: USD, scale: -1 }],
    ['pounds, shillings and pence', { amount: 267, currency: { code: 'GBP', base: [20, 12], exponent: 1 } }],
  ])('refuses %s', (_, value) => {
    expect(() => all(value)).toThrow(expect.objectContaining({ code: 'invalid-data' }));
  });

  const both = money('{{x}} {{x.casual}} {{x.decimal}}');
  it.each([
    [usd('50.5'), '$50.50 $50.50 50.50'],
    [usd('0.0350'), '$0.035 $0.035 0.035'],
    [usd('999.999'), '$999.999 $999.999 999.999'],
    [usd('-0.07'), '-$0.07 -$0.07 -0.07'],
    [usd('-1234'), '-$1,234.00 -$1,234 -1234.00'],
    [usd('-0.000'), '$0.00 $0 0.00'],
    [{ amount: -0, currency: USD }, '$0.00 $0 0.00'],
    [{ value: '700.5', currency: 'JPY' }, '¥700.5 ¥700.5 700.5'],
  ])('neither rounds nor signs a zero: %j', (value, expected) => {
    expect(both(value)).toBe(expected);
  });

  it('keeps digits that no float holds', () => {
    const print = money('{{x}}');
    expect(print(bigDinero({ amount: 123456789012345678901n, currency: BIG_USD }))).toBe(
      '$1,234,567,890,123,456,789.01',
    );
    expect(print(usd('0.1234567890123456789012345'))).toBe('$0.1234567890123456789012345');
  });

  it.each([
    [{ amount: 7, currency: MGA }, 'MGA\u00a01.4'],
    [{ amount: -1, currency: MRU }, '-MRU\u00a00.2'],
    [{ amount: 10, currency: MGA }, 'MGA\u00a02.0'],
    [{ amount: 26, currency: MGA, scale: 2 }, 'MGA\u00a01.04'],
  ])('counts base five in fifths: %j', (value, expected) => {
    expect(money('{{x}}')(dinero(value))).toBe(expected);
  });

  it('shows the digits that dinero does, in each of its decimal currencies', () => {
    const print = money('{{x.code}}|{{x.decimal}}');
    const decimal = Object.values(currencies).filter(({ base }) => base === 10);
    expect(decimal.length).toBeGreaterThan(150);
    for (const currency of decimal) {
      for (const amount of [0, 1, 100, 123456789]) {
        const value = dinero({ amount, currency });
        const digits = toDecimal(value);
        for (const input of [value, { value: digits, currency: currency.code }]) {
          expect(print(input).replaceAll(',', '')).toBe(`${currency.code}\u00a0${digits}|${digits}`);
        }
      }
    }
  });

  it('prints a currency of the caller’s own', () => {
    const currency = { code: 'USDC', base: 10, exponent: 6 };
    expect(money('{{x}}')(dinero({ amount: 1500000, currency }))).toBe('USDC\u00a01.500000');
  });

  it.each(['de-DE', 'de-CH', 'fr-CA', 'es-ES', 'en-IN', 'ja-JP', 'ar-EG', 'fa', 'he', 'bn', 'nl'])(
    'agrees with Intl in %s',
    (locale) => {
      const print = money('{{x}}', locale);
      const peer = new Intl.NumberFormat(locale, { style: 'currency', currency: 'USD' });
      fc.assert(
        fc.property(fc.integer(), (amount) => {
          expect(print({ amount, currency: USD })).toBe(peer.format(amount / 100));
        }),
        { seed: 1, numRuns: 50 },
      );
    },
  );

  it('keeps decimal plain in every locale', () => {
    expect(money('{{x.decimal}}', 'ar-EG')(usd('-1234.5'))).toBe('-1234.50');
  });
});
