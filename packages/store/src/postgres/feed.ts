import type { TemplateRecord } from '@barbershop/core';
import { StoreError } from './error.js';
import type { PostgresStore } from './store-types.js';

/** How far the database had come at a read: the first transaction id that it could not see, and its time in milliseconds. */
export interface Horizon {
  readonly xmax: number;
  readonly at: number;
}

/** A point in a store's history. The stamp tells it from the same revision of a database restored from a backup. */
export interface Cursor {
  readonly revision: number;
  readonly stamp: string;
  readonly horizon?: Horizon;
}

export interface Change {
  readonly record: TemplateRecord;
  /** What its targets stood for when it was published. */
  readonly documents: readonly string[];
  readonly retired: boolean;
}

/** Read in one snapshot. Writers commit in the order of their revisions, so cursors leave no gap. */
export interface Changes {
  readonly cursor: Cursor;
  /** Whether `changes` is all that is stored, and replaces what the reader holds: for no cursor, or one that the store does not know. */
  readonly whole: boolean;
  /** The present state of each template that changed, once, in the order of publishing. Locales are canonical. */
  readonly changes: readonly Change[];
  /** A standby answered that is behind the reader's cursor. The cursor stays, and there are no changes. */
  readonly isBehind?: boolean;
}

export interface Subscriber {
  /** Something may have changed: on each notification, and each time that listening starts or resumes. */
  wake(): void;
  /** Listening broke or could not start. It is tried again until the subscription ends. */
  fail(error: StoreError): void;
}

export interface ChangeFeed {
  /** Rejects only with a `StoreError`, and within the store's time-outs. It never gives a part of a restore: without a cursor it waits for the rest. */
  read(since?: Cursor): Promise<Changes>;
  /** Gives the function that ends the subscription, promptly and without failing. Closing the store ends it too. */
  subscribe(subscriber: Subscriber): () => Promise<void>;
}

/** Where a store keeps its feed, which is no part of its public type. */
export const FEED = Symbol('feed');

export function feedOf(store: PostgresStore): ChangeFeed {
  // Only openPostgresStore sets this key.
  const feed = (store as { [FEED]?: ChangeFeed } | undefined)?.[FEED];
  if (feed) return feed;
  throw new StoreError('invalid-argument', 'Expected a store: pass the awaited result of openPostgresStore.');
}
