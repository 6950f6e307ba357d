/**
 * Spaces, blank lines and numbers depend on which sections show, so the template's text holds signals in their place,
 * and one pass at render lays them out.
 */

/** Starts a signal. It is drawn by lot, so that no value can hold one, and of control characters, which have no direction. */
export const SIGNAL: string = /* @__PURE__ */ drawSignal();

function drawSignal(): string {
  return String.fromCharCode(127, ...Array.from({ length: 5 }, () => 14 + Math.floor(Math.random() * 14)));
}

export const CODES = {
  /** Of those between two words, only the widest shows. */
  space: 1,
  line: 2,
  paragraph: 3,
  /** A `<br>`: two make a blank line. */
  break: 4,
  /** These four last until their `end`. */
  bullets: 5,
  numbers: 6,
  quote: 7,
  group: 8,
  end: 14,
  /** Hides the rest of the group. */
  hide: 15,
  item: 16,
  /** The text up to the next signal is the next item's number. */
  number: 17,
  /** The text up to the next signal is a link's target. Its label follows, up to `endLink`. */
  link: 18,
  endLink: 19,
  /** All up to `endRow` goes on one line. */
  row: 20,
  cell: 21,
  endRow: 22,
  nothing: 23,
  /** The text up to the next signal is a whole row, with ` | ` between its cells. */
  plainRow: 24,
} as const;

export const SIGNAL_LENGTH: number = SIGNAL.length + 2;
const STARTS_LINE = /^(?:line|paragraph|break|quote|item|row|endRow|plainRow)$/;

/** Each ends in white space, by which core finds the words and lines of a right-to-left text. */
const SIGNALS = new Map(
  Object.entries(CODES).map(([name, code]) => [
    name,
    SIGNAL + String.fromCharCode(code, STARTS_LINE.test(name) ? 10 : 32),
  ]),
);

export function signal(name: keyof typeof CODES): string {
  return SIGNALS.get(name) ?? '';
}

/** Where the next signal starts, or -1. Looking for its first character alone is much faster than for all of it. */
export function findSignal(text: string, from: number): number {
  for (
    let at = text.charCodeAt(from) === 127 ? from : text.indexOf('\x7f', from);
    at >= 0;
    at = text.indexOf('\x7f', at + 1)
  ) {
    let same = 1;
    while (same < SIGNAL.length && text.charCodeAt(at + same) === SIGNAL.charCodeAt(same)) same++;
    if (same === SIGNAL.length) return at;
  }
  return -1;
}
