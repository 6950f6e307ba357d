/** The part of `@handlebars/parser`'s tree that is read here. Its own declarations do not resolve as ES modules. */
export interface ParsedPath {
  readonly type: 'PathExpression';
  readonly data: boolean;
  readonly depth: number;
  readonly parts: readonly (string | ParsedCall)[];
  readonly original: string;
}

export interface ParsedArguments {
  readonly params: readonly Parsed[];
  readonly hash?: { readonly pairs: readonly { readonly key: string; readonly value: Parsed }[] } | undefined;
}

interface ParsedCall extends ParsedArguments {
  readonly type: 'SubExpression';
  readonly path: Parsed;
}

interface ParsedLiteral {
  readonly type: `${'String' | 'Number' | 'Boolean' | 'Null' | 'Undefined' | 'Hash'}Literal`;
  readonly value?: string | number | boolean | null;
}

export type Parsed = ParsedPath | ParsedCall | ParsedLiteral;

export interface ParsedBlock extends ParsedArguments {
  readonly program?: { readonly blockParams?: readonly string[] };
}
