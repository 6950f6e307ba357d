/** Finds the tags of a Mustache text, and checks their limits on the way. */
import type { Span } from '../diagnostics/location.js';
import { checkParts, checkTagLength, syntaxError } from './parse.js';

type Delimiters = readonly [open: string, close: string];

export interface Tag extends Span {
  /** `#`, `^`, `/`, `>`, `&`, `{`, `=`, `!`, or empty. */
  readonly sigil: string;
  /** Without the sigil and the white space around. */
  readonly content: Span;
  readonly delimiters: Delimiters;
  /** Of `{{#>name …}}`, which `{{/name}}` closes. */
  partialName?: string;
}

/** A `lenient` scan never throws, and ends at a tag that is never closed. */
export function scanTags(text: string, mode: 'strict' | 'lenient'): Tag[] {
  const strict = mode === 'strict';
  const tags: Tag[] = [];
  let delimiters: Delimiters = ['{{', '}}'];
  for (let start = text.indexOf(delimiters[0]); start !== -1; ) {
    const tag = findTag(text, start, delimiters, strict);
    if (!tag) break;
    tags.push(tag);
    if (strict) checkParts(tags.length, text, tag);
    if (tag.sigil === '=') delimiters = delimitersAfter(text, tag, strict);
    start = text.indexOf(delimiters[0], tag.end);
  }
  markPartialBlocks(text, tags);
  return tags;
}

/** One that is closed by its whole content, as `{{#>a}}…{{/>a}}` is, is a section on a name that starts with `>`. */
function markPartialBlocks(text: string, tags: readonly Tag[]): void {
  let closed: Set<string> | undefined;
  for (const tag of tags) {
    if (tag.sigil !== '#' || text[tag.content.start] !== '>') continue;
    closed ??= new Set(tags.filter(({ sigil }) => sigil === '/').map((each) => contentOf(text, each)));
    const content = contentOf(text, tag);
    if (!closed.has(content)) tag.partialName = /^>\s*(\S*)/.exec(content)?.[1] ?? '';
  }
}

/** What a section's two tags must agree in. */
export function pairedNameOf(text: string, tag: Tag): string {
  return tag.partialName ?? contentOf(text, tag);
}

export function contentOf(text: string, { content }: Tag): string {
  return text.slice(content.start, content.end);
}

export function isValue({ sigil }: Tag): boolean {
  return sigil === '' || sigil === '&' || sigil === '{';
}

export const ARGUMENT_HINT = 'an argument takes a name without braces or quotes, as in href=link';

const SIGIL = /\s*([#^/>&{=!]?)/y;

function findTag(text: string, start: number, delimiters: Delimiters, strict: boolean): Tag | undefined {
  const [open, close] = delimiters;
  SIGIL.lastIndex = start + open.length;
  const sigil = SIGIL.exec(text)?.[1] ?? '';
  const from = SIGIL.lastIndex;
  const closer = sigil === '{' ? `}${close}` : close;
  // New delimiters may hold the old closing one, as in {{={{ }}=}}.
  const to = text.indexOf(closer, sigil === '=' ? Math.max(from, text.indexOf('=', from)) : from);
  const inside = text.slice(from, to === -1 ? from : to);
  // A name that runs into the next tag's braces is a tag left open, though a later one closes it.
  const runsOn = sigil !== '!' && sigil !== '=' && inside.includes(open) && !/["']/.test(inside);
  if (to === -1 && !strict) return undefined;
  if (strict && (to === -1 || runsOn)) {
    const hint = inside.includes(`=${open}`) ? ARGUMENT_HINT : `close it with ${closer}`;
    throw syntaxError('This tag is never closed', text, { start, end: from }, hint);
  }
  const end = to + closer.length;
  const contentStart = to - inside.trimStart().length;
  const content = { start: contentStart, end: contentStart + inside.trim().length };
  if (strict && sigil !== '!') {
    checkTagLength(text, { start: start + open.length, end: to });
    if (content.start === content.end) throw syntaxError('This tag is empty', text, { start, end });
    if (inside.includes('\0')) throw syntaxError('This tag holds a NUL character', text, { start, end });
  }
  return { sigil, content, delimiters, start, end };
}

function delimitersAfter(text: string, tag: Tag, strict: boolean): Delimiters {
  const [, open, close] = /^([^\s=]+)\s+([^\s=]+)\s*=$/.exec(contentOf(text, tag)) ?? [];
  if (open && close) return [open, close];
  if (!strict) return tag.delimiters;
  throw syntaxError('Expected two delimiters between equals signs', text, tag, 'write it like {{=<% %>=}}');
}
