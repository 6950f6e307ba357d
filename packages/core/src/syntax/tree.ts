import type { Span } from '../diagnostics/location.js';

/** What a tag computes. */
export type Expression = NameExpression | LiteralExpression | CallExpression | MemberExpression;

/** A dotted name. The empty path is the current value, as in `{{.}}`. Digits pick an item of a list. */
export interface NameExpression {
  readonly kind: 'name';
  readonly path: readonly string[];
  /** The one place where the path starts. Without it, the name is searched for from the innermost scope outwards. */
  readonly from?: Origin;
  /** An installed function of this name that needs no arguments comes before the data. */
  readonly callable?: boolean;
  /** The path's first name must be a number. A value of unknown type is read as `@count` reads it. */
  readonly counts?: boolean;
  readonly span: Span;
}

export type Origin =
  /** The data itself. */
  | { readonly kind: 'root' }
  /** The current value, or that `up` changes of value ago. It does not reach out of a partial. */
  | { readonly kind: 'scope'; readonly up: number }
  /** The innermost loop, or that `up` loops further out. It has `@index`, `@key`, `@first` and `@last`. */
  | { readonly kind: 'loop'; readonly up: number }
  /** One of the `aliases` of an enclosing section. */
  | { readonly kind: 'alias'; readonly name: string };

export interface LiteralExpression {
  readonly kind: 'literal';
  /** Null is an absent value. */
  readonly value: string | number | boolean | null;
  readonly span: Span;
}

/**
 * A built-in or installed function. A pipe is a call whose first argument is its left side.
 *
 * A syntax may also call these, which no installed function hides. All arguments but the first are literals.
 * - `@number(n, json)` and `@date(at, json)` print by the options of `Intl.NumberFormat` or `Intl.DateTimeFormat`.
 *   `scale` multiplies the number. The style `currency` without a currency prints money.
 * - `@count(n, amount)` is `n` less a whole amount. Like `@number`, it reads a decimal text of unknown type as a number.
 * - `@select(value, ...keys)` holds if the value, as text, is one of the keys, and `@selectOther` if it is none.
 */
export interface CallExpression {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Expression[];
  /** The fields of the object that an installed function declares as its last argument. */
  readonly named?: readonly NamedArgument[];
  readonly span: Span;
}

export interface NamedArgument {
  readonly name: string;
  readonly value: Expression;
  /** Of the name. */
  readonly span: Span;
}

/** Fields or facets of a computed value, as in `first(items).name`. */
export interface MemberExpression {
  readonly kind: 'member';
  readonly of: Expression;
  readonly path: readonly string[];
  readonly span: Span;
}

/** A piece of a template. Every syntax lowers to these, so checks, encodings and formats are written once. */
export type Node = TextNode | OutputNode | SectionNode | PartialNode;

export interface TextNode {
  readonly kind: 'text';
  readonly text: string;
  readonly span: Span;
}

export interface OutputNode {
  readonly kind: 'output';
  readonly value: Expression;
  /** The author asked for no escaping. The field's encoding decides whether that is granted. */
  readonly raw: boolean;
  /** A list prints its items with this between them. Any other value prints as usual. */
  readonly separator?: string;
  readonly span: Span;
}

/** Renders `body` for each item of a list or once for another truthy value, else `otherwise`. */
export interface SectionNode {
  readonly kind: 'section';
  /**
   * Narrows the section to one job: `if` tests and keeps the scope; `each` loops over a list's items or an
   * object's fields; `with` enters the value, even a list.
   */
  readonly mode?: 'if' | 'each' | 'with';
  /**
   * `value` is a block helper: a call that must give a boolean, or a lone name which is one if a function is installed by it.
   */
  readonly helper?: boolean;
  /** Falsy values that count as truthy here. */
  readonly truthy?: readonly (0 | '')[];
  /** Names by which `body` knows its value, then its index or key. */
  readonly aliases?: readonly string[];
  /** Template text between the rounds of a loop. */
  readonly separator?: string;
  readonly value: Expression;
  readonly body: readonly Node[];
  readonly otherwise: readonly Node[];
  /** The opening tag. */
  readonly span: Span;
}

export interface PartialNode {
  readonly kind: 'partial';
  /** `@partial-block` is the `body` that the enclosing partial was given, with `context` as its current value. */
  readonly name: string;
  /** Set where the tag stood alone on its line: what was removed before and after it. */
  readonly standalone?: { readonly indent: string; readonly lineBreak: string };
  /** The partial's current value. */
  readonly context?: Expression;
  /** Further fields of its current value. */
  readonly named?: readonly NamedArgument[];
  /** Goes before each line that it renders, even those within a value. */
  readonly indent?: string;
  /** What `{{>content}}` stands for within it. `span` is then the opening tag, and `standalone` tells of the closing one. */
  readonly body?: readonly Node[];
  /** `body` is rendered in its place if there is no such partial. */
  readonly failover?: boolean;
  /** It prints nothing, and defines the partial of this name as `body`: among its siblings, and in what they include. */
  readonly inline?: boolean;
  /** The name with its arguments, as written. A partial that is called just that wins, and gets no arguments. */
  readonly spelling?: string;
  readonly span: Span;
}

/** A template language. */
export interface Syntax {
  /** What a `TemplateRecord` calls it. */
  readonly name: string;
  /** Gives the tree of a text, or throws the error that {@link syntaxError} makes. */
  parse(text: string): readonly Node[];
}
