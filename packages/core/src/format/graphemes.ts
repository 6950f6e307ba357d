import { lazy } from '../cache/memoize.js';

const segmenter = /* @__PURE__ */ lazy(() => new Intl.Segmenter('en'));

/** Below the combining marks, every character but CR is a grapheme of its own. */
const MAY_COMBINE = /\r|[^\0-\u02ff]/;

/** On Node 20 each step of a segmenter copies its whole input, so a long text goes through in windows. */
const WINDOW = 256;

/** The first `most` characters as a reader sees them: an emoji or a letter with its accents is one. */
export function graphemesOf(text: string, most: number = Number.POSITIVE_INFINITY): string[] {
  const head = text.slice(0, most + 1);
  if (!MAY_COMBINE.test(head)) return head.slice(0, most).split('');
  const graphemes: string[] = [];
  for (let at = 0; at < text.length && graphemes.length < most; ) {
    const end = at + WINDOW + (isLeadSurrogate(text.charCodeAt(at + WINDOW - 1)) ? 1 : 0);
    const found = Array.from(segmenter().segment(text.slice(at, end)), ({ segment }) => segment);
    // The last one may go on beyond the window.
    if (end < text.length && found.length > 1) found.pop();
    for (const grapheme of found) {
      graphemes.push(grapheme);
      at += grapheme.length;
    }
  }
  return graphemes.slice(0, most);
}

function isLeadSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit < 0xdc00;
}
