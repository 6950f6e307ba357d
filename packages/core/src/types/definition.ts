/** What one data type tells the later stages. `Held` is a value as they hold it, whichever form the caller passed. */
import type { FormatContext } from '../format/formats.js';
import type { Facets, ScalarKind } from '../model/data-types.js';
import type { Kind } from '../model/shape.js';

/** The cost of a format, in steps. `Intl` takes up to a few microseconds; a plain tag, a few dozen nanoseconds. */
export const FORMAT_STEPS = 40;
/** A date may take several calls of `Intl`, for its zone's offset, its day and its time. */
export const DATE_FORMAT_STEPS = 400;
/** The cost of reading an input that must be parsed. */
export const PARSE_STEPS = 100;

/** The checker pairs each with a value of its own type; a method's parameter lets them share one table. */
export type Print<Held = unknown> = { print(held: Held, context: FormatContext): string }['print'];

export type Condition<Held = unknown> = { holds(held: Held, context: FormatContext): boolean }['holds'];

export interface TypeDefinition<Held = unknown> {
  /** What a message calls the type. */
  readonly noun: string;
  /** The JavaScript type of which only some values fit, so that an error can say "a string that is not one". */
  readonly narrows?: 'string' | 'number';
  /** The cost of reading one in a list, where that is more than a test of its type. */
  readonly readSteps?: number;

  /** Prints a bare `{{x}}`. Lists and objects do not print, and an unknown value finds its type at render. */
  readonly print?: Print<Held>;
  /** Prints it in a URL or CSS, where that differs. */
  readonly printForMachines?: (held: unknown) => string;
  /** By name. Look one up with `facetOf`, which passes over inherited names. */
  readonly facets?: Readonly<Record<string, Print<Held>>>;
  /** Facets that are true or false, for a section. Look one up with `conditionOf`. */
  readonly conditions?: Readonly<Record<string, Condition<Held>>>;
  /** The cost of a facet, and of `print` unless that is `String`. By default `FORMAT_STEPS`. */
  readonly formatSteps?: number;
  /** It is held as the text that it prints. */
  readonly isText?: boolean;
  /** As a condition it holds whenever it is present, even if it is held as zero or as no slots. */
  readonly isAlwaysTrue?: boolean;

  /** For `eq`, and if `ordered` for `gt` and its like. Values compare within a family, by `key` if there is one. */
  readonly comparison?: { readonly family: Kind; readonly ordered?: boolean; key?(held: Held): unknown };
  /** What else an installed function takes for a parameter of this type. */
  readonly alsoTakes?: readonly Kind[];
  /** The value as an installed function receives it, where that differs. It is also given those of `alsoTakes`. */
  publish?(held: Held): unknown;
}

/** A type without parts reads its own input. */
export interface ScalarDefinition<Held = unknown> extends TypeDefinition<Held> {
  /** The forms that `read` takes, for an error message. */
  readonly expected: string;
  /** Undefined if the input is not of this type. */
  readonly read: (input: unknown) => Held | undefined;
  /** Reads a value whose type is not declared. Without it, no such value is taken for this type. */
  readonly recognise?: (value: unknown) => Held | undefined;
  /** An input as plain JSON, for previews and checks. It prints in GSM-7. */
  readonly sample: unknown;
}

/** The definition of one kind, with exactly the facets that the compiler's check of templates knows. */
export type DefinitionOf<K extends ScalarKind, Held> = Omit<ScalarDefinition<Held>, 'facets'> &
  (K extends keyof Facets ? { readonly facets: Readonly<Record<Facets[K], Print<Held>>> } : unknown);
