import type { BarbershopBuilder, Diagnostic, TemplateKey, TemplateRecord } from '@barbershop/core';

/** What the store needs of a `pg.Pool`. */
export interface PgPool {
  readonly totalCount: number;
  connect(): Promise<unknown>;
}

/** What the store needs of a PGlite instance. */
export interface PgLite {
  transaction<T>(
    work: (transaction: { query(sql: string, values?: unknown[]): Promise<unknown> }) => Promise<T>,
  ): Promise<T>;
  listen(channel: string, callback: (payload: string) => void): Promise<() => Promise<void>>;
}

/** A connection of your own, which the store never closes. */
export type Database = PgPool | PgLite;

export interface PostgresStoreOptions {
  /** The schema that holds the store's tables. By default `barbershop`. */
  readonly schema?: string | undefined;
  /** How long to wait for a connection, and for the answer to a statement. By default 15,000. */
  readonly timeoutMillis?: number | undefined;
  /**
   * Whether to make the tables where the schema has none. By default true.
   * If false, such a store reads as empty, and refuses a publish that is no dry run with `not-found`.
   */
  readonly createTables?: boolean | undefined;
}

export interface ChangeOptions {
  /** Who makes the change, for the history. By default the database role. */
  readonly by?: string | undefined;
}

export interface PublishOptions extends ChangeOptions {
  /** Checks and answers as a publish would, and writes nothing. */
  readonly dryRun?: boolean | undefined;
}

export interface RetireOptions extends ChangeOptions {
  /** Retires even the last version that a document has. */
  readonly force?: boolean | undefined;
}

export interface Publication {
  readonly published: TemplateKey[];
  /** Stored already, with the same content. */
  readonly unchanged: TemplateKey[];
  /** Those among `unchanged` that are retired, and stay so. */
  readonly retired: TemplateKey[];
  readonly warnings: Diagnostic[];
}

/** A version of a token: in one locale, or in all that have it. */
export interface VersionSelector {
  readonly token: string;
  readonly version: number;
  readonly locale?: string | undefined;
}

export interface HistoryEntry extends TemplateKey {
  readonly action: 'publish' | 'retire' | 'restore';
  readonly by: string;
  readonly at: Date;
  /** Counts the store's transactions from 1. The entries of one transaction share it. */
  readonly revision: number;
}

/** Immutable versions of templates in PostgreSQL. Its own failures are `StoreError`s. */
export interface PostgresStore {
  /**
   * Checks the records against the builder, together with what is stored, and stores all of them or none.
   * The builder is left as it is.
   *
   * @throws `BarberError` if a record does not build, and `conflict` if its key holds other content.
   */
  publish(
    builder: BarbershopBuilder,
    records: Iterable<TemplateRecord>,
    options?: PublishOptions,
  ): Promise<Publication>;
  /** Takes a version out of service, and deletes nothing. Gives the templates that were in service until then. */
  retire(version: VersionSelector, options?: RetireOptions): Promise<TemplateKey[]>;
  /** Undoes `retire`. Gives the templates that were retired until then. */
  restore(version: VersionSelector, options?: ChangeOptions): Promise<TemplateKey[]>;
  /** The templates in service, in the order in which they were published. */
  records(options?: { readonly includeRetired?: boolean | undefined }): Promise<TemplateRecord[]>;
  /** Every change, oldest first. */
  history(token?: string): Promise<HistoryEntry[]>;
  /** Ends the connections that the store opened, without waiting for a database that is down. */
  close(): Promise<void>;
}
