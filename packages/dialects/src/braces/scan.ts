/**
 * The scanner of the five brace dialects. A tag is a run of opening braces, a body with no bare brace, and a run of
 * closing ones. So bodies never overlap, each is read once, and time is linear.
 */
import type { Span } from '@barbershop/core/syntax';

/** What sets one dialect's tags apart. */
export interface Grammar<Content> {
  /** Whether `\{` and `\}` stand for plain braces. */
  readonly escapes: boolean;
  /** How many pairs belong to a tag that has so many braces on its sides. With none, it is text. */
  depth(opening: number, closing: number): number;
  /** Whether the braces beyond those pairs vanish with the tag. Otherwise they are text. */
  readonly greedy?: boolean;
  /** The meaning of a body that lies at `start`, or undefined to leave it and its braces as text. */
  read(body: string, start: number): Content | undefined;
}

/** Its span takes in its braces. */
export interface Tag<Content> extends Span {
  readonly content: Content;
  readonly depth: number;
  readonly body: Span;
}

/** Finds the tags, in order. What lies between them is text. */
export function scan<Content>(text: string, grammar: Grammar<Content>): Tag<Content>[] {
  if (typeof text !== 'string') {
    throw new TypeError(`Expected a \`string\` in the first argument, got \`${typeof text}\``);
  }
  const { escapes, greedy } = grammar;
  const tags: Tag<Content>[] = [];
  let next = findBrace(text, '{', 0, escapes);
  let end = -1;
  while (next >= 0) {
    const run = next;
    let start = run + 1;
    while (text[start] === '{') start++;
    if (end < start) end = findBrace(text, '}', start, escapes);
    if (end < 0) break;
    next = findBrace(text, '{', start, escapes);
    if (next >= 0 && next < end) continue;

    let after = end + 1;
    while (text[after] === '}') after++;
    const depth = grammar.depth(start - run, after - end);
    const content = depth > 0 ? grammar.read(text.slice(start, end), start) : undefined;
    if (content === undefined) continue;
    tags.push({
      content,
      depth,
      body: { start, end },
      start: greedy ? run : start - depth,
      end: greedy ? after : end + depth,
    });
  }
  return tags;
}

function findBrace(text: string, brace: string, from: number, escapes: boolean): number {
  let at = text.indexOf(brace, from);
  while (escapes && at > 0 && text[at - 1] === '\\') at = text.indexOf(brace, at + 1);
  return at;
}

/** The backslash of an escape. */
export const ESCAPE = /\\(?=[{}])/g;

export function withoutEscapes(text: string): string {
  return text.includes('\\') ? text.replace(ESCAPE, '') : text;
}
