import { FixedOffsetZone, IANAZone } from 'luxon';
import { keepLast, memoize } from '../cache/memoize.js';
import { MINUTE } from './calendar.js';
import { byDay } from './timeline.js';

export interface Zone {
  readonly name: string;
  /** A bare offset, which `Intl` has no name for. */
  readonly fixed: boolean;
  /** What to add to an instant to get the wall clock, in milliseconds. */
  offsetAt(epochMillis: number): number;
}

export const fixedZone: (minutes: number) => Zone = /* @__PURE__ */ memoize(256, (minutes: number) => ({
  name: FixedOffsetZone.instance(minutes).name,
  fixed: true,
  offsetAt: () => minutes * MINUTE,
}));

/** Spellings share one zone, which also bounds Luxon's own caches. */
const ianaZone = /* @__PURE__ */ memoize(1024, (name: string): Zone => {
  const zone = IANAZone.create(name);
  return { name, fixed: false, offsetAt: byDay((millis) => Math.round(zone.offset(millis) * MINUTE)) };
});

/** Asking `Intl` is slow, so names that differ only in case ask once. */
const zoneInLowerCase = /* @__PURE__ */ memoize(1024, (timeZone: string): Zone | undefined => {
  try {
    return ianaZone(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  } catch {
    return undefined;
  }
});

const zoneSpelled = /* @__PURE__ */ memoize(1024, (name: string) => {
  if (name === 'UTC') return fixedZone(0);
  const offset = /^(?:UTC|GMT)?([+-])([01]?\d)(?::?([0-5]\d))?$/i.exec(name);
  if (offset) return fixedZone((offset[1] === '-' ? -1 : 1) * (Number(offset[2]) * 60 + Number(offset[3] ?? 0)));
  return /^[ -~]+$/.test(name) ? zoneInLowerCase(name.toLowerCase()) : undefined;
});

/** An IANA name in any case, or an offset such as `+05:30` or `UTC-3`. Never the host's zone. */
export const zoneNamed: (name: string) => Zone | undefined = /* @__PURE__ */ keepLast(zoneSpelled);
