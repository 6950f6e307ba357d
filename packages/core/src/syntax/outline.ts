/**
 * Abridges a template for `mustache`'s parser, which allocates a token for every character of text and is
 * quadratic in white space within a tag and in tags with some custom delimiters. The outline has the same
 * tags and the same standalone lines, at a few characters for each run of text, and limits are checked on the way.
 */
import type { Span } from '../diagnostics/location.js';
import { checkParts, checkTagLength, syntaxError } from './parse.js';
import type { PartialNode } from './tree.js';

/** No tag may hold a NUL, so these never clash with content, whatever delimiters the author chose. */
export const OUTLINE_DELIMITERS: [string, string] = ['{\0', '\0}'];

export interface Tag extends Span {
  /** `#`, `^`, `/`, `>`, `&`, `{`, `=`, `!`, or empty. */
  readonly sigil: string;
  /** Without the sigil and the white space around. */
  readonly content: Span;
}

export interface Outline {
  text: string;
  /** Where each piece of the outline starts in the template, by its offset in the outline. */
  readonly offsets: Map<number, number>;
  /** By offset in the outline. */
  readonly tags: Map<number, Tag>;
}

export function outlineOf(text: string): Outline {
  const outline: Outline = { text: '', offsets: new Map(), tags: new Map() };
  let delimiters: readonly [string, string] = ['{{', '}}'];
  let at = 0;
  for (let start = text.indexOf(delimiters[0]); start !== -1; start = text.indexOf(delimiters[0], at)) {
    addText(outline, text.slice(at, start), at);
    const tag = findTag(text, start, delimiters);
    checkParts(outline.tags.size + 1, text, tag);
    const content = text.slice(tag.content.start, tag.content.end);
    if (tag.sigil === '=') delimiters = delimitersOf(content, text, tag);
    outline.tags.set(outline.text.length, tag);
    add(outline, OUTLINE_DELIMITERS[0] + abridgeTag(text, tag, content) + OUTLINE_DELIMITERS[1], start);
    at = tag.end;
  }
  addText(outline, text.slice(at), at);
  add(outline, '', text.length);
  return outline;
}

function add(outline: Outline, piece: string, start: number): void {
  outline.offsets.set(outline.text.length, start);
  outline.text += piece;
}

/** Only the first and last line of a run can share a line with a tag, and only their being blank matters. */
function addText(outline: Outline, run: string, start: number): void {
  const firstEnd = run.indexOf('\n') + 1;
  const lastStart = run.lastIndexOf('\n') + 1;
  if (firstEnd > 0) add(outline, /\S/.test(run.slice(0, firstEnd)) ? 'x\n' : '\n', start);
  if (lastStart > firstEnd) add(outline, 'x\n', start + firstEnd);
  if (run.length > lastStart) add(outline, /\S/.test(run.slice(lastStart)) ? 'x' : ' ', start + lastStart);
}

/** Only sections need their names, to be paired. */
function abridgeTag(text: string, tag: Tag, content: string): string {
  const { sigil } = tag;
  if (sigil === '#' || sigil === '^' || sigil === '/') return sigil + content.replace(/\s{8,}/g, ' ');
  if (sigil === '=' || sigil === '!') return '!';
  // The parser drops the white space of any line that holds no value, and so the space in `{{>a}} {{>b}}`.
  // A partial prints, so unless it stands alone it passes for a value.
  return sigil === '>' && standaloneOf(text, tag) ? '>' : '&';
}

const BLANK_TO_LINE_END = /[ \t]*(\r?\n|$)/y;

/** The white space around a tag that is alone on its line. */
export function standaloneOf(text: string, { start, end }: Span): PartialNode['standalone'] {
  let lineStart = start;
  while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--;
  if (lineStart > 0 && text[lineStart - 1] !== '\n') return undefined;
  BLANK_TO_LINE_END.lastIndex = end;
  const lineBreak = BLANK_TO_LINE_END.exec(text)?.[1];
  return lineBreak === undefined ? undefined : { indent: text.slice(lineStart, start), lineBreak };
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

function delimitersOf(content: string, text: string, tag: Tag): [string, string] {
  const [, open, close] = /^([^\s=]+)\s+([^\s=]+)\s*=$/.exec(content) ?? [];
  if (open && close) return [open, close];
  throw syntaxError('Expected two delimiters between equals signs', text, tag, 'write it like {{=<% %>=}}');
}
