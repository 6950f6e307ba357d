/** Makes links of bare URLs, whether they are written out, values, or some of each. */
import type { StateCore, Token } from 'markdown-it';
import type { Markers } from '../markers.js';

/** Japanese and Chinese put no space after a URL, so their letters belong to one only as a whole segment. */
const URL_REST =
  /(?:[!#-;=?-~]|(?<=[/=#])[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}](?<=\p{L})\p{L}*|(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}])[\p{L}\p{M}]){0,4000}/uy;

export function withLinks(tokens: readonly Token[], markers: Markers, state: StateCore): Token[] {
  const make = (type: string, content: string, nesting: -1 | 0 | 1 = 0): Token =>
    Object.assign(new state.Token(type, nesting === 0 ? '' : 'a', nesting), { content });
  const mayLink = (text: string): boolean => text.includes('://') || text.includes('zq');
  if (!tokens.some((token) => mayLink(token.content))) return [...tokens];
  const starts = new RegExp(`https?://|${markers.pattern.source}`, 'g');
  let depth = 0;
  return tokens.flatMap((token) => {
    if (token.tag === 'a') depth += token.nesting;
    if (token.type === 'html_inline' && /^<\/?a[\s>]/i.test(token.content)) depth += token.content[1] === '/' ? -1 : 1;
    if (token.type !== 'text' || depth > 0) return [token];
    const text = token.content;
    const result: Token[] = [];
    let done = 0;
    for (const { 0: head, 1: number, index } of text.matchAll(starts)) {
      const part = number === undefined ? undefined : markers.at(number)?.part;
      if (index < done || (part && (part.kind !== 'value' || part.type !== 'url'))) continue;
      URL_REST.lastIndex = index + head.length;
      const goesOn = !part || /[/?#&]/.test(text[URL_REST.lastIndex] ?? '');
      const url = head + (goesOn ? trimmed(URL_REST.exec(text)?.[0] ?? '', markers) : '');
      if (!part && url === head) continue;
      const end = index + url.length;
      const opener = /<\u2E00?$/.exec(text.slice(Math.max(done, index - 2), index))?.[0] ?? '';
      const isBracketed = opener !== '' && text[end] === '>';
      const link = make('link_open', '', 1);
      link.attrSet('href', state.md.normalizeLink(url));
      const before = text.slice(done, index - (isBracketed ? opener.length : 0));
      result.push(make('text', before), link, make('text', url), make('link_close', '', -1));
      done = end + (isBracketed ? 1 : 0);
    }
    return done === 0 ? [token] : [...result, make('text', text.slice(done))];
  });
}

/** Without what belongs to the sentence: a section that is not wholly within the URL, a component, and punctuation. */
function trimmed(rest: string, markers: Markers): string {
  const open: number[] = [];
  let end = rest.length;
  for (const { 1: number = '', index } of rest.matchAll(markers.pattern)) {
    const marked = markers.at(number);
    if (!marked || marked.part.kind === 'value') continue;
    if (marked.last > 0 && marked.index === 0) open.push(index);
    else if (marked.last === 0 || open.length === 0) {
      end = index;
      break;
    } else if (marked.index === marked.last) open.pop();
  }
  end = open[0] ?? end;
  const count = (char: string): number => rest.slice(0, end).split(char).length;
  let unopened = count(')') - count('(');
  while (end > 0 && (/[.,:;!?'*\]]/.test(rest[end - 1] ?? '') || (rest[end - 1] === ')' && unopened-- > 0))) end--;
  return rest.slice(0, end);
}
