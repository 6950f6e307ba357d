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
  const tidy = (text: string): string => {
    // Node versions disagree on U+202F, and it would push an SMS out of GSM-7.
    // Rebuilt by character, since `replace` would leave a string of two bytes each, and widen the whole message.
    const spaced = text.includes('\u202f')
      ? Array.from(text, (each) => (each === '\u202f' ? ' ' : each)).join('')
      : text;
    return /^en\b/.test(locale) ? spaced.replace(/\b[AP]M\b/, (period) => period.toLowerCase()) : spaced;
  };
  return {
    text: (millis) => tidy(format().format(millis)),
    parts: (millis) =>
      format()
        .formatToParts(millis)
        .map(({ type, value }) => ({ type, value: tidy(value) })),
    calendar: lazy(() => format().resolvedOptions().calendar),
  };
}
