import type { Span } from '../diagnostics/location.js';

/** What a tag computes. */
export type Expression = NameExpression | LiteralExpression | CallExpression | MemberExpression;

/** A dotted name. The empty path is the current value, as in `{{.}}`. */
export interface NameExpression {
  readonly kind: 'name';
  readonly path: readonly string[];
  readonly span: Span;
}

export interface LiteralExpression {
  readonly kind: 'literal';
  readonly value: string | number | boolean;
  readonly span: Span;
}

/** A built-in or installed function. A pipe is a call whose first argument is its left side. */
export interface CallExpression {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Expression[];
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
  readonly span: Span;
}

/** Renders `body` for each item of a list or once for another truthy value, else `otherwise`. */
export interface SectionNode {
  readonly kind: 'section';
  readonly value: Expression;
  readonly body: readonly Node[];
  readonly otherwise: readonly Node[];
  /** The opening tag. */
  readonly span: Span;
}

export interface PartialNode {
  readonly kind: 'partial';
  readonly name: string;
  /** Set where the tag stood alone on its line: what was removed before and after it. */
  readonly standalone?: { readonly indent: string; readonly lineBreak: string };
  readonly span: Span;
}

/** A template language. */
export interface Syntax {
  /** What a `TemplateRecord` calls it. */
  readonly name: string;
  /** Gives the tree of a text, or throws the error that {@link syntaxError} makes. */
  parse(text: string): readonly Node[];
}
