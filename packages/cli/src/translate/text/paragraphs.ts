/** Finds the paragraphs of a long text: the stretches with words between its block markup. */
import type { Span } from '@barbershop/core/syntax';
import { tagsOf } from '@barbershop/core/tools';
import { PLURAL } from './choices.js';
import { icuChoicesOf } from './icu-plurals.js';
import { type FieldFormat, hasWords, piecesOf } from './pieces.js';

const INLINE =
  /^<\/?(?:a|abbr|b|bd[io]|big|br|cite|code|del|dfn|em|font|i|img|ins|kbd|mark|nobr|q|r[pt]|ruby|s|samp|small|span|strike|strong|su[bp]|time|tt|u|var|wbr)(?![\w:-])/i;
const AUTOLINK = /^<[\w.+-]+[:@]\S*>$/;
const BLANK_LINE = /\n[ \t\r]*\n/g;
/** The marks of a heading, a quote, a list item or an alert, and a fenced block. */
const MARKDOWN_BLOCK =
  /^[ \t]*(?:(?:#{1,6}|[-+*]|\d+[.)])[ \t]+(?:\[[ x]\] )?|>[ \t]*(?:\[!\w+\])?)+|^ *(```|~~~)[\s\S]*?^ *\1|^[-=*_ ]{3,}$|^ *\[[^\]\n]+\]: .*/gm;
const MARKDOWN_LINE = /^ *#{1,6} .*|^_+ *$/gm;
const TABLE = /^.*\|.*\r?\n[ \t|:]*-[-\t |:]*\|[-\t |:]*(?:\r?\n[ \t]*\S.*)*|^[ \t]*\|.*/gm;

/** In order. Each parses by itself. Undefined for a text that cannot be cut. */
export function paragraphsOf(text: string, format: FieldFormat): Span[] | undefined {
  const isBreak = breaksOf(text, format);
  if (!format.syntax && !settleSections(text, format, isBreak)) return undefined;
  // A piece of a choice would read as something else, and could not gain branches.
  if (format.syntax?.name === 'icu')
    for (const { start, end } of icuChoicesOf(text, format.syntax)) isBreak.fill(0, start, end);
  const spans = runsOf(text, isBreak, { start: 0, end: text.length }).flatMap((span) => {
    if (parses(text, span, format)) return span;
    // Another syntax does not tell which tags pair up.
    for (const tag of tagsOf(text, format.syntax))
      if (tag.role !== 'value' && tag.start >= span.start && tag.end <= span.end) isBreak.fill(1, tag.start, tag.end);
    return runsOf(text, isBreak, span);
  });
  if (!spans.every((span) => parses(text, span, format))) return undefined;
  return spans.filter(({ start, end }) => hasWords(piecesOf(text.slice(start, end), format)));
}

/** Puts a text in the place of each span. */
export function withParagraphs(text: string, spans: readonly Span[], texts: readonly string[]): string {
  const parts = spans.map(({ start }, index) => {
    const before = text.slice(spans[index - 1]?.end ?? 0, start);
    const quote = /<[^<>]*=\s*(["'])\s*$/.exec(text.slice(Math.max(0, start - 2000), start))?.[1];
    const part = texts[index] ?? '';
    // The paragraph is an attribute's value, which a quote outside its tags would end.
    const escaped = (found: string): string => (found === quote ? `&#${found.charCodeAt(0)};` : found);
    return before + (quote ? part.replace(/\{\{.*?\}\}|["']/g, escaped) : part);
  });
  return parts.join('') + text.slice(spans.at(-1)?.end ?? 0);
}

/** For each character, 1 if it parts paragraphs. */
function breaksOf(text: string, format: FieldFormat): Uint8Array {
  const isBreak = new Uint8Array(text.length);
  let masked = '';
  let isBlock = false;
  for (const piece of piecesOf(text, { ...format, isMarkdown: false })) {
    // The rest of a tag follows the text of its `alt` or `title`.
    if (piece.role === 'markup' && piece.text.startsWith('<'))
      isBlock = !INLINE.test(piece.text) && !(format.isMarkdown && AUTOLINK.test(piece.text));
    if (piece.role === 'markup' && isBlock) isBreak.fill(1, masked.length, masked.length + piece.text.length);
    masked += piece.role === 'text' ? piece.text : (piece.role === 'section' ? '_' : 'x').repeat(piece.text.length);
  }
  const mark = (pattern: RegExp, within = masked, offset = 0): void => {
    for (const { 0: found, index } of within.matchAll(pattern))
      isBreak.fill(1, offset + index, offset + index + found.length);
  };
  if (!format.isHtml || format.isMarkdown) mark(BLANK_LINE);
  if (format.isHtml) mark(/(?:<br\s*\/?>\s*){2,}/gi, text);
  if (!format.isMarkdown) return isBreak;
  mark(MARKDOWN_BLOCK, masked.replaceAll('_', 'x'));
  for (const { 0: table, index } of masked.matchAll(TABLE)) mark(/(?<!\\)\||\n/g, `\n${table}\n`, index - 1);
  const components = text.matchAll(/^[ \t]*\{\{#?>.*\}\}[ \t]*$/gm);
  for (const { 0: line, index } of [...masked.matchAll(MARKDOWN_LINE), ...components]) {
    if (index > 0) isBreak[index - 1] = 1;
    isBreak[index + line.length] = 1;
  }
  return isBreak;
}

/** A section lies within one paragraph, or its tags part paragraphs. A plural choice is never cut. */
function settleSections(text: string, format: FieldFormat, isBreak: Uint8Array): boolean {
  const tags = tagsOf(text);
  if (tags.some(({ role }) => role === 'delimiters')) return false;
  const isAlone = ({ start, end }: Span): boolean =>
    text.slice(text.lastIndexOf('\n', start) + 1, start).trim() === '' && /^[ \t\r]*(\n|$)/.test(text.slice(end));
  const choices: Span[] = [];
  for (const tag of tags) {
    if (!tag.closing || tag.start < (choices.at(-1)?.end ?? 0)) continue;
    const { start, closing } = tag;
    if (!PLURAL.test(tag.content) || tag.content.includes('.=')) continue;
    const last = choices.at(-1);
    const adjoins = last && text.slice(last.end, start).trim() === '';
    choices.push({ start: adjoins ? last.end : start, end: closing.end });
  }
  // An exact match belongs to the choice that it stands beside.
  for (const { start, closing, content } of tags) {
    if (!closing || !PLURAL.test(content) || !content.includes('.=')) continue;
    const next = choices.find((each) => each.start >= closing.end && text.slice(closing.end, each.start).trim() === '');
    const last = choices.find((each) => each.end <= start && text.slice(each.end, start).trim() === '');
    if (next || last) choices.push({ start: last?.end ?? start, end: next?.start ?? closing.end });
  }
  for (const { start, end } of choices) isBreak.fill(0, start, end);
  for (const tag of tags.toReversed()) {
    const { start, end, closing } = tag;
    if (!closing || choices.some((each) => each.start <= start && start < each.end)) continue;
    const isBlock = (format.isMarkdown || !format.isHtml) && isAlone(tag) && isAlone(closing);
    if (isBlock || isBreak.subarray(start, closing.end).includes(1))
      isBreak.fill(1, start, end).fill(1, closing.start, closing.end);
  }
  return true;
}

function runsOf(text: string, isBreak: Uint8Array, within: Span): Span[] {
  const spans: Span[] = [];
  for (let at = within.start; at < within.end; at++) {
    const from = at;
    while (at < within.end && !isBreak[at]) at++;
    const run = text.slice(from, at);
    const start = from + run.length - run.trimStart().length;
    if (start < at) spans.push({ start, end: from + run.trimEnd().length });
  }
  return spans;
}

function parses(text: string, { start, end }: Span, { syntax }: FieldFormat): boolean {
  try {
    syntax?.parse(text.slice(start, end));
    return true;
  } catch {
    return false;
  }
}
