/**
 * Tells roughly where in HTML a value stands. The build's own scanner decides how it is escaped, so a slip here costs
 * only a less exact type.
 */

const COMPLETE = new RegExp(
  [
    '[^<]+',
    '<(?=[^a-z!/])',
    // What follows the start of a conditional comment is markup to the clients that read it.
    String.raw`<!--\[if[^>]*>(?:<!-->)?`,
    String.raw`<!--(?!\[if)[^]*?-->`,
    String.raw`<(style|script|title|textarea)\b[^]*?</\1\s*>`,
    String.raw`<(?!!--|(?:style|script|title|textarea)\b)(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^>=])*>`,
  ].join('|'),
  'iy',
);
const OPEN_URL = /(?:[\s:](?:href|src|srcset|background|action|poster|cite)\s*=\s*["']|\burl\(\s*["']?)\s*([^"'()]*)$/i;
/** Nothing yet, a site, or one value that may be a site. */
const BEFORE_WHOLE_URL = /^(?:|https?:\/\/[^/?#\0]*\.[a-z]+|\0)$/i;

/** Stands for a printed value. */
export const VALUE = '\0';

/** The tag, comment or raw text that is still open after `text`. It is empty between tags. */
export function openAfter(open: string, text: string): string {
  const all = open + text;
  let end = 0;
  for (COMPLETE.lastIndex = 0; COMPLETE.test(all); ) end = COMPLETE.lastIndex;
  return all.slice(end);
}

export function placeOf(open: string, raw: boolean): 'url' | 'markup' | 'text' {
  if (open === '') return raw ? 'markup' : 'text';
  const url = OPEN_URL.exec(open.slice(-2000))?.[1];
  if (url === undefined) return 'text';
  return BEFORE_WHOLE_URL.test(url) || (raw && !/[?#]/.test(url)) ? 'url' : 'text';
}
