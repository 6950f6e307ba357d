/** Cuts a field into text to translate and codes to leave alone. */
import type { Node, Span, Syntax } from '@barbershop/core/syntax';
import { markupSpans } from './markup.js';
import { tokensOf } from './tags.js';

/** An `optional` code is a comment, a character reference or a control character: a translation may do without it. */
export type Role = 'text' | 'value' | 'section' | 'markup' | 'optional';

export interface Piece {
  readonly role: Role;
  readonly text: string;
}

export interface Grammar {
  /** Undefined for Mustache. */
  readonly syntax: Syntax | undefined;
  readonly isHtml: boolean;
}

interface CodeSpan extends Span {
  readonly role: Role;
}

/** What XML 1.0 cannot hold, even escaped. */
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const REFERENCE = /&(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+);/gi;

/** The pieces join to the text again. Throws what a syntax other than Mustache throws. */
export function piecesOf(text: string, { syntax, isHtml }: Grammar): Piece[] {
  const tags = syntax ? foreignSpans(text, syntax) : mustacheSpans(text);
  // A tag may hold quotes and angle brackets, which are no part of the markup around it.
  const masked = cut(text, tags)
    .map((piece) => (piece.role === 'text' ? piece.text : '_'.repeat(piece.text.length)))
    .join('');
  const markup = isHtml ? markupSpans(masked).map((span): CodeSpan => ({ ...span, role: 'markup' })) : [];
  const characters = [...masked.matchAll(NOT_XML), ...(isHtml ? masked.matchAll(REFERENCE) : [])].map(
    ({ 0: found, index }): CodeSpan => ({ start: index, end: index + found.length, role: 'optional' }),
  );
  return cut(text, [...markup, ...tags, ...characters]);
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

function mustacheSpans(text: string): CodeSpan[] {
  let end = 0;
  return tokensOf(text).flatMap(({ text: { length }, tag }): CodeSpan[] => {
    end += length;
    if (!tag) return [];
    const role = tag.sigil === '!' ? 'optional' : /[#^/=]/.test(tag.sigil) ? 'section' : 'value';
    return [{ start: end - length, end, role }];
  });
}

/** All that is not a text node, parted where a node starts or ends. */
function foreignSpans(text: string, syntax: Syntax): CodeSpan[] {
  const flatten = (node: Node): Node[] =>
    node.kind === 'section' ? [node, ...node.body.flatMap(flatten), ...node.otherwise.flatMap(flatten)] : [node];
  const nodes = syntax.parse(text).flatMap(flatten);
  const edges = [...new Set([0, text.length, ...nodes.flatMap(({ span }) => [span.start, span.end])])];
  const kinds = new Array<Node['kind'] | undefined>(text.length);
  for (const { kind, span } of nodes) kinds.fill(kind, span.start, span.end);
  return edges
    .sort((a, b) => a - b)
    .flatMap((from, index): CodeSpan[] => {
      const stretch = text.slice(from, edges[index + 1] ?? from);
      if (kinds[from] === 'text' || stretch.trim() === '') return [];
      const start = from + stretch.length - stretch.trimStart().length;
      return [{ start, end: from + stretch.trimEnd().length, role: kinds[from] === 'output' ? 'value' : 'section' }];
    });
}
