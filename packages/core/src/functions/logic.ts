import { type Kind, SCALARS } from '../model/shape.js';
import { ANY, type BuiltIn, type Parameter, PRINTED, printerOf, truthOf } from './built-in.js';
import { comparison, EQUATABLE, ORDERED } from './comparison.js';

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

/** These print and test the same whether or not their type is known. */
const UNTYPED_ALIKE: readonly Kind[] = ['unknown', 'string', 'enum', 'boolean', 'integer'];
const firstFilled = ([a, b]: readonly unknown[]): unknown => (isBlank(a) ? b : a);

const withDefault: BuiltIn = {
  parameters: [DEFAULTED, DEFAULTED],
  bind([given, spare = given]) {
    const kinds = [given.kind, spare.kind];
    const asUrl = kinds.includes('url') && kinds.every((kind) => kind === 'url' || kind === 'string');
    const asNumber = given.kind === 'number' && spare.kind === 'integer';
    if (asUrl || asNumber || (given.kind === spare.kind && given.kind !== 'enum')) {
      // A string must not gain a URL's freedom by having one as its default.
      return { result: { ...given, optional: spare.optional }, run: firstFilled };
    }
    if (kinds.includes('unknown') && kinds.every((kind) => UNTYPED_ALIKE.includes(kind))) {
      return { result: SCALARS.unknown, run: firstFilled };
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
