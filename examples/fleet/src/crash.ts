import type pg from 'pg';
import type { Delivery } from './campaign.js';
import type { Fleet } from './fleet.js';

/**
 * Stages a crash in the middle of a batch, and gives the name of the worker that died. A real fleet needs none of this.
 * An uncommitted row for one delivery makes the worker that takes it wait, so the kill cannot miss.
 */
export async function killWorkerAt(
  { campaign, recipient }: Delivery,
  stage: { client: pg.ClientBase; fleet: Fleet; enqueue(): Promise<void>; unfinished(): Promise<number> },
): Promise<string> {
  const { client, fleet, enqueue, unfinished } = stage;
  await client.query('BEGIN');
  try {
    await client.query("INSERT INTO fleet.messages VALUES ($1, $2, 0, '', '', '', 0)", [campaign, recipient]);
    await enqueue();
    const { pid, name } = await fleet.until(async () => {
      if ((await unfinished()) === 0)
        throw new Error(`The job for ${recipient} failed. Its error is in fleet_queue.job.`);
      // Without this, a transaction sees the same activity every time.
      await client.query('SELECT pg_stat_clear_snapshot()');
      const waiting = await client.query<{ pid: number; name: string }>(
        'SELECT pid, application_name AS name FROM pg_stat_activity WHERE pg_backend_pid() = ANY (pg_blocking_pids(pid))',
      );
      return waiting.rows[0];
    });
    await fleet.end(name, 'SIGKILL');
    // The server would still finish the dead worker's insert. Ending it leaves this recipient to another worker.
    await client.query('SELECT pg_terminate_backend($1)', [pid]);
    return name;
  } finally {
    await client.query('ROLLBACK');
  }
}
