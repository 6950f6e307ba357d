/** Keeps a left-to-right value in order within right-to-left text. Rule names are those of Unicode's UAX #9. */

/** The class of the last letter before a value: Latin and its like, Hebrew and its like, or Arabic and its like. */
export type Lead = 'L' | 'R' | 'AL';

/** What is known at build of a value that stands in right-to-left prose. */
export interface BidiPlace {
  readonly lead: Lead;
  /** We format it, in an order that is the locale's own unless it is an ISO date or has a bare sign. */
  readonly formatted: boolean;
  /** It touches the value before it, which may be a link that it goes on with. */
  readonly glued: boolean;
}

export const RIGHT_TO_LEFT_LETTER =
  /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]|[\u200f\u061c]/u;
const DIRECTION_MARK = /[\u200e\u202a-\u202e\u2066-\u2069]/;
const ARABIC_NUMBER = /[\u0660-\u0669\u066b\u066c]/;
const [LEFT_TO_RIGHT_ISOLATE, POP_ISOLATE, LEFT_TO_RIGHT_OVERRIDE, POP] = ['\u2066', '\u2069', '\u202d', '\u202c'];

/** Each line is a paragraph of its own, which ends any isolate. */
export function keepInOrder(value: string, { lead, formatted, glued }: BidiPlace): string {
  if (glued && /^[/?#&]/.test(value)) return value;
  if (formatted && !/^[-+(]|\d{4}-\d\d-\d/.test(value)) return value;
  return value.replace(/\S(?:.*\S)?/g, (line: string, at: number) => {
    if (RIGHT_TO_LEFT_LETTER.test(line) || DIRECTION_MARK.test(line) || holdsLinkLast(line)) return line;
    if (!isScrambled(line, at > 0 && lead === 'L' ? 'AL' : lead)) return line;
    // Groups of Arabic digits run right to left even in a left-to-right isolate.
    return (
      LEFT_TO_RIGHT_ISOLATE + (ARABIC_NUMBER.test(line) ? LEFT_TO_RIGHT_OVERRIDE + line + POP : line) + POP_ISOLATE
    );
  });
}

/** A client would take the closing mark for a part of it. */
function holdsLinkLast(line: string): boolean {
  return /:\/\/|^\W?(?:www\.|mailto:|tel:|sms:)|[a-z\d]\.[a-z]{2,24}[/?]/i.test(line.slice(line.lastIndexOf(' ') + 1));
}

/** European and Arabic numbers, letters, separators of all numbers and of European ones, terminators, and neutrals. */
function classOf(character: string): string {
  if (/[\d\u06f0-\u06f9²³¹\uff10-\uff19]/.test(character)) return 'E';
  if (ARABIC_NUMBER.test(character)) return 'A';
  if (/[\p{L}\p{Mc}\p{Nd}\p{Nl}]/u.test(character)) return 'L';
  if (/[\p{M}\p{Cf}]/u.test(character)) return '';
  if (/[,./:\u00a0\u202f\u060c]/.test(character)) return 'C';
  if (/[+\u2212-]/.test(character)) return 'S';
  if (/[#%°±‰\u066a\p{Sc}]/u.test(character)) return 'T';
  return '()[]'.includes(character) ? character : 'N';
}

/** Whether any part of it would take the paragraph's direction. */
function isScrambled(text: string, lead: Lead): boolean {
  if (/^[a-z\d]+$/i.test(text) || !/[\p{L}\p{N}]/u.test(text)) return false;
  return /[^LEA]/.test(
    ((lead === 'L' ? 'L' : '') + Array.from(text, classOf).join(''))
      .replace(/^[^L]+/, (start) => (lead === 'AL' ? start.replaceAll('E', 'A') : start)) // W2
      .replace(/(?<=E)[CS](?=E)|(?<=A)C(?=A)/g, '') // W4
      .replace(/[ET]+/g, (run) => (run.includes('E') ? 'E' : run)) // W5
      .replace(/L.*/, (rest) => rest.replaceAll('E', 'L')) // W7
      .replace(/(?<=L)[CSTN]*(?:\([CSTN]*L[LCSTN]*\)|\[[CSTN]*L[LCSTN]*\])/g, 'L') // N0
      .replace(/(?<=L)[CSTN]+(?=L)/g, ''), // N1
  );
}
