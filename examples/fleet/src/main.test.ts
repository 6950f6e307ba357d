import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { type PostgresServer, postgresSkip, startPostgres } from '../../../test/postgres-server.js';
import { newCampaign, storeOnce } from './outbox.js';

/** Runs the built example in a process group of its own, as a terminal does. */
function start(url: string) {
  const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
  const child = spawn(process.execPath, [main], { detached: true, env: { ...process.env, DATABASE_URL: url } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  // The workers share these pipes, so they close only when the last process has ended.
  const ended = once(child, 'close').then(([status]) => ({ status, output }));
  let running = true;
  child.on('close', () => (running = false));
  const signalAll = (signal: string) => running && process.kill(-Number(child.pid), signal);
  onTestFinished(() => void signalAll('SIGKILL'));
  const printed = (text: string) => expect.poll(() => output, { timeout: 100_000 }).toContain(text);
  return { child, ended, signalAll, printed };
}

function openPool(url: string) {
  const pool = new pg.Pool({ connectionString: url });
  onTestFinished(() => pool.end());
  return pool;
}

const copies = [
  (name: string) => [`A gift for you, ${name}`, `Hello ${name}, we have added $10.00 to your account.`],
  (name: string) => [`${name}, your $10 is waiting`, `Spend your $10 on anything you like, ${name}.`],
];

async function expectWholeCampaign(url: string, campaign: number, firstVersion: number) {
  const { status, output } = await start(url).ended;
  expect(status, output).toBe(0);
  expect(output).toContain('600 messages for 600 recipients');
  const pool = openPool(url);
  const { rows } = await pool.query(
    `SELECT message.*, job.state, job.retry_count
     FROM fleet.messages message
     JOIN fleet_queue.job job ON job.data->>'recipient' = recipient AND (job.data->>'campaign')::integer = campaign
     WHERE campaign = $1`,
    [campaign],
  );

  const everyone = Array.from({ length: 600 }, (_, index) => `customer-${index + 1}@example.com`);
  expect(rows.map(({ recipient }) => recipient).sort()).toEqual(everyone.sort());
  expect(new Set(rows.map(({ version }) => version))).toEqual(new Set([firstVersion, firstVersion + 1]));
  for (const { recipient, version, subject, body, state } of rows) {
    expect([subject, body]).toEqual(copies[version - firstVersion](`Customer ${recipient.match(/\d+/)}`));
    expect(state).toBe('completed');
  }

  const [, killed, held] = output.match(/Killed (worker-\d) while it held a batch with (\S+)/) ?? [];
  const redone = rows.find(({ recipient }) => recipient === held);
  expect(redone.retry_count).toBeGreaterThan(0);
  expect(redone.attempt).toBeGreaterThan(1);
  expect(redone.worker).not.toBe(killed);
}

test('without DATABASE_URL it says so, and tries no host', async () => {
  expect(await start('').ended).toEqual({ status: 1, output: expect.stringMatching(/^Set DATABASE_URL/) });
});

describe.skipIf(postgresSkip)('on a real server', () => {
  let server: PostgresServer;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.remove());

  test('every recipient gets one whole message, through a publish and a kill', async () => {
    await expectWholeCampaign(await server.createDatabase(), 1, 1);
  });

  test('Ctrl-C ends every process, and the next run on that database is whole', async () => {
    const url = await server.createDatabase();
    const run = start(url);
    await run.printed('Published version 2');
    run.signalAll('SIGINT');
    expect(await run.ended).toEqual({ status: 130, output: expect.stringMatching(/Interrupted\.\n$/) });
    await expectWholeCampaign(url, 2, 3);
  });

  test('the workers end when the main process is killed', async () => {
    const run = start(await server.createDatabase());
    await run.printed('Campaign 1');
    run.child.kill('SIGKILL');
    expect((await run.ended).status).toBeNull();
  });

  test('a lost database ends the run with its cause', async () => {
    const run = start(await server.createDatabase());
    await run.printed('Campaign 1');
    await server.stop('immediate');
    onTestFinished(() => server.start());
    expect(await run.ended).toEqual({ status: 1, output: expect.stringContaining('Lost the database') });
  });

  test('a job that runs again, on newer copy, changes nothing', async () => {
    const pool = openPool(await server.createDatabase());
    const key = { campaign: await newCampaign(pool), recipient: 'maya@example.com' };
    const first = { ...key, version: 1, subject: 'Old', body: 'Old body', worker: 'worker-1', attempt: 1 };
    await storeOnce(pool, first);
    await storeOnce(pool, { ...key, version: 2, subject: 'New', body: 'New body', worker: 'worker-2', attempt: 2 });
    expect((await pool.query('SELECT * FROM fleet.messages')).rows).toEqual([first]);
  });
});
