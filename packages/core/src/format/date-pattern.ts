/**
 * Dates and times put together from pieces that `Intl` gave once: 12 months, 31 days, 24 hours and 60 minutes. Each
 * function equals the `text` of its format, and takes that where the pieces do not add up to it.
 */
import { lazy, memoize, memoPool, tabulate } from '../cache/memoize.js';
import { civilDate, DAY, HOUR, MINUTE } from './calendar.js';
import type { WallClockFormat } from './wall-clock-format.js';

type TextOf = (count: number) => string;

const rememberText = /* @__PURE__ */ memoPool(16_384);
const rememberYear = /* @__PURE__ */ memoPool(4096);

/** 1 January 1600. Before it lie other eras, and the Julian part of the Buddhist calendar. */
const FIRST_CIVIL_DAY = -135_140;
/** 23 November 2019, and 15:23. */
const SAMPLE_DAY = 18_223;
const SAMPLE_MINUTE = 923;

/** Whether the format's months and years turn when the Gregorian ones do. */
export function followsCivilYears(format: WallClockFormat, day: number): boolean {
  const calendar = format.calendar();
  return day >= FIRST_CIVIL_DAY && (calendar === 'gregory' || calendar === 'buddhist');
}

/** The text of a day since 1970. Messages mostly name the same few hundred days, so whole texts are remembered. */
export function dayFormat(format: WallClockFormat, finish: (text: string) => string = String): TextOf {
  const plain: TextOf = (day) => format.text(day * DAY);
  const quick = lazy(() => dayPattern(format) ?? plain);
  return rememberText((day: number) => finish((day >= FIRST_CIVIL_DAY ? quick() : plain)(day)));
}

/** Undefined where the format does not fit. */
export function dayPattern(format: WallClockFormat): TextOf | undefined {
  if (!followsCivilYears(format, SAMPLE_DAY)) return undefined;
  const piecesAt = (year: number, month: number, day: number): Map<string, string> =>
    datePieces(format.parts(Date.UTC(year, month - 1, day)));
  const years = rememberYear((year: number) => piecesAt(year, 1, 1).get('year') ?? '');
  const months = tabulate(13, (month) => piecesAt(2000, month, 1).get('month') ?? '');
  const days = tabulate(32, (day) => piecesAt(2000, 1, day).get('day') ?? '');
  const [first, second] = piecesAt(2000, 1, 1).keys();
  const assemble: TextOf = (count) => {
    const { year, month, day } = civilDate(count);
    const dayFirst = (first === 'year' ? second : first) === 'day';
    const monthAndDay = dayFirst ? days(day) + months(month) : months(month) + days(day);
    // Unlike `+`, `join` gives one run of characters, which is quicker to copy into each message.
    return (first === 'year' ? [years(year), monthAndDay] : [monthAndDay, years(year)]).join('');
  };
  return assemble(SAMPLE_DAY) === format.text(SAMPLE_DAY * DAY) ? assemble : undefined;
}

/** The year, month and day in the order written, each with the fixed text up to the next. */
function datePieces(parts: readonly Intl.DateTimeFormatPart[]): Map<string, string> {
  const isField = ({ type }: Intl.DateTimeFormatPart): boolean => ['year', 'month', 'day'].includes(type);
  const pieces = new Map<string, string>();
  let field = parts.find(isField)?.type ?? 'year';
  for (const part of parts) {
    if (isField(part)) field = part.type;
    pieces.set(field, (pieces.get(field) ?? '') + part.value);
  }
  return pieces;
}

/** The text of a minute since midnight. */
export function minuteFormat(format: WallClockFormat): TextOf {
  const quick = lazy(() => minutePattern(format) ?? ((minute: number) => format.text(minute * MINUTE)));
  return tabulate(DAY / MINUTE, (minute) => quick()(minute));
}

/** Undefined where the format does not fit. */
export function minutePattern(format: WallClockFormat): TextOf | undefined {
  const piecesAt = (millis: number): { before: string; minute: string; after: string } => {
    const parts = format.parts(millis);
    const at = parts.findIndex(({ type }) => type === 'minute');
    const texts = parts.map(({ value }) => value);
    return { before: texts.slice(0, at).join(''), minute: texts[at] ?? '', after: texts.slice(at + 1).join('') };
  };
  const minutes = tabulate(60, (minute) => piecesAt(minute * MINUTE).minute);
  // Hours with the same ending, such as " pm", share their minutes with it attached.
  const endings = memoize(24, (after: string) => tabulate(60, (minute) => minutes(minute) + after));
  const hours = tabulate(24, (hour) => {
    const { before, after } = piecesAt(hour * HOUR + MINUTE);
    return { before, ending: endings(after) };
  });
  // Noon and midnight may have words of their own.
  const fullHours = tabulate(24, (hour) => format.text(hour * HOUR));
  const assemble: TextOf = (count) => {
    const hour = Math.floor(count / 60);
    const minute = count - hour * 60;
    if (minute === 0) return fullHours(hour);
    const { before, ending } = hours(hour);
    return before + ending(minute);
  };
  return assemble(SAMPLE_MINUTE) === format.text(SAMPLE_MINUTE * MINUTE) ? assemble : undefined;
}
