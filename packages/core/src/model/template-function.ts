import type { DataType } from './data-types.js';
import type { ArgumentOf, InputOf } from './input-types.js';
import type { SafeString } from './safe-string.js';

/** What a function may know of the render that calls it. */
export interface FunctionContext {
  /** The locale that values are being formatted for. */
  readonly locale: string;
  readonly timeZone: string;
}

type ArgumentsOf<Args> = Args extends readonly [infer First, ...infer Rest]
  ? [ArgumentOf<First>, ...ArgumentsOf<Rest>]
  : [];

/** Written apart from its use and without `as const`, `args` is a list that has lost its order. */
type ParametersOf<Args extends readonly DataType[]> = Args extends readonly [] | readonly [unknown, ...unknown[]]
  ? [...ArgumentsOf<Args>, FunctionContext]
  : DataType extends Args[number]
    ? [FunctionContext]
    : (ArgumentOf<Args[number]> | FunctionContext)[];

/** What a function may give for its declared result: where that may be any text, also a `SafeString`. */
export type ResultOf<Result> = InputOf<Result> | (string extends InputOf<Result> ? Pick<SafeString, 'toHTML'> : never);

/** A function for templates. Its declared types are checked against every call when the shop is built. */
export interface TemplateFunction<
  Args extends readonly DataType[] = readonly DataType[],
  Result extends DataType = DataType,
  Returned = InputOf<Result>,
> {
  /**
   * Optional ones at the end may be left out. Where a required one is absent, so is the result, without a call;
   * declare it `t.optional`, in any position, to be called with `undefined`.
   * A `t.object` at the end also takes named arguments, such as Handlebars' `size=2`.
   */
  readonly args: Args;
  readonly returns: Result;
  /** The result is checked like data, and encoded like any value. */
  call(...args: ParametersOf<Args>): Returned;
}
