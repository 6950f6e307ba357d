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
