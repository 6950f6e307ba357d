/** Keeps one connection listening, and replaces it whenever it breaks or falls silent. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client, Pool } from 'pg';
import { briefly, within } from './deadline.js';
import { failureOf } from './driver-errors.js';
import type { Subscriber } from './feed.js';

const FIRST_PAUSE_MILLIS = 50;
const LONGEST_PAUSE_MILLIS = 1000;

export function listenOn(
  pool: Pool,
  channel: string,
  subscriber: Subscriber,
  timeout: number,
  secrets: readonly string[],
): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  let failures = 0;

  /** Ends only by throwing. */
  async function attend(client: Client): Promise<void> {
    let lost: unknown;
    const ended = new AbortController();
    const end = (): void => ended.abort();
    client.on('error', (error) => {
      lost ??= error;
      end();
    });
    client.on('notification', () => signal.aborted || subscriber.wake());
    signal.addEventListener('abort', end);
    // Saying it again changes nothing on the server, and finds a connection that is open at this end only.
    const listen = (): Promise<unknown> => within(timeout, client.query(`LISTEN ${channel}`), signal);
    const isStandby = async (): Promise<boolean> =>
      (await within(timeout, client.query('select 1 where pg_is_in_recovery()'), signal)).rows.length > 0;
    const pause = (): Promise<void> => sleep(timeout, undefined, { signal: ended.signal });
    try {
      await within(timeout, client.connect(), signal);
      // A standby refuses LISTEN. Its connection is kept, to learn of a promotion.
      while (await isStandby()) {
        failures = 0;
        await pause();
      }
      await listen();
      failures = 0;
      subscriber.wake();
      for (;;) {
        await pause();
        await listen();
      }
    } catch (error) {
      throw lost ?? error;
    } finally {
      signal.removeEventListener('abort', end);
      await briefly(client.end());
      client.connection?.stream.destroy();
    }
  }

  async function run(): Promise<void> {
    while (!signal.aborted) {
      try {
        await attend(clientBeside(pool));
      } catch (error) {
        if (failures++ === 0 && !signal.aborted) subscriber.fail(failureOf(error, secrets));
      }
      // The pause varies, so that a fleet does not come back all at once.
      const pause = Math.min(FIRST_PAUSE_MILLIS * 2 ** failures, LONGEST_PAUSE_MILLIS) * (0.5 + Math.random() / 2);
      await sleep(pause, undefined, { signal }).catch(() => {});
    }
  }

  const done = run();
  return () => {
    stopping.abort();
    return done;
  };
}

/** Made as the pool makes its own, but outside it: a client held for good would starve a small pool and block its end. */
function clientBeside(pool: Pool): Client {
  // pg's types leave out the pool's `Client`.
  const { Client: Made } = pool as Pool & { Client: typeof Client };
  return new Made(pool.options);
}
