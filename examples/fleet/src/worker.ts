/** One process of the fleet. It knows nothing of the publish or the kill that main.ts stages. */
import { openLiveBarbershop } from '@barbershop/store/postgres';
import type PgBoss from 'pg-boss';
import { builder, type Delivery, Email, Offer } from './campaign.js';
import { connect, QUEUE } from './connections.js';
import { storeOnce } from './outbox.js';

const stopRequested = new Promise<void>((resolve) => {
  // `disconnect` comes when the parent process is gone, however it ended.
  for (const event of ['SIGINT', 'SIGTERM', 'disconnect']) process.on(event, () => resolve());
  if (process.connected === false) resolve();
});

const worker = process.argv[2] ?? `worker-${process.pid}`;
const { pool, store, boss, close } = await connect(worker);
const shop = await openLiveBarbershop(builder, store, { onError: report, onChange: announceVersion });
// Taken once. It follows every publish.
const barber = shop.getBarber(Offer, Email);

await boss.work(QUEUE, { batchSize: 20, pollingIntervalSeconds: 0.5, includeMetadata: true }, deliverBatch);
announceVersion();

await stopRequested;
await boss.stop();
await shop.close();
await close();
if (process.connected) process.disconnect();

async function deliver({ data, retryCount }: PgBoss.JobWithMetadata<Delivery>): Promise<void> {
  const { campaign, recipient, locale, offer } = data;
  // Both calls are synchronous, so no publish can come between them, or between subject and body.
  const { version } = barber.resolve(offer, locale);
  const { subject, body } = barber.render(offer, locale);
  await storeOnce(pool, { campaign, recipient, version, subject, body, worker, attempt: retryCount + 1 });
}

/** pg-boss completes or retries a batch as a whole. Every job is tried, so that a bad one holds up no other. */
async function deliverBatch(jobs: PgBoss.JobWithMetadata<Delivery>[]): Promise<void> {
  const errors: Error[] = [];
  for (const job of jobs) await deliver(job).catch((error) => errors.push(error));
  errors.forEach(report);
  if (errors.length > 0) throw errors[0];
}

function announceVersion(): void {
  const newest = Math.max(...shop.getBarber(Offer, Email).supportedVersionRanges.map(({ max }) => max));
  // The callback takes the error that comes if the parent is gone.
  process.send?.(newest, () => {});
}

function report(error: Error): void {
  console.error(`${worker}: ${error.message}`);
}
