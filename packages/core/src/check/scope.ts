import type { Shape } from '../model/shape.js';
import type { Node } from '../syntax/tree.js';
import type { Problems } from './problems.js';
import type { Source } from './source.js';
import type { InstalledFunction, Place, Value } from './typed-tree.js';
import type { Usage } from './usage.js';

/** What a field is checked against. */
export interface FieldContext {
  /** The template's locale. */
  readonly locale: string;
  /** Whose plural rules apply within a text, where that may be another locale. */
  pluralLocale?(source: Source): string;
  readonly functions: ReadonlyMap<string, InstalledFunction>;
  readonly tokens: ReadonlySet<string>;
  /** For an untyped template, which follows Mustache where a typed one would report. */
  readonly lenient: boolean;
  /** For a conversion, which needs to know where each text came from. */
  readonly keepsOrigins?: boolean;
  /** For markup that a conversion rewrites: a partial's indent goes into its text, and not around what it renders. */
  readonly indentsSource?: boolean;
  /** The field is named for MJML, or its document's conversion judges that itself. */
  readonly mayBeMjml?: boolean;
  partialNames(): Iterable<string>;
  partial(name: string, includer: Source): Included | undefined;
  /** The type of the finished text of each field that `@field` may read. */
  finishedShapes?(): ReadonlyMap<string, Shape>;
}

/** What a partial tag stands for. `template` is the template's own text, which a layout includes. */
export interface Included {
  readonly role: 'template' | 'partial' | 'phrase' | 'component';
  readonly source: Source;
  /** Of a component. */
  readonly args?: ReadonlyMap<string, Shape> | undefined;
}

/** What a partial or a component was given between its tags. */
export interface Content {
  readonly nodes: readonly Node[];
  readonly caller: Position;
  isIncluded: boolean;
}

/** Nodes that are rendered with another current value than that where they were written. */
export interface Inline {
  readonly nodes: readonly Node[];
  readonly source: Source;
  /** From where they were written, innermost first: the scopes that `../` counts, and those that may have aliases. */
  readonly outer: readonly Scope[];
  readonly aliases: readonly Scope[];
  readonly inlines: Position['inlines'];
}

/** The checker's state for one field. */
export interface Checker {
  readonly fieldContext: FieldContext;
  readonly problems: Problems;
  /** The data paths that the field prints, to compare it with its translations. */
  readonly printed: Set<string>;
  /** The field's own text, and its layout and partials so far. */
  readonly sources: Set<Source>;
  /** The other fields that it reads, each with a place that does so. */
  readonly readFields: Map<string, Place>;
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
  readonly content?: Content | undefined;
  readonly inlines?: ReadonlyMap<string, Inline> | undefined;
  /** Within such nodes: they, and the scope that they were entered with. */
  readonly entered?: { readonly inline: Inline; readonly scope: Scope } | undefined;
  /** The partial that it is within, which may have been called without some arguments. */
  readonly partial?: EnteredPartial | undefined;
  /** While a name is checked that is only passed on to another partial. */
  readonly forwards?: boolean;
  /** While a tag's own value is checked: which names are taken to be of another type, and tests for those undecided. */
  readonly fork?: { readonly misfits: ReadonlyMap<string, boolean>; readonly open: Map<string, Value> } | undefined;
  /** How many forks enclose it. */
  readonly forks?: number;
  /** An unknown value stands in for a declared one here, and does not inherit its right to go out unescaped. */
  readonly untrusted?: boolean;
}

export interface EnteredPartial {
  readonly name: string;
  readonly scope: Scope;
  /** Of an inline partial: its nodes, and the text that defines it. */
  readonly nodes?: readonly Node[];
  readonly definedIn?: Source;
}

/** The value of an enclosing section, or the data itself. */
export interface Scope {
  readonly value: Value & { readonly kind: 'register' };
  readonly parent: Scope | undefined;
  /** How many scopes of unknown type there are, from the outermost to this one. */
  readonly unknowns: number;
  readonly inLoop: boolean;
  readonly extras: ScopeExtras | undefined;
}

/** What the section or partial that opened a scope adds to its value. */
export interface ScopeExtras {
  /** For a loop, the type of its indexes or keys. */
  readonly key?: Shape | undefined;
  readonly aliases?: readonly string[] | undefined;
  /** What a section that does not loop has entered. */
  readonly entered?: Value | undefined;
  /** Its value is that of the scope around it; or may turn out to be. */
  readonly repeats?: boolean;
  readonly mayRepeat?: boolean;
  /** A partial's named arguments, which come before the value's own fields. */
  readonly fields?: ReadonlyMap<string, Value> | undefined;
}

export interface Inclusion {
  /** Its name, or the nodes of an inline partial. */
  readonly name: string | readonly Node[];
  readonly scope: Scope;
  /** Where it was included. */
  readonly caller?: Position;
  recurs: boolean;
}

export function pluralLocaleAt({ checker: { fieldContext }, source }: Position): string {
  return fieldContext.pluralLocale?.(source.unindented ?? source) ?? fieldContext.locale;
}

export function isUnknown(value: Value): boolean {
  return value.usage.shape.kind === 'unknown';
}

export function openScope(
  usage: Usage,
  parent?: Scope,
  extras?: ScopeExtras,
  register = parent ? parent.value.register + 1 : 0,
): Scope {
  return {
    value: { kind: 'register', register, usage },
    parent,
    unknowns: (parent?.unknowns ?? 0) + (usage.shape.kind === 'unknown' ? 1 : 0),
    inLoop: extras?.key !== undefined || (parent?.inLoop ?? false),
    extras,
  };
}
