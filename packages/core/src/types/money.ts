import * as dineroCurrencies from 'dinero.js/currencies';
import { memoize, tabulate } from '../cache/memoize.js';
import { decimalOf, isZero, type Money, withoutZeroFraction } from '../format/money.js';
import { hasOwn } from '../format/unknown.js';
import { isObject } from '../model/shape.js';
import { type DefinitionOf, PARSE_STEPS, type Print } from './definition.js';
import { isWhole } from './integer.js';

/** Reading a Dinero calls its `toJSON`, so a value whose type is not declared must first look like money. */
export function looksLikeMoney(value: unknown): boolean {
  return hasOwn(value, 'currency') || (hasOwn(value, 'calculator') && hasOwn(value, 'formatter'));
}

const CURRENCIES: Readonly<Record<string, { readonly code: string; readonly exponent: number } | undefined>> =
  dineroCurrencies;
const DECIMAL = /^[+-]?\d{1,100}(?:\.\d{1,100})?$/;
const MAX_SCALE = 100;

const currencyOf = /* @__PURE__ */ memoize(512, (spelling: string) => CURRENCIES[spelling.toUpperCase()]);

const full: Print<Money> = (money, { formats }) => formats.money(money);

export const moneyType: DefinitionOf<'money', Money> = {
  noun: 'money',
  expected:
    "money: a Dinero, its snapshot, or { value: '12.50', currency: 'USD' } with the value as text and an ISO 4217 code",
  read: readMoney,
  recognise: (value) => (looksLikeMoney(value) ? readMoney(value) : undefined),
  readSteps: PARSE_STEPS,
  sample: { value: '42.50', currency: 'USD' },
  print: full,
  facets: {
    full,
    casual: (money, { formats }) => formats.money(withoutZeroFraction(money)),
    code: (money, { formats }) => formats.moneyWithCode(money),
    decimal: decimalOf,
    currency: (money) => money.currency,
  },
  comparison: { family: 'money', ordered: true },
  publish: (money) => ({ value: decimalOf(money), currency: money.currency }),
};

/** Reads a Dinero, its snapshot or `{ value, currency }`. Undefined for anything else. */
export function readMoney(input: unknown): Money | undefined {
  if (!isObject(input)) return undefined;
  const { currency, toJSON } = input;
  if (typeof currency === 'string') return fromDecimal(input.value, currency);
  const snapshot: unknown = currency === undefined && typeof toJSON === 'function' ? toJSON.call(input) : input;
  return isObject(snapshot) ? fromSnapshot(snapshot) : undefined;
}

function fromDecimal(value: unknown, spelling: string): Money | undefined {
  const currency = currencyOf(spelling);
  if (!currency || typeof value !== 'string' || !DECIMAL.test(value)) return undefined;
  const point = value.indexOf('.');
  const end = point < 0 ? value.length : point;
  let start = value[0] === '-' || value[0] === '+' ? 1 : 0;
  while (start < end - 1 && value[start] === '0') start++;
  return money(value[0] === '-', value.slice(start, end), value.slice(end + 1), currency.code, currency.exponent);
}

function fromSnapshot({ amount, currency, scale }: Readonly<Record<string, unknown>>): Money | undefined {
  if (!isObject(currency) || typeof currency.code !== 'string' || !isWhole(amount)) return undefined;
  if (typeof amount === 'number' && scale === 2 && currency.exponent === 2 && currency.base === 10) {
    return fromCents(amount, currency.code);
  }
  const exponent = smallCount(currency.exponent);
  let places = smallCount(scale ?? exponent);
  if (exponent === undefined || places === undefined) return undefined;
  const base = Number(currency.base);
  let digits = String(amount < 0 ? -amount : amount);
  if (base !== 10) {
    // A base that divides ten, as the five of MGA and MRU does, has an exact decimal form.
    if (base !== 5 && base !== 2) return undefined;
    digits = String(BigInt(digits) * BigInt(10 / base) ** BigInt(places));
  }
  if (digits.length <= places) digits = digits.padStart(places + 1, '0');
  places = digits.length - places;
  return money(amount < 0, digits.slice(0, places), digits.slice(places), currency.code, exponent);
}

const twoDigits = /* @__PURE__ */ tabulate(100, (cents) => String(cents).padStart(2, '0'));
const upToThreeDigits = /* @__PURE__ */ tabulate(1000, String);
const threeDigits = /* @__PURE__ */ tabulate(1000, (rest) => String(rest).padStart(3, '0'));

/** Is `String(count)`, which is slow for a number that the engine has not printed lately. */
function digitsOf(count: number): string {
  if (count < 1000) return upToThreeDigits(count);
  const rest = count % 1000;
  return digitsOf((count - rest) / 1000) + threeDigits(rest);
}

/** Most amounts are this, and need no cutting of text. A safe integer's remainder is exact, and so is what is left. */
function fromCents(amount: number, currency: string): Money {
  const size = Math.abs(amount);
  const cents = size % 100;
  return { negative: amount < 0, whole: digitsOf((size - cents) / 100), fraction: twoDigits(cents), currency };
}

function money(negative: boolean, whole: string, digits: string, currency: string, exponent: number): Money {
  const fraction = digits.length === exponent ? digits : digits.replace(/0+$/, '').padEnd(exponent, '0');
  return { negative: negative && !(isZero(whole) && isZero(fraction)), whole, fraction, currency };
}

function smallCount(value: unknown): number | undefined {
  return isWhole(value) && value >= 0 && value <= MAX_SCALE ? Number(value) : undefined;
}
