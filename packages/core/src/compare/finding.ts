import type { WarningCode } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/location.js';

/** One way in which a translation fails its original. */
export interface TranslationFinding {
  readonly code: WarningCode | 'syntax';
  /** Goes on from "the translation", as in `lost {{name}}`. */
  readonly message: string;
  readonly hint: string;
  /** Whether a reader would get a broken message, and not just a doubtful one. */
  readonly breaks: boolean;
  /** In the translation. */
  readonly span?: Span | undefined;
  /** Of a variable that is no longer printed. */
  readonly path?: string | undefined;
}

export type TextFormat = 'text' | 'html' | 'markdown';

/** A piece of a text, fit for a message of one line. */
export function brief(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ');
  return line.length > 80 ? `${[...line].slice(0, 79).join('')}…` : line;
}
