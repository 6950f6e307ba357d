/**
 * Tells a whole store from one that a restore is filling. A restore commits each table, or each row, on its own and in
 * any order, and adds the foreign keys after the rows. So one snapshot may hold a part of a backup.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Driver, Query } from './driver.js';
import { IncompleteError } from './driver-errors.js';
import { StoreError } from './error.js';

const PAUSE_MILLIS = 100;

/** Every role may see the name of a session's program. */
const RESTORING = `exists (select from pg_catalog.pg_stat_activity
  where datname = current_database() and application_name = 'pg_restore')`;

/** Checks the rows of the revisions after `since`, or without it those of the last one. `schema` is quoted. */
export async function checkComplete(query: Query, schema: string, since?: number): Promise<void> {
  const [templates, revisions, changes] = ['templates', 'revisions', 'changes'].map((table) => `${schema}.${table}`);
  const recent = `select from ${changes} c
    where c.revision > coalesce($2::bigint, (select max(revision) - 1 from ${revisions}), 0)`;
  // Where the keys stand, a row that no change names was written by hand, and is no sign of a restore.
  const [row] = await query<'fault'>(
    `select case
       when exists (${recent} and not exists (select from ${templates} t where t.id = c.template_id))
         then 'templates are missing'
       when exists (${recent} and not exists (select from ${revisions} r where r.revision = c.revision))
         then 'revisions are missing'
       when not exists (select from ${changes}) and (exists (select from ${templates}) or exists (select from ${revisions}))
         then 'the table of changes is empty'
       when (select count(*) from pg_catalog.pg_constraint where conrelid = $1::text::regclass and contype = 'f') >= 2
         then ''
       when ${RESTORING} then 'pg_restore is still running'
       when not exists (select from ${changes}) then 'the tables have neither rows nor their foreign keys'
       when exists (select revision from ${revisions} except select revision from ${changes})
         or exists (select id from ${templates} except select template_id from ${changes})
         then 'changes are missing'
       else '' end as fault`,
    [changes, since ?? null],
  );
  if (row?.fault) throw new IncompleteError(row.fault);
}

/** For a store that has no revision but had some. A backup of an empty store makes new tables; a reload empties the old. */
export async function checkNotEmptied(query: Query, schema: string): Promise<void> {
  const used = await query(
    'select 1 from pg_catalog.pg_class where oid = $1::text::regclass and (relfilenode <> oid or pg_relation_size(oid) > 0)',
    [`${schema}.revisions`],
  );
  if (used.length > 0) throw new IncompleteError('the tables were emptied');
}

export async function checkNotRestoring(query: Query): Promise<void> {
  const running = await query(`select 1 where ${RESTORING}`);
  if (running.length > 0) throw new IncompleteError('pg_restore is still running');
}

/** Repeats `work` while a restore is in its way, for up to `millis`. */
export async function afterRestore<T>(driver: Driver, millis: number, work: () => Promise<T>): Promise<T> {
  const end = performance.now() + millis;
  let mayLackGrants = true;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (performance.now() >= end) throw error;
      if (error instanceof IncompleteError) await sleep(PAUSE_MILLIS);
      else if (mayLackGrants && error instanceof StoreError && error.message.includes('SQLSTATE 42501')) {
        // Grants are restored last. One more try covers a restore that has ended since the refusal.
        mayLackGrants = await driver.read(checkNotRestoring).then(
          () => false,
          (found: unknown) => sleep(PAUSE_MILLIS, found instanceof IncompleteError),
        );
      } else throw error;
    }
  }
}
