/** Arithmetic of the proleptic Gregorian calendar, which equals `Date`'s and needs no object for it. */
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

interface CivilDate {
  readonly year: number;
  /** From 1, as is the day. */
  readonly month: number;
  readonly day: number;
}

/** From 1 March of the year 0 to 1970. Years count from March here, which puts the leap day last. */
const EPOCH = 719_468;

const daysBeforeYear = (year: number): number =>
  year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400) - EPOCH;

/** From March on, every five months have 153 days. */
const daysBeforeMonth = (sinceMarch: number): number => Math.floor((153 * sinceMarch + 2) / 5);

function firstOfMonth(year: number, month: number): number {
  return month > 2
    ? daysBeforeYear(year) + daysBeforeMonth(month - 3)
    : daysBeforeYear(year - 1) + daysBeforeMonth(month + 9);
}

/** Days since 1970, or undefined if there is no such date. */
export function dayNumber(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1) return undefined;
  const days = firstOfMonth(year, month) + day - 1;
  return day <= 28 || days < firstOfMonth(year, month + 1) ? days : undefined;
}

export function civilDate(days: number): CivilDate {
  // By the average year, and never too low.
  let year = Math.floor((days + EPOCH + 2) / 365.2425);
  let start = daysBeforeYear(year);
  if (start > days) start = daysBeforeYear(--year);
  const sinceMarch = Math.floor((5 * (days - start) + 2) / 153);
  const isNextYear = sinceMarch >= 10;
  return {
    year: isNextYear ? year + 1 : year,
    month: isNextYear ? sinceMarch - 9 : sinceMarch + 3,
    day: days - start - daysBeforeMonth(sinceMarch) + 1,
  };
}
