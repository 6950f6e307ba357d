/** A duration as "in 1 Stunde, 30 Minuten". CLDR declines a unit only within a phrase for one, so those are merged. */
import { lazy } from '../cache/memoize.js';
import { DAY, HOUR, MINUTE } from './calendar.js';
import { type Counts, clockCounts, type DurationParts, withoutEchoedCount } from './duration.js';
import { intlLocales } from './locale-tag.js';

const MILLIS: Readonly<Record<string, number>> = { week: 7 * DAY, day: DAY, hour: HOUR, minute: MINUTE, second: 1000 };
/** Words with their spaces, or single characters in the scripts that have no spaces. */
const PIECES = /[\p{sc=Han}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]|\s|[^\s\p{sc=Han}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]+/gu;
/** A count that every language writes in digits. */
const PLAIN_COUNT = 7;

export function fromNowFormat(locale: string): (duration: DurationParts) => string {
  const locales = intlLocales(locale);
  const relative = lazy(() => new Intl.RelativeTimeFormat(locales, { numeric: 'always' }));
  const list = lazy(() => new Intl.ListFormat(locales, { type: 'unit', style: 'long' }));
  const number = lazy(() => new Intl.NumberFormat(locales));

  function phrase(unit: string, count: number): string {
    // A duration's units are all among those of `Intl`.
    const say = (value: number): string => relative().format(value, unit as Intl.RelativeTimeFormatUnit);
    const text = withoutEchoedCount(say(count));
    if (Number.isInteger(count) || /\p{Nd}/u.test(text)) return text;
    // Hebrew would call half a second "a second".
    return say(Math.sign(count) * PLAIN_COUNT).replace(number().format(PLAIN_COUNT), number().format(Math.abs(count)));
  }

  return (duration) => {
    const counts = exactCounts(duration.counts);
    const phrases = counts.map(([unit, count]) => phrase(unit, count));
    if (phrases.length === 1 || hasBothSigns(counts)) return list().format(phrases);
    // What other counts and units share too is the frame ("in", "ago"), and no part of a number or a unit.
    const sign = counts.some(([, count]) => count < 0) ? -1 : 1;
    const others = [phrase('day', sign * PLAIN_COUNT), phrase('hour', sign * (PLAIN_COUNT + 1))];
    const pieces = [...phrases, ...others].map((text): string[] => text.match(PIECES) ?? []);
    const before = sharedStart(pieces).join('');
    const after = sharedStart(pieces.map((each) => [...each].reverse()))
      .reverse()
      .join('');
    return before + list().format(phrases.map((text) => text.slice(before.length, text.length - after.length))) + after;
  };
}

function sharedStart([first = [], ...rest]: readonly string[][]): string[] {
  const end = first.findIndex((piece, at) => rest.some((other) => other[at] !== piece));
  return first.slice(0, Math.max(end, 0));
}

const hasBothSigns = (counts: Counts): boolean =>
  counts.some(([, count]) => count < 0) && counts.some(([, count]) => count > 0);

/** A day less an hour is 23 hours, and a third of a day, which `Intl` would round, is 8. Months have no such length. */
function exactCounts(counts: Counts): Counts {
  if (!hasBothSigns(counts) && counts.every(([, count]) => Number(count.toFixed(3)) === count)) return counts;
  const millis = Math.round(counts.reduce((sum, [unit, count]) => sum + count * (MILLIS[unit] ?? 0), 0));
  const carried: Counts = [
    ...counts.filter(([unit]) => !(unit in MILLIS)),
    ['day', Math.trunc(millis / DAY)],
    ...clockCounts(millis % DAY),
  ];
  const left = carried.filter(([, count]) => count !== 0);
  return left.length > 0 ? left : [['second', 0]];
}
