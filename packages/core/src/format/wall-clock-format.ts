import { lazy } from '../cache/memoize.js';
import { intlLocales } from './locale-tag.js';

/** The plain way to print a wall clock, given as milliseconds in UTC: ask `Intl` each time. */
export interface WallClockFormat {
  text(millis: number): string;
  parts(millis: number): Intl.DateTimeFormatPart[];
  calendar(): string;
}

export function wallClockFormat(locale: string, options: Intl.DateTimeFormatOptions): WallClockFormat {
  const format = lazy(() => new Intl.DateTimeFormat(intlLocales(locale), { timeZone: 'UTC', ...options }));
  const tidy = (text: string): string => tidyDateText(text, locale);
  return {
    text: (millis) => tidy(format().format(millis)),
    parts: (millis) =>
      format()
        .formatToParts(millis)
        .map(({ type, value }) => ({ type, value: tidy(value) })),
    calendar: lazy(() => format().resolvedOptions().calendar),
  };
}

/** Node versions disagree on the spaces, and each of these would push an SMS out of GSM-7. */
const PLAIN_CHARACTERS: Readonly<Record<string, string>> = { '\u202f': ' ', '\u2009': ' ', '\u2019': "'" };

/** Evens out what differs between Node versions, and writes English day periods in lower case. */
export function tidyDateText(text: string, locale: string): string {
  // Rebuilt by character, since `replace` would leave a string of two bytes each, and widen the whole message.
  const plain = /[\u202f\u2009\u2019]/.test(text)
    ? Array.from(text, (each) => PLAIN_CHARACTERS[each] ?? each).join('')
    : text;
  if (/^ko\b/.test(locale)) return plain.replace(/\bAM\b/g, '오전').replace(/\bPM\b/g, '오후');
  return /^en\b/.test(locale) ? plain.replace(/\b[AP]M\b/g, (period) => period.toLowerCase()) : plain;
}
