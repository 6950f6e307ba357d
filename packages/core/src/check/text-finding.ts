import type { WarningCode } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/location.js';

/** What is wrong in a piece of written text. The span counts from the start of that piece. */
export interface TextFinding {
  readonly code: WarningCode;
  readonly message: string;
  readonly span: Span;
  readonly hint: string;
}

export function spanOf({ 0: mark, index }: RegExpExecArray): Span {
  return { start: index, end: index + mark.length };
}
