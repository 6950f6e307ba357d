/** Converts a template's Markdown to plain HTML, with its values and sections where they belong. */
import { type ConversionContext, directionOf, type Part } from '@barbershop/core/tools';
import type { StateCore, Token } from 'markdown-it';
import { Markers } from '../markers.js';
import { mapBranches } from '../parts.js';
import { dedent } from './dedent.js';
import { settleElements } from './elements.js';
import { joinUnspacedLines } from './line-breaks.js';
import { withLinks } from './links.js';
import { GUARD, markdownParser, type Template, TooLarge } from './parser.js';
import { placeEdges, withinParagraphs } from './placement.js';
import { type Source, writeSource } from './source.js';
import { checkRows } from './stray-rows.js';

/** Each is a pass over the whole text. */
const RETRIES = 4;

interface Setting {
  readonly context: ConversionContext;
  /** Whether this is a component's content, which gets no `<p>` if it is one paragraph. */
  readonly isContent: boolean;
  readonly inLink: boolean;
  /** Those that are being converted. */
  readonly parts: readonly Part[];
  /** Whether a component has put it in an attribute, such as `alt`. */
  readonly inTag?: boolean | undefined;
}

export function markdownToHtml(parts: readonly Part[], context: ConversionContext): Part[] {
  try {
    return convert(parts, { context, parts, isContent: false, inLink: false });
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    context.report({
      code: 'limit',
      message: 'This Markdown would give too much HTML',
      hint: 'shorten its tables and links',
    });
    return [];
  }
}

function convert(parts: readonly Part[], setting: Setting): Part[] {
  const markers = new Markers(parts);
  const source = writeSource(dedent(parts), markers);
  const html =
    source.misplaced[0] ?? secondDefinition(source) ?? renderWithRetries(source, markers, { ...setting, parts });
  const settled = typeof html === 'string' ? settleElements(html, markers) : html;
  if (typeof settled === 'string') return withContents(markers.read(settled, setting.context.report), 0, setting);
  setting.context.report({
    code: 'syntax',
    message: 'This section cannot be placed',
    hint: 'start and end it within one paragraph or cell, or on lines of its own around whole blocks, items or rows',
    at: settled,
  });
  return [];
}

/** `depth` counts the components whose own text the parts are in. That is HTML, and only what the author passed in is Markdown. */
function withContents(parts: readonly Part[], depth: number, setting: Setting): Part[] {
  let { inLink, inTag } = setting;
  return parts.map((part) => {
    if (part.kind === 'text' && depth > 0) inTag = endsInTag(part.text, inTag);
    if (part.kind === 'text' && depth > 0)
      for (const [, slash] of part.text.matchAll(/<(\/?)a[\s>]/gi)) inLink = setting.inLink || !slash;
    const role = part.kind === 'included' ? part.role : undefined;
    const inner = depth + (role === 'component' ? 1 : role === 'content' ? -1 : 0);
    const change = (branch: readonly Part[]): Part[] =>
      role === 'content' && inner === 0
        ? contentOf(branch, { ...setting, isContent: true, inLink, inTag })
        : withContents(branch, inner, { ...setting, inLink, inTag });
    return mapBranches(part, change);
  });
}

function contentOf(parts: readonly Part[], setting: Setting): Part[] {
  const html = convert(parts, { ...setting, inTag: false });
  if (!setting.inTag) return html;
  const markers = new Markers(html);
  return markers.read(markers.write(html).replace(/<[^<>]*>/g, ''), setting.context.report);
}

function endsInTag(html: string, startsInTag = false): boolean {
  const [open, close] = [html.lastIndexOf('<'), html.lastIndexOf('>')];
  return open === close ? startsInTag : open > close && /^<[a-z]/i.test(html.slice(open, open + 2));
}

/** Markdown takes the first definition of a link's label, whichever section shows. */
function secondDefinition({ lines, edges }: Source): Part | undefined {
  const first = new Map<string, number>();
  for (const [index, line] of edges.length > 0 ? lines.entries() : []) {
    const label = /^ {0,3}\[([^\]]+)\]:\s*\S+\s*$/.exec(line)?.[1]?.toLowerCase();
    if (label === undefined) continue;
    const at = first.get(label);
    if (at === undefined) first.set(label, index);
    else return edges.find(({ section }) => section.start <= at && at < section.end)?.section.part;
  }
  return undefined;
}

/** One branch may end with a list and the next start with one, which the parser takes for the same list until it is told. */
function renderWithRetries(source: Source, markers: Markers, setting: Setting): string | Part {
  const listBreaks = new Set<number>();
  for (let retries = 0; ; retries++) {
    const result = render(source, listBreaks, markers, setting);
    if (typeof result === 'string' || retries === RETRIES) return result;
    const known = listBreaks.size;
    for (const { section, line } of source.edges)
      if (section.part === result && section.start < line && line < section.end) listBreaks.add(line);
    if (listBreaks.size === known) return result;
  }
}

function render(source: Source, listBreaks: ReadonlySet<number>, markers: Markers, setting: Setting): string | Part {
  const { context, isContent, inLink } = setting;
  const parser = markdownParser();
  const { edges, blocks } = source;
  const marker = markers.pattern.source.replace(/[()]/g, '');
  // A value after "<" is not the name of an element.
  const text = `${source.lines.join('\n')}\n`.replace(new RegExp(`<(?=${marker})`, 'g'), `<${GUARD}`);
  const draft: Token[] = [];
  if (edges.length > 0) parser.block.parse(text, parser, { blocks, breaks: new Set() }, draft);
  const inParagraphs = withinParagraphs(draft, edges);
  let misplaced: Part | undefined;

  const afterBlocks = (state: StateCore): void => {
    checkRows(state.tokens, setting.parts, context);
    const isOneParagraph = state.tokens.length === 3 && state.tokens[0]?.type === 'paragraph_open';
    if (isContent && isOneParagraph) for (const token of state.tokens) token.hidden = token.type !== 'inline';
    const html = (content: string): Token => Object.assign(new state.Token('html_block', '', 0), { content });
    const placed = edges.length > 0 ? placeEdges(state.tokens, source, inParagraphs, html) : state.tokens;
    if (Array.isArray(placed)) state.tokens = placed;
    else misplaced = placed;
    for (const token of state.tokens) {
      if (token.type === 'inline') token.content = withEdgesGuarded(token.content, markers);
      if (token.type === 'fence') token.info = '';
      const align = token.attrGet('style');
      if (align) token.attrs = [['align', sideFor(String(align).replace('text-align:', ''), context.locale)]];
    }
  };
  // A reference repeats its definition each time that it is used.
  let room = 10_000 + text.length * 16;
  const afterInlines = (state: StateCore): void => {
    for (const token of state.tokens) {
      if (!token.children) continue;
      for (const child of token.children) for (const [, value] of child.attrs ?? []) room -= String(value).length;
      if (room < 0) throw new TooLarge();
      if (!inLink) token.children = withLinks(token.children, markers, state);
      joinUnspacedLines(token.children, markers, context.locale);
    }
  };
  const breaks = new Set(edges.filter(({ section }) => !inParagraphs.has(section)).map(({ line }) => line));
  const template: Template = { blocks, breaks, listBreaks, afterBlocks, afterInlines };
  const html = parser.render(text, template);
  return misplaced ?? html.replace(new RegExp(`${GUARD}?(${marker})${GUARD}?`, 'g'), '$1');
}

/** A section's edge prints nothing, so emphasis beside it must not count as within a word. */
function withEdgesGuarded(text: string, markers: Markers): string {
  if (!/[*_~]/.test(text)) return text;
  const guard = (char: string | undefined): string => (char && '*_~'.includes(char) ? GUARD : '');
  return text.replace(markers.pattern, (marker, number: string, at: number) =>
    markers.at(number)?.last ? guard(text[at - 1]) + marker + guard(text[at + marker.length]) : marker,
  );
}

/** `--:` is the end of a line, so that one table serves every language. */
function sideFor(side: string, locale: string): string {
  if (side === 'center' || directionOf(locale) === 'ltr') return side;
  return side === 'left' ? 'right' : 'left';
}
