import { DateTime, FixedOffsetZone } from 'luxon';
import { isObject } from '../model/shape.js';
import { DAY, fixedZone, MINUTE, type Zone, zoneNamed } from './zone.js';

/** An instant with the zone that it is to be shown in. */
export interface ZonedMoment {
  readonly millis: number;
  readonly zone: Zone;
}

/** Within this reach of 1970, a wall clock in any zone is still a valid `Date`. */
const MAX_MILLIS = 8.64e15 - 2 * DAY;
const HAS_OFFSET = /^[^T]+T[\d:.,]+(?:Z|[+-]\d\d(?::?\d\d)?)(?:\[[^\]]+\])?$/i;

/** Epoch milliseconds of a `Date`, a Luxon `DateTime` or ISO text with an offset. */
export function readInstant(input: unknown): number | undefined {
  if (typeof input === 'string') return parseIso(input)?.millis;
  if (isDate(input)) return inRange(input.getTime());
  return DateTime.isDateTime(input) ? inRange(input.toMillis()) : undefined;
}

export function readDateTime(input: unknown): ZonedMoment | undefined {
  if (typeof input === 'string') return parseIso(input);
  if (!DateTime.isDateTime(input)) return undefined;
  const millis = inRange(input.toMillis());
  if (millis === undefined) return undefined;
  return { millis, zone: zoneNamed(input.zoneName ?? '') ?? fixedZone(input.offset) };
}

/** Days since 1970 of `YYYY-MM-DD`. */
export function readDate(input: unknown): number | undefined {
  if (typeof input !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(input)) return undefined;
  const midnight = new Date(input);
  // `Date` rolls February 30 over into March.
  return midnight.getUTCDate() === Number(input.slice(8)) ? midnight.getTime() / DAY : undefined;
}

export function isoOfDay(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

/** Without milliseconds where they are zero. */
export function isoOfMoment({ millis, zone }: ZonedMoment): string {
  const offset = Math.round(zone.offsetAt(millis) / MINUTE);
  const wallClock = new Date(millis + offset * MINUTE).toISOString().replace(/(\.000)?Z$/, '');
  return wallClock + (offset === 0 ? 'Z' : FixedOffsetZone.instance(offset).formatOffset(0, 'short'));
}

/** Also of a `Date` from another realm, as test runners make. */
export function isDate(input: unknown): input is Date {
  return input instanceof Date || (isObject(input) && Object.prototype.toString.call(input) === '[object Date]');
}

function parseIso(text: string): ZonedMoment | undefined {
  if (text.length > 100 || !HAS_OFFSET.test(text)) return undefined;
  // Luxon would let a bracketed zone overrule the offset, and would remember every name that it is given.
  const [stamp = '', zoneName] = text.split(/[[\]]/);
  try {
    const parsed = DateTime.fromISO(stamp, { setZone: true, zone: 'utc', locale: 'en' });
    const millis = inRange(parsed.toMillis());
    const zone = zoneName === undefined ? fixedZone(parsed.offset) : zoneNamed(zoneName);
    return millis === undefined || !zone || Math.abs(parsed.offset) >= 24 * 60 ? undefined : { millis, zone };
  } catch {
    // The application has set Luxon's `throwOnInvalid`.
    return undefined;
  }
}

function inRange(millis: number): number | undefined {
  return Math.abs(millis) <= MAX_MILLIS ? millis : undefined;
}
