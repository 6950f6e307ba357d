import { countUpTo, type Span } from '../diagnostics/location.js';

/** Puts `text` in place of a span. An empty span inserts it. */
export interface Edit extends Span {
  readonly text: string;
}

export interface Rewritten {
  readonly text: string;
  /** Where a span of the new text came from. One that reaches into an edit's text covers all that the edit replaced. */
  sourceOf(span: Span): Span;
}

/**
 * Applies edits, given in any order; insertions at one offset keep theirs. Throws a `RangeError` for edits that
 * overlap or lie outside the text.
 *
 * @example
 * const { text, sourceOf } = rewriteText('Hi {{name}}!', [{ start: 3, end: 11, text: 'X' }]); // 'Hi X!'
 * sourceOf({ start: 3, end: 4 }); // { start: 3, end: 11 }
 */
export function rewriteText(source: string, edits: readonly Edit[]): Rewritten {
  const ordered = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  /** Where each edit's text starts in the result. */
  const starts: number[] = [];
  let text = '';
  let at = 0;
  for (const edit of ordered) {
    const { start, end } = edit;
    if (!(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= source.length))
      throw new RangeError(`The edit from ${start} to ${end} is no span of a text of length ${source.length}`);
    if (start < at) throw new RangeError(`The edit from ${start} to ${end} overlaps one that ends at ${at}`);
    text += source.slice(at, start);
    starts.push(text.length);
    text += edit.text;
    at = end;
  }
  text += source.slice(at);

  /** What the UTF-16 unit at that offset of the result stands for. */
  const sourceOfUnit = (offset: number): Span => {
    const index = countUpTo(starts, offset) - 1;
    const edit = ordered[index];
    const beyond = offset - (starts[index] ?? 0) - (edit?.text.length ?? 0);
    if (edit && beyond < 0) return edit;
    const start = (edit?.end ?? 0) + beyond;
    return { start: Math.min(start, source.length), end: Math.min(start + 1, source.length) };
  };
  return {
    text,
    sourceOf(span) {
      const { start } = sourceOfUnit(span.start);
      return { start, end: span.end > span.start ? sourceOfUnit(span.end - 1).end : start };
    },
  };
}
