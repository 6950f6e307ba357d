import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { type PostgresServer, postgresSkip, startPostgres } from '../../../../test/postgres-server.js';
import { startRelay } from '../../test/silent-relay.js';
import { builderOf, failure, key, outcomes, record } from '../../test/store-samples.js';
import { feedOf } from './feed.js';
import { openPostgresStore } from './store.js';

describe.skipIf(postgresSkip)('on a real server', () => {
  let server: PostgresServer;
  let url: string;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.remove());
  beforeEach(async () => {
    url = await server.createDatabase();
  });

  async function open(database = url, options = {}) {
    const store = await openPostgresStore(database, options);
    onTestFinished(() => store.close());
    return store;
  }

  async function sql(text) {
    const client = new pg.Client(url);
    await client.connect();
    return (await client.query(text).finally(() => client.end())).rows;
  }

  const as = (username, password) => Object.assign(new URL(url), { username, password }).href;
  const backends = (condition) => `from pg_stat_activity where datname = current_database() and ${condition}`;

  async function listen(store) {
    const heard = [];
    feedOf(store).subscribe({ wake: () => heard.push('wake'), fail: ({ code }) => heard.push(code) });
    await expect.poll(() => heard).toEqual(['wake']);
    return heard;
  }

  async function stalledPublisher(timeoutMillis) {
    const script = fileURLToPath(new URL('../../test/stalling-publisher.mjs', import.meta.url));
    const child = spawn(process.execPath, [script, url, String(timeoutMillis)], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const [said] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
    expect(String(said)).toBe('stalled');
    return child;
  }

  async function relayed() {
    const relay = await startRelay(url);
    onTestFinished(() => relay.close());
    return relay;
  }

  it('keeps nothing of a publisher that is killed mid-transaction, and lets the next one in', async () => {
    const child = await stalledPublisher(60_000);
    const store = await open();
    expect(await store.records()).toEqual([]);
    const waiting = store.publish(builderOf(), [record()]);
    await expect.poll(() => sql(`select 1 ${backends("wait_event = 'advisory'")}`)).toHaveLength(1);
    child.kill('SIGKILL');
    expect((await waiting).published).toEqual([key()]);
    expect(await store.records()).toMatchObject([record()]);
    expect(await store.history()).toMatchObject([{ revision: 1 }]);
  });

  it('takes the lock from a publisher that hangs', async () => {
    const store = await open();
    await stalledPublisher(1000);
    await store.publish(builderOf(), [record()]);
    expect(await store.records()).toMatchObject([record()]);
  });

  it('gives up on a lock that stays held, and says why', async () => {
    await stalledPublisher(60_000);
    const store = await open(url, { timeoutMillis: 700 });
    const error = await failure(store.publish(builderOf(), [record()]));
    expect(error).toMatchObject({ code: 'unavailable', message: expect.stringContaining('Another publisher') });
    expect(await store.records()).toEqual([]);
  });

  it('lives through a crash of the server, on a URL and on a pool with no error listener', async () => {
    const pool = new pg.Pool({ connectionString: url });
    onTestFinished(() => pool.end());
    const stores = [await open(), await open(pool)];
    await stores[0].publish(builderOf(), [record()]);
    const heard = await listen(stores[1]);
    await server.stop('immediate');
    const down = await outcomes([...stores.map((store) => store.records()), openPostgresStore(url)]);
    await server.start();
    expect(down).toEqual(['unavailable', 'unavailable', 'unavailable']);
    await expect.poll(() => heard).toEqual(['wake', 'unavailable', 'wake']);
    await stores[0].publish(builderOf(), [record(2)]);
    expect(await stores[1].records()).toMatchObject([key(1), key(2)]);
    await expect.poll(() => heard).toHaveLength(4);
  });

  it('listens again when its connections are dropped', async () => {
    const store = await open();
    const heard = await listen(store);
    await sql(`select pg_terminate_backend(pid) ${backends("application_name = 'barbershop'")}`);
    await expect.poll(() => heard).toEqual(['wake', 'unavailable', 'wake']);
    await store.publish(builderOf(), [record()]);
    await expect.poll(() => heard).toHaveLength(4);
  });

  it('finds out half-open connections, and replaces them', async () => {
    const relay = await relayed();
    await open();
    const store = await open(relay.url, { timeoutMillis: 1000 });
    const heard = await listen(store);
    relay.silence();
    expect(await outcomes([store.records(), store.records()])).toEqual(['unavailable', 'unavailable']);
    await expect.poll(() => heard).toEqual(['wake', 'unavailable']);
    relay.mend();
    await expect.poll(() => heard).toEqual(['wake', 'unavailable', 'wake']);
    expect(await store.records()).toEqual([]);
  });

  it('closes without waiting for a silent database, and leaves no connection', async () => {
    const relay = await relayed();
    const store = await open(relay.url, { timeoutMillis: 3_600_000 });
    await listen(store);
    relay.silence();
    const pending = outcomes(Array.from({ length: 6 }, () => store.records()));
    await store.close();
    expect(await pending).toEqual(Array(6).fill('closed'));
    await expect.poll(relay.open).toBe(0);
  });

  it("works on a user's pool of one connection, with its own parsers and isolation, and leaves it as it was", async () => {
    const pool = new pg.Pool({
      connectionString: url,
      max: 1,
      options: '-c default_transaction_isolation=serializable',
      types: { getTypeParser: (oid) => (oid === pg.types.builtins.TEXT ? String : () => 'parsed') },
    });
    onTestFinished(() => pool.end());
    const store = await open(pool);
    const heard = await listen(store);
    await store.publish(builderOf(), [record()]);
    await expect.poll(() => heard).toHaveLength(2);
    expect(await store.history()).toMatchObject([{ ...key(), revision: 1 }]);
    await store.close();
    expect(pool.listenerCount('error')).toBe(0);
    expect((await pool.query('show lock_timeout')).rows).toEqual([{ lock_timeout: '0' }]);
  });

  it('needs only SELECT to read, INSERT to write, and a schema to start', async () => {
    await open();
    await sql(`create role reader login password 'r-secret'; create role writer login password 'w-secret';
      alter role reader set default_transaction_read_only = on;
      grant usage on schema barbershop to reader, writer;
      grant select on all tables in schema barbershop to reader, writer;
      grant insert on barbershop.templates, barbershop.revisions, barbershop.changes to writer;
      create schema own authorization writer`);
    const [reader, writer] = [await open(as('reader', 'r-secret')), await open(as('writer', 'w-secret'))];
    await listen(reader);
    await writer.publish(builderOf(), [record(1), record(2)]);
    await writer.retire(key(2));
    expect(await reader.history()).toMatchObject([{ by: 'writer' }, {}, {}]);
    const attempts = [true, false].map((dryRun) => reader.publish(builderOf(), [record(3)], { dryRun }));
    const starts = ['own', 'other'].map((schema) => open(as('writer', 'w-secret'), { schema }));
    expect(await outcomes([...attempts, ...starts])).toEqual(['ok', 'refused', 'ok', 'refused']);
  });

  it('shows no password in a store or an error', async () => {
    const shown = (value) => inspect(value, { depth: null, showHidden: true });
    expect(shown(await open())).not.toContain(new URL(url).password);
    // The server's message repeats the role's name, which here is the password too.
    const pool = new pg.Pool({ connectionString: as('hunter%402', 'hunter%402') });
    onTestFinished(() => pool.end());
    for (const database of [as('hunter%402', 'hunter%402'), `${as('hunter%402', '')}?password=hunter%402`, pool]) {
      const error = await failure(openPostgresStore(database));
      expect(error).toMatchObject({ code: 'refused', message: expect.stringContaining('authentication failed') });
      expect(shown(error)).not.toContain('hunter');
    }
  });
});
