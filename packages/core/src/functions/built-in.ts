import { PRINTING } from '../format/facets.js';
import type { Reader } from '../format/formats.js';
import { admit, isTruthy, printUnknown } from '../format/unknown.js';
import type { Kind, Shape } from '../model/shape.js';

/** What a running template offers to formats and functions. */
export interface Environment extends Reader {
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
  bind(shapes: readonly [Shape, ...Shape[]]): Binding | string;
}

const TEXT_KINDS: readonly Kind[] = ['string', 'enum', 'url'];
const PRINTED_KINDS: readonly Kind[] = [
  ...TEXT_KINDS,
  'boolean',
  'integer',
  'number',
  'money',
  'instant',
  'dateTime',
  'date',
  'duration',
];

export const TEXT: Parameter = { noun: 'a string', kinds: TEXT_KINDS };
export const COUNT: Parameter = { noun: 'an integer', kinds: ['integer'] };
export const LIST: Parameter = { noun: 'a list', kinds: ['list'] };
export const TEXT_OR_LIST: Parameter = { noun: 'a string or a list', kinds: [...TEXT_KINDS, 'list'] };
export const PRINTED: Parameter = { noun: 'a value that prints as plain text', kinds: PRINTED_KINDS };
export const ANY: Parameter = { noun: 'any value', kinds: [...PRINTED_KINDS, 'html', 'list', 'object'] };

/** The cost of a format, in steps. `Intl` takes up to a few microseconds; a plain tag, a few dozen nanoseconds. */
export const FORMAT_STEPS = 40;

/** A date may take several calls of `Intl`, for its zone's offset, its day and its time. */
export function stepsToFormat(kind: Kind): number {
  return kind === 'instant' || kind === 'dateTime' || kind === 'date' ? 10 * FORMAT_STEPS : FORMAT_STEPS;
}

/** Whether printing a value of this kind may ask `Intl`. */
function isFormatted(kind: Kind): boolean {
  return PRINTING[kind]?.bare !== PRINTING.string?.bare && kind !== 'integer';
}

export type Printer = (value: unknown, environment: Environment) => string;

export const printAny: Printer = (value, environment) => {
  if (typeof value === 'string') return value;
  if (admit(value) === undefined) return '';
  if (typeof value === 'object') environment.spend(stepsToFormat('instant'));
  return printUnknown(value, environment, environment.lenient);
};

/** Prints as a bare `{{x}}` does. */
export function printerOf({ kind }: Shape): Printer {
  const bare = PRINTING[kind]?.bare;
  if (!bare) return printAny;
  const steps = isFormatted(kind) ? stepsToFormat(kind) : 1;
  return (value, environment) => {
    environment.spend(steps);
    return value === undefined ? '' : bare(value, environment);
  };
}

const isPresent = (value: unknown): boolean => value !== undefined;

/** The start of 1970 is held as zero, and an object of which nothing is read as no slots. Neither is falsy. */
export function truthOf({ kind }: Shape): (value: unknown) => boolean {
  return kind === 'instant' || kind === 'date' || kind === 'object' ? isPresent : isTruthy;
}
