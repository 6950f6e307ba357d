/**
 * What a live shop of 10,000 templates pays for one more, and how soon it serves it. The swap runs on PGlite. So does
 * the delay, unless BENCH_DATABASE_URL names a server, where a schema is made and dropped.
 */
import { defineDocument, field, type TemplateRecord } from '@barbershop/core';
import { type Database, openLiveBarbershop, openPostgresStore } from '@barbershop/store/postgres';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { baseOf, type Catalog, fromRecords, shortTemplates } from '../build-catalogs.js';
import { median } from '../median.js';
import { printTable } from '../table.js';

const ROUNDS = 9;
const WARM_UPS = 2;
const MOST_SHARE = 0.1;
const MOST_DELAY = 1000;
const NEVER = 2 ** 31 - 1;
/** Only the publisher has it. */
const Push = defineDocument('push', { body: field.plaintext() });

const ms = (time: number): string => `${time.toFixed(time < 20 ? 1 : 0)} ms`;
const against = (figure: number, most: number): string => (figure < most ? 'met' : 'missed');

export async function run(): Promise<void> {
  console.log(`Medians of ${ROUNDS} rounds. A swap is \`refresh()\`, with its read, and the first render after it.\n`);
  const pglite = new PGlite();
  const rows = [...(await swapRows(pglite, 1)), ...(await swapRows(pglite, 10))];
  printTable(['Tokens × locales', 'Left out', 'Full build', 'Swap', 'Of it in PGlite', `Share (${MOST_SHARE})`], rows);

  const url = process.env.BENCH_DATABASE_URL;
  const pool = url ? new pg.Pool({ connectionString: url }) : undefined;
  const schema = `bench_${process.pid}`;
  try {
    printTable(
      ['Database', '`publish()`', 'From its call to the new text', `Slowest (${MOST_DELAY} ms)`],
      [[pool ? 'PostgreSQL' : 'PGlite', ...(await delayCells(pool ?? pglite, schema))]],
    );
  } finally {
    await pool?.query(`DROP SCHEMA IF EXISTS ${schema} CASCADE`);
    await pool?.end();
    await pglite.close();
  }
}

async function swapRows(pglite: PGlite, locales: number): Promise<string[][]> {
  const catalog = shortTemplates(10_000 / locales, locales);
  let lastTransaction = 0;
  // With no notifications, the timed `refresh()` does all the work.
  const unheard: Database = {
    async transaction(work) {
      const start = performance.now();
      const result = await pglite.transaction(work);
      lastTransaction = performance.now() - start;
      return result;
    },
    listen: async () => async () => {},
  };
  const store = await openPostgresStore(unheard, { schema: `swap_${locales}` });
  const publisher = baseOf(catalog).installDocument(Push);
  await store.publish(publisher, catalog.records);
  let errors = 0;
  const shop = await openLiveBarbershop(baseOf(catalog), store, { pollMillis: NEVER, onError: () => errors++ });
  const rows = [];
  let version = 1;
  for (const leftOut of ['none', 'one, earlier', 'one more each swap']) {
    const unfit = (): TemplateRecord => ({ ...edition(catalog, ++version), targets: [Push.name] });
    if (leftOut === 'one, earlier') await store.publish(publisher, [unfit()]);
    await shop.refresh();
    const builds: number[] = [];
    const swaps: number[] = [];
    const reads: number[] = [];
    for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
      globalThis.gc?.();
      builds.push(await timed(fromRecords(catalog)));
      // So that the swap does not pay for the full build's garbage.
      globalThis.gc?.();
      const others = leftOut === 'one more each swap' ? [unfit()] : [];
      const next = edition(catalog, ++version);
      const barber = shop.getBarber(next.token, catalog.document);
      await store.publish(publisher, [...others, next]);
      swaps.push(
        await timed(async () => {
          await shop.refresh();
          checkEdition(barber.render(catalog.sample, next.locale).body, version);
        }),
      );
      reads.push(lastTransaction);
    }
    if (errors > 0 === (leftOut === 'none')) throw new Error(`${errors} records are left out in "${leftOut}"`);
    const [build, swap] = [median(builds.slice(WARM_UPS)), median(swaps.slice(WARM_UPS))];
    const share = `${(swap / build).toFixed(3)}, ${against(swap / build, MOST_SHARE)}`;
    rows.push([
      `${catalog.data.size.toLocaleString('en')} × ${locales}`,
      leftOut,
      ms(build),
      ms(swap),
      ms(median(reads.slice(WARM_UPS))),
      share,
    ]);
  }
  await shop.close();
  await store.close();
  return rows;
}

/** Polling is off, so only a notification can bring the change. */
async function delayCells(database: Database, schema: string): Promise<string[]> {
  const catalog = shortTemplates(1000, 10);
  const store = await openPostgresStore(database, { schema });
  const publisher = baseOf(catalog);
  await store.publish(publisher, catalog.records);
  let swapped = (): void => {};
  const shop = await openLiveBarbershop(baseOf(catalog), store, { pollMillis: NEVER, onChange: () => swapped() });
  const publishes: number[] = [];
  const delays: number[] = [];
  for (let version = 2; version < 2 + WARM_UPS + ROUNDS; version++) {
    const next = edition(catalog, version);
    const barber = shop.getBarber(next.token, catalog.document);
    const start = performance.now();
    const visible = new Promise<void>((resolve) => {
      swapped = resolve;
    }).then(() => {
      checkEdition(barber.render(catalog.sample, next.locale).body, version);
      delays.push(performance.now() - start);
    });
    await store.publish(publisher, [next]);
    publishes.push(performance.now() - start);
    await visible;
  }
  await shop.close();
  await store.close();
  const slowest = Math.max(...delays);
  const medians = [publishes, delays].map((times) => ms(median(times.slice(WARM_UPS))));
  return [...medians, `${ms(slowest)}, ${against(slowest, MOST_DELAY)}`];
}

function edition({ records: [first] }: Catalog, version: number): TemplateRecord {
  if (!first) throw new Error('The catalog is empty');
  return { ...first, version, fields: { body: `Edition ${version}: ${first.fields.body}` } };
}

function checkEdition(body: string | undefined, version: number): void {
  if (!body?.startsWith(`Edition ${version}:`)) throw new Error(`Expected edition ${version}, and rendered: ${body}`);
}

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
