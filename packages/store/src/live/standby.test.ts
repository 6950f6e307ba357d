import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { type PostgresServer, postgresSkip, startPostgres } from '../../../../test/postgres-server.js';
import { bodyOf, builder, numbered, sql, storeOn, watch, withFeed } from '../../test/live-shop.js';
import { feedOf } from '../postgres/feed.js';
import { openPostgresStore } from '../postgres.js';

describe.skipIf(postgresSkip)('with a streaming standby', () => {
  let primary: PostgresServer;
  let standby: PostgresServer;
  beforeAll(async () => {
    primary = await startPostgres();
    standby = await startPostgres({ standbyOf: primary });
  });
  afterAll(() => Promise.all([standby?.remove(), primary?.remove()]));

  async function catchUp() {
    await sql(standby.url, 'select pg_wal_replay_resume()');
    const [{ lsn }] = await sql(primary.url, 'select pg_current_wal_lsn() as lsn');
    await expect.poll(() => sql(standby.url, `select 1 where pg_last_wal_replay_lsn() >= '${lsn}'`)).toHaveLength(1);
  }

  async function lag() {
    await sql(standby.url, 'select pg_wal_replay_pause()');
    const paused = "select 1 where pg_get_wal_replay_pause_state() = 'paused'";
    await expect.poll(() => sql(standby.url, paused)).toHaveLength(1);
  }

  /** `routed` reads from either server, as through a load balancer. */
  async function replicated() {
    const url = await primary.createDatabase();
    const store = await storeOn(url);
    await store.publish(builder(), [1, 2].map(numbered));
    await catchUp();
    const standbyUrl = Object.assign(new URL(url), { port: new URL(standby.url).port }).href;
    const copy = await storeOn(standbyUrl);
    const route = { to: store };
    const routed = withFeed(store, () => ({ read: (since) => feedOf(route.to).read(since) }));
    return { url, standbyUrl, store, copy, route, routed };
  }

  const sessions = (url) =>
    sql(url, "select pid, query from pg_stat_activity where datname = current_database() and application_name <> ''");

  it('a shop never goes back to a retired template, and says once that the standby lags', async () => {
    const { store, copy, route, routed } = await replicated();
    await lag();
    await store.retire({ token: 'welcome', version: 2 });
    const { shop, errors, changes } = await watch(routed, builder(), { listen: false });
    for (route.to of [copy, store, copy]) await shop.refresh();
    expect([bodyOf(shop), changes]).toEqual(['1 Kim', []]);
    expect(errors).toMatchObject([{ code: 'unavailable', message: expect.stringContaining('standby that lags') }]);
    await store.publish(builder(), [numbered(3)]);
    await catchUp();
    await shop.refresh();
    expect(bodyOf(shop)).toBe('3 Kim');
  });

  it('an older backup is followed on the standby, and a standby that lacks the restore does not undo it', async () => {
    const { url, store, copy, route, routed } = await replicated();
    await primary.run('pg_dump', '--format=custom', '--file=backup', url);
    await store.publish(builder(), [numbered(3)]);
    await catchUp();
    const [onStandby, onBoth] = [await watch(copy), await watch(routed, builder(), { listen: false })];
    await lag();
    await primary.run('pg_restore', '--clean', '--dbname', url, 'backup');
    for (route.to of [store, copy]) await onBoth.shop.refresh();
    expect([bodyOf(onStandby.shop), bodyOf(onBoth.shop)]).toEqual(['3 Kim', '2 Kim']);
    await catchUp();
    await expect.poll(() => onStandby.shop.refresh().then(() => bodyOf(onStandby.shop))).toBe('2 Kim');
  });

  it('with listen: false a shop polls, and holds no connection for notifications', async () => {
    const { url, store } = await replicated();
    const { shop } = await watch(store, builder(), { listen: false, pollMillis: 10 });
    await store.publish(builder(), [numbered(3)]);
    await expect.poll(() => bodyOf(shop)).toBe('3 Kim');
    expect((await sessions(url)).filter(({ query }) => /^LISTEN|^select 1 where pg_is/.test(query))).toEqual([]);
  });

  // Last, since it ends the replication.
  it('the listener connects once, and listens after a promotion', async () => {
    const { standbyUrl, store, copy } = await replicated();
    const made = { listeners: 0, statements: 0 };
    class Client extends pg.Client {
      on(event, listener) {
        if (event === 'notification') {
          made.listeners++;
          this.on('drain', () => made.statements++);
        }
        return super.on(event, listener);
      }
    }
    const pool = new pg.Pool({ connectionString: standbyUrl, application_name: 'worker', Client });
    onTestFinished(() => pool.end());
    const worker = await openPostgresStore(pool, { timeoutMillis: 1000 });
    onTestFinished(() => worker.close());
    const { shop, errors } = await watch(worker, builder(), { pollMillis: 20 });
    await store.publish(builder(), [numbered(3)]);
    await expect.poll(() => bodyOf(shop)).toBe('3 Kim');
    await expect.poll(() => made.statements).toBeGreaterThan(1);
    await sql(standby.url, 'select pg_promote()');
    await expect
      .poll(() => sessions(standbyUrl))
      .toContainEqual({ pid: expect.any(Number), query: expect.stringMatching(/^LISTEN/) });
    await copy.publish(builder(), [numbered(4)]);
    await expect.poll(() => bodyOf(shop)).toBe('4 Kim');
    expect([made.listeners, errors]).toEqual([1, []]);
  });
});
