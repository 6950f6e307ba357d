/** Runs one campaign, and on the way publishes new copy and kills a worker. */
import type pg from 'pg';
import { builder, deliveryTo, firstCopy, Offer, offerTemplate, secondCopy } from './campaign.js';
import { type Connections, connect, QUEUE } from './connections.js';
import { killWorkerAt } from './crash.js';
import { Fleet } from './fleet.js';
import { newCampaign, tally } from './outbox.js';

const WORKERS = 4;
const RECIPIENTS = 600;
/** The jobs after these are queued once the new version is live, so that both versions are used on any machine. */
const FIRST_WAVE = 400;

const ctrlC = new Error('Interrupted.');
const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interruption.abort(ctrlC));

try {
  const connections = await connect('main');
  const client = await connections.pool.connect();
  client.on('error', (error) => interruption.abort(new Error(`Lost the database: ${error.message}`)));
  try {
    // Two runs at once would publish over each other's copy.
    const { rows } = await client.query("SELECT pg_try_advisory_lock(hashtext('fleet example')) AS alone");
    if (!rows[0].alone) throw new Error('Another run is using this database. Wait for it to end.');
    await runCampaign(connections, client);
  } finally {
    client.release();
    await connections.close();
  }
} catch (error) {
  const reason = interruption.signal.reason ?? error;
  console.error(reason instanceof Error ? reason.message : reason);
  process.exit(reason === ctrlC ? 130 : 1);
}

async function runCampaign({ pool, store, boss }: Connections, client: pg.ClientBase): Promise<void> {
  const campaign = await newCampaign(pool);
  const deliveries = Array.from({ length: RECIPIENTS }, (_, index) => deliveryTo(campaign, index + 1));
  const jobs = deliveries.map((data) => ({ name: QUEUE, data }));
  const unfinished = (): Promise<number> => boss.getQueueSize(QUEUE, { before: 'completed' });

  // Published versions never change, so each run takes the next two numbers.
  const first = Math.max(0, ...(await store.history(Offer.token)).map(({ version }) => version)) + 1;
  await store.publish(builder, [offerTemplate(first, firstCopy)], { by: 'fleet example' });

  const fleet = new Fleet(WORKERS, interruption.signal);
  try {
    await fleet.untilServing(first);
    await boss.insert(jobs.slice(0, FIRST_WAVE));
    console.log(`Campaign ${campaign}: ${RECIPIENTS} recipients, ${WORKERS} workers, version ${first}`);

    await fleet.until(async () => (await unfinished()) <= FIRST_WAVE / 2);
    await store.publish(builder, [offerTemplate(first + 1, secondCopy)], { by: 'fleet example' });
    console.log(`Published version ${first + 1}`);
    await fleet.untilServing(first + 1);

    const last = deliveryTo(campaign, RECIPIENTS);
    const enqueue = (): Promise<void> => boss.insert(jobs.slice(FIRST_WAVE));
    const killed = await killWorkerAt(last, { client, fleet, enqueue, unfinished });
    console.log(`Killed ${killed} while it held a batch with ${last.recipient}`);

    await fleet.until(async () => (await unfinished()) === 0);
  } finally {
    await fleet.stop();
  }

  const rows = await tally(pool, campaign);
  const total = rows.reduce((sum, { messages }) => sum + messages, 0);
  console.table(rows);
  console.log(`${total} messages for ${RECIPIENTS} recipients`);
  if (total !== RECIPIENTS) throw new Error('Some jobs ran out of retries. Their errors are in fleet_queue.job.');
}
