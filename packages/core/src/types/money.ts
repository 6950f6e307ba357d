import * as dineroCurrencies from 'dinero.js/currencies';
import { memoize, tabulate } from '../cache/memoize.js';
import { decimalOf, isZero, type Money, roundMoney, withoutIdleZeros } from '../format/money.js';
import { hasOwn } from '../format/unknown.js';
import { isObject } from '../model/shape.js';
import { type DefinitionOf, PARSE_STEPS, type Print } from './definition.js';
import { isWhole } from './integer.js';

/** Reading a Dinero calls its `toJSON`, so a value whose type is not declared must first look like money. */
export function looksLikeMoney(value: unknown): boolean {
  return hasOwn(value, 'currency') || (hasOwn(value, 'calculator') && hasOwn(value, 'formatter'));
}

interface Currency {
  readonly code: string;
  readonly base: unknown;
  readonly exponent: number;
}

const CURRENCIES: Readonly<Record<string, Currency | undefined>> = dineroCurrencies;
const DECIMAL = /^[+-]?\d{1,100}(?:\.\d{1,100})?$/;
const SCIENTIFIC = /^([+-]?)(\d{1,100})(?:\.(\d{1,100}))?e([+-]?\d{1,3})$/i;
const DIGITS = /^[+-]?\d{1,100}$/;
export const MAX_SCALE = 100;

export const currencyOf = /* @__PURE__ */ memoize(512, (spelling: string) => CURRENCIES[spelling.toUpperCase()]);

const full: Print<Money> = (money, { formats }) => formats.money(money);

export const moneyType: DefinitionOf<'money', Money> = {
  noun: 'money',
  expected:
    "money: a Dinero, its snapshot, or { value: '12.50', currency: 'USD' } with the value as text and an ISO 4217 code, or { minor: 1250, currency: 'USD' }",
  read: readMoney,
  recognise: (value) => (looksLikeMoney(value) ? readMoney(value) : undefined),
  readSteps: PARSE_STEPS,
  sample: { value: '42.50', currency: 'USD' },
  print: full,
  facets: {
    full,
    casual: (money, { formats }) => formats.money(withoutIdleZeros(money)),
    rounded: (money, { formats }) => formats.money(roundMoney(money)),
    code: (money, { formats }) => formats.moneyWithCode(money),
    decimal: decimalOf,
    currency: (money) => money.currency,
  },
  comparison: { family: 'money', ordered: true },
  publish: (money) => ({ value: decimalOf(money), currency: money.currency }),
};

/** Reads a Dinero, its snapshot, `{ value, currency }` or `{ minor, currency }`. Undefined for anything else. */
export function readMoney(input: unknown): Money | undefined {
  if (!isObject(input)) return undefined;
  const { currency, toJSON } = input;
  if (typeof currency === 'string') {
    const known = currencyOf(currency);
    if (!known) return undefined;
    const { value } = input;
    return value === undefined || value === null ? fromMinor(input.minor, known) : fromDecimal(value, known);
  }
  const snapshot: unknown = currency === undefined && typeof toJSON === 'function' ? toJSON.call(input) : input;
  return isObject(snapshot) ? fromSnapshot(snapshot) : undefined;
}

/** A minor unit of MGA or MRU is a fifth in Dinero and a hundredth in ISO 4217, so neither is guessed. */
function fromMinor(minor: unknown, currency: Currency): Money | undefined {
  const amount = typeof minor === 'string' && DIGITS.test(minor) ? BigInt(minor) : minor;
  return currency.base === 10 ? fromSnapshot({ amount, currency, scale: currency.exponent }) : undefined;
}

/** Text without an exponent. A `Decimal` gives its short text, since its `toFixed` may be of any length. */
function plainDecimal(value: unknown): string | undefined {
  const isDecimal = isObject(value) && typeof value.toFixed === 'function' && typeof value.e === 'number';
  const text = isDecimal ? String(value) : value;
  if (typeof text !== 'string') return undefined;
  if (DECIMAL.test(text)) return text;
  const [, sign, whole, fraction = '', power] = SCIENTIFIC.exec(text) ?? [];
  if (whole === undefined || Math.abs(Number(power)) > MAX_SCALE) return undefined;
  const point = whole.length + Number(power);
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${whole}${fraction}`;
  const digits = (whole + fraction).padEnd(point + 1, '0');
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}

function fromDecimal(given: unknown, currency: Currency): Money | undefined {
  const value = plainDecimal(given);
  if (value === undefined) return undefined;
  const point = value.indexOf('.');
  const end = point < 0 ? value.length : point;
  let start = value[0] === '-' || value[0] === '+' ? 1 : 0;
  while (start < end - 1 && value[start] === '0') start++;
  return money(value[0] === '-', value.slice(start, end), value.slice(end + 1), currency.code, currency.exponent);
}

export function fromSnapshot({ amount, currency, scale }: Readonly<Record<string, unknown>>): Money | undefined {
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
  return {
    negative: amount < 0,
    whole: digitsOf((size - cents) / 100),
    fraction: twoDigits(cents),
    currency,
    exponent: 2,
  };
}

function money(negative: boolean, whole: string, digits: string, currency: string, exponent: number): Money {
  const fraction = digits.length === exponent ? digits : digits.replace(/0+$/, '').padEnd(exponent, '0');
  return { negative: negative && !(isZero(whole) && isZero(fraction)), whole, fraction, currency, exponent };
}

function smallCount(value: unknown): number | undefined {
  return isWhole(value) && value >= 0 && value <= MAX_SCALE ? Number(value) : undefined;
}
