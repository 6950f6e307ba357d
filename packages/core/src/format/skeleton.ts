/** CLDR date skeletons, which name the fields to show and leave their order and punctuation to the locale. */

export interface Skeleton {
  readonly options: Intl.DateTimeFormatOptions;
  /** Whether it shows a time or a zone, which a calendar date lacks. */
  readonly hasTime: boolean;
}

const NUMBER = ['numeric', '2-digit'];
const NAME = ['short', 'short', 'short', 'long', 'narrow'];
const MONTH = [...NUMBER, 'short', 'long', 'narrow'];

/** For each letter, its option and that option's value by the length of the run. `Intl` adds `a` by itself. */
const FIELDS: Readonly<Record<string, readonly [option: string, values: readonly unknown[], hourCycle?: string]>> = {
  G: ['era', NAME],
  y: ['year', [...NUMBER, 'numeric', 'numeric']],
  M: ['month', MONTH],
  L: ['month', MONTH],
  d: ['day', NUMBER],
  E: ['weekday', NAME],
  j: ['hour', NUMBER],
  h: ['hour', NUMBER, 'h12'],
  H: ['hour', NUMBER, 'h23'],
  K: ['hour', NUMBER, 'h11'],
  k: ['hour', NUMBER, 'h24'],
  a: ['dayPeriod', [null]],
  B: ['dayPeriod', NAME],
  m: ['minute', NUMBER],
  s: ['second', NUMBER],
  S: ['fractionalSecondDigits', [1, 2, 3]],
  z: ['timeZoneName', ['short', 'short', 'short', 'long']],
  v: ['timeZoneName', ['shortGeneric', undefined, undefined, 'longGeneric']],
  O: ['timeZoneName', ['shortOffset', undefined, undefined, 'longOffset']],
};

export const TIME_OPTIONS: readonly string[] = [
  'hour',
  'dayPeriod',
  'minute',
  'second',
  'fractionalSecondDigits',
  'timeZoneName',
];
/** What other libraries' patterns mean by these. */
const MEANT: Readonly<Record<string, string>> = { Y: 'y', D: 'd', A: 'a' };

/** Gives the reason if the text is no skeleton. */
export function parseSkeleton(text: string): Skeleton | string {
  if (!/^[a-z]+$/i.test(text)) {
    const letters = text.replace(/'[^']*'|[^a-z]/gi, '').replace(/[YDA]/g, (letter) => MEANT[letter] ?? letter);
    const example = letters && typeof parseSkeleton(letters) !== 'string' ? letters : 'yMMMd';
    return `a skeleton has only letters, as in "${example}", and the locale orders and punctuates them; for ISO 8601 use .iso`;
  }
  const options: Record<string, unknown> = {};
  for (const [run, letter = ''] of text.matchAll(/(.)\1*/g)) {
    const [option, values, hourCycle] = FIELDS[letter] ?? [];
    const value = values?.[run.length - 1];
    if (option === undefined || value === undefined) {
      const meant = MEANT[letter];
      return `"${run}" is no field; ${meant ? `write "${meant}"` : 'the usual ones are y, M, MMM, d, E, j, m and z'}`;
    }
    if (option in options) return `"${run}" names a field for the second time`;
    options[option] = value ?? undefined;
    if (hourCycle) options.hourCycle = hourCycle;
  }
  if (!options.hour && options.minute && (options.day || options.year))
    return '"m" is the minute, which needs an hour; the month is "M"';
  if (!options.hour && text.includes('a')) return '"a" needs an hour, as in "ha"';
  if (Object.keys(options).every((option) => option === 'timeZoneName' || option === 'era'))
    return 'it needs a field of the date or the time; the zone alone is .zone';
  return { options, hasTime: TIME_OPTIONS.some((option) => option in options) };
}
