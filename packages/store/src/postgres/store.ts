import { builderOf, changeOptionsOf, checkFlag, optionsOf, recordsOf, selectorOf, tokenOf } from './arguments.js';
import { afterRestore } from './completeness.js';
import { connect } from './connect.js';
import { timeoutOf } from './deadline.js';
import type { Driver, Query } from './driver.js';
import { closedError, IncompleteError } from './driver-errors.js';
import { StoreError } from './error.js';
import { type ChangeFeed, type Changes, type Cursor, FEED } from './feed.js';
import { checkFormat, formatIfAny, migrate } from './migrations.js';
import { publish } from './publish.js';
import { restore, retire } from './retire.js';
import { type Schema, schemaNamed } from './schema.js';
import type { Database, PostgresStore, PostgresStoreOptions } from './store-types.js';
import { Tables } from './tables.js';

/**
 * Opens the store at a URL, which needs the package `pg`, or on your own `pg.Pool` or PGlite.
 * It makes or migrates its tables if need be, and any number of processes may do so at once.
 *
 * @example
 * const store = await openPostgresStore('postgres://app@localhost/app');
 * await store.publish(builder, records, { by: 'sandy' });
 */
export async function openPostgresStore(
  database: string | Database,
  options?: PostgresStoreOptions,
): Promise<PostgresStore> {
  const { schema: name, timeoutMillis, createTables } = optionsOf(options, 'schema', 'timeoutMillis', 'createTables');
  checkFlag('createTables', createTables);
  const schema = schemaNamed(name);
  const timeout = timeoutOf(timeoutMillis);
  const driver = await connect(database, timeout);
  try {
    await afterRestore(driver, timeout, () => migrate(driver, schema, createTables ?? true));
  } catch (error) {
    await driver.close();
    throw error;
  }
  return storeOn(driver, schema, createTables ?? true, timeout);
}

type Mode = 'read' | 'write';
type Work<T> = (tables: Tables, exist: boolean) => Promise<T>;

/** Stands for tables that were never made. */
const noRows: Query = async () => [];

/** The connection stays in closures, where no logger or inspector finds its password. */
function storeOn(
  driver: Driver,
  schema: Schema,
  createsTables: boolean,
  timeout: number,
): PostgresStore & { [FEED]: ChangeFeed } {
  const subscriptions = new Set<() => Promise<void>>();
  let closing: Promise<void> | undefined;

  async function attempt<T>(mode: Mode, work: Work<T>): Promise<T> {
    if (closing) throw closedError();
    const run = async (query: Query): Promise<T> => {
      const exist = (await (createsTables ? checkFormat : formatIfAny)(query, schema)) > 0;
      return work(new Tables(exist ? query : noRows, schema), exist);
    };
    return mode === 'read' ? driver.read(run) : driver.write(schema.lock, run);
  }

  /** On whole tables only. `since` is 0 for work that reads them all. */
  function transact<T>(mode: Mode, work: Work<T>, since?: number): Promise<T> {
    return afterRestore(driver, timeout, () =>
      attempt(mode, async (tables, exist) => {
        await tables.checkComplete(since);
        return work(tables, exist);
      }),
    );
  }

  function readChanges(since: Cursor | undefined): Promise<Changes> {
    return attempt('read', (tables, exist) => {
      if (!exist && since?.revision) throw new IncompleteError('its tables are gone');
      return tables.changesSince(since);
    });
  }

  return {
    async publish(builder, records, options) {
      const given = [builderOf(builder), recordsOf(records), changeOptionsOf(options, 'dryRun')] as const;
      const { dryRun } = given[2];
      return transact(dryRun ? 'read' : 'write', (tables, exist) => {
        if (exist || dryRun) return publish(tables, ...given);
        const message = `The schema ${schema.quoted} has no store to publish to. Open it without createTables: false.`;
        throw new StoreError('not-found', message);
      });
    },
    async retire(selector, options) {
      const given = [selectorOf(selector), changeOptionsOf(options, 'force')] as const;
      return transact('write', (tables) => retire(tables, ...given));
    },
    async restore(selector, options) {
      const given = [selectorOf(selector), changeOptionsOf(options)] as const;
      return transact('write', (tables) => restore(tables, ...given));
    },
    async records(options) {
      const { includeRetired } = optionsOf(options, 'includeRetired');
      checkFlag('includeRetired', includeRetired);
      const stored = await transact('read', (tables) => tables.all(), 0);
      return stored.filter(({ retired }) => includeRetired || !retired).map(({ record }) => record);
    },
    async history(token) {
      const only = token === undefined ? undefined : tokenOf(token);
      return transact('read', (tables) => tables.history(only), 0);
    },
    close() {
      closing ??= Promise.all([...subscriptions].map((stop) => stop())).then(() => driver.close());
      return closing;
    },
    [FEED]: {
      read: (since) => (since ? readChanges(since) : afterRestore(driver, timeout, () => readChanges(since))),
      subscribe(subscriber) {
        if (closing) return async () => {};
        const stop = driver.listen(schema.channel, subscriber);
        subscriptions.add(stop);
        return async () => {
          if (subscriptions.delete(stop)) await stop();
        };
      },
    },
  };
}
