/** The store's tables. A released step never changes: a new format is a new step. */
import { checkNotRestoring } from './completeness.js';
import type { Driver, Query } from './driver.js';
import { IncompleteError } from './driver-errors.js';
import { StoreError } from './error.js';
import type { Schema } from './schema.js';

/** Step n takes format n - 1 to format n. Each is given the schema's quoted name. */
const STEPS: readonly ((schema: string) => string[])[] = [
  (schema) => [
    `create table ${schema}.store_format (version integer not null, single boolean primary key default true check (single))`,
    `insert into ${schema}.store_format (version) values (0)`,
    // json keeps its text as it is. jsonb would reorder the fields, and refuse NUL and lone surrogates.
    `create table ${schema}.templates (
      id bigint generated always as identity primary key,
      token text not null,
      locale text not null,
      version bigint not null check (version between 0 and 9007199254740991),
      content json not null check (json_typeof(content) = 'object'),
      documents json not null check (json_typeof(documents) = 'array'),
      unique (token, locale, version))`,
    `create table ${schema}.revisions (
      revision bigint primary key,
      stamp uuid not null,
      action text not null check (action in ('publish', 'retire', 'restore')),
      made_by text not null,
      made_at timestamptz not null)`,
    `create table ${schema}.changes (
      template_id bigint not null references ${schema}.templates,
      revision bigint not null references ${schema}.revisions,
      primary key (template_id, revision))`,
    `create index on ${schema}.changes (revision)`,
    `create function ${schema}.refuse_change() returns trigger language plpgsql as $$
      begin
        raise exception 'Rows of % are immutable', tg_table_name
          using errcode = 'restrict_violation', hint = 'Publish a new version, or retire this one.';
      end $$`,
    ...['templates', 'revisions', 'changes'].map(
      (table) => `create trigger immutable before update or delete or truncate on ${schema}.${table}
        for each statement execute function ${schema}.refuse_change()`,
    ),
  ],
];

const FORMAT = STEPS.length;

/** Only reads where the format is current, so that a read-only role or a replica can open the store. */
export async function migrate(driver: Driver, schema: Schema, createTables: boolean): Promise<void> {
  const format = await driver.read((query) => formatIfAny(query, schema));
  if (format === FORMAT || (format === 0 && !createTables)) return;
  await driver.write(schema.lock, async (query) => {
    const found = await formatIfAny(query, schema);
    if (found === FORMAT) return;
    // Tables made between a restore's dropping and its creating would break it.
    await checkNotRestoring(query);
    // `if not exists` would ask for the right to create schemas even where this one was made beforehand.
    const made = await query('select 1 from pg_catalog.pg_namespace where nspname = $1', [schema.name]);
    if (made.length === 0) await query(`create schema ${schema.quoted}`);
    for (const sql of STEPS.slice(found).flatMap((step) => step(schema.quoted))) await query(sql);
    await query(`update ${schema.quoted}.store_format set version = $1`, [FORMAT]);
  });
}

/** Every transaction starts with this, since a later release may migrate the tables while this process runs. */
export async function checkFormat(query: Query, schema: Schema): Promise<number> {
  const [row] = await query<'version'>(`select version::text from ${schema.quoted}.store_format`);
  const found = Number(row?.version);
  if (found <= FORMAT) return found;
  if (!row) throw new IncompleteError(`the table ${schema.quoted}.store_format is empty`);
  throw new StoreError(
    'newer-format',
    `The store in the schema ${schema.quoted} has format ${found}, and this release knows formats up to ${FORMAT}. Upgrade @barbershop/store.`,
  );
}

/** Zero where the schema has no store. */
export async function formatIfAny(query: Query, schema: Schema): Promise<number> {
  // A restore makes the function before the tables, and drops it after them.
  const parts = await query<'name'>(
    `select tablename::text as name from pg_catalog.pg_tables where schemaname = $1 and tablename = 'store_format'
     union all select proname::text from pg_catalog.pg_proc p join pg_catalog.pg_namespace n on n.oid = pronamespace
     where nspname = $1 and proname = 'refuse_change'`,
    [schema.name],
  );
  if (parts.some(({ name }) => name === 'store_format')) return checkFormat(query, schema);
  if (parts.length > 0) throw new IncompleteError(`the table ${schema.quoted}.store_format is missing`);
  return 0;
}
