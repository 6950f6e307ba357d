import type { TemplateKey } from '@barbershop/core';

export type StoreErrorCode =
  /** Other content is published under a key. */
  | 'conflict'
  /** Retiring would leave a document with no template. */
  | 'last-version'
  | 'not-found'
  /** A later release wrote the tables. */
  | 'newer-format'
  /** The database cannot be reached or did not answer in time. Trying again is safe. */
  | 'unavailable'
  /** The database turned the request down, as for a wrong password or a missing grant. */
  | 'refused'
  | 'invalid-argument'
  /** The `pg` package is not installed. */
  | 'missing-driver'
  | 'closed';

/** A failure of the store. It never holds a password. A template that does not build is a `BarberError` instead. */
export class StoreError extends Error {
  override readonly name = 'StoreError';
  readonly code: StoreErrorCode;
  /** The templates at fault, for `conflict` and `last-version`. */
  readonly keys: readonly TemplateKey[];

  constructor(code: StoreErrorCode, message: string, keys: readonly TemplateKey[] = []) {
    super(message);
    this.code = code;
    this.keys = keys;
  }
}
