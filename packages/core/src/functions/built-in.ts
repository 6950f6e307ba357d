import type { FormatContext } from '../format/formats.js';
import { admit, isTruthy } from '../format/unknown.js';
import type { Kind, Shape } from '../model/shape.js';
import { DATE_FORMAT_STEPS, FORMAT_STEPS } from '../types/definition.js';
import { printUnknown } from '../types/recognition.js';
import { kindsWhere, TYPES } from '../types/table.js';

/** What a running template offers to formats and functions. */
export interface Environment extends FormatContext {
  /** Whether a value without a text prints as nothing, as Mustache has it, or is an error. */
  readonly lenient: boolean;
  /** Counts work before it is done, and throws `limit` when the render has done too much. */
  spend(steps: number): void;
}

/** What an argument may be. A value of unknown type is let through, and is made to fit at render. */
export interface Parameter {
  readonly noun: string;
  readonly kinds: readonly Kind[];
  /** The only texts that mean anything here. */
  readonly words?: readonly string[];
  /** It must be written out in the template. */
  readonly isLiteral?: boolean;
}

/** Arguments are those that the checker let through; a method's parameter lets each function name their types. */
export type Run<Args extends readonly unknown[] = readonly unknown[]> = {
  run(args: Args, environment: Environment): unknown;
}['run'];

export interface Binding {
  /** `same` and `item` give back the first argument, or one of its items, with whatever fields it has. */
  readonly result: Shape | 'same' | 'item';
  readonly run: Run;
}

export interface BuiltIn {
  readonly parameters: readonly Parameter[];
  /** By default, all are required. */
  readonly required?: number;
  /** The last parameter may repeat. */
  readonly variadic?: boolean;
  /** Picks the code for these types of argument, or says why they do not go together. */
  bind(shapes: readonly [Shape, ...Shape[]], literals: readonly unknown[]): Binding | string;
}

// Markup must not pass through a function that would treat it as plain text.
const TEXT_KINDS = /* @__PURE__ */ kindsWhere((type, kind) => type.isText && kind !== 'html');
const PRINTED_KINDS = /* @__PURE__ */ kindsWhere((type, kind) => type.print && kind !== 'html');

export const TEXT: Parameter = { noun: 'a string', kinds: TEXT_KINDS };
export const COUNT: Parameter = { noun: 'an integer', kinds: ['integer'] };
export const LIST: Parameter = { noun: 'a list', kinds: ['list'] };
export const TEXT_OR_LIST: Parameter = { noun: 'a string or a list', kinds: [...TEXT_KINDS, 'list'] };
export const PRINTED: Parameter = { noun: 'a value that prints as plain text', kinds: PRINTED_KINDS };
export const ANY: Parameter = { noun: 'any value', kinds: [...PRINTED_KINDS, 'html', 'list', 'object'] };

export function stepsToFormat(kind: Kind): number {
  return TYPES[kind].formatSteps ?? FORMAT_STEPS;
}

export type Printer = (value: unknown, environment: Environment) => string;

export const printAny: Printer = (value, environment) => {
  if (typeof value === 'string') return value;
  if (admit(value) === undefined) return '';
  if (typeof value === 'object') environment.spend(DATE_FORMAT_STEPS);
  return printUnknown(value, environment, environment.lenient);
};

/** Prints as a bare `{{x}}` does. */
export function printerOf({ kind }: Shape): Printer {
  const bare = TYPES[kind].print;
  if (!bare) return printAny;
  const steps = bare === String ? 1 : stepsToFormat(kind);
  return (value, environment) => {
    environment.spend(steps);
    return value === undefined ? '' : bare(value, environment);
  };
}

const isPresent = (value: unknown): boolean => value !== undefined;

export function truthOf({ kind }: Shape): (value: unknown) => boolean {
  return TYPES[kind].isAlwaysTrue ? isPresent : isTruthy;
}

/** `@format` is the built-in `format`, whatever is installed: no installed function's name starts with `@`. */
export function builtInName(called: string): string {
  return called.startsWith('@') ? called.slice(1) : called;
}
