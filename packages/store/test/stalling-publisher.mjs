// Publishes through the built package, and stops for good just before the commit, with its rows written and the lock held.
import { BarbershopBuilder, defineDocument, field } from '@barbershop/core';
import { openPostgresStore } from '@barbershop/store/postgres';
import pg from 'pg';

const [connectionString, timeoutMillis] = process.argv.slice(2);
let hasWritten = false;

class StallingClient extends pg.Client {
  query(sql, values) {
    hasWritten ||= sql.includes('pg_notify');
    if (hasWritten && sql === 'commit') {
      process.stdout.write('stalled');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120_000);
      process.exit(1);
    }
    return super.query(sql, values);
  }
}

const pool = new pg.Pool({ connectionString, Client: StallingClient });
const store = await openPostgresStore(pool, { timeoutMillis: Number(timeoutMillis) });
await store.publish(
  new BarbershopBuilder().installDocument(defineDocument('sms', { body: field.sms() })),
  [1, 2].map((version) => ({
    token: 'hello',
    locale: 'en-US',
    version,
    targets: ['sms'],
    fields: { body: 'Lost' },
    source: {},
  })),
);
