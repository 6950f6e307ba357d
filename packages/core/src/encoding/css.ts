const COLOUR_FUNCTION = /\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([\w .,%/+-]*\)/gi;
const WORDS = /^[\p{L}\p{M}\p{N} #%.,_+-]+$/u;
/** With no mark inside that means anything, should the template have opened a string of its own. */
const QUOTED_NAME = /(?<=^|[ ,])(['"])[\p{L}\p{M}\p{N} ._+-]+\1(?=$|[ ,])/gu;
const MAX_LENGTH = 500;

export const CSS_STAND_IN = 'inherit';

/**
 * Lets through colours, lengths and names, alone or in a row (`1px solid #ddd`, `'Segoe UI', Arial`).
 * Nothing passes that could end a declaration or a comment, leave a string open, or call anything but a colour function.
 */
export function encodeCss(value: string): string {
  if (value.length > MAX_LENGTH) return CSS_STAND_IN;
  const passes = WORDS.test(value) || WORDS.test(value.replace(COLOUR_FUNCTION, 'x').replace(QUOTED_NAME, 'x'));
  return passes ? value : CSS_STAND_IN;
}
