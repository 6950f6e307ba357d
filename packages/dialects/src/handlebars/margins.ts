/** The white space on either side of each tag. Tags are known by their place among the tokens. */
import type { Span } from '@barbershop/core/syntax';
import { sliceOf, type Token } from './scan.js';

/** `all` is what `~` takes; `line` stays on the tag's own line. */
type TrimExtent = 'all' | 'line';

export class Margins {
  /** What is left of each token. */
  readonly spans: { start: number; end: number }[];
  /** A text that has lost its start loses no further line there. */
  readonly #shortened = new Set<number>();

  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
  ) {
    this.spans = tokens.map(({ span: { start, end } }): Span => ({ start, end }));
  }

  /** Whether only white space precedes the tag on its line, as the template was written. */
  startsLine(tag: number): boolean {
    const before = this.#written(tag - 1);
    if (before === undefined) return tag === 0;
    const { length } = before.trimEnd();
    return before.includes('\n', length) || (tag === 1 && length === 0);
  }

  endsLine(tag: number): boolean {
    const after = this.#written(tag + 1);
    const last = this.tokens.length - 1;
    if (after === undefined) return tag === last;
    const length = after.length - after.trimStart().length;
    return after.slice(0, length).includes('\n') || (tag === last - 1 && length === after.length);
  }

  /** The spaces and tabs before the tag, as written. */
  indentOf(tag: number): string {
    const before = this.#written(tag - 1) ?? '';
    let start = before.length;
    while (/[ \t]/.test(before.charAt(start - 1))) start--;
    return before.slice(start);
  }

  lineBreakAfter(tag: number): string | undefined {
    return /^[ \t]*(\r?\n)/.exec(this.#written(tag + 1) ?? '')?.[1];
  }

  /** True if there was something to take. */
  trimBefore(tag: number, reach: TrimExtent): boolean {
    const span = this.#left(tag - 1);
    if (!span) return false;
    const { end } = span;
    const blank = reach === 'all' ? /\s/ : /[ \t]/;
    while (span.end > span.start && blank.test(this.text.charAt(span.end - 1))) span.end--;
    return span.end < end;
  }

  trimAfter(tag: number, reach: TrimExtent): void {
    const span = this.#left(tag + 1);
    if (!span || (reach === 'line' && this.#shortened.has(tag + 1))) return;
    const length = (reach === 'all' ? /^\s*/ : /^[ \t]*\r?\n?/).exec(sliceOf(this.text, span))?.[0].length ?? 0;
    span.start += length;
    if (length > 0) this.#shortened.add(tag + 1);
  }

  #left(index: number): { start: number; end: number } | undefined {
    const token = this.tokens[index];
    return token && !('content' in token) ? this.spans[index] : undefined;
  }

  #written(index: number): string | undefined {
    const token = this.tokens[index];
    return token && !('content' in token) ? sliceOf(this.text, token.span) : undefined;
  }
}
