const COLOUR_FUNCTION = /\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([\w .,%/+-]*\)/gi;
const WORDS = /^[\p{L}\p{M}\p{N} #%.,_+-]+$/u;
const MAX_LENGTH = 500;

/**
 * Lets through colours, lengths and names, alone or in a row (`1px solid #ddd`, `Helvetica, Arial`).
 * Nothing passes that could end a declaration, a string or a comment, or call anything but a colour function.
 */
export function encodeCss(value: string): string {
  return value.length <= MAX_LENGTH && WORDS.test(value.replace(COLOUR_FUNCTION, 'x')) ? value : 'inherit';
}
