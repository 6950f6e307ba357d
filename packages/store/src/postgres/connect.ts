/** Picks the driver for what the user gave. `pg` is loaded only for a URL. */
import { Socket } from 'node:net';
import type { Client, Pool } from 'pg';
import { briefly } from './deadline.js';
import type { Driver } from './driver.js';
import { settingsError } from './driver-errors.js';
import { StoreError } from './error.js';
import { pgDriver } from './pg-driver.js';
import { pgliteDriver } from './pglite-driver.js';
import type { Database, PgLite } from './store-types.js';
import { portError, secretsOfUrl } from './url.js';

export async function connect(database: string | Database, timeout: number): Promise<Driver> {
  if (typeof database === 'string') return connectTo(database.trim(), timeout);
  if (isPool(database)) return pgDriver(database, timeout, secretsOfPool(database));
  if (isPgLite(database)) return pgliteDriver(database);
  const found = database instanceof Promise ? 'a promise; await it' : database === null ? 'null' : typeof database;
  throw new StoreError(
    'invalid-argument',
    `Expected a database URL, a pg.Pool (not a pg.Client) or a PGlite, found ${found}.`,
  );
}

function isPool(value: unknown): value is Pool {
  const { connect, totalCount } = Object(value);
  return typeof connect === 'function' && typeof totalCount === 'number';
}

function isPgLite(value: unknown): value is PgLite {
  const { transaction, listen } = Object(value);
  return typeof transaction === 'function' && typeof listen === 'function';
}

function secretsOfPool({ options }: Pool): string[] {
  const { password, connectionString = '' } = options;
  // Besides URLs, `pg` takes paths of sockets, which hold no password.
  const inUrl = /^(\/|socket:|$)/.test(connectionString) ? [] : secretsOfUrl(connectionString);
  return [...inUrl, typeof password === 'string' ? password : '', process.env.PGPASSWORD ?? ''];
}

/** Making a client reads the URL, the files that it names and the PG* variables, and connects to nothing. */
function checkSettings(makeClient: () => Client, secrets: readonly string[]): void {
  let port: number;
  try {
    port = makeClient().port;
  } catch (error) {
    throw settingsError(error, secrets);
  }
  if (!(port >= 1 && port <= 65_535)) throw portError();
}

async function connectTo(url: string, timeout: number): Promise<Driver> {
  const secrets = [...secretsOfUrl(url), process.env.PGPASSWORD ?? ''];
  const { default: pg } = await import('pg').catch((error: NodeJS.ErrnoException) => {
    if (!error.code?.endsWith('MODULE_NOT_FOUND')) throw error;
    throw new StoreError('missing-driver', 'The PostgreSQL store needs the package "pg". Run: npm install pg');
  });
  checkSettings(() => new pg.Client({ connectionString: url }), secrets);
  const sockets = new Set<Socket>();
  const pool = new pg.Pool({
    connectionString: url,
    max: 4,
    connectionTimeoutMillis: timeout,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    allowExitOnIdle: true,
    fallback_application_name: 'barbershop',
    // The pool cannot end a connection that is still being made, so the sockets are kept at hand.
    stream() {
      const socket = new Socket();
      sockets.add(socket);
      return socket.once('close', () => sockets.delete(socket));
    },
  });
  // Unlike the driver's listener, this one outlasts closing.
  pool.on('error', () => {});
  const driver = pgDriver(pool, timeout, secrets);
  return {
    ...driver,
    async close() {
      await driver.close();
      await briefly(pool.end());
      for (const socket of sockets) socket.destroy();
    },
  };
}
