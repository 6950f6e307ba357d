import * as dineroCurrencies from 'dinero.js/currencies';
import { isObject } from '../model/shape.js';

/** An exact amount, as decimal digits. */
export interface Money {
  /** Never true of zero. */
  readonly negative: boolean;
  readonly whole: string;
  /** At least as long as the currency's exponent, and longer only where the digits are not zero. */
  readonly fraction: string;
  readonly currency: string;
}

const CURRENCIES: Readonly<Record<string, { readonly exponent: number } | undefined>> = dineroCurrencies;
const DECIMAL = /^([+-]?)(\d{1,100})(?:\.(\d{1,100}))?$/;
const MAX_SCALE = 100;

/** Reads a Dinero, its snapshot or `{ value, currency }`. Undefined for anything else. */
export function readMoney(input: unknown): Money | undefined {
  if (!isObject(input)) return undefined;
  const { currency, toJSON } = input;
  if (typeof currency === 'string') return fromDecimal(input.value, currency);
  const snapshot: unknown = currency === undefined && typeof toJSON === 'function' ? toJSON.call(input) : input;
  return isObject(snapshot) ? fromSnapshot(snapshot) : undefined;
}

/** The amount for machines, as in `-1234.50`. */
export function decimalOf({ negative, whole, fraction }: Money): string {
  return `${negative ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
}

export function withoutZeroFraction(money: Money): Money {
  return /[1-9]/.test(money.fraction) ? money : { ...money, fraction: '' };
}

function fromDecimal(value: unknown, spelling: string): Money | undefined {
  const code = spelling.toUpperCase();
  const currency = CURRENCIES[code];
  const parts = typeof value === 'string' ? DECIMAL.exec(value) : null;
  if (!currency || !parts) return undefined;
  const [, sign, whole = '', fraction = ''] = parts;
  return money(sign === '-', whole.replace(/^0+(?=\d)/, ''), fraction, code, currency.exponent);
}

function fromSnapshot({ amount, currency, scale }: Readonly<Record<string, unknown>>): Money | undefined {
  if (!isObject(currency) || typeof currency.code !== 'string' || !isWhole(amount)) return undefined;
  const exponent = smallCount(currency.exponent);
  let places = smallCount(scale ?? exponent);
  if (exponent === undefined || places === undefined) return undefined;
  let digits = String(amount < 0 ? -amount : amount);
  const base = Number(currency.base);
  if (base !== 10) {
    // A base that divides ten, as the five of MGA and MRU does, has an exact decimal form.
    if (base !== 5 && base !== 2) return undefined;
    digits = String(BigInt(digits) * BigInt(10 / base) ** BigInt(places));
  }
  digits = digits.padStart(places + 1, '0');
  places = digits.length - places;
  return money(amount < 0, digits.slice(0, places), digits.slice(places), currency.code, exponent);
}

function money(negative: boolean, whole: string, digits: string, currency: string, exponent: number): Money {
  const fraction = digits.length === exponent ? digits : digits.replace(/0+$/, '').padEnd(exponent, '0');
  return { negative: negative && /[1-9]/.test(whole + fraction), whole, fraction, currency };
}

export function isWhole(value: unknown): value is number | bigint {
  return Number.isSafeInteger(value) || typeof value === 'bigint';
}

function smallCount(value: unknown): number | undefined {
  return isWhole(value) && value >= 0 && value <= MAX_SCALE ? Number(value) : undefined;
}
