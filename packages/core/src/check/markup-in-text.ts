/** Finds HTML where no browser will read it, and keeps quiet on `<kim@a.example>`, `<your name>`, `a<b` and `R&D;`. */
import { spanOf, type TextFinding } from './text-finding.js';

const ELEMENT =
  'a|b|i|u|s|p|br|hr|em|strong|small|big|sub|sup|span|div|font|center|img|h[1-6]|[uo]l|li|table|tbody|t[rdh]|pre|blockquote|html|head|body|meta|style|script';
/** Any name counts in a closing tag. A tag with attributes may be cut short by a value. */
const TAG = `<(?:(?:${ELEMENT})(?: ?/?>|\\s+[a-z-]+=(?:[^<>]{0,200}>|["']?))|/[a-z\\d][a-z\\d-]{0,30}>|!doctype\\b|!--)`;
const NAME =
  'amp|[lg]t|quot|apos|(?:nb|en|em|thin)sp|zwn?j|shy|lrm|rlm|copy|reg|trade|[mn]dash|hellip|[lrbs][sdb]quo|[lr]s?aquo|bull|middot|euro|pound|yen|cent|deg|times|divide|minus|plusmn|sect|para|frac\\d\\d|sup\\d|[lrud]arr|hearts|check|iexcl|iquest|ord[fm]|[a-z]{1,2}(?:acute|grave|circ|uml|tilde|cedil|ring|slash|caron|lig)';
const MARKUP = new RegExp(`${TAG}|&(?:${NAME}|#\\d{1,7}|#x[\\da-f]{1,6});`, 'gi');

export function findMarkup(text: string): TextFinding[] {
  if (!text.includes('<') && !text.includes('&')) return [];
  return Array.from(text.matchAll(MARKUP), (match) => ({
    code: 'markup-in-text',
    message: `"${match[0].replace(/\s+/g, ' ')}" is HTML, which this field would show as it is`,
    span: spanOf(match),
    hint: hintFor(match[0]),
  }));
}

function hintFor(mark: string): string {
  if (mark.startsWith('&')) return 'write the character itself';
  return /^<br/i.test(mark) ? 'write a line break, or a space' : 'remove the tag, or make this an HTML field';
}
