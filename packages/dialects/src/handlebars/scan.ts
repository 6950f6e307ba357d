/**
 * Cuts a template into tags and the text between them. `@handlebars/parser` is then given one tag at a time: on a
 * whole template it is quadratic in comments and brackets, recurses on nesting, and misplaces what follows an escape.
 */
import { checkTagLength, type Span, syntaxError } from '@barbershop/core/syntax';

export type TagKind =
  'value' | 'raw' | 'open' | 'inverse' | 'else' | 'close' | 'partial' | 'partialBlock' | 'inline' | 'comment';

export interface Tag {
  readonly kind: TagKind;
  readonly span: Span;
  /** Without braces, sigil, `else` and `~`. */
  readonly content: Span;
  readonly trimsBefore: boolean;
  readonly trimsAfter: boolean;
}

/** `escaped` is a `\{{` up to the next tag, without its backslash. */
export type Token = Tag | { readonly kind: 'text' | 'escaped'; readonly span: Span };

export function scan(text: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  for (let open = text.indexOf('{{'); open >= 0; open = text.indexOf('{{', at)) {
    const slashes = backslashesBefore(text, open, at);
    const end = open - Math.min(slashes, 1);
    if (end > at) tokens.push({ kind: 'text', span: { start: at, end } });
    const token = slashes === 1 ? escapedAt(text, open) : tagAt(text, open);
    tokens.push(token);
    at = token.span.end;
  }
  if (at < text.length) tokens.push({ kind: 'text', span: { start: at, end: text.length } });
  return tokens;
}

export function sliceOf(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}

export function opensBlock({ kind }: Tag): boolean {
  return kind === 'open' || kind === 'inverse' || kind === 'partialBlock' || kind === 'inline';
}

/** Whether an `else` opens a block of its own, as `{{else if x}}` does. */
export function continuesChain(text: string, { content }: Tag): boolean {
  return sliceOf(text, content).trim() !== '';
}

/** Two at most: one escapes the tag, and a second escapes the first. */
function backslashesBefore(text: string, open: number, floor: number): number {
  if (open <= floor || text[open - 1] !== '\\') return 0;
  return open - 1 > floor && text[open - 2] === '\\' ? 2 : 1;
}

function escapedAt(text: string, start: number): Token {
  const next = text.indexOf('{{', start + 2);
  return {
    kind: 'escaped',
    span: { start, end: next < 0 ? text.length : next - backslashesBefore(text, next, start) },
  };
}

const OPENING = /\{\{(~?)(\{\{|#>|#\*|!--|[!>#/^{&*]|\s*else(?![^\s~}])|)/y;
/** Quotes and brackets may hold braces. */
const CONTENT = /(?:"(?:\\"|[^"])*"|'(?:\\'|[^'])*'|\[(?:\\\]|[^\]])*\]|[^"'[}~])*/y;
/** Enough to see that a tag is too long. */
const WINDOW = 1008;

const KINDS: Readonly<Record<string, TagKind>> = {
  '': 'value',
  '&': 'raw',
  '{': 'raw',
  '#': 'open',
  '^': 'inverse',
  else: 'else',
  '/': 'close',
  '>': 'partial',
  '#>': 'partialBlock',
  '#*': 'inline',
};

const REFUSED: Readonly<Record<string, readonly [string, string]>> = {
  '{{': ['Raw blocks', 'write \\{{ for braces that are no tag'],
  '*': ['Decorators', 'remove it'],
};

function tagAt(text: string, start: number): Tag {
  OPENING.lastIndex = start;
  const [opening = '', tilde, sigil = ''] = OPENING.exec(text) ?? [];
  const from = start + opening.length;
  const refused = REFUSED[sigil];
  if (refused) throw syntaxError(`${refused[0]} are not supported`, text, { start, end: from }, refused[1]);
  const isComment = sigil.startsWith('!');
  const ending = isComment ? commentEnd(text, start, sigil) : tagEnd(text, { start, end: from }, sigil);
  const content = { start: from, end: ending.start };
  const kind = isComment ? 'comment' : (KINDS[sigil.trim()] ?? 'value');
  return {
    kind: kind === 'inverse' && text.slice(from, content.end).trim() === '' ? 'else' : kind,
    span: { start, end: ending.end },
    content,
    trimsBefore: tilde === '~',
    trimsAfter: text[ending.end - 3] === '~',
  };
}

function commentEnd(text: string, start: number, sigil: string): Span {
  const closing = sigil === '!' ? /\}\}/g : /--~?\}\}/g;
  closing.lastIndex = start;
  const found = closing.exec(text);
  if (found) return { start: found.index, end: closing.lastIndex };
  const hint = `end it with ${sigil === '!' ? '}}' : '--}}'}`;
  throw syntaxError('This comment is never closed', text, { start, end: start + 2 + sigil.length }, hint);
}

function tagEnd(text: string, opening: Span, sigil: string): Span {
  const window = text.slice(opening.end, opening.end + WINDOW);
  CONTENT.lastIndex = 0;
  const length = CONTENT.exec(window)?.[0].length ?? 0;
  const end = opening.end + length;
  const closing = (sigil === '{' ? /^\}~?\}\}/ : /^~?\}\}(?!\})/).exec(text.slice(end, end + 4));
  const isQuoted = /["'[]/.test(text.charAt(end));
  const quoteEnd = isQuoted ? text.indexOf(text[end] === '[' ? ']' : text.charAt(end), end + 1) : -1;
  // White space before `else` is part of the tag too.
  checkTagLength(text, { start: opening.end - Math.max(0, sigil.length - 1), end: Math.max(end, quoteEnd) });
  if (closing) return { start: end, end: end + closing[0].length };
  const braces = sigil === '{' ? '}}}' : '}}';
  const found = end < text.length ? `"${text.slice(end, end + 3)}"` : 'the end of the text';
  const hint = isQuoted ? 'close the quote or bracket' : undefined;
  throw syntaxError(`Expected this tag to end in ${braces}, found ${found}`, text, { ...opening, end: end + 1 }, hint);
}
