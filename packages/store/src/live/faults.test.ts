import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type PostgresServer, postgresSkip, startPostgres } from '../../../../test/postgres-server.js';
import { bodyOf, builder, deaf, numbered, record, storeOn, storesOnPglite, watch } from '../../test/live-shop.js';

describe('on PGlite', () => {
  const storeWith = storesOnPglite();

  /** Leaves the tables as a backup taken at revision 1 had them. */
  const restoreBackup = ({ database, schema }) =>
    database.exec(`begin; set local session_replication_role = replica;
      delete from ${schema}.changes where revision > 1;
      delete from ${schema}.revisions where revision > 1;
      delete from ${schema}.templates where id not in (select template_id from ${schema}.changes);
      commit`);

  it.each([
    ['is lower', [], '1 Kim'],
    ['has climbed back', [record(2, 'Other {{name}}')], 'Other Kim'],
    ['has climbed past', [record(2, 'Other {{name}}'), record(1, 'Hallo {{name}}', { locale: 'de' })], 'Other Kim'],
  ])('a shop serves a restored backup whose revision %s', async (_, since, body) => {
    const store = await storeWith(numbered(1));
    await store.publish(builder(), [numbered(2), numbered(3)]);
    const { shop, errors } = await watch(deaf(store));
    expect(bodyOf(shop)).toBe('3 Kim');
    await restoreBackup(store);
    for (const each of since) await store.publish(builder(), [each]);
    await shop.refresh();
    expect([bodyOf(shop), errors]).toEqual([body, []]);
  });

  it.each(['{}', '{"targets":["sms"],"fields":{"body":"Hi"},"source":{"name":{"kind":"hologram"}}}'])(
    'a row that holds %s stops no start',
    async (content) => {
      const store = await storeWith(numbered(1));
      await store.database.query(
        `insert into ${store.schema}.templates (token, locale, version, content, documents)
         values ('welcome', 'en-US', 2, $1::text::json, '[]')`,
        [content],
      );
      const { shop, errors } = await watch(store);
      expect(bodyOf(shop)).toBe('1 Kim');
      expect(errors).toMatchObject([{ code: 'invalid-definition' }]);
    },
  );
});

describe.skipIf(postgresSkip)('on a server', () => {
  let server: PostgresServer;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server.remove());

  async function seeded() {
    const url = await server.createDatabase();
    const store = await storeOn(url);
    await store.publish(builder(), [numbered(1)]);
    return { url, store };
  }

  /** Selects from the other connections to this test's database. */
  async function connections(url: string, select: string, where = 'true') {
    const client = new pg.Client(url);
    await client.connect();
    const others = "datname = current_database() and pid <> pg_backend_pid() and backend_type = 'client backend'";
    const { rows } = await client.query(`select ${select} from pg_stat_activity where ${others} and ${where}`);
    await client.end();
    return rows;
  }
  const listeners = (url: string, select = 'pid') =>
    connections(url, select, "query like 'LISTEN%' and state = 'idle'");

  it('a shop catches up and listens again after its LISTEN connection is dropped', async () => {
    const { url, store } = await seeded();
    const { shop, errors } = await watch(await storeOn(url));
    await expect.poll(() => listeners(url)).toHaveLength(1);
    await listeners(url, 'pg_terminate_backend(pid)');
    await store.publish(builder(), [numbered(2)]);
    await expect.poll(() => bodyOf(shop)).toBe('2 Kim');
    await expect.poll(() => errors).toMatchObject([{ code: 'unavailable' }]);
    await expect.poll(() => listeners(url)).toHaveLength(1);
    await store.publish(builder(), [numbered(3)]);
    await expect.poll(() => bodyOf(shop)).toBe('3 Kim');
  });

  it.each(['fast', 'immediate'] as const)('a shop serves through a stop (%s), and catches up', async (mode) => {
    const { url, store } = await seeded();
    const { shop, errors } = await watch(store);
    await server.stop(mode);
    try {
      await expect(shop.refresh()).rejects.toMatchObject({ code: 'unavailable' });
      await expect(watch(store)).rejects.toMatchObject({ name: 'StoreError', code: 'unavailable' });
      expect(bodyOf(shop)).toBe('1 Kim');
      expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(['unavailable']));
      expect(errors.join()).not.toContain(new URL(url).password);
    } finally {
      await server.start();
    }
    await (await storeOn(url)).publish(builder(), [numbered(2)]);
    await expect.poll(() => bodyOf(shop)).toBe('2 Kim');
  });

  it('a shop follows by polling alone', async () => {
    const { store } = await seeded();
    const { shop } = await watch(deaf(store), builder(), { pollMillis: 20 });
    for (const version of [2, 3]) {
      await store.publish(builder(), [numbered(version)]);
      await expect.poll(() => bodyOf(shop)).toBe(`${version} Kim`);
    }
  });

  it('a shop misses nothing of rival publishers, and its revision only rises', async () => {
    const { url, store } = await seeded();
    const { shop, changes } = await watch(store);
    const rivals = await Promise.all([0, 1, 2].map(() => storeOn(url)));
    await Promise.all(Array.from({ length: 15 }, (_, n) => rivals[n % 3].publish(builder(), [numbered(n + 2)])));
    await expect.poll(() => shop.getBarber('welcome', 'sms').supportedVersionRanges).toEqual([{ min: 1, max: 16 }]);
    const revisions = changes.map(({ revision }) => revision);
    expect(revisions).toEqual([...new Set(revisions)].sort((a, b) => a - b));
    expect(changes.flatMap(({ added }) => added)).toHaveLength(15);
  });

  it('closing leaves no connection', async () => {
    const { url, store } = await seeded();
    const { shop, errors } = await watch(store, builder(), { pollMillis: 5 });
    await expect.poll(() => listeners(url)).toHaveLength(1);
    await shop.close();
    await expect.poll(() => listeners(url)).toEqual([]);
    await store.close();
    await expect.poll(() => connections(url, 'pid')).toEqual([]);
    expect([bodyOf(shop), errors]).toEqual(['1 Kim', []]);
  });
});
