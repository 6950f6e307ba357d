/** PGlite is one connection in this process. It runs one transaction at a time, which stands in for locks and snapshots. */

import { briefly } from './deadline.js';
import type { Driver, Query } from './driver.js';
import { failureOf } from './driver-errors.js';
import type { PgLite } from './store-types.js';

export function pgliteDriver(database: PgLite): Driver {
  const fail = (error: unknown): never => {
    throw failureOf(error);
  };

  async function transact<T>(work: (query: Query) => Promise<T>): Promise<T> {
    let own: unknown;
    try {
      return await database.transaction((transaction) =>
        work(async (sql, values = []) => {
          const answer = await transaction.query(sql, [...values]).catch(fail);
          // The public type leaves the answer open, so that it fits every release of PGlite.
          return (answer as { rows: Record<string, string>[] }).rows;
        }).catch((error: unknown) => {
          own = error;
          throw error;
        }),
      );
    } catch (error) {
      throw own ?? failureOf(error);
    }
  }

  /** Transactions end in the order in which they were asked for. */
  let last: Promise<unknown> = Promise.resolve();
  function enqueue<T>(work: (query: Query) => Promise<T>): Promise<T> {
    const result = transact(work);
    last = result.catch(() => {});
    return result;
  }

  return {
    read: enqueue,
    write: (_lock, work) => enqueue(work),
    listen(channel, subscriber) {
      let isStopped = false;
      const wake = (): void => {
        if (!isStopped) subscriber.wake();
      };
      const listening = database.listen(channel, wake);
      listening.then(wake, (error: unknown) => isStopped || subscriber.fail(failureOf(error)));
      return () => {
        isStopped = true;
        return briefly(listening.then((stop) => stop()));
      };
    },
    close: () => briefly(last),
  };
}
