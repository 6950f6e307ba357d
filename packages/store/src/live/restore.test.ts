import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { type PostgresServer, postgresSkip, startPostgres } from '../../../../test/postgres-server.js';
import { bodyOf, builder, numbered, sql, storeOn, watch } from '../../test/live-shop.js';
import { outcomes } from '../../test/store-samples.js';
import { openPostgresStore } from '../postgres.js';

const TABLES = ['store_format', 'templates', 'revisions', 'changes'];
/** Each set of tables short of all four. What a reader sees depends only on which are filled, not on their order. */
const PARTS = Array.from({ length: 15 }, (_, bits) => TABLES.filter((_, at) => bits & (1 << at)));

describe.skipIf(postgresSkip)('during a restore', () => {
  let server: PostgresServer;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.remove());

  /** The backup serves version 2, and has version 3 retired. The store has moved on to version 4. */
  async function backedUp() {
    const url = await server.createDatabase();
    const store = await storeOn(url);
    await store.publish(builder(), [1, 2, 3].map(numbered));
    await store.retire({ token: 'welcome', version: 3 });
    await server.run('pg_dump', '--format=custom', '--schema=barbershop', '--file=backup', url);
    await sql(url, TABLES.map((table) => `create table ${table} as table barbershop.${table}`).join(';'));
    await store.publish(builder(), [numbered(4)]);
    const restore = (...flags) => server.run('pg_restore', '--dbname', url, ...flags, 'backup');
    const fill = (table, where = 'true') =>
      sql(
        url,
        `set session_replication_role = replica;
         insert into barbershop.${table} overriding system value select * from ${table} where ${where}`,
      );
    const recreate = async () => {
      await sql(url, 'drop schema barbershop cascade');
      await restore('--section=pre-data');
    };
    return { url, store, restore, fill, recreate };
  }

  it.each(['without', 'with'])('no order of the tables, %s their keys, shows a part of the backup', async (keys) => {
    const { url, store, restore, fill, recreate } = await backedUp();
    const { shop, errors } = await watch(store, builder(), { listen: false });
    await recreate();
    if (keys === 'with') await restore('--section=post-data');
    const tables = TABLES.map((table) => `barbershop.${table}`);
    const load = async (names) => {
      await sql(url, `set session_replication_role = replica; truncate ${tables}`);
      for (const table of names) await fill(table);
    };
    for (const part of PARTS) {
      await load(part);
      expect([part, await outcomes([shop.refresh()]), bodyOf(shop)]).toEqual([part, ['unavailable'], '4 Kim']);
    }
    expect(errors.map(({ message }) => message)).toContainEqual(expect.stringContaining('restore is under way'));
    await load(TABLES);
    await shop.refresh();
    expect(bodyOf(shop)).toBe('2 Kim');
  });

  it('neither do absent tables, new and empty ones, or a table that is filled row by row', async () => {
    const { url, store, fill, recreate } = await backedUp();
    const { shop } = await watch(store, builder(), { pollMillis: 10 });
    await recreate();
    const steps = [
      () => fill('store_format'),
      () => fill('revisions').then(() => fill('templates')),
      () => fill('changes', 'revision = 1'),
    ];
    for (const step of steps) {
      await step();
      expect([await outcomes([shop.refresh()]), bodyOf(shop)]).toEqual([['unavailable'], '4 Kim']);
    }
    await fill('changes', 'revision = 2');
    await expect.poll(() => bodyOf(shop)).toBe('2 Kim');
    await sql(url, 'drop schema barbershop cascade');
    expect([await outcomes([shop.refresh()]), bodyOf(shop)]).toEqual([['unavailable'], '2 Kim']);
  });

  it('a start waits for the end, and nothing is read or written before it', async () => {
    const { url, store, fill, recreate } = await backedUp();
    const hasty = await openPostgresStore(url, { timeoutMillis: 500 });
    onTestFinished(() => hasty.close());
    await recreate();
    const starting = storeOn(url).then((opened) => watch(opened));
    for (const table of ['changes', 'revisions', 'store_format']) await fill(table);
    const calls = [watch(hasty), hasty.records(), hasty.history(), hasty.publish(builder(), [numbered(9)])];
    expect(await outcomes(calls)).toEqual(Array(4).fill('unavailable'));
    await fill('templates');
    expect(bodyOf((await starting).shop)).toBe('2 Kim');
    expect(await store.records()).toHaveLength(2);
  });

  it('a start makes no tables while pg_restore is connected', async () => {
    const url = await server.createDatabase();
    const restorer = new pg.Client({ connectionString: url, application_name: 'pg_restore' });
    await restorer.connect();
    expect(await outcomes([openPostgresStore(url, { timeoutMillis: 500 })])).toEqual(['unavailable']);
    expect(await sql(url, "select 1 from pg_namespace where nspname = 'barbershop'")).toEqual([]);
    await restorer.end();
    expect(await (await storeOn(url)).records()).toEqual([]);
  });

  it.each(['--jobs=1', '--jobs=3', '--single-transaction'])(
    'polling shops follow pg_restore --clean %s',
    async (flag) => {
      const { url, restore } = await backedUp();
      const shops = await Promise.all(
        [1, 2, 3].map(async () => watch(await storeOn(url), builder(), { pollMillis: 1 })),
      );
      await restore('--clean', flag);
      for (const { shop, changes } of shops) {
        await expect.poll(() => bodyOf(shop)).toBe('2 Kim');
        expect(changes).toMatchObject([{ revision: 2, added: [], removed: [{ version: 4 }] }]);
      }
    },
  );

  it('a backup of an empty store is followed too', async () => {
    const url = await server.createDatabase();
    const store = await storeOn(url);
    await server.run('pg_dump', '--format=custom', '--file=empty', url);
    await store.publish(builder(), [numbered(1)]);
    const { shop } = await watch(store, builder(), { pollMillis: 10 });
    await server.run('pg_restore', '--clean', '--dbname', url, 'empty');
    await expect.poll(() => shop.getAllBarbers()).toEqual([]);
  });
});
