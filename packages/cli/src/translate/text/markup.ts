/** Finds the parts of HTML that are not for translators. */
import type { Span } from '@barbershop/core/syntax';

const MARKUP = new RegExp(
  [
    // Outlook shows what stands between its conditional comments.
    /<!--\[if[^\]]*\]>(?:<!--\s?-?-?>)?|(?:<!--)?<!\[endif\]-->/,
    /<!--.*?(?:-->|$)/,
    /<(style|script|xml|mj-style|mj-html-attributes)[\s>].*?(?:<\/\1\s*>|$)/,
    /<[!?][^<>]*>/,
    /<\/?[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^<>=])*>/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gis',
);
const ATTRIBUTE = /([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const READ_BY_PEOPLE = /^(alt|title|aria-label|placeholder)$/i;

/** In order. A tag with an `alt` or a `title` gives a span on either side of that text. */
export function markupSpans(html: string): Span[] {
  const spans: Span[] = [];
  for (const { 0: markup, 1: hiddenElement, index } of html.matchAll(MARKUP)) {
    let start = index;
    const attributes = hiddenElement || !/^<[a-z]/i.test(markup) ? [] : markup.matchAll(ATTRIBUTE);
    for (const { 0: whole, 1: name = '', 2: double, 3: single, index: offset } of attributes) {
      const value = double ?? single ?? '';
      if (!READ_BY_PEOPLE.test(name) || value.trim() === '') continue;
      const end = index + offset + whole.length - 1;
      spans.push({ start, end: end - value.length });
      start = end;
    }
    spans.push({ start, end: index + markup.length });
  }
  return spans;
}
