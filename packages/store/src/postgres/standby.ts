/**
 * Tells a standby that lags from one that has replayed the restore of an older backup. Their rows may be the same, but
 * a standby shares its primary's transaction ids, and those of a restore are later than all that a reader has seen.
 */
import type { Query } from './driver.js';
import type { Horizon } from './feed.js';

export interface Snapshot {
  readonly isStandby: boolean;
  /** It sees every transaction before this one. */
  readonly xmin: number;
  readonly horizon: Horizon;
  /** When its last revision was made, in milliseconds. */
  readonly changedAt: number;
}

/** `schema` is quoted. */
export async function snapshotOf(query: Query, schema: string): Promise<Snapshot> {
  const [row] = await query<'standby' | 'xmin' | 'xmax' | 'now' | 'changed'>(
    `select pg_is_in_recovery()::text as standby, txid_snapshot_xmin(s)::text as xmin, txid_snapshot_xmax(s)::text as xmax,
       extract(epoch from clock_timestamp())::text as now,
       (select extract(epoch from made_at)::text from ${schema}.revisions order by revision desc limit 1) as changed
     from txid_current_snapshot() s`,
  );
  const millis = (seconds = '0'): number => Number(seconds) * 1000;
  const changedAt = millis(row?.changed);
  return {
    isStandby: row?.standby === 'true',
    xmin: Number(row?.xmin),
    horizon: { xmax: Number(row?.xmax), at: Math.max(millis(row?.now), changedAt) },
    changedAt,
  };
}

/** Whether the snapshot may be older than what a reader has seen. `continues` says that it has the reader's revision. */
export function isBehind(
  { isStandby, xmin, horizon, changedAt }: Snapshot,
  seen: Horizon,
  continues: boolean,
): boolean {
  // A change made since the reader looked is news even from a rebuilt cluster, whose ids say nothing.
  if (!isStandby || changedAt > seen.at) return false;
  // Only a step back must wait for every earlier transaction, which a long one would hold up.
  return (continues ? horizon.xmax : xmin) < seen.xmax;
}
