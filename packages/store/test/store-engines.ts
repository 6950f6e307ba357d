/** Runs one suite on PGlite, and on a real server where there is one. Each test has a schema of its own. */
import pg from 'pg';
import { afterAll, afterEach, beforeAll, beforeEach, describe } from 'vitest';
import { emptyDatabase, postgresSkip } from '../../../test/postgres-server.js';
import { openPostgresStore } from '../src/postgres.js';
import { newSchemaName, sharedPglite } from './pglite.js';

const engines = {
  async PGlite() {
    const database = sharedPglite();
    return { database, sql: async (text) => (await database.exec(text)).at(-1).rows };
  },
  async PostgreSQL() {
    const url = await emptyDatabase();
    const pool = new pg.Pool({ connectionString: url });
    return {
      database: url,
      sql: async (text) => [await pool.query(text)].flat().at(-1).rows,
      end: () => pool.end(),
    };
  },
};

export function onEachEngine(suite) {
  for (const [name, start] of Object.entries(engines)) {
    describe.skipIf(name === 'PostgreSQL' && postgresSkip)(`on ${name}`, () => {
      let engine: Awaited<ReturnType<typeof start>>;
      const opened = [];
      const site = {
        schema: '',
        store: undefined,
        sql: (text) => engine.sql(text),
        async open(schema = site.schema, options = {}) {
          const store = await openPostgresStore(engine.database, { schema, ...options });
          opened.push(store);
          return store;
        },
      };
      beforeAll(async () => {
        engine = await start();
      });
      afterAll(() => engine?.end?.());
      beforeEach(async () => {
        site.schema = newSchemaName();
        site.store = await site.open();
      });
      afterEach(() => Promise.all(opened.splice(0).map((store) => store.close())));
      suite(site);
    });
  }
}
