/** The scanner's fast path. Most of an email is text and whole, well-formed tags, which leave the context as it was. */
import { SPECIAL_NAMES } from './html-context.js';

const SPACE = '[\\t\\n\\f\\r ]';
const ATTRIBUTE = `${SPACE}+[\\w:-]+(?:="[^"]*"|='[^']*')?`;
const TAG = `<(?!${SPECIAL_NAMES}|svg|math|noscript)/?[a-z][\\w:-]*(?:${ATTRIBUTE}){0,64}${SPACE}*/?>`;
/** The repeats are bounded so that the pattern's stack is too. */
const PLAIN_MARKUP = /* @__PURE__ */ new RegExp(`(?:[^<]+|${TAG}){0,256}`, 'iy');

/** From a point between tags, a later point that is between tags too, with nothing of note on the way. */
export function skipPlainMarkup(text: string, from: number): number {
  PLAIN_MARKUP.lastIndex = from;
  return PLAIN_MARKUP.test(text) ? PLAIN_MARKUP.lastIndex : from;
}
