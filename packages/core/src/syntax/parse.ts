import { diagnostic } from '../diagnostics/diagnostic.js';
import { BarberError } from '../diagnostics/error.js';
import { exceedsBytes, LIMITS } from '../diagnostics/limits.js';
import { locate, type Span } from '../diagnostics/location.js';
import type { Expression, NamedArgument, Node, Syntax } from './tree.js';

/** Keeps its span, so that the checker can place it in the file that the text came from. */
export class ParseError extends BarberError {
  constructor(
    code: 'syntax' | 'limit',
    readonly problem: string,
    text: string,
    readonly span: Span,
    readonly hint?: string,
  ) {
    super([diagnostic(code, problem, { ...locate(text, span), hint })]);
  }
}

/** The error for a `Syntax` to throw: it becomes a `syntax` diagnostic with a caret under `span`. */
export function syntaxError(message: string, text: string, span: Span, hint?: string): BarberError {
  return new ParseError('syntax', message, text, span, hint);
}

/** Like {@link syntaxError}, with the code `limit`: for a text that would cost a `Syntax` too much to read. */
export function limitError(message: string, text: string, span: Span, hint?: string): BarberError {
  return new ParseError('limit', message, text, span, hint);
}

/** Throws `limit` for a tag that is too long. A `Syntax` calls it before it parses the tag's content. */
export function checkTagLength(text: string, content: Span): void {
  if (content.end - content.start <= LIMITS.tagLength) return;
  throw new ParseError(
    'limit',
    'A tag may hold at most 1,000 characters',
    text,
    content,
    'is a closing brace missing?',
  );
}

/** Throws `limit` for nesting that is too deep. A `Syntax` calls it before it recurses. */
export function checkDepth(depth: number, text: string, span: Span): void {
  if (depth > LIMITS.depth) throw new ParseError('limit', `Nesting may be at most ${LIMITS.depth} deep`, text, span);
}

export const TOO_MANY_PARTS =
  'A field may hold at most 250,000 tags, and as many names, literals and calls within them';

export function checkParts(count: number, text: string, span: Span): void {
  if (count > LIMITS.parts) throw new ParseError('limit', TOO_MANY_PARTS, text, span);
}

/** Each name of a path, each literal and each call is one part. */
export function partsOf(expression: Expression): number {
  switch (expression.kind) {
    case 'literal':
      return 1;
    case 'name':
      return expression.path.length || 1;
    case 'member':
      return expression.path.length + partsOf(expression.of);
    case 'call':
      return expression.args.reduce((sum, argument) => sum + partsOf(argument), 1 + partsOfNamed(expression.named));
  }
}

export function partsOfNamed(named: readonly NamedArgument[] | undefined): number {
  return named?.reduce((sum, { value }) => sum + 1 + partsOf(value), 0) ?? 0;
}

/** Parses with any syntax, and turns whatever goes wrong into a `ParseError`. */
export function parse(syntax: Syntax, text: string): readonly Node[] | ParseError {
  const start = { start: 0, end: 1 };
  if (exceedsBytes(text, LIMITS.fieldBytes)) {
    return new ParseError('limit', 'The text is larger than 1 MiB', text, start, 'link to large images');
  }
  try {
    return syntax.parse(text);
  } catch (error) {
    if (error instanceof ParseError) return error;
    return new ParseError('syntax', error instanceof Error ? error.message : String(error), text, start);
  }
}
