/** Splits CSS into rules and declarations by offsets. General parsers would take a section's edge for part of a name. */

import { depthChange } from '../markers.js';
import { CannotInline } from './budget.js';
import type { MarkedText } from './marked-text.js';
import type { Sheet } from './read-html.js';

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly isImportant: boolean;
  /** A section may leave it out. */
  readonly isConditional: boolean;
  /** Where `!important` can be added, if anywhere. */
  readonly end: number | undefined;
}

export interface Rule {
  readonly sheet: Sheet;
  readonly start: number;
  /** Of its `{`. */
  readonly open: number;
  readonly end: number;
  readonly selectors: string;
  readonly declarations: readonly Declaration[];
  /** It stays whole, and is never inlined. */
  readonly isConditional: boolean;
}

/** Text up to a `{`, `}` or `;`, without the space, comments and edges that lead it. */
interface Piece {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly stop: string;
  readonly isInSection: boolean;
}

const COMMENT = String.raw`/\*[\s\S]*?(?:\*/|$)`;
const OPAQUE = String.raw`"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?|url\((?!\s*["'])[^)]*\)?|\\[\s\S]`;
const TOKEN = new RegExp(`${COMMENT}|${OPAQUE}|[{};]|$`, 'gi');
const ATTRIBUTE_TOKEN = new RegExp(`&#?\\w+;|${TOKEN.source}`, 'gi');
const COMMENTS = new RegExp(`${COMMENT}|(${OPAQUE})`, 'gi');
const GROUP = /^@(?:media|supports|container)\b/i;

export function withoutComments(css: string): string {
  return css.includes('/*') ? css.replace(COMMENTS, '$1') : css;
}

function piecesOf(source: MarkedText, offset: number, css: string, token: RegExp): Piece[] {
  const lead = new RegExp(String.raw`\s+|<!--|-->|${COMMENT}|${source.pattern.source}`, 'y');
  const pieces: Piece[] = [];
  let [from, depth] = [0, 0];
  const pass = (text: string): void => {
    for (const mark of source.marksIn(text)) depth += depthChange(mark);
  };
  for (const { 0: stop, index } of css.matchAll(token)) {
    if (stop.length > 1 || stop === '"' || stop === "'") continue;
    let start = from;
    for (lead.lastIndex = start; start < index; start = lead.lastIndex) {
      const match = lead.exec(css);
      if (!match || (match[1] && !source.markers.at(match[1])?.last)) break;
    }
    pass(css.slice(from, start));
    const text = css.slice(start, index);
    pieces.push({ start: offset + start, end: offset + index, text, stop, isInSection: depth > 0 });
    pass(text);
    from = index + 1;
  }
  return pieces;
}

function declarationsOf(source: MarkedText, piece: Piece, isFixed: boolean): Declaration[] {
  const text = withoutComments(piece.text).trim();
  const [head, name] = /^([\w-]+)\s*:/.exec(text) ?? [];
  if (!head || !name || source.has(name)) {
    const unknown = { property: 'all', value: '', isImportant: false, isConditional: true, end: undefined };
    return source.has(text) ? [unknown] : [];
  }
  const bang = text.search(/!\s*important/i);
  const value = text.slice(head.length, bang < 0 ? undefined : bang).trim();
  if (value === '') return [];
  const isWhole = source.isBalanced(text) && (bang < 0 || !source.has(text.slice(bang))) && isClosed(value);
  return [
    {
      property: name.startsWith('--') ? name : name.toLowerCase(),
      value,
      isImportant: bang >= 0,
      isConditional: piece.isInSection || !isWhole,
      end: isFixed || !isWhole ? undefined : piece.start + piece.text.trimEnd().length,
    },
  ];
}

/** An open bracket or quote would swallow the declarations after it. */
function isClosed(value: string): boolean {
  if (!/["'(\\]/.test(value)) return true;
  const bare = value.replace(/\\[\s\S]|"[^"]*"|'[^']*'/g, '');
  return !/["'\\]/.test(bare) && bare.split('(').length === bare.split(')').length;
}

export function readStyleAttribute(source: MarkedText, offset: number, css: string): Declaration[] {
  return piecesOf(source, offset, css, ATTRIBUTE_TOKEN).flatMap((piece) => declarationsOf(source, piece, false));
}

/** Font faces, keyframes and their like give no rule, so they are left as they are. */
export function readRules(source: MarkedText, sheet: Sheet): Rule[] {
  const rules: Rule[] = [];
  const open: { readonly head: Piece; readonly declarations: Declaration[] }[] = [];
  for (const piece of piecesOf(source, sheet.start, source.text.slice(sheet.start, sheet.end), TOKEN)) {
    const block = open.at(-1);
    if (piece.stop === '{') {
      if (block && !block.head.text.startsWith('@')) throw new CannotInline('nested rules');
      if (open.push({ head: piece, declarations: [] }) > 16) throw new CannotInline('too deep');
      continue;
    }
    block?.declarations.push(...declarationsOf(source, piece, sheet.isFixed));
    if (!block || piece.stop === ';') continue;
    open.pop();
    const { head, declarations } = block;
    if (head.text.startsWith('@') || !open.every((outer) => GROUP.test(outer.head.text))) continue;
    const end = piece.end + piece.stop.length;
    const isWhole = source.isBalanced(source.text.slice(head.start, end)) && !source.has(head.text);
    rules.push({
      sheet,
      start: head.start,
      open: head.end,
      end,
      selectors: withoutComments(head.text).trim(),
      declarations,
      isConditional: sheet.isConditional || open.length > 0 || head.isInSection || !isWhole,
    });
  }
  return rules;
}
