import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { pgBouncerSkip, startPgBouncer } from '../../../../test/pgbouncer.js';
import {
  emptyDatabase,
  type PostgresServer,
  postgresSkip,
  skipUnless,
  startPostgres,
} from '../../../../test/postgres-server.js';
import { bodyOf, builder, numbered, storeOn, watch } from '../../test/live-shop.js';
import { failure, outcomes } from '../../test/store-samples.js';
import { failureOf } from './driver-errors.js';
import { openPostgresStore } from './store.js';

const changed = (url, parts) => Object.assign(new URL(url), parts).href;

async function expectFailure(url, code, cause, database = url) {
  const error = await failure(openPostgresStore(database));
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(cause)]);
  expect(inspect(error, { showHidden: true })).not.toContain(/:([^:]+)@/.exec(url)[1]);
}

describe.skipIf(pgBouncerSkip)('behind PgBouncer in transaction mode', () => {
  async function pooled(authType?) {
    const pooler = await startPgBouncer(await emptyDatabase(), authType);
    onTestFinished(() => pooler.remove());
    return pooler;
  }

  it('rivals open and publish, one wins a key, and a shop follows', async () => {
    const { url } = await pooled();
    const stores = await Promise.all([1, 2, 3].map(() => storeOn(url)));
    const rivals = stores.map((store, n) => store.publish(builder(), [{ ...numbered(n), version: 1 }]));
    expect((await outcomes(rivals)).sort()).toEqual(['conflict', 'conflict', 'ok']);
    const shops = await Promise.all(
      [true, false].map((listen) => watch(stores[0], builder(), { listen, pollMillis: 10 })),
    );
    await Promise.all(stores.map((store, n) => store.publish(builder(), [numbered(n + 2)])));
    await stores[1].retire({ token: 'welcome', version: 4 });
    for (const { shop, errors } of shops) {
      await expect.poll(() => shop.getBarber('welcome', 'sms').supportedVersionRanges).toEqual([{ min: 1, max: 3 }]);
      expect(errors).toEqual([]);
    }
  });

  it.each(['scram-sha-256', 'md5', 'plain'])(
    'a wrong login is refused under %s, and a stopped pooler is unavailable',
    async (authType) => {
      const { url, remove } = await pooled(authType);
      await expectFailure(changed(url, { password: 'hunter2' }), 'refused', /authentication failed/);
      await expectFailure(changed(url, { username: 'stranger' }), 'refused', /authentication failed|no such user/);
      await expectFailure(changed(url, { pathname: '/other' }), 'refused', /no such database|authentication failed/);
      await expectFailure(`${url}?options=-c%20work_mem%3D1MB`, 'refused', /unsupported startup parameter/);
      await expectFailure(`${url}?sslmode=verify-full`, 'refused', /does not support SSL/);
      await remove();
      await expectFailure(url, 'unavailable', /ECONNREFUSED/);
    },
  );
});

it.each(['no more connections allowed (max_client_conn)', 'query_wait_timeout', 'server conn crashed?'])(
  'PgBouncer\'s "%s" may pass',
  (message) => {
    expect(failureOf(Object.assign(new Error(message), { code: '08P01', severity: 'FATAL' })).code).toBe('unavailable');
  },
);

const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

describe.skipIf(postgresSkip ?? skipUnless(hasOpenssl, 'over TLS', 'openssl is absent'))('over TLS', () => {
  let home: string;
  let server: PostgresServer;
  const file = (name) => join(home, name);
  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), 'barbershop-tls-'));
    for (const name of ['own', 'other']) {
      const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`;
      const subject = `-subj /CN=${name} -addext subjectAltName=IP:127.0.0.1,DNS:localhost`;
      execFileSync('openssl', `req -x509 ${key} ${subject} -out ${name}.crt`.split(' '), { cwd: home, stdio: 'pipe' });
    }
    const [cert, key] = ['own.crt', 'own.key'].map((name) => readFileSync(file(name), 'utf8'));
    server = await startPostgres({ tls: { cert, key } });
  });
  afterAll(async () => {
    await server?.remove();
    rmSync(home, { recursive: true });
  });
  const trusting = (name) => `${server.url}?sslmode=verify-full&sslrootcert=${file(name)}`;

  it('a store publishes, and a shop is notified', async () => {
    const store = await storeOn(trusting('own.crt'));
    await store.publish(builder(), [numbered(1)]);
    const { shop, errors } = await watch(store);
    for (const version of [2, 3]) {
      await store.publish(builder(), [numbered(version)]);
      await expect.poll(() => bodyOf(shop)).toBe(`${version} Kim`);
    }
    expect(errors).toEqual([]);
  });

  it('each wrong setting has its code and names its cause', async () => {
    await expectFailure(server.url, 'refused', /no encryption|SSL off/);
    await expectFailure(trusting('other.crt'), 'refused', /self.signed certificate/);
    await expectFailure(trusting('absent.crt'), 'invalid-argument', /sslrootcert.*ENOENT.*absent\.crt/);
    await expectFailure(trusting('.'), 'invalid-argument', /sslrootcert.*EISDIR/);
    await expectFailure(
      `${trusting('own.crt')}&sslkey=${file('own.crt')}`,
      'invalid-argument',
      /sslkey cannot be used/,
    );
    const pool = new pg.Pool({ connectionString: trusting('absent.crt') });
    await expectFailure(server.url, 'invalid-argument', /sslrootcert.*absent\.crt/, pool);
  });
});

it.each([':99999/app', ':port/app', ':0/app', ':-1', '/app?port=abc', '/app?port=70000'])(
  'the port of 127.0.0.1%s is an invalid argument',
  (rest) =>
    expectFailure(`postgres://app:hunter2@127.0.0.1${rest}`, 'invalid-argument', /1 to 65535 as the database's port/),
);
