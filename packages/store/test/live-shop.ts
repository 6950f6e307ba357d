/** What the tests of live shops share. All that is opened here is closed when its test ends. */
import {
  type Barbershop,
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  field,
  type TemplateRecord,
  t,
} from '@barbershop/core';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { type ChangeFeed, FEED, feedOf } from '../src/postgres/feed.js';
import { type Database, openLiveBarbershop, openPostgresStore, type PostgresStore } from '../src/postgres.js';
import { newSchemaName, sharedPglite } from './pglite.js';

export const Welcome = defineDocumentData('welcome', { name: t.string() });
export const Farewell = defineDocumentData('farewell', { name: t.string() });
export const Sms = defineDocument('sms', { body: field.sms() });
export const Push = defineDocument('push', { body: field.plaintext() });
export const kim = { name: 'Kim' };
/** As `pollMillis`, so that a test shows what happens without polling. */
const NEVER = 2 ** 31 - 1;

export const builder = () =>
  new BarbershopBuilder().installDocument(Sms).installDocumentData(Welcome).installDocumentData(Farewell);

export function record(version: number, body: string, rest: Partial<TemplateRecord> = {}): TemplateRecord {
  return { token: 'welcome', locale: 'en-US', version, targets: ['sms'], fields: { body }, ...rest };
}

export const numbered = (version: number) => record(version, `${version} {{name}}`);

/** Runs statements on a connection of their own. */
export async function sql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

export const bodyOf = (shop: Barbershop, locale = 'en-US', token = 'welcome') =>
  shop.getBarber(token, Sms).render(kim, locale).body;

export async function storeOn(database: string | Database, schema?: string): Promise<PostgresStore> {
  const store = await openPostgresStore(database, { schema });
  onTestFinished(() => store.close());
  return store;
}

/** Makes stores on the shared PGlite, each with a schema of its own. */
export function storesOnPglite() {
  const database = sharedPglite();
  return async (...records: TemplateRecord[]) => {
    const schema = newSchemaName();
    const store = await storeOn(database, schema);
    if (records.length > 0) await store.publish(builder(), records);
    return Object.assign(store, { database, schema });
  };
}

/** A live shop that does not poll unless told to, with all that its listeners hear. */
export async function watch(
  store: PostgresStore,
  from = builder(),
  options: Parameters<typeof openLiveBarbershop>[2] = {},
) {
  const errors: (Error & { code: string })[] = [];
  const changes: unknown[] = [];
  const shop = await openLiveBarbershop(from, store, {
    pollMillis: NEVER,
    onError: (error) => errors.push(error),
    onChange: (change) => changes.push(change),
    ...options,
  });
  onTestFinished(() => shop.close());
  return { shop, errors, changes };
}

/** The same store, with a part of its feed replaced. */
export function withFeed(store: PostgresStore, change: (feed: ChangeFeed) => Partial<ChangeFeed>): PostgresStore {
  const feed = feedOf(store);
  const same: ChangeFeed = { read: (since) => feed.read(since), subscribe: (subscriber) => feed.subscribe(subscriber) };
  return Object.create(store, { [FEED]: { value: { ...same, ...change(feed) } } });
}

export const deaf = (store: PostgresStore) => withFeed(store, () => ({ subscribe: () => async () => {} }));
