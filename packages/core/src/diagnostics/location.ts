import type { Diagnostic } from './diagnostic.js';

/** A stretch of template text, in UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Minified emails are one long line; an excerpt shows this much on either side of the caret. */
const EXCERPT_REACH = 60;

/** The offset at which each line starts. */
export function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** How many of the ascending `offsets` are at most `offset`. */
export function countUpTo(offsets: readonly number[], offset: number): number {
  let low = 0;
  for (let high = offsets.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((offsets[middle] ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

type Place = Required<Pick<Diagnostic, 'line' | 'column' | 'excerpt'>>;

/** Where a span starts, counted from 1, and its line with carets under it: the parts of a `Diagnostic`. */
export function locate(text: string, span: Span): Place {
  return locateByLines(text, span, lineStartsOf(text.slice(0, span.start)));
}

/** Who locates many spans in one text keeps its `lineStarts`, so that it is scanned once. */
export function locateByLines(text: string, { start, end }: Span, lineStarts: readonly number[]): Place {
  const line = countUpTo(lineStarts, start);
  const lineStart = lineStarts[line - 1] ?? 0;

  const from = Math.max(lineStart, start - EXCERPT_REACH);
  const before = (from > lineStart ? '…' : '') + text.slice(from, start);
  const [rest = ''] = text.slice(start, start + EXCERPT_REACH + 1).split(/\r?\n/, 1);
  const after = rest.length > EXCERPT_REACH ? `${rest.slice(0, EXCERPT_REACH)}…` : rest;
  const carets = '^'.repeat(Math.max(1, Math.min(end - start, after.length)));
  // Control characters would move the caret, or drive the terminal.
  const shown = (before + after).replace(/\p{Cc}/gu, ' ');
  return { line, column: start - lineStart + 1, excerpt: `${shown}\n${' '.repeat(columnsOf(before))}${carets}` };
}

/** In a terminal, East Asian characters take two columns and combining marks none. */
function columnsOf(text: string): number {
  return text.replace(/\p{Mn}/gu, '').replace(/[\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu, '..').length;
}
