/**
 * Abridges a template for `mustache`'s parser, which allocates a token for every character of text and is
 * quadratic in white space within a tag and in tags with some custom delimiters. The outline has the same
 * sections and the same standalone lines, at a few characters for each run of text. Values count as text,
 * since they pair with nothing and keep their line as any word does.
 */
import type { Span } from '../diagnostics/location.js';
import { isValue, pairedNameOf, type Tag } from './tags.js';
import type { PartialNode } from './tree.js';

/** No tag may hold a NUL, so these never clash with content, whatever delimiters the author chose. */
export const OUTLINE_DELIMITERS: [string, string] = ['{\0', '\0}'];

export interface Outline {
  text: string;
  /** Where each piece of the outline starts in the template, by its offset in the outline. */
  readonly offsets: Map<number, number>;
  /** By offset in the outline. None is a value. */
  readonly tags: Map<number, Tag>;
}

export function outlineOf(text: string, tags: readonly Tag[]): Outline {
  const outline: Outline = { text: '', offsets: new Map(), tags: new Map() };
  let at = 0;
  for (const tag of tags) {
    if (isValue(tag)) continue;
    addText(outline, text.slice(at, tag.start), at);
    outline.tags.set(outline.text.length, tag);
    add(outline, OUTLINE_DELIMITERS[0] + abridgeTag(text, tag) + OUTLINE_DELIMITERS[1], tag.start);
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
function abridgeTag(text: string, tag: Tag): string {
  const { sigil } = tag;
  if (sigil === '#' || sigil === '^' || sigil === '/') return sigil + pairedNameOf(text, tag).replace(/\s{8,}/g, ' ');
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
