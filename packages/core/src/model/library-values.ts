/** Values of other libraries, described by structure, so that any copy of them fits and users need no type packages. */

export interface MoneySnapshot {
  readonly amount: number | bigint;
  readonly currency: {
    readonly code: string;
    readonly base: number | bigint | readonly (number | bigint)[];
    readonly exponent: number | bigint;
  };
  readonly scale?: number | bigint;
}

/** An amount in major units, as text so that it never was a float. */
export interface DecimalMoney {
  readonly value: string;
  /** An ISO 4217 code. */
  readonly currency: string;
}

export interface LuxonDateTime {
  readonly zoneName: string | null;
  readonly offset: number;
  toMillis(): number;
}

export interface LuxonDuration {
  toISO(): string | null;
  shiftToAll(): unknown;
}

/** A count of the currency's minor unit in ISO 4217, such as cents. */
export interface MinorMoney {
  readonly minor: number | bigint | string;
  /** An ISO 4217 code. */
  readonly currency: string;
}

/** An amount in major units, as a `Decimal` of decimal.js or Prisma. */
export interface DecimalObjectMoney {
  readonly value: { readonly e: number | null; toFixed(): string };
  /** An ISO 4217 code. */
  readonly currency: string;
}

/** A `Temporal.ZonedDateTime` fits too. */
export interface TemporalInstant {
  readonly epochMilliseconds: number;
  readonly epochNanoseconds: bigint;
}

export interface TemporalZonedDateTime extends TemporalInstant {
  readonly timeZoneId: string;
}

export interface TemporalPlainDate {
  readonly calendarId: string;
  readonly year: number;
  readonly day: number;
  /** Keeps out Temporal's types that also have a time. */
  readonly hour?: never;
}

export interface TemporalDuration {
  readonly sign: number;
  readonly blank: boolean;
  readonly nanoseconds: number;
}

/** An object of moment or dayjs. */
export interface MomentLike {
  isValid(): boolean;
  utcOffset(): number;
  valueOf(): number;
}

/** A duration of moment or dayjs. */
export interface MomentLikeDuration {
  asMilliseconds(): number;
  toISOString(): string;
}
