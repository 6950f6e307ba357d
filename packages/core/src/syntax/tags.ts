/** Finds the tags of a Mustache text, and checks their limits on the way. */
import type { Span } from '../diagnostics/location.js';
import { checkParts, checkTagLength, syntaxError } from './parse.js';

export interface Tag extends Span {
  /** `#`, `^`, `/`, `>`, `&`, `{`, `=`, `!`, or empty. */
  readonly sigil: string;
  /** Without the sigil and the white space around. */
  readonly content: Span;
}

export function tagsOf(text: string): Tag[] {
  const tags: Tag[] = [];
  let delimiters: readonly [string, string] = ['{{', '}}'];
  for (let start = text.indexOf(delimiters[0]); start !== -1; ) {
    const tag = findTag(text, start, delimiters);
    checkParts(tags.push(tag), text, tag);
    if (tag.sigil === '=') delimiters = delimitersOf(text, tag);
    start = text.indexOf(delimiters[0], tag.end);
  }
  return tags;
}

export function contentOf(text: string, { content }: Tag): string {
  return text.slice(content.start, content.end);
}

export function isValue({ sigil }: Tag): boolean {
  return sigil === '' || sigil === '&' || sigil === '{';
}

const SIGIL = /\s*([#^/>&{=!]?)/y;

function findTag(text: string, start: number, [open, close]: readonly [string, string]): Tag {
  SIGIL.lastIndex = start + open.length;
  const sigil = SIGIL.exec(text)?.[1] ?? '';
  const from = SIGIL.lastIndex;
  const closer = sigil === '{' ? `}${close}` : close;
  // New delimiters may hold the old closing one, as in {{={{ }}=}}.
  const to = text.indexOf(closer, sigil === '=' ? Math.max(from, text.indexOf('=', from)) : from);
  const inside = text.slice(from, to === -1 ? from : to);
  // A name that runs into the next tag's braces is a tag left open, though a later one closes it.
  const runsOn = sigil !== '!' && sigil !== '=' && inside.includes(open) && !/["']/.test(inside);
  if (to === -1 || runsOn) {
    throw syntaxError('This tag is never closed', text, { start, end: from }, `close it with ${closer}`);
  }
  const end = to + closer.length;
  const contentStart = to - inside.trimStart().length;
  const content = { start: contentStart, end: contentStart + inside.trim().length };
  if (sigil !== '!') {
    checkTagLength(text, { start: start + open.length, end: to });
    if (content.start === content.end) throw syntaxError('This tag is empty', text, { start, end });
    if (inside.includes('\0')) throw syntaxError('This tag holds a NUL character', text, { start, end });
  }
  return { sigil, content, start, end };
}

function delimitersOf(text: string, tag: Tag): [string, string] {
  const [, open, close] = /^([^\s=]+)\s+([^\s=]+)\s*=$/.exec(contentOf(text, tag)) ?? [];
  if (open && close) return [open, close];
  throw syntaxError('Expected two delimiters between equals signs', text, tag, 'write it like {{=<% %>=}}');
}
