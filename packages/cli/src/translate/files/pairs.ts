/** Finds the codes that open and close one element, component or Markdown span, so that a translator's tool keeps them in order. */
import type { Piece } from '../text/pieces.js';

/** From the index of each opening piece to that of its closing one. The pairs nest; a code that would cross stays alone. */
export function pairsOf(pieces: readonly Piece[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: { name: string; index: number }[] = [];
  for (const [index, { role, text }] of pieces.entries()) {
    const [, mark, name] = endOf(role, text);
    const slash = mark ?? (open.some((each) => each.name === name) ? '/' : '');
    if (name === undefined) continue;
    if (!slash) open.push({ name: name.toLowerCase(), index });
    const depth = slash ? open.findLastIndex((each) => each.name === name.toLowerCase()) : -1;
    const [start] = depth === -1 ? [] : open.splice(depth);
    if (start) pairs.set(start.index, index);
  }
  return pairs;
}

/** As a match: a slash for an end, undefined for a mark that serves as both ends, and the name that the ends share. */
function endOf(role: Piece['role'], text: string): readonly (string | undefined)[] {
  if (role === 'section') {
    const [, slash = '', name] = /^\{\{(?:#>|(\/))\s*([^\s}]+)/.exec(text) ?? [];
    return name === undefined ? [] : [text, slash, `>${name}`];
  }
  if (role !== 'markup') return [];
  if (/^(?:!?\[$|\]\()/.test(text)) return [text, text.startsWith(']') ? '/' : '', '['];
  if (/^[*_~]+$/.test(text)) return [text, undefined, text];
  return /^<(\/?)([a-z][^\s/<>]*)[^<]*$/i.exec(text) ?? [];
}
