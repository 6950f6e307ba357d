import { openPostgresStore, type PostgresStore } from '@barbershop/store/postgres';
import pg from 'pg';
import PgBoss from 'pg-boss';

export const QUEUE = 'deliveries';

export interface Connections {
  readonly pool: pg.Pool;
  readonly store: PostgresStore;
  readonly boss: PgBoss;
  close(): Promise<void>;
}

/** Opens the outbox, the templates and the queue: one database, with a schema for each. */
export async function connect(name: string): Promise<Connections> {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error('Set DATABASE_URL, as in postgres://user:password@host/database');
  const report = (error: Error): void => console.error(`${name}: ${error.message}`);

  const store = await openPostgresStore(connectionString, { schema: 'fleet_templates' });
  const pool = new pg.Pool({ connectionString, application_name: name, max: 4, connectionTimeoutMillis: 10_000 });
  pool.on('error', report);
  const boss = new PgBoss({
    db: { executeSql: (sql, values) => pool.query(sql, values) },
    schema: 'fleet_queue',
    schedule: false,
    // How often the jobs of dead workers are looked for.
    maintenanceIntervalSeconds: 1,
  });
  boss.on('error', report);
  await boss.start();
  // A job that is not finished in time goes back to the queue. Real work needs longer than this.
  await boss.createQueue(QUEUE, { name: QUEUE, expireInSeconds: 3, retryLimit: 10 });

  async function close(): Promise<void> {
    await boss.stop();
    await Promise.all([store.close(), pool.end()]);
  }
  return { pool, store, boss, close };
}
