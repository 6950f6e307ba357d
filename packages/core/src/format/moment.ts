import { DateTime, FixedOffsetZone } from 'luxon';
import { isObject } from '../model/shape.js';
import { DAY, dayNumber, HOUR, MINUTE } from './calendar.js';
import { fixedZone, type Zone, zoneNamed } from './zone.js';

/** An instant with the zone that it is to be shown in. */
export interface ZonedMoment {
  readonly millis: number;
  readonly zone: Zone;
}

/** Within this reach of 1970, a wall clock in any zone is still a valid `Date`. */
const MAX_MILLIS = 8.64e15 - 2 * DAY;
const HAS_OFFSET = /^[^T]+T[\d:.,]+(?:Z|[+-]\d\d(?::?\d\d)?)(?:\[[^\]]+\])?$/i;
/** What `toISOString`, databases and RFC 3339 write. */
const USUAL_ISO =
  /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
/** As PostgreSQL prints a `timestamptz`, with a space for the T. Other databases put one before the offset too. */
const SQL_TIMESTAMP = /^(\d{4}-\d\d-\d\d) (\d\d:[\d:.]+) ?(?=[Z+-])/;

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

/** The number that the digits from `start` to before `end` spell. */
function digitsAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let at = start; at < end; at++) number = number * 10 + text.charCodeAt(at) - 48;
  return number;
}

/** Days since 1970 of the `YYYY-MM-DD` that a text starts with. */
export function leadingDay(text: string): number | undefined {
  return dayNumber(digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10));
}

/** Reads the usual form by position, and leaves the rest of ISO 8601 to Luxon. */
export function parseIso(text: string): ZonedMoment | undefined {
  const day = USUAL_ISO.test(text) ? leadingDay(text) : undefined;
  if (day === undefined) return plainParseIso(text);
  const isUtc = text[text.length - 1] === 'Z';
  const end = text.length - (isUtc ? 1 : 6);
  const distance = isUtc ? 0 : digitsAt(text, end + 1, end + 3) * 60 + digitsAt(text, end + 4, end + 6);
  const offset = text[end] === '-' ? 0 - distance : distance;
  let clock = digitsAt(text, 11, 13) * HOUR + digitsAt(text, 14, 16) * MINUTE + digitsAt(text, 17, 19) * 1000;
  for (let at = 20, worth = 100; at < end && worth >= 1; at++, worth /= 10) clock += digitsAt(text, at, at + 1) * worth;
  return { millis: day * DAY + clock - offset * MINUTE, zone: fixedZone(offset) };
}

export function plainParseIso(given: string): ZonedMoment | undefined {
  if (given.length > 100) return undefined;
  const text = given.replace(SQL_TIMESTAMP, '$1T$2');
  if (!HAS_OFFSET.test(text)) return undefined;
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

export function inRange(millis: number): number | undefined {
  return Math.abs(millis) <= MAX_MILLIS ? millis : undefined;
}
