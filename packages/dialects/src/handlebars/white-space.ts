/** Takes out the white space that `~` asks for, and the lines on which a tag without output stands alone. */
import type { Span } from '@barbershop/core/syntax';
import type { Tag, Token } from './scan.js';

export interface Trimmed {
  readonly tokens: readonly Token[];
  /** Of each partial that stands alone. */
  readonly indents: ReadonlyMap<Tag, string>;
}

export function trimWhiteSpace(text: string, tokens: readonly Token[]): Trimmed {
  const spans = tokens.map(({ span }) => ({ ...span }));
  const indents = new Map<Tag, string>();
  const textAt = (index: number): string | undefined => {
    const token = tokens[index];
    return token && !('content' in token) ? sliceOf(text, token.span) : undefined;
  };
  for (const [index, tag] of tokens.entries()) {
    if (!('content' in tag)) continue;
    const [before, after] = [textAt(index - 1), textAt(index + 1)];
    const standsAlone =
      tag.kind !== 'value' &&
      tag.kind !== 'raw' &&
      (index === 0 || (before !== undefined && endsInBlankLine(before, index === 1))) &&
      (index === tokens.length - 1 || (after !== undefined && startsBlank(after, index === tokens.length - 2)));
    const [left, right] = [spans[index - 1], spans[index + 1]];
    if (left && before !== undefined && (tag.trimsBefore || standsAlone)) {
      const { end } = left;
      const blank = tag.trimsBefore ? /\s/ : /[ \t]/;
      while (left.end > left.start && blank.test(text.charAt(left.end - 1))) left.end--;
      if (tag.kind === 'partial' && !tag.trimsBefore) {
        // Handlebars notes an indent before it applies the `~` of the tag that starts the branch.
        const startsBranch = ['open', 'inverse', 'else'].includes(tokens[index - 2]?.kind ?? '');
        indents.set(tag, startsBranch ? indentOf(before) : text.slice(left.end, end));
      }
    }
    if (right && after !== undefined && (tag.trimsAfter || standsAlone))
      right.start += (tag.trimsAfter ? /^\s*/ : /^[ \t]*\r?\n?/).exec(after)?.[0].length ?? 0;
  }
  return {
    tokens: tokens.map((token, index) => ('content' in token ? token : { ...token, span: spans[index] ?? token.span })),
    indents,
  };
}

export function sliceOf(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}

function indentOf(text: string): string {
  let start = text.length;
  while (/[ \t]/.test(text.charAt(start - 1))) start--;
  return text.slice(start);
}

function endsInBlankLine(text: string, isFirst: boolean): boolean {
  const { length } = text.trimEnd();
  return text.includes('\n', length) || (isFirst && length === 0);
}

function startsBlank(text: string, isLast: boolean): boolean {
  const length = text.length - text.trimStart().length;
  return text.slice(0, length).includes('\n') || (isLast && length === text.length);
}
