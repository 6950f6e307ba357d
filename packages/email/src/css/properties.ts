/** Which properties can set the same thing. To say so of two that cannot costs only some inlining. */
import { memoized } from './memoized.js';

const SHORTHANDS: readonly (readonly [RegExp, RegExp])[] = [
  [/^font$/, /^line-height$/],
  [/^inset/, /^(?:top|right|bottom|left)$/],
  [/^(?:grid-)?gap$/, /-gap$/],
  [/^place-/, /^(?:align|justify)-/],
  [/^columns$/, /^column-/],
  [/^word-wrap$/, /^overflow-wrap$/],
  [/^white-space$/, /^text-wrap/],
  [/^flex-flow$/, /^flex-/],
  [/^grid-area$/, /^grid-/],
  [/^(?:(?:min|max)-)?(?:inline|block)-size$/, /^(?:(?:min|max)-)?(?:width|height)$/],
  [/^margin-(?:inline|block)/, /^margin-/],
  [/^padding-(?:inline|block)/, /^padding-/],
  [/^border-(?:width|style|color|inline|block)/, /^border-(?:top|right|bottom|left|inline|block)/],
  [/^border-radius$/, /-radius$/],
];
const NOT_IN_SHORTHAND = /^(?:border-(?:.*radius|collapse|spacing)|color-scheme|overflow-wrap)$/;

function covers(wide: string, narrow: string): boolean {
  if (narrow.startsWith(`${wide}-`) && !NOT_IN_SHORTHAND.test(narrow)) return true;
  return wide === 'all' || SHORTHANDS.some(([shorthand, part]) => shorthand.test(wide) && part.test(narrow));
}

const plain = (property: string): string => property.replace(/^-(?:webkit|moz)-/, '');
const overlapsWith = memoized((one) =>
  memoized((other) => {
    const [a, b] = [plain(one), plain(other)];
    return a === b || covers(a, b) || covers(b, a);
  }),
);

export function overlaps(one: string, other: string): boolean {
  return one === other || overlapsWith(one)(other);
}
