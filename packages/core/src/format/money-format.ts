import { keepLast, memoPool } from '../cache/memoize.js';
import { intlLocales } from './locale-tag.js';
import { decimalOf, type Money } from './money.js';
import { fillPattern, type NumberPattern, patternOf } from './number-pattern.js';

type CurrencyDisplay = 'symbol' | 'code';

/** The most that `Intl.NumberFormat` takes on Node 20. */
const MAX_FRACTION_DIGITS = 20;

/** `Intl` takes only three letters, so a code such as USDC borrows the place of one that has no symbol. */
const STAND_IN = 'XTS';
const intlCode = (currency: string): string => (/^[A-Z]{3}$/.test(currency) ? currency : STAND_IN);

const rememberPattern = /* @__PURE__ */ memoPool(4096);
const rememberFormatter = /* @__PURE__ */ memoPool(256);

/** Fills the pattern of the locale and currency. Equals `plainMoneyFormat`, which it takes where there is none. */
export function moneyFormat(locale: string, display: CurrencyDisplay): (money: Money) => string {
  const plain = plainMoneyFormat(locale, display);
  const patternFor: (currency: string) => NumberPattern | null = rememberPattern((currency: string) => {
    if (intlCode(currency) === currency) return patternOf(formatterOf(locale, display, currency, 0, 2));
    const borrowed = patternFor(STAND_IN);
    const renamed = ({ before, after }: NumberPattern['positive']): NumberPattern['positive'] => ({
      before: before.split(STAND_IN).join(currency),
      after: after.split(STAND_IN).join(currency),
    });
    return borrowed && { ...borrowed, positive: renamed(borrowed.positive), negative: renamed(borrowed.negative) };
  });
  const usualPattern = keepLast(patternFor);
  return (money) => {
    const pattern = usualPattern(money.currency);
    return pattern ? fillPattern(pattern, money.negative, money.whole, money.fraction) : plain(money);
  };
}

/** Formats through `Intl`, with exactly the digits of the amount. */
export function plainMoneyFormat(locale: string, display: CurrencyDisplay): (money: Money) => string {
  const formatFor = rememberFormatter((key: string) => {
    const digits = Number(key.slice(3));
    return formatterOf(locale, display, key.slice(0, 3), digits, digits);
  });
  return (money) => {
    const code = intlCode(money.currency);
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

function formatterOf(
  locale: string,
  currencyDisplay: CurrencyDisplay,
  currency: string,
  minimumFractionDigits: number,
  maximumFractionDigits: number,
): Intl.NumberFormat {
  const digits = { minimumFractionDigits, maximumFractionDigits };
  return new Intl.NumberFormat(intlLocales(locale), { style: 'currency', currency, currencyDisplay, ...digits });
}
