import type { Span } from '@barbershop/core/syntax';

/** What the parser's caller will put up with. Each may throw; if it returns, the parser reads on as the original does. */
export interface Rules {
  mistake(message: string, span: Span, hint?: string): void;
  /** Hears of the content of each tag. */
  tag(content: Span): void;
  /** Hears of each block and call, before the parser goes into it. */
  depth(depth: number, span: Span): void;
}

const isSpace = (unit: number): boolean => unit === 0x20 || unit === 0x0a || unit === 0x09 || unit === 0x0d;
const isWordUnit = (unit: number): boolean =>
  (unit >= 0x61 && unit <= 0x7a) || (unit >= 0x41 && unit <= 0x5a) || (unit >= 0x30 && unit <= 0x39) || unit === 0x5f;

/** A place in a template. It only moves forwards, which keeps parsing linear. */
export class Cursor {
  at = 0;
  /** The slot of each name that an enclosing loop gives. */
  readonly slots = new Map<string, number | undefined>();

  constructor(
    readonly text: string,
    readonly rules: Rules,
  ) {}

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** The character here, or `''` at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  take(expected: string): boolean {
    const found = this.text.startsWith(expected, this.at);
    if (found) this.at += expected.length;
    return found;
  }

  skipSpace(): void {
    while (!this.done && isSpace(this.text.charCodeAt(this.at))) this.at++;
  }

  /** ASCII letters, digits and underscores; there may be none. */
  word(): string {
    const start = this.at;
    while (!this.done && isWordUnit(this.text.charCodeAt(this.at))) this.at++;
    return this.text.slice(start, this.at);
  }

  expected(what: string, hint?: string): void {
    const point = this.text.codePointAt(this.at);
    const found = point === undefined ? 'the end of the text' : JSON.stringify(String.fromCodePoint(point));
    this.rules.mistake(`Expected ${what}, found ${found}`, { start: this.at, end: this.at + 1 }, hint);
  }
}
