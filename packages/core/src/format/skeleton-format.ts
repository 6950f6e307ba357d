/** Prints moments and ranges by a skeleton. As elsewhere, `Intl` is given the wall clock in UTC. */
import { memoize } from '../cache/memoize.js';
import { dateWordingOf } from './date-wording.js';
import { intlLocales } from './locale-tag.js';
import type { ZonedMoment } from './moment.js';
import type { Skeleton } from './skeleton.js';
import { tidyDateText } from './wall-clock-format.js';

export interface SkeletonFormat {
  moment(moment: ZonedMoment, locale: string): string;
  /** The earlier end comes first, and what both ends share is said once. */
  range(a: ZonedMoment, b: ZonedMoment, locale: string): string;
}

/** By the JSON of a locale and options, so that all templates share one bound. */
const formatterOf = /* @__PURE__ */ memoize(512, (key: string) => {
  const [locale, options] = JSON.parse(key);
  return new Intl.DateTimeFormat(intlLocales(locale), options);
});

const wallClockOf = ({ millis, zone }: ZonedMoment): number => millis + zone.offsetAt(millis);

const wordingOf = /* @__PURE__ */ memoize(256, dateWordingOf);

function withWording(text: string, locale: string): string {
  const plain = tidyDateText(text, locale);
  return wordingOf(locale).date?.(plain) ?? plain;
}

export function skeletonFormat(
  { options, hasTime }: Skeleton,
  tidy: typeof tidyDateText = withWording,
): SkeletonFormat {
  const json = JSON.stringify({ ...options, timeZone: 'UTC' });
  const formatter = (locale: string): Intl.DateTimeFormat => formatterOf(`[${JSON.stringify(locale)},${json}]`);
  const zoneName = ({ millis, zone }: ZonedMoment, locale: string): string => {
    if (zone.fixed) return zone.name;
    const named = { timeZone: zone.name, timeZoneName: options.timeZoneName ?? 'short' };
    const parts = formatterOf(JSON.stringify([locale, named])).formatToParts(millis);
    return parts.find(({ type }) => type === 'timeZoneName')?.value ?? zone.name;
  };
  const withZone = (parts: readonly Intl.DateTimeFormatPart[], at: ZonedMoment, locale: string): string =>
    parts.map(({ type, value }) => (type === 'timeZoneName' ? zoneName(at, locale) : value)).join('');
  const moment: SkeletonFormat['moment'] = (at, locale) => {
    const [format, clock] = [formatter(locale), wallClockOf(at)];
    return tidy(
      options.timeZoneName ? withZone(format.formatToParts(clock), at, locale) : format.format(clock),
      locale,
    );
  };
  return {
    moment,
    range(a, b, locale) {
      const [start, end] = a.millis <= b.millis ? [a, b] : [b, a];
      const [from, to] = [wallClockOf(start), wallClockOf(end)];
      // Two clocks cannot share a range, as on a flight or in the hour that repeats in autumn.
      const misleads = options.timeZoneName || start.zone.name !== end.zone.name || to <= from;
      if (hasTime && misleads && from - start.millis !== to - end.millis) {
        return [start, end]
          .map((at) => moment(at, locale) + (options.timeZoneName ? '' : ` ${zoneName(at, locale)}`))
          .join(' – ');
      }
      const parts = formatter(locale).formatRangeToParts(Math.min(from, to), Math.max(from, to));
      if (parts.every(({ source }) => source === 'shared')) return moment(start, locale);
      return tidy(withZone(parts, start, locale), locale);
    },
  };
}
