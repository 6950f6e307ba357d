import { FixedOffsetZone, IANAZone } from 'luxon';
import { keepLast, memoize } from '../cache/memoize.js';
import { barberError } from '../diagnostics/error.js';
import { MINUTE } from './calendar.js';
import { byDay } from './timeline.js';
import { ianaNameOfWindows } from './windows-zones.js';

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

/**
 * The three-letter ids that ICU reads as one place while people write them for another, each with what may be meant.
 * Its other ids have one meaning (JST, CTT), or are read as most people mean them (CST as Chicago, IST as India).
 */
const MISLEADING: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['act', 'Australia/Sydney, America/Rio_Branco or Australia/Darwin'],
  ['art', 'America/Argentina/Buenos_Aires or Africa/Cairo'],
  ['ast', 'America/Halifax, America/Puerto_Rico, Asia/Riyadh or America/Anchorage'],
  ['bst', 'Europe/London or Asia/Dhaka'],
  ['ect', 'America/Guayaquil or Europe/Paris'],
  ['mit', 'Pacific/Marquesas or Pacific/Apia'],
  ['net', 'Europe/Amsterdam, Asia/Kathmandu or Asia/Yerevan'],
  ['nst', 'America/St_Johns or Pacific/Auckland'],
  ['sst', 'Asia/Singapore, Pacific/Pago_Pago or Pacific/Guadalcanal'],
]);

export function isMisleadingZone(name: unknown): boolean {
  return typeof name === 'string' && MISLEADING.has(name.toLowerCase());
}

/** What to write in place of a name that `zoneNamed` refuses. */
export function zoneHint(name: unknown): string {
  const meant = typeof name === 'string' && MISLEADING.get(name.toLowerCase());
  return meant
    ? `${name} stands for several zones; use an IANA name such as ${meant}`
    : 'use an IANA name such as Europe/Paris, or an offset such as +05:30';
}

/** Stands in for a bad zone and throws at any use, so that only a render that needs the zone fails. */
export function refusedZone(message: string, hint: string): Zone {
  const refuse = (): never => {
    throw barberError('invalid-option', message, { hint });
  };
  return {
    get name() {
      return refuse();
    },
    get fixed() {
      return refuse();
    },
    offsetAt: refuse,
  };
}

/** Asking `Intl` is slow, so names that differ only in case ask once. */
const zoneInLowerCase = /* @__PURE__ */ memoize(1024, (name: string): Zone | undefined => {
  if (MISLEADING.has(name)) return undefined;
  const timeZone = ianaNameOfWindows(name) ?? name;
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

/** An IANA or Windows name in any case, or an offset such as `+05:30` or `UTC-3`. Never the host's zone. */
export const zoneNamed: (name: string) => Zone | undefined = /* @__PURE__ */ keepLast(zoneSpelled);
