/** Transactions on a `pg` pool. Every wait has an end, and every setting is local to its transaction, as PgBouncer needs. */
import { setMaxListeners } from 'node:events';
import type { Pool, PoolClient } from 'pg';
import { briefly, TimeoutError, within } from './deadline.js';
import type { Driver, LockKey, Query } from './driver.js';
import { failureOf, IncompleteError } from './driver-errors.js';
import { StoreError } from './error.js';
import { listenOn } from './pg-listener.js';

/** In time-outs. The server ends a writer that hangs holding the lock before those who wait for it give up. */
const IDLE_LIMIT = 2;
const LOCK_WAIT = 3;

/** Under the server's default `deadlock_timeout`, so that a reader gives way to a restore and never has it cancelled. */
const READ_LOCK_MILLIS = 300;

const SET_LIMITS = `select set_config('statement_timeout', $1, true), set_config('lock_timeout', $2, true),
  set_config('idle_in_transaction_session_timeout', $3, true)`;

/** A writer that hangs while an answer is being sent to it is not idle, so only TCP's own limit ends it. */
const TAKE_LOCK = "select pg_advisory_xact_lock($1::int, $2::int), set_config('tcp_user_timeout', $3, true)";

interface Session {
  /** Rejects with the driver's own error. */
  send(sql: string, values?: readonly unknown[], millis?: number): Promise<Record<string, string>[]>;
  /** Gives the connection back, or destroys it if its state is in doubt. */
  release(): void;
}

export function pgDriver(pool: Pool, timeout: number, secrets: readonly string[]): Driver {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const running = new Set<Promise<unknown>>();
  const fail = (error: unknown): never => {
    throw failureOf(error, secrets);
  };
  // The pool drops an idle connection that breaks, then emits an error that would end the process if unheard.
  const ignore = (): void => {};
  pool.on('error', ignore);

  async function begin(sql: string, tries = pool.idleCount + 1): Promise<Session> {
    const session = await checkOut(pool, timeout, closing.signal);
    try {
      await session.send(sql);
      return session;
    } catch (error) {
      session.release();
      // After a restart, each idle connection may be dead without the pool knowing yet.
      if (tries > 1 && !(error instanceof TimeoutError) && !closing.signal.aborted) return begin(sql, tries - 1);
      throw error;
    }
  }

  async function transact<T>(lock: LockKey | undefined, work: (query: Query) => Promise<T>): Promise<T> {
    const mode = lock ? 'read committed' : 'repeatable read read only';
    const { send, release } = await begin(`begin isolation level ${mode}`).catch(fail);
    const query: Query = (sql, values) =>
      send(sql, values).catch((error: unknown) => {
        if (!lock && Object(error).code === '55P03') throw new IncompleteError('another session has locked its tables');
        return fail(error);
      });
    try {
      const longest = (LOCK_WAIT + 1) * timeout;
      await query(
        SET_LIMITS,
        [longest, lock ? LOCK_WAIT * timeout : READ_LOCK_MILLIS, IDLE_LIMIT * timeout].map(String),
      );
      if (lock) await send(TAKE_LOCK, [...lock, String(IDLE_LIMIT * timeout)], longest).catch(fail);
      const result = await work(query);
      await send('commit').catch((error: unknown) => {
        const { code, message } = failureOf(error, secrets);
        throw new StoreError(
          code,
          lock ? `${message}\nThe change was made wholly or not at all. Repeating it is safe.` : message,
        );
      });
      return result;
    } catch (error) {
      await send('rollback').catch(ignore);
      throw error;
    } finally {
      release();
    }
  }

  function track<T>(work: Promise<T>): Promise<T> {
    running.add(work);
    return work.finally(() => running.delete(work));
  }

  return {
    read: (work) => track(transact(undefined, work)),
    write: (lock, work) => track(transact(lock, work)),
    listen: (channel, subscriber) => listenOn(pool, channel, subscriber, timeout, secrets),
    async close() {
      await briefly(Promise.allSettled(running));
      closing.abort();
      await Promise.allSettled(running);
      pool.off('error', ignore);
    },
  };
}

async function checkOut(pool: Pool, timeout: number, closing: AbortSignal): Promise<Session> {
  let broken: unknown;
  const onError = (error: unknown): void => {
    broken ??= error;
  };
  // The callback runs as the pool lets go of the client, so that no error event falls between two listeners.
  const connecting = new Promise<PoolClient>((resolve, reject) => {
    pool.connect((error, client) => (client ? resolve(client.on('error', onError)) : reject(error)));
  });
  const client = await within(timeout, connecting, closing).catch((error: unknown) => {
    connecting.then((late) => late.off('error', onError).release()).catch(() => {});
    throw error;
  });
  return {
    async send(sql, values = [], millis = timeout) {
      if (broken) throw broken;
      try {
        return (await within(millis, client.query(sql, [...values]), closing)).rows;
      } catch (error) {
        broken ??= error;
        throw error;
      }
    },
    release() {
      client.release(broken !== undefined);
      // A polite end would wait for a peer that may be gone. The server rolls back when the socket closes.
      if (broken) client.connection?.stream.destroy();
      else client.off('error', onError);
    },
  };
}
