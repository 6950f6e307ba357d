import type { ZonedMoment } from '../format/moment.js';
import type { Money } from '../format/money.js';
import { isCount } from '../format/unknown.js';
import { type Kind, nounOf, SCALARS, type Shape } from '../model/shape.js';
import { ANY, type BuiltIn, type Parameter, PRINTED, printerOf, truthOf } from './built-in.js';

/** Values compare within a family. Money also compares with a whole amount, as in `gt(balance, 0)`. */
const FAMILIES: { readonly [K in Kind]?: string } = {
  string: 'text',
  enum: 'text',
  url: 'text',
  boolean: 'boolean',
  integer: 'number',
  number: 'number',
  money: 'money',
  instant: 'moment',
  dateTime: 'moment',
  date: 'date',
};

const EQUATABLE: Parameter = {
  noun: 'a value that can be compared',
  kinds: PRINTED.kinds.filter((kind) => FAMILIES[kind]),
};
const ORDERED: Parameter = {
  noun: 'a number, money, an instant or a date',
  kinds: ['integer', 'number', 'money', 'instant', 'dateTime', 'date'],
};

/** Negative, zero or positive; NaN where the two have no order. */
function order(a: unknown, b: unknown): number {
  if (isCount(a) && isCount(b)) return a < b ? -1 : a > b ? 1 : 0;
  return a === b ? 0 : Number.NaN;
}

function orderAmounts(a: Money | number | bigint, b: Money | number | bigint): number {
  if (!isCount(a) && !isCount(b) && a.currency !== b.currency) return Number.NaN;
  const places = Math.max(...[a, b].map((amount) => (isCount(amount) ? 0 : amount.fraction.length)));
  const scaled = (amount: typeof a): bigint =>
    isCount(amount)
      ? BigInt(amount) * 10n ** BigInt(places)
      : BigInt((amount.negative ? '-' : '') + amount.whole + amount.fraction.padEnd(places, '0'));
  return order(scaled(a), scaled(b));
}

function comparison(parameter: Parameter, holds: (order: number) => boolean): BuiltIn {
  return {
    parameters: [parameter, parameter],
    bind([left, right = left]) {
      const kinds = [left.kind, right.kind];
      const amounts = kinds.includes('money') && kinds.every((kind) => kind === 'money' || kind === 'integer');
      if (!amounts && !kinds.includes('unknown') && FAMILIES[left.kind] !== FAMILIES[right.kind]) {
        return `cannot compare ${nounOf(left)} with ${nounOf(right)}`;
      }
      const keyOf = (value: unknown, { kind }: Shape): unknown =>
        kind === 'dateTime' ? (value as ZonedMoment).millis : value;
      return {
        result: SCALARS.boolean,
        run([a, b], environment) {
          if (a === undefined || b === undefined) return holds(a === b && parameter === EQUATABLE ? 0 : Number.NaN);
          environment.spend(typeof a === 'string' ? a.length >> 6 : amounts ? 20 : 0);
          // The shapes that were bound say what the values are.
          return holds(amounts ? orderAmounts(a as Money, b as Money) : order(keyOf(a, left), keyOf(b, right)));
        },
      };
    },
  };
}

function connective(holds: (truths: readonly boolean[]) => boolean, count: number): BuiltIn {
  return {
    parameters: Array(count).fill(ANY),
    variadic: count > 1,
    bind(shapes) {
      const tests = shapes.map(truthOf);
      return { result: SCALARS.boolean, run: (args) => holds(tests.map((test, index) => test(args[index]))) };
    },
  };
}

const isBlank = (value: unknown): boolean => value === undefined || value === '';
const DEFAULTED: Parameter = { noun: 'a value that prints', kinds: [...PRINTED.kinds, 'html'] };

const withDefault: BuiltIn = {
  parameters: [DEFAULTED, DEFAULTED],
  bind([given, spare = given]) {
    const kinds = [given.kind, spare.kind];
    const asUrl = kinds.includes('url') && kinds.every((kind) => kind === 'url' || kind === 'string');
    if (asUrl || (given.kind === spare.kind && given.kind !== 'enum')) {
      // A string must not gain a URL's freedom by having one as its default.
      return { result: { ...given, optional: spare.optional }, run: ([a, b]) => (isBlank(a) ? b : a) };
    }
    if (kinds.includes('html')) return 'cannot mix HTML with plain text; use a section to choose between them';
    const [printGiven, printSpare] = [printerOf(given), printerOf(spare)];
    return {
      result: SCALARS.string,
      run: ([a, b], environment) => (isBlank(a) ? printSpare(b, environment) : printGiven(a, environment)),
    };
  },
};

export const LOGIC_FUNCTIONS: Readonly<Record<string, BuiltIn>> = {
  eq: comparison(EQUATABLE, (sign) => sign === 0),
  ne: comparison(EQUATABLE, (sign) => sign !== 0),
  gt: comparison(ORDERED, (sign) => sign > 0),
  gte: comparison(ORDERED, (sign) => sign >= 0),
  lt: comparison(ORDERED, (sign) => sign < 0),
  lte: comparison(ORDERED, (sign) => sign <= 0),
  and: connective((truths) => truths.every(Boolean), 2),
  or: connective((truths) => truths.some(Boolean), 2),
  not: connective(([truth]) => !truth, 1),
  present: { parameters: [ANY], bind: () => ({ result: SCALARS.boolean, run: ([value]) => value !== undefined }) },
  default: withDefault,
};
