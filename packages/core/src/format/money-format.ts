import { memoize } from '../cache/memoize.js';
import { intlLocales } from './locale-tag.js';
import { decimalOf, type Money } from './money.js';

export type CurrencyDisplay = 'symbol' | 'code';

/** The most that `Intl.NumberFormat` takes on Node 20. */
const MAX_FRACTION_DIGITS = 20;

/** Formats through `Intl`, with exactly the digits of the amount. */
export function plainMoneyFormat(locale: string, display: CurrencyDisplay): (money: Money) => string {
  const formatFor = memoize(64, (key: string) => {
    const digits = Number(key.slice(3));
    return new Intl.NumberFormat(intlLocales(locale), {
      style: 'currency',
      currency: key.slice(0, 3),
      currencyDisplay: display,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  });
  return (money) => {
    // `Intl` takes only three letters, so a code such as USDC borrows the place of one that has no symbol.
    const code = /^[A-Z]{3}$/.test(money.currency) ? money.currency : 'XTS';
    const head = money.fraction.slice(0, MAX_FRACTION_DIGITS);
    const format = formatFor(code + head.length);
    // `Intl` formats decimal text exactly, though its declarations admit only literals.
    const partsOf = (decimal: string): Intl.NumberFormatPart[] => format.formatToParts(decimal as `${number}`);
    const digitOf = (digit: string): string => partsOf(digit).find(({ type }) => type === 'integer')?.value ?? digit;
    return partsOf(decimalOf({ ...money, fraction: head }))
      .map(({ type, value }) => {
        if (type === 'fraction') return value + money.fraction.slice(head.length).replace(/\d/g, digitOf);
        return type === 'currency' && code !== money.currency ? money.currency : value;
      })
      .join('');
  };
}
