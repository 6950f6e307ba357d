import type { BarberError, Barbershop, TemplateKey } from '@barbershop/core';
import type { StoreError } from '../postgres/error.js';

/** One swap of a live shop's templates. */
export interface LiveChange {
  /** The store's revision that the shop serves from here on. */
  readonly revision: number;
  /** Stored templates that entered service. */
  readonly added: readonly TemplateKey[];
  /** Stored templates that left it. */
  readonly removed: readonly TemplateKey[];
}

export interface LiveOptions {
  /**
   * Hears a `BarberError` once for each stored template that is left out, and a `StoreError` once for each way in
   * which an outage shows. By default each is a process warning.
   */
  readonly onError?: ((error: BarberError | StoreError) => void) | undefined;
  /** Called after each swap, and not for the templates found at the start. */
  readonly onChange?: ((change: LiveChange) => void) | undefined;
  /** How long after a read to read again, in case a notification was lost. By default 1,000. */
  readonly pollMillis?: number | undefined;
  /** Whether to hold a connection for notifications. If false, changes arrive by polling alone. By default true. */
  readonly listen?: boolean | undefined;
}

/** A shop that follows a store, as do all the Barbers that it has handed out. No render touches the database. */
export interface LiveBarbershop extends Barbershop {
  /**
   * Resolves once the shop has all that was committed before the call.
   *
   * @throws {StoreError} If the store cannot be read, or the shop is closed. The templates stay as they were.
   */
  refresh(): Promise<void>;
  /** Stops following. Barbers keep rendering the last templates, and the store stays open. */
  close(): Promise<void>;
}
