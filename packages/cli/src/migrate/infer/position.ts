/** Where a walk through a template stands. */
import type { LiteralExpression, Node } from '@barbershop/core/syntax';
import type { Names, Search, Trees } from './mustache-sections.js';
import { type Guard, type Use, withParents } from './use.js';

export type Argument = Use | LiteralExpression;

export interface Helper {
  readonly calls: { readonly args: readonly Argument[]; readonly named: ReadonlyMap<string, Argument> }[];
  readonly result: Use;
}

/** What all the messages share. */
export interface Library {
  readonly trees: Trees;
  readonly helperNames: ReadonlySet<string>;
  /** Grows as calls are met. */
  readonly helpers: Map<string, Helper>;
}

export interface Scope {
  readonly value: Use;
  readonly parent?: Scope;
  /** What `../` names. */
  readonly outer?: Scope | undefined;
  /** A partial's named arguments. */
  readonly args?: ReadonlyMap<string, Use> | undefined;
  /** What is looped over. */
  readonly list?: Use;
  /** For Mustache: the names that stand directly in it. */
  readonly names?: Names;
  /** For Mustache: the values of the conditions within it, innermost first. A name is searched for in them too. */
  readonly conditions?: readonly Use[];
}

/** The state of one text's walk. */
export interface Walk {
  readonly library: Library;
  readonly isHtml: boolean;
  /** The HTML that is open. */
  open: string;
  stepsLeft: number;
  /** Mustache's names, which several values may turn out to have. */
  readonly searches: Search[];
  /** Handlebars' plain blocks, which a build reads another way if their value turns out to have no type. */
  readonly blocks: Set<{ readonly value: Use; walkUntyped(): void }>;
}

/** A partial's block or an inline partial, and where it was written. */
export interface Block {
  readonly nodes: readonly Node[];
  readonly written: Position;
}

export interface Position {
  readonly walk: Walk;
  readonly scope: Scope;
  readonly guards: readonly Guard[];
  /** The partial whose text this is. */
  readonly partial?: string | undefined;
  /** The trees of the partials that have led here. */
  readonly included: readonly (readonly Node[])[];
  /** Block parameters. */
  readonly aliases: ReadonlyMap<string, Use>;
  readonly inlines: ReadonlyMap<string, Block>;
  readonly content?: Block | undefined;
}

/** Innermost first. */
export function scopesOf(scope: Scope | undefined): Scope[] {
  return scope ? [scope, ...scopesOf(scope.parent)] : [];
}

/** Notes that the tag here cannot do without a value. */
export function need(value: Use | undefined, { guards }: Position): void {
  for (const each of withParents(value)) each.needs.push(guards);
}
