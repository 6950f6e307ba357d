/** What the store asks of a database, whichever driver reaches it. Its failures are `StoreError`s. */
import type { Subscriber } from './feed.js';

/** Queries cast every column to text, so that a user's own type parsers cannot change an answer. */
export type Query = <Column extends string = never>(
  sql: string,
  values?: readonly unknown[],
) => Promise<Record<Column, string>[]>;

/** The two keys of an advisory lock. */
export type LockKey = readonly [number, number];

export interface Driver {
  /** Runs `work` on one snapshot. */
  read<T>(work: (query: Query) => Promise<T>): Promise<T>;
  /** Runs `work` in a transaction that holds the lock, and sees all that its earlier holders wrote. */
  write<T>(lock: LockKey, work: (query: Query) => Promise<T>): Promise<T>;
  /** `channel` is a plain lower-case name. Gives the function that stops listening. */
  listen(channel: string, subscriber: Subscriber): () => Promise<void>;
  close(): Promise<void>;
}
