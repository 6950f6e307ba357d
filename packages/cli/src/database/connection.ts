import { userInfo } from 'node:os';
import { openPostgresStore, type PostgresStore, StoreError } from '@barbershop/store/postgres';
import { Failure, wrongCall } from '../terminal/failure.js';
import type { DatabaseFlags } from './flags.js';

const SCHEME = /^postgres(ql)?:\/\//i;
const EXAMPLE = 'postgres://user@host:5432/name';

interface Address {
  readonly url: string;
  readonly schema: string | undefined;
}

/** Call it first: it also refuses a URL among the other flags and `words`, which would be echoed or stored. */
export function addressOf({ database, ...others }: DatabaseFlags, ...words: (string | undefined)[]): Address {
  if ([...Object.values(others), ...words].some((word) => /postgres(ql)?:\/\/|password\s*=/i.test(String(word))))
    throw wrongCall('A database URL stands in the place of another value. Pass it with --database.');
  // An empty flag is a script's unset variable, and DATABASE_URL may be another database than the one meant.
  const url = (database ?? process.env.DATABASE_URL ?? '').trim();
  if (url === '' && database === undefined)
    throw wrongCall(`No database is named. Pass --database ${EXAMPLE}, or set DATABASE_URL.`);
  const origin = database === undefined ? 'in DATABASE_URL' : 'after --database';
  if (!SCHEME.test(url)) throw wrongCall(`Expected a URL such as ${EXAMPLE} ${origin}.`);
  if (!namesHost(url)) throw wrongCall(`The URL ${origin} names no host. Write it as ${EXAMPLE}.`);
  return { url, schema: others.schema };
}

/** Without one, the driver would take PGHOST or localhost. */
function namesHost(url: string): boolean {
  const authority = url.replace(SCHEME, '').replace(/[/?#].*/s, '');
  return /^[^:]/.test(authority.replace(/.*@/s, '')) || /[?&]host=[^&#]/.test(url);
}

/** Opens the store for one piece of work, and turns its errors into the command's. It makes tables only if asked. */
export async function usingStore<Result>(
  { url, schema }: Address,
  work: (store: PostgresStore) => Promise<Result>,
  { createTables } = { createTables: false },
): Promise<Result> {
  let store: PostgresStore | undefined;
  try {
    store = await openPostgresStore(url, { schema, createTables });
    return await work(store);
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    throw error.code === 'invalid-argument' ? wrongCall(error.message) : new Failure(error.message);
  } finally {
    await store?.close();
  }
}

/** A team often shares one database role, so the login name says more. */
export function authorOf({ by }: DatabaseFlags): string | undefined {
  if (by?.trim() === '') throw wrongCall('Expected a name after --by, found none.');
  try {
    return by ?? userInfo().username;
  } catch {
    // A container's user may have no name. The store then notes the role.
    return undefined;
  }
}
