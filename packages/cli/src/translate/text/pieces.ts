/** Cuts a field into text to translate and codes to leave alone. */
import type { Span, Syntax } from '@barbershop/core/syntax';
import { rewriteText, type TagRole, tagsOf } from '@barbershop/core/tools';
import { markupSpans } from './markup.js';

/** An `optional` code is a comment, a character reference or a control character: a translation may do without it. */
export type Role = 'text' | 'value' | 'section' | 'markup' | 'optional';

export interface Piece {
  readonly role: Role;
  readonly text: string;
}

export interface FieldFormat {
  /** Undefined for Mustache. */
  readonly syntax: Syntax | undefined;
  readonly isHtml: boolean;
  readonly isMarkdown?: boolean;
}

interface CodeSpan extends Span {
  readonly role: Role;
}

/** What XML 1.0 cannot hold, even escaped. */
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const DEFAULT = /\bdefault\s*(?:\((?:[^(),"']+,)?|:)?\s*(["'])((?:\\.|(?!\1)[^\\])*)\1/g;
/** Emphasis, code, and the two ends of a link or an image. */
const MARKDOWN =
  /`[^`\n]+`|!?\[(?=[^\]]*\]\()|\]\((?:[^()]|\([^()]*\))*\)|(?<![\\*])(?:\*{1,3}(?=[^\s*])|(?<=[^\s*])\*{1,3})|~~|(?<![\p{L}\p{N}\\_])_{1,2}(?=[^\s_])|(?<=[^\s\\_])_{1,2}(?![\p{L}\p{N}_])/gu;
const REFERENCE = /&(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+);/gi;

/** The pieces join to the text again. Throws what a syntax other than Mustache throws. */
export function piecesOf(text: string, { syntax, isHtml, isMarkdown }: FieldFormat): Piece[] {
  const tags = tagsOf(text, syntax).map((tag): CodeSpan => ({ ...tag, role: roleOf(tag.role, syntax) }));
  // A tag may hold quotes and angle brackets, which are no part of the markup around it.
  const masked = rewriteText(
    text,
    tags.map(({ start, end }) => ({ start, end, text: '_'.repeat(end - start) })),
  ).text;
  const markup = isHtml ? markupSpans(masked).map((span): CodeSpan => ({ ...span, role: 'markup' })) : [];
  const characters = [...masked.matchAll(NOT_XML), ...(isHtml ? masked.matchAll(REFERENCE) : [])].map(
    ({ 0: found, index }): CodeSpan => ({ start: index, end: index + found.length, role: 'optional' }),
  );
  const marks = isMarkdown ? markdownSpans(masked, tags) : [];
  return cut(text, [...markup, ...marks, ...tags.flatMap((tag) => aroundDefaults(text, tag)), ...characters]);
}

/** Whether there is anything for a translator to do. */
export function hasWords(pieces: readonly Piece[]): boolean {
  return pieces.some(({ role, text }) => role === 'text' && /[\p{L}\p{N}]/u.test(text));
}

/** The words of `default("there")` are text, with a code on either side. */
function aroundDefaults(text: string, tag: CodeSpan): CodeSpan[] {
  if (tag.role !== 'value') return [tag];
  const spans: CodeSpan[] = [];
  let { start } = tag;
  for (const { 0: found, 2: words = '', index } of text.slice(tag.start, tag.end).matchAll(DEFAULT)) {
    if (!/\p{L}/u.test(words) || /^(?:[a-z]+:\S|\/|#)\S*$/.test(words)) continue;
    const end = tag.start + index + found.length - 1;
    spans.push({ ...tag, start, end: end - words.length });
    start = end;
  }
  return [...spans, { ...tag, start }];
}

function markdownSpans(masked: string, tags: readonly Span[]): CodeSpan[] {
  const blanked = rewriteText(
    masked,
    tags.map(({ start, end }) => ({ start, end, text: 'x'.repeat(end - start) })),
  ).text;
  return [...blanked.matchAll(MARKDOWN)].map(({ 0: found, index }) => ({
    start: index,
    end: index + found.length,
    role: 'markup',
  }));
}

export function codesOf(pieces: readonly Piece[]): Piece[] {
  return pieces.filter(({ role }) => role !== 'text');
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

/** A span inside another is part of that one. */
function cut(text: string, spans: readonly CodeSpan[]): Piece[] {
  const pieces: Piece[] = [];
  let at = 0;
  for (const { start, end, role } of spans.toSorted((a, b) => a.start - b.start)) {
    if (start < at) continue;
    if (at < start) pieces.push({ role: 'text', text: text.slice(at, start) });
    pieces.push({ role, text: text.slice(start, end) });
    at = end;
  }
  if (at < text.length) pieces.push({ role: 'text', text: text.slice(at) });
  return pieces;
}

/** A partial of another syntax may take arguments or content, so each must stay, as a section must. */
function roleOf(role: TagRole, syntax: Syntax | undefined): Role {
  if (role === 'comment') return 'optional';
  return role === 'value' || (role === 'partial' && !syntax) ? 'value' : 'section';
}
