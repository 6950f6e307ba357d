import type { Problems } from './problems.js';
import type { Source } from './source.js';
import type { InstalledFunction, Value } from './typed-tree.js';
import type { Usage } from './usage.js';

/** What a field is checked against. */
export interface Surroundings {
  /** The template's locale, whose plural rules apply. */
  readonly locale: string;
  readonly functions: ReadonlyMap<string, InstalledFunction>;
  readonly tokens: ReadonlySet<string>;
  /** For an untyped template, which follows Mustache where a typed one would report. */
  readonly lenient: boolean;
  partialNames(): Iterable<string>;
  partial(name: string, includer: Source): Source | undefined;
}

/** The checker's state for one field. */
export interface Checker {
  readonly surroundings: Surroundings;
  readonly problems: Problems;
  /** The data paths that the field prints, to compare it with its translations. */
  readonly printed: Set<string>;
  /** The characters that partials have added so far. */
  expanded: number;
  /** The names, literals and calls met so far. */
  parts: number;
  /** Whether a layout has included the template's own text. */
  hasContent: boolean;
}

/** Where the checker stands: in which text, within which sections and partials. */
export interface Position {
  readonly checker: Checker;
  readonly source: Source;
  readonly scope: Scope;
  readonly sections: number;
  readonly inclusions: readonly Inclusion[];
}

/** The value of an enclosing section, or the data itself. */
export interface Scope {
  readonly value: Value & { readonly kind: 'register' };
  readonly parent: Scope | undefined;
  /** How many scopes of unknown type there are, from the outermost to this one. */
  readonly unknowns: number;
  readonly inLoop: boolean;
}

export interface Inclusion {
  readonly name: string;
  readonly scope: Scope;
  recurs: boolean;
}

export function isUnknown(value: Value): boolean {
  return value.usage.shape.kind === 'unknown';
}

export function openScope(usage: Usage, parent: Scope | undefined, loops: boolean): Scope {
  return {
    value: { kind: 'register', register: parent ? parent.value.register + 1 : 0, usage },
    parent,
    unknowns: (parent?.unknowns ?? 0) + (usage.shape.kind === 'unknown' ? 1 : 0),
    inLoop: loops || (parent?.inLoop ?? false),
  };
}
