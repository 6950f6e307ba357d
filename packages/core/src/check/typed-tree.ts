/** A template with every name bound and every partial in place: what `check` gives to `render`. */

import type { Span } from '../diagnostics/location.js';
import type { BidiPlace } from '../encoding/bidi.js';
import type { Escape } from '../encoding/definition.js';
import type { Environment, Run } from '../functions/built-in.js';
import type { IncludedPart } from '../model/conversion.js';
import type { Source } from './source.js';
import type { Usage } from './usage.js';

export type Value = {
  readonly usage: Usage;
} /** `isLeftOut` marks the absent value of an argument that a partial was not given. */ & (
  | { readonly kind: 'literal'; readonly literal: unknown; readonly isLeftOut?: true }
  /** The value of an enclosing section. The data itself is in register 0. */
  | { readonly kind: 'register'; readonly register: number }
  | { readonly kind: 'field'; readonly of: Value }
  | { readonly kind: 'given'; readonly name: GivenName }
  | { readonly kind: 'token'; readonly name: string }
  /** The finished text of another field of the document. */
  | { readonly kind: 'finished'; readonly name: string }
  | LoopValue
  /** Of the values in these registers, innermost first, that which is `up` changes of value away. */
  | { readonly kind: 'outer'; readonly registers: readonly number[]; readonly up: number }
  | Derived
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Value[]; readonly run: Run }
  | InstalledCall
  /** A name looked for in the enclosing values of unknown type, from the innermost down to `floor`. */
  | { readonly kind: 'search'; readonly name: string; readonly floor: number }
  /** `found` if that search has a hit, else `declared`. */
  | {
      readonly kind: 'either';
      readonly name: string;
      readonly floor: number;
      readonly found: Value;
      readonly declared: Value;
    }
);

export type GivenName = '@index' | '@first' | '@last' | '@locale' | '@dir';

/** Of the loop whose items are in `register`, or else of that which is `up` loops out. */
export interface LoopValue {
  readonly kind: 'loop';
  readonly name: '@index' | '@key' | '@first' | '@last';
  readonly up: number;
  readonly register?: number;
}

/** A facet, an enum or plural test, or a member of an unknown value. It is absent where `of` is. */
export interface Derived {
  readonly kind: 'derived';
  readonly of: Value;
  readonly name: string;
  readonly steps: number;
  readonly plural?: PluralTest;
  derive(value: unknown, environment: Environment): unknown;
}

export interface PluralTest {
  /** Whose rules apply: that of the words around it. */
  readonly locale: string;
  readonly key: string;
  readonly ordinal: boolean;
}

export interface InstalledCall {
  readonly kind: 'installed';
  readonly name: string;
  readonly args: readonly Value[];
  readonly definition: InstalledFunction;
}

/** The call of a user's function whose result a tag prints, also where the tag would join a list. */
export function printedCallOf(value: Value): (Value & InstalledCall) | undefined {
  const call = value.kind === 'derived' && value.usage === value.of.usage ? value.of : value;
  return call.kind === 'installed' && !call.definition.isPure ? call : undefined;
}

export interface InstalledFunction {
  readonly parameters: readonly Usage['shape'][];
  readonly result: Usage['shape'];
  /** Of a conversion's function: its result depends on its arguments alone. */
  readonly isPure?: boolean;
  call(...args: unknown[]): unknown;
}

export interface Place {
  readonly source: Source;
  readonly span: Span;
}

export type Step = TextStep | PrintStep | SectionStep | ChoiceStep | Recursion | UrlStep | ShortcutStep;

export interface TextStep {
  readonly kind: 'text';
  readonly text: string;
  readonly stop?: 'watch';
  /** Where a phrase or a component's content starts or ends, if it holds a character that would end a string. */
  readonly words?: readonly { readonly at: number; readonly starts: boolean }[];
  /** Before a conversion, where each stretch was written. */
  readonly origins?: { readonly at: number; readonly place: Place }[];
}

/** Adds a step, and joins neighbouring texts. */
export function append(steps: Step[], step: Step): void {
  const last = steps.at(-1);
  if (step.kind !== 'text' || last?.kind !== 'text') return void steps.push(step);
  const text = last.text + step.text;
  const moved = step.words?.map(({ at, starts }) => ({ at: at + last.text.length, starts }));
  const words = moved ? [...(last.words ?? []), ...moved] : last.words;
  // The list is the last step's own, and copying it for each piece would be quadratic.
  const origins = last.origins ?? (step.origins && []);
  for (const { at, place } of step.origins ?? []) origins?.push({ at: at + last.text.length, place });
  steps[steps.length - 1] = words || origins ? { kind: 'text', text, words, origins } : { kind: 'text', text };
}

export interface PrintStep {
  readonly kind: 'print';
  /** Within a shortcut. */
  readonly fits?: Fits | undefined;
  readonly value: Value;
  readonly raw: boolean;
  readonly escape: Escape;
  /** Of a function's result in HTML: what becomes of a `SafeString`. A text made from the HTML has it `stripped`, or mapped. */
  readonly markup?: 'trusted' | 'escaped' | 'stripped' | ((html: string) => string);
  /** Present where it stands in right-to-left prose. */
  readonly bidi?: BidiPlace;
  /** Its part in absorbing a full stop, which `render/full-stops.ts` decides. */
  readonly stop?: 'drop' | 'note' | 'watch';
  readonly place: Place;
}

export function withEscape({ kind, value, raw, place, fits }: PrintStep, how: Escape): PrintStep {
  return { kind, value, raw, escape: how, place, fits };
}

export interface SectionStep {
  readonly kind: 'section';
  /**
   * `if` opens no scope; `dynamic` learns at render whether it is `if`, `with` or `each`. `entries` loops over an
   * unknown list or object, and `fields` over a declared object. `let` enters a partial's value, even a falsy one.
   */
  readonly mode: 'if' | 'with' | 'each' | 'dynamic' | 'entries' | 'fields' | 'let';
  readonly value: Value;
  readonly truthy?: readonly unknown[] | undefined;
  /** For `fields`: one for each branch but the last, which is for an object without any. */
  readonly fields?: readonly { readonly name: string; readonly slot: number }[];
  /** For `let`: values for the registers just before its own, and what goes before each line. */
  readonly args?: readonly Value[];
  readonly indent?: string;
  /** For `let`: it goes back to the caller's names, past so many unknown values and every loop above this register. */
  readonly leaves?: { readonly unknowns: number; readonly register: number } | undefined;
  readonly register: number;
  /** For a truthy value, and for a falsy one. */
  readonly branches: readonly (readonly Step[])[];
  readonly place: Place;
}

export function isLoop(step: Step): boolean {
  return step.kind === 'section' && step.mode !== 'if' && step.mode !== 'with' && step.mode !== 'let';
}

export interface ChoiceStep {
  readonly kind: 'choice';
  readonly value: Value;
  readonly choose: (count: number | bigint) => number;
  /** One for each key, then an empty one where a render may match no key. */
  readonly branches: readonly (readonly Step[])[];
  readonly place: Place;
}

/** A partial that includes itself to follow data of unknown depth: `recur` runs the enclosing `anchor` again. */
export type Recursion =
  | {
      readonly kind: 'anchor';
      readonly id: number;
      readonly body: readonly Step[];
      /** Before a conversion, an anchor that nothing runs again tells where its body came from. */
      readonly included?: Pick<IncludedPart, 'role' | 'name'> & { readonly place: Place };
      /** After one, it may pass its output through this. */
      readonly map?: (text: string) => string;
    }
  | { readonly kind: 'recur'; readonly id: number; readonly place: Place };

/** A URL's pieces are gathered, and it is judged whole at its end, since a scheme may be made of several. */
export type UrlStep =
  { readonly kind: 'urlText'; readonly text: string } | { readonly kind: 'urlEnd'; readonly fits?: Fits | undefined };

/** Two ways to the same text, from a conversion. The second is taken if something that the first prints does not fit. */
export interface ShortcutStep {
  readonly kind: 'shortcut';
  readonly branches: readonly (readonly Step[])[];
}

export type Fits = (text: string) => boolean;
