/** Finds the codes that open and close one element, so that a translator's tool keeps them in order. */
import type { Piece } from '../text/pieces.js';

/** From the index of each opening piece to that of its closing one. The pairs nest; a code that would cross stays alone. */
export function pairsOf(pieces: readonly Piece[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: { name: string; index: number }[] = [];
  for (const [index, { role, text }] of pieces.entries()) {
    const [, slash, name] = (role === 'markup' && /^<(\/?)([a-z][^\s/<>]*)[^<]*$/i.exec(text)) || [];
    if (name === undefined) continue;
    if (!slash) open.push({ name: name.toLowerCase(), index });
    const depth = slash ? open.findLastIndex((each) => each.name === name.toLowerCase()) : -1;
    const [start] = depth === -1 ? [] : open.splice(depth);
    if (start) pairs.set(start.index, index);
  }
  return pairs;
}
