/** The JSON forms of an int64, a Duration and a Timestamp, as Java prints them. Undefined for what is not one. */

const NANOS_PER_SECOND = 1_000_000_000n;

export function longText(value: unknown): string | undefined {
  const isWhole =
    typeof value === 'string' ? /^-?\d{1,30}$/.test(value) : typeof value === 'bigint' || Number.isSafeInteger(value);
  if (!isWhole) return undefined;
  const long = BigInt(String(value));
  return BigInt.asIntN(64, long) === long ? String(long) : undefined;
}

/** Hours are the largest unit, and each part carries the sign: `PT-25H-0.5S`. */
export function durationText(value: unknown): string | undefined {
  const match = typeof value === 'string' ? /^(-?)(\d{1,19})(?:\.(\d{1,9}))?s$/.exec(value) : null;
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction = ''] = match;
  const nanos = BigInt(whole + fraction.padEnd(9, '0'));
  if (nanos === 0n) return 'PT0S';
  const seconds = nanos / NANOS_PER_SECOND;
  const parts = [
    `${seconds / 3600n}H`,
    `${(seconds / 60n) % 60n}M`,
    `${seconds % 60n}${`.${fraction}`.replace(/\.?0*$/, '')}S`,
  ];
  return `PT${parts.map((part) => (/^0[HMS]$/.test(part) ? '' : sign + part)).join('')}`;
}

const TIMESTAMP = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(Z|[+-]\d\d:\d\d)$/;

/** In UTC, with a fraction of no, three, six or nine digits. */
export function instantText(value: unknown): string | undefined {
  const match = typeof value === 'string' ? TIMESTAMP.exec(value.toUpperCase()) : null;
  if (!match) return undefined;
  const [, wallClock = '', fraction = '', offset = ''] = match;
  // `Date` rolls February 30 over into March.
  const exists = new Date(`${wallClock}Z`).toJSON()?.startsWith(wallClock);
  const utc = /^\d{4}-[^.]+/.exec(new Date(wallClock + offset).toJSON() ?? '')?.[0];
  if (!exists || utc === undefined) return undefined;
  return `${utc}${`.${fraction.padEnd(9, '0')}`.replace(/(?:000)*$/, '').replace(/\.$/, '')}Z`;
}
