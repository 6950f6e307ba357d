/** Japanese and Chinese have no spaces between words, so a line that is merely wrapped must not add one. */
import type { Token } from 'markdown-it';
import type { Markers } from '../markers.js';

const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\u3000-\u30FF\uFF01-\uFF9F]/u;
/** Stands for a value, and for what lies beyond the paragraph's end when a loop repeats its last line. */
const UNKNOWN = '\uFFFC';

export function joinUnspacedLines(tokens: readonly Token[], markers: Markers, locale: string): void {
  if (!tokens.some(({ type }) => type === 'softbreak')) return;
  const isUnspacedLocale = /^(ja|zh|yue)\b/i.test(locale);
  const lines = [''];
  const breaks: Token[] = [];
  for (const token of tokens) {
    if (token.type === 'softbreak') lines[breaks.push(token)] = '';
    else if (token.type !== 'html_inline') lines[breaks.length] += token.content;
  }
  const shown = lines.map((line) => [
    ...line
      .replace(markers.pattern, (_, number: string) => (markers.at(number)?.last ? '' : UNKNOWN))
      .replaceAll('\u2E00', ''),
  ]);
  for (const [index, token] of breaks.entries()) {
    const sides = [shown[index]?.at(-1) ?? UNKNOWN, shown[index + 1]?.[0] ?? UNKNOWN];
    const unspaced = sides.filter((char) => UNSPACED.test(char)).length;
    const unknown = sides.filter((char) => char === UNKNOWN).length;
    const joins = isUnspacedLocale ? unspaced > 0 || unknown === 2 : unspaced > 0 && unspaced + unknown === 2;
    if (joins) token.type = 'text';
  }
}
