/** A template as the dialect reads it. The drop-in runs this tree, and the syntax lowers it to core's. */
import type { Span } from '@barbershop/core/syntax';

export type Term = Literal | Name | Call;

export interface Literal extends Span {
  readonly kind: 'literal';
  readonly value: string | number | boolean | null;
}

export interface Name extends Span {
  readonly kind: 'name';
  readonly path: readonly string[];
  /** Where an enclosing loop keeps the first name: its item at twice its depth, and its index next to that. */
  readonly slot: number | undefined;
}

/** A pipe is a call whose first argument is its left side. */
export interface Call extends Span {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Term[];
  /** The longest chain of calls from here down. */
  readonly height: number;
}

export type Part = Text | Print | Condition | Loop;

export interface Text extends Span {
  readonly kind: 'text';
  readonly text: string;
}

export interface Print extends Span {
  readonly kind: 'print';
  readonly term: Term;
  readonly raw: boolean;
}

/** The span is that of the opening tag. */
export interface Branch extends Span {
  readonly term: Term;
  readonly body: readonly Part[];
}

export interface Condition {
  readonly kind: 'if';
  readonly branches: readonly Branch[];
  readonly otherwise: readonly Part[];
}

export interface Loop extends Branch {
  readonly kind: 'each';
  readonly item: string;
  /** Empty if the tag names none. */
  readonly index: string;
  readonly slot: number;
  readonly otherwise: readonly Part[];
}
