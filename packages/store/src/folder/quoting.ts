/** Says in a writer's words what YAML makes of a text that needed quotes, or of a line that it cannot parse. */
import type { Diagnostic } from '@barbershop/core';
import type { Scalar, YAMLError } from 'yaml';
import { problemAt } from './problem.js';
import { endOfLine, placeIn, startOfLine, type TextFile } from './text-file.js';

export const QUOTE_IT = 'quote the whole text, or write it as a block under "|"';
/** Unquoted, this is taken for a side file that lacks its `{ file: }`. */
export const SIDE_FILE_NAME = /^(?:\.\.?\/)*[\w-]+\.(?:html?|txt|mustache|hbs)$/i;

const CUT_SHORT = 'Without quotes, " #" starts a comment and cuts the text short';
const MAX_SHOWN = 100;
const KEY_AND_VALUE = /^( *[\w.-]+:[ \t]+)(\S.*)/;
const INDICATOR = /^[[\]{}@`%*&!|>,?-]/;
const CURLY_QUOTED = /^[“”„][^“”„]*[“”"]$|^[‘‚][^‘]*[’‘']$/;

function slipAt(source: TextFile, start: number, message: string, hint: string): Diagnostic {
  return problemAt(placeIn(source, start, endOfLine(source.text, start)), message, hint, 'syntax');
}

/** Shows the rest of the line as it should have been written. */
function quoteHint({ text }: TextFile, start: number): string {
  const rest = text.slice(start, endOfLine(text, start)).trimEnd();
  const key = /([\w.-]+: )\s*$/.exec(text.slice(Math.max(0, start - MAX_SHOWN), start))?.[1] ?? '';
  return rest === '' || rest.length > MAX_SHOWN ? QUOTE_IT : `quote it: ${key}${JSON.stringify(rest)}`;
}

function unquotedText(source: TextFile, start: number): Diagnostic {
  const first = source.text.charAt(start);
  const fault = INDICATOR.test(first) ? `starts with ${first}` : 'holds ": " or ends in ":"';
  return slipAt(source, start, `A text that ${fault} needs quotes`, quoteHint(source, start));
}

export function unquotedTag(source: TextFile, start: number): Diagnostic {
  const lineStart = startOfLine(source.text, start);
  const [, key = '', before = '{'] = KEY_AND_VALUE.exec(source.text.slice(lineStart, start)) ?? [];
  // In `body: Hi: {{name}}`, the text starts before the tag does.
  if (!before.startsWith('{')) return unquotedText(source, lineStart + key.length);
  const message = 'A text that starts with {{ needs quotes, or YAML reads it as a map';
  return slipAt(source, start, message, quoteHint(source, start));
}

export function explainError(source: TextFile, error: YAMLError): Diagnostic {
  const { text } = source;
  const at = Math.min(error.pos[0], text.trimEnd().length);
  const lineStart = startOfLine(text, at);
  const line = text.slice(lineStart, endOfLine(text, at));
  const conflict = text.search(/^<{7} /m);
  if (conflict !== -1) return slipAt(source, conflict, 'The file holds an unresolved merge conflict', 'keep one side');
  if (error.code === 'TAB_AS_INDENT' || /^ *\t/.test(line)) {
    return slipAt(source, lineStart, 'The line is indented with a tab, which YAML forbids', 'indent with spaces');
  }
  if (line.startsWith('```'))
    return slipAt(source, lineStart, 'The file holds a Markdown fence', 'remove the lines with ```');
  const wide = text.search(/^ *(?:[\w.-]+:)?[\u00a0\u202f\u3000]/m);
  if (wide !== -1 && Math.abs(wide - lineStart) <= MAX_SHOWN) {
    return slipAt(
      source,
      wide,
      'The line has a no-break or wide space where YAML needs a plain one',
      'type the spaces again',
    );
  }
  const here = (message: string, hint: string): Diagnostic => problemAt(placeIn(source, at), message, hint, 'syntax');
  if (error.code === 'BAD_DQ_ESCAPE') {
    return here('In double quotes a backslash starts an escape, and this is none', 'write \\\\, or use single quotes');
  }
  if (error.code === 'MISSING_CHAR' && error.message.includes('quote')) {
    return here(
      'A quoted text is not closed',
      'end it with the straight quote that opens it, and indent its further lines',
    );
  }
  const [, key = '', value = ''] = KEY_AND_VALUE.exec(line) ?? [];
  const start = lineStart + key.length;
  if (at >= start && /^["']/.test(value)) {
    return here(
      'The text goes on after its closing quote',
      `inside quotes, write " as \\" and ' as ''; or use a block under "|"`,
    );
  }
  if (at >= start && key.trim() !== 'targets:' && (INDICATOR.test(value) || /:(\s|$)/.test(value))) {
    return unquotedText(source, start);
  }
  const hint =
    'write each entry as "key: text", indent those of one level alike, and quote a text that holds ": " or " #"';
  return here(`The file is not valid YAML: ${error.message}`, hint);
}

/** For a field's unquoted text, which YAML may have cut or left in curly quotes without complaint. */
export function checkPlainText(source: TextFile, scalar: Scalar.Parsed, keyStart: number): Diagnostic | undefined {
  const { text } = source;
  const [start, end] = scalar.range;
  const value = text.slice(start, end);
  if (CURLY_QUOTED.test(value)) {
    const hint = 'use straight quotes (") instead, or around the curly ones if those belong to the message';
    return slipAt(source, start, 'The text is in curly quotes, which YAML keeps as part of it', hint);
  }
  const [, gap = '', comment] = /^(\s*)(#.*)/.exec(text.slice(end, endOfLine(text, endOfLine(text, end) + 1))) ?? [];
  if (comment === undefined) return undefined;
  const isSpaced = /^#+(\s|$)/.test(comment);
  const cut = (): Diagnostic => slipAt(source, end + gap.length, CUT_SHORT, quoteHint(source, start));
  if (gap.includes('\n')) {
    const isContinuation = gap.length - gap.indexOf('\n') - 1 > keyStart - startOfLine(text, keyStart);
    return isContinuation && !isSpaced ? { ...cut(), hint: QUOTE_IT } : undefined;
  }
  if (!isSpaced) return cut();
  if (gap.length > 1 || value === '') return undefined;
  if (comment.includes('{{')) return cut();
  // `Press # to go on` and `Your receipt # keep it short` look alike.
  return /[.!?。]$/.test(value) ? undefined : { ...cut(), severity: 'warning' };
}

/** Whether a problem, such as one of a record's `warnings`, is of a text that a YAML comment stops in mid-sentence. */
export function isCutShort(problem: Diagnostic): boolean {
  return problem.message === CUT_SHORT;
}
