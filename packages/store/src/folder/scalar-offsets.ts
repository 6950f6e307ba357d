/**
 * Finds where each character of a scalar's value stands in the file. Folding, indentation and chomping touch
 * only white space, so the value's other characters are those of the source, in order, less quotes and escapes.
 */
import type { Scalar } from 'yaml';
import { endOfLine } from './text-file.js';

/** Where a scalar stands, and how it is written. It outlives the parsed tree. */
export interface ScalarPlace {
  readonly style: Scalar.Type | undefined;
  readonly start: number;
  readonly end: number;
}

const BLANKS = ' \t\n';
const HEX_DIGITS: { readonly [letter: string]: number } = { x: 2, u: 4, U: 8 };

export function isBlock(style: Scalar.Type | undefined): boolean {
  return style === 'BLOCK_LITERAL' || style === 'BLOCK_FOLDED';
}

/** An offset in `text` for each code unit of `value`, and one for its end. White space follows what precedes it. */
export function offsetsOf(text: string, place: ScalarPlace, value: string): Uint32Array {
  const { style, start, end } = place;
  const first = isBlock(style) ? Math.min(end, endOfLine(text, start) + 1) : style === 'PLAIN' ? start : start + 1;
  const marks = marksOf(text, first, place);
  const offsets = new Uint32Array(value.length + 1);
  let next = first;
  for (let index = 0; index < value.length; index++) {
    if (BLANKS.includes(value.charAt(index))) {
      offsets[index] = next;
    } else {
      const [from, to] = marks.next().value ?? [next, next];
      offsets[index] = from;
      next = to;
    }
  }
  offsets[value.length] = next;
  return offsets;
}

/** The stretch of source for each code unit that is not white space. */
function* marksOf(text: string, first: number, { style, end }: ScalarPlace): Generator<[number, number], undefined> {
  for (let at = first; at < end; ) {
    let [length, meaning] = [1, text.charAt(at)];
    if (style === 'QUOTE_SINGLE' && meaning === "'") length = 2;
    else if (style === 'QUOTE_DOUBLE' && meaning === '\\') [length, meaning] = escapeAt(text, at);
    if (!BLANKS.includes(meaning)) for (let unit = 0; unit < meaning.length; unit++) yield [at, at + length];
    at += length;
  }
}

/** Its length, and a text that is as long and as blank as what it stands for. */
function escapeAt(text: string, at: number): [number, string] {
  const letter = text.charAt(at + 1);
  const digits = HEX_DIGITS[letter];
  if (!digits) return [2, letter === 'n' || letter === 't' ? ' ' : letter];
  return [2 + digits, String.fromCodePoint(Number.parseInt(text.slice(at + 2, at + 2 + digits), 16))];
}
