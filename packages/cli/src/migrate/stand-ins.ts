/** Helpers that do the same in both engines, so that templates can be compared before the real ones are written. */
import type { DataType, TemplateFunction } from '@barbershop/core';
import type { Inference } from './infer/infer-types.js';
import type { OldHelpers } from './old-engine.js';

interface HandlebarsOptions {
  readonly hash: object;
  readonly fn?: (context: unknown) => string;
  readonly inverse: (context: unknown) => string;
}

type Comparable = string | number;

/** The helpers that our own functions take the place of, as helper libraries define them. */
const USUAL: Readonly<Record<string, (...args: never[]) => unknown>> = {
  eq: (a: unknown, b: unknown) => a === b,
  ne: (a: unknown, b: unknown) => a !== b,
  gt: (a: Comparable, b: Comparable) => a > b,
  gte: (a: Comparable, b: Comparable) => a >= b,
  lt: (a: Comparable, b: Comparable) => a < b,
  lte: (a: Comparable, b: Comparable) => a <= b,
  and: (...all: unknown[]) => all.every(Boolean),
  or: (...all: unknown[]) => all.some(Boolean),
  not: (a: unknown) => !a,
  lowercase: (text: unknown) => String(text ?? '').toLowerCase(),
  uppercase: (text: unknown) => String(text ?? '').toUpperCase(),
  trim: (text: unknown) => String(text ?? '').trim(),
};

function asHelper(resultOf: (given: unknown[], hash: object) => unknown): OldHelpers[string] {
  return function (this: unknown, ...given) {
    // Handlebars passes its options last.
    const { hash, fn, inverse } = given.pop() as HandlebarsOptions;
    const result = resultOf(given, hash);
    return fn ? (result ? fn : inverse)(this) : result;
  };
}

/** One that decides gives `answer()`. One that prints gives its name and the plain values that it was called with. */
export function standInsFor(
  signatures: Inference['helpers'],
  answer: () => boolean,
): { functions: Map<string, TemplateFunction>; helpers: OldHelpers } {
  const functions = new Map<string, TemplateFunction>();
  const helpers: Record<string, OldHelpers[string]> = {};
  for (const [name, call] of Object.entries(USUAL))
    helpers[name] = asHelper((given) => Reflect.apply(call, undefined, given));
  for (const [name, { args, returns }] of signatures) {
    const resultOf = (given: readonly unknown[]): unknown =>
      madeValue(returns, [name, ...plainValuesOf(given, args)].join('-'), answer());
    functions.set(name, {
      args,
      returns,
      call: (...given: unknown[]) => resultOf(given.slice(0, args.length)),
    } as TemplateFunction);
    helpers[name] = asHelper((given, hash) =>
      resultOf(Object.assign(given, Object.keys(hash).length > 0 ? { [args.length - 1]: hash } : {})),
    );
  }
  return { functions, helpers };
}

/** Only what is declared reaches one of our functions. */
function plainValuesOf(values: readonly unknown[], types: readonly DataType[]): string[] {
  return types.flatMap((type, index): string[] => {
    const value = values[index];
    if (value === undefined || value === null) return [];
    if (type.kind === 'optional') return plainValuesOf([value], [type.inner]);
    if (typeof value !== 'object') return [String(value).replace(/\W/g, '')];
    if (type.kind !== 'object') return [];
    return Object.entries(type.fields).flatMap(([name, field]) => plainValuesOf([Reflect.get(value, name)], [field]));
  });
}

function madeValue(type: DataType, text: string, answer: boolean): unknown {
  switch (type.kind) {
    case 'boolean':
      return answer;
    case 'integer':
    case 'number':
      return text.length % 100;
    case 'url':
      return `https://example.com/${text}`;
    case 'optional':
      return madeValue(type.inner, text, answer);
    case 'list':
      return [madeValue(type.item, text, answer)];
    case 'object':
      return Object.fromEntries(
        Object.entries(type.fields).map(([name, field]) => [name, madeValue(field, `${text}-${name}`, answer)]),
      );
    default:
      return text;
  }
}
