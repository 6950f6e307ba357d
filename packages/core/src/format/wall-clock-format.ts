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
    const spaced = text.replaceAll('\u202f', ' ');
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
