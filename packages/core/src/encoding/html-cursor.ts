/** The state of one scan of HTML, and how it moves along the text. */
import type { HtmlContext } from './html-context.js';

export type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

export interface Scanner {
  readonly context: Mutable<HtmlContext>;
  readonly whole: string;
  /** `whole`, cut where a conditional comment or an enclosing element ends. */
  text: string;
  at: number;
  /** Where each closing mark was last found, so that looking for them stays linear. */
  readonly closers: Map<string, number>;
  urlEnd: number | undefined;
  urlStart: number | undefined;
}

/** Moves to the next match and gives its first character, which is empty at the end of the text. */
export function advance(scanner: Scanner, pattern: RegExp): string {
  pattern.lastIndex = scanner.at;
  scanner.at = pattern.test(scanner.text) ? pattern.lastIndex - 1 : scanner.text.length;
  return scanner.text.charAt(scanner.at);
}

export function takeName(scanner: Scanner, end: RegExp): string {
  const from = scanner.at;
  advance(scanner, end);
  return scanner.text.slice(from, scanner.at).toLowerCase();
}
