import type { Money } from '../format/money.js';
import { isCount } from '../format/unknown.js';
import { type Kind, SCALARS } from '../model/shape.js';
import { FORMAT_STEPS, type TypeDefinition } from '../types/definition.js';
import { looksLikeMoney } from '../types/money.js';
import { RECOGNISABLE } from '../types/recognition.js';
import { kindsWhere, nounOf, TYPES } from '../types/table.js';
import type { BuiltIn, Environment, Parameter } from './built-in.js';

/** Values compare within a family. Money also compares with a whole amount, as in `gt(balance, 0)`. */
const familyOf = (kind: Kind): Kind | undefined => TYPES[kind].comparison?.family;

export const EQUATABLE: Parameter = {
  noun: 'a value that can be compared',
  kinds: /* @__PURE__ */ kindsWhere((type) => type.comparison),
};
export const ORDERED: Parameter = {
  noun: 'a number, money, an instant or a date',
  kinds: /* @__PURE__ */ kindsWhere((type) => type.comparison?.ordered),
};

const COMPARABLE = /* @__PURE__ */ RECOGNISABLE.filter((type) => type.comparison);

/** A present value, as its family holds it. One that belongs to no family is equal only to itself. */
type Operand = readonly [family: Kind | undefined, held: unknown];

function operandOfHeld(held: unknown, { comparison }: TypeDefinition): Operand {
  return [comparison?.family, comparison?.key ? comparison.key(held) : held];
}

function operandOf(value: unknown, kind: Kind, textMayBeTime: boolean, environment: Environment): Operand {
  if (kind !== 'unknown') return operandOfHeld(value, TYPES[kind]);
  if (isCount(value)) return ['number', value];
  if (typeof value === 'boolean') return ['boolean', value];
  if (typeof value === 'string' && !textMayBeTime) return ['string', value];
  environment.spend(4 * FORMAT_STEPS);
  for (const type of looksLikeMoney(value) ? [TYPES.money] : COMPARABLE) {
    const held = type.recognise?.(value);
    if (held !== undefined) return operandOfHeld(held, type);
  }
  return [undefined, value];
}

/** Negative, zero or positive; NaN where the two have no order. */
function order(a: unknown, b: unknown): number {
  if (isCount(a) && isCount(b)) return a < b ? -1 : a > b ? 1 : 0;
  return a === b ? 0 : Number.NaN;
}

type Amount = Money | number | bigint;

function orderAmounts(a: Amount, b: Amount): number {
  if (!isCount(a) && !isCount(b) && a.currency !== b.currency) return Number.NaN;
  const places = Math.max(...[a, b].map((amount) => (isCount(amount) ? 0 : amount.fraction.length)));
  const scaled = (amount: Amount): bigint =>
    isCount(amount)
      ? BigInt(amount) * 10n ** BigInt(places)
      : BigInt((amount.negative ? '-' : '') + amount.whole + amount.fraction.padEnd(places, '0'));
  return order(scaled(a), scaled(b));
}

const isAmount = ([family, held]: Operand): boolean =>
  family === 'money' || (family === 'number' && (typeof held === 'bigint' || Number.isInteger(held)));

function orderOperands(a: Operand, b: Operand, environment: Environment): number {
  if ((a[0] === 'money' || b[0] === 'money') && isAmount(a) && isAmount(b)) {
    environment.spend(20);
    // The families say what the values are.
    return orderAmounts(a[1] as Amount, b[1] as Amount);
  }
  if (typeof a[1] === 'string') environment.spend(a[1].length >> 6);
  return a[0] === b[0] ? order(a[1], b[1]) : Number.NaN;
}

export function comparison(parameter: Parameter, holds: (order: number) => boolean): BuiltIn {
  return {
    parameters: [parameter, parameter],
    bind([left, right = left]) {
      const kinds = [left.kind, right.kind];
      const amounts = kinds.includes('money') && kinds.includes('integer');
      if (!amounts && !kinds.includes('unknown') && familyOf(left.kind) !== familyOf(right.kind)) {
        return `cannot compare ${nounOf(left)} with ${nounOf(right)}`;
      }
      const expectsTime =
        parameter === ORDERED || kinds.some((kind) => familyOf(kind) === 'instant' || kind === 'date');
      return {
        result: SCALARS.boolean,
        run([a, b], environment) {
          if (a === undefined || b === undefined) return holds(a === b && parameter === EQUATABLE ? 0 : Number.NaN);
          const textMayBeTime = expectsTime || typeof a === 'object' || typeof b === 'object';
          const first = operandOf(a, left.kind, textMayBeTime, environment);
          return holds(orderOperands(first, operandOf(b, right.kind, textMayBeTime, environment), environment));
        },
      };
    },
  };
}
