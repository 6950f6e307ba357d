/** Says which part of an input keeps it from being money. */

import { isObject } from '../model/shape.js';
import { isWhole } from './integer.js';
import { currencyOf, fromSnapshot, MAX_SCALE } from './money.js';

export interface MoneyFault {
  /** Absent where the whole has the wrong form. */
  readonly part?: { readonly name: string; readonly expected: string; readonly found: unknown };
  readonly hint?: string;
}

const CURRENCY_CODE = "an ISO 4217 code such as 'USD'";

function faultAt(name: string, expected: string, found: unknown): MoneyFault {
  return { part: { name, expected, found } };
}

/** What is wrong with an input that `readMoney` has refused. */
export function faultOfMoney(input: unknown): MoneyFault {
  if (!isObject(input)) return {};
  const { value, minor, amount, currency } = input;
  const hasValue = value !== undefined && (value !== null || minor === undefined);
  if (!hasValue && minor === undefined) {
    if (isObject(currency)) return faultOfSnapshot(input, currency);
    if (typeof currency !== 'string') return {};
    if (amount === undefined) return currencyOf(currency) ? {} : faultAt('currency', CURRENCY_CODE, currency);
    return {
      hint: "an amount could be in either unit: pass { minor: 1999, currency: 'USD' } or { value: '19.99', currency: 'USD' }",
    };
  }
  const known = typeof currency === 'string' ? currencyOf(currency) : undefined;
  if (!known) return faultAt('currency', CURRENCY_CODE, currency);
  if (hasValue) return faultAt('value', "a decimal as text, such as '12.50', or a Decimal", value);
  if (known.base !== 10)
    return faultAt('value', 'given, since systems disagree on the minor unit of this currency', value);
  return faultAt('minor', 'a whole number: a safe integer, a bigint or digits', minor);
}

function faultOfSnapshot(
  { amount, scale }: Readonly<Record<string, unknown>>,
  currency: Readonly<Record<string, unknown>>,
): MoneyFault {
  if (!isWhole(amount)) return faultAt('amount', 'a whole number of minor units', amount);
  if (fromSnapshot({ amount, currency })) return faultAt('scale', `a whole number from 0 to ${MAX_SCALE}`, scale);
  return faultAt('currency', "a Dinero currency such as { code: 'USD', base: 10, exponent: 2 }", currency);
}
