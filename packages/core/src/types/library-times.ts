/** Reads the times of Temporal, moment and dayjs by their marks, so that any copy of them fits and none is imported. */
import { DAY, MINUTE } from '../format/calendar.js';
import { inRange, type ZonedMoment } from '../format/moment.js';
import { fixedZone, zoneNamed } from '../format/zone.js';
import type { MomentLike, MomentLikeDuration } from '../model/library-values.js';
import { isObject } from '../model/shape.js';

type Members = Readonly<Record<string, unknown>>;

interface MomentOrDayjs extends MomentLike {
  /** Where moment-timezone and dayjs keep the zone. */
  readonly _z?: { readonly name?: unknown } | null;
  readonly $x?: { readonly $timezone?: unknown };
}

export const isTemporal = (input: unknown, name: string): input is Members =>
  isObject(input) && Reflect.get(input, Symbol.toStringTag) === `Temporal.${name}`;

const hasMethods = (input: Members, ...names: string[]): boolean =>
  names.every((name) => typeof input[name] === 'function');

function isMomentOrDayjs(input: unknown): input is MomentOrDayjs {
  return (
    isObject(input) && (input._isAMomentObject === true || '$d' in input) && hasMethods(input, 'isValid', 'utcOffset')
  );
}

export function isInvalidMoment(input: unknown): boolean {
  return isMomentOrDayjs(input) && !input.isValid();
}

export function libraryMillis(input: unknown): number | undefined {
  if (isMomentOrDayjs(input)) return input.isValid() ? inRange(input.valueOf()) : undefined;
  const isExact = isTemporal(input, 'Instant') || isTemporal(input, 'ZonedDateTime');
  return isExact ? inRange(Number(input.epochMilliseconds)) : undefined;
}

/** Undefined for a `Temporal.Instant`, which has no zone. */
export function libraryMoment(input: unknown): ZonedMoment | undefined {
  const millis = libraryMillis(input);
  if (millis === undefined) return undefined;
  if (isMomentOrDayjs(input)) return zoned(millis, input._z?.name ?? input.$x?.$timezone, input.utcOffset());
  if (!isTemporal(input, 'ZonedDateTime')) return undefined;
  return zoned(millis, input.timeZoneId, Number(input.offsetNanoseconds) / 1e6 / MINUTE);
}

/**
 * The offset wins where the zone disagrees, so that the clock is the one that the application sees:
 * dayjs keeps its old offset when a sum crosses a change of the clocks.
 */
function zoned(millis: number, name: unknown, minutes: number): ZonedMoment | undefined {
  if (!(Math.abs(minutes) < 24 * 60)) return undefined;
  const zone = typeof name === 'string' ? zoneNamed(name) : undefined;
  const agrees = zone && Math.abs(zone.offsetAt(millis) / MINUTE - minutes) < 1;
  return { millis, zone: agrees ? zone : fixedZone(Math.round(minutes) || 0) };
}

function isMomentLikeDuration(input: unknown): input is MomentLikeDuration & Members {
  return isObject(input) && hasMethods(input, 'asMilliseconds', 'toISOString');
}

/** As ISO text, or as counts by the plural names of units. */
export function libraryDuration(input: unknown): string | Members | undefined {
  if (isTemporal(input, 'Duration')) return String(input);
  if (!isMomentLikeDuration(input) || !Number.isFinite(input.asMilliseconds())) return undefined;
  // The ISO text of dayjs loses mixed signs.
  return isObject(input.$d) ? dayjsCounts(input.$d, input.asMilliseconds()) : input.toISOString();
}

/** dayjs cuts a length into average months, so that 45 days would read as 1 month, 14 days and 14 hours. */
function dayjsCounts(counts: Members, millis: number): Members {
  const wasCut = 'years' in counts && 'months' in counts && 'milliseconds' in counts;
  const hasRest = counts.days || counts.hours || counts.minutes || counts.seconds || counts.milliseconds;
  return wasCut && hasRest ? { days: Math.trunc(millis / DAY), milliseconds: millis % DAY } : counts;
}
