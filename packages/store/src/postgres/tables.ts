/** Reads and appends rows. No row ever changes: a template is retired if the last revision that names it says so. */
import { randomUUID } from 'node:crypto';
import type { TemplateRecord } from '@barbershop/core';
import { checkComplete, checkNotEmptied } from './completeness.js';
import { contentOf, parseContent } from './content.js';
import type { Query } from './driver.js';
import type { Change, Changes, Cursor } from './feed.js';
import type { Schema } from './schema.js';
import { isBehind, snapshotOf } from './standby.js';
import type { HistoryEntry } from './store-types.js';

/** Bounds on one statement, so that the time-out holds for a store of any size. */
const BATCH_ROWS = 2000;
const BATCH_CHARACTERS = 8_000_000;

export interface NewTemplate {
  readonly record: TemplateRecord;
  /** What its targets stood for when it was published. A target may name documents by their fields. */
  readonly documents: readonly string[];
}

export interface StoredTemplate extends NewTemplate, Change {
  readonly id: string;
}

/** The tables, within one transaction. */
export class Tables {
  readonly #query: Query;
  readonly #schema: string;
  readonly #channel: string;

  constructor(query: Query, { quoted, channel }: Schema) {
    this.#query = query;
    this.#schema = quoted;
    this.#channel = channel;
  }

  /** Refuses tables that a restore has not filled yet. Without `since`, only the last revision's rows are checked. */
  checkComplete(since?: number): Promise<void> {
    return checkComplete(this.#query, this.#schema, since);
  }

  all(): Promise<StoredTemplate[]> {
    return this.#templates('true');
  }

  ofTokens(tokens: Iterable<string>): Promise<StoredTemplate[]> {
    return this.#templates('t.token in (select unnest($3::text[]))', [...tokens].map(escaped));
  }

  /** Of the first template ever published, in service or not. It is the default of a builder that sets none. */
  async firstLocale(): Promise<string | undefined> {
    const [row] = await this.#query<'locale'>(`select locale from ${this.#schema}.templates order by id limit 1`);
    return row?.locale;
  }

  async changesSince(since: Cursor | undefined): Promise<Changes> {
    const marks = await this.#query<'revision' | 'stamp'>(
      `select r.revision::text, stamp::text from ${this.#schema}.revisions r
       where r.revision in ($1::bigint, (select max(revision) from ${this.#schema}.revisions)) order by r.revision`,
      [since?.revision ?? 0],
    );
    const cursors = [
      { revision: 0, stamp: '' },
      ...marks.map(({ revision, stamp }) => ({ revision: Number(revision), stamp })),
    ];
    const cursor = cursors.reduce((_, later) => later);
    const known = cursors.find(({ revision, stamp }) => revision === since?.revision && stamp === since.stamp);
    if (since && known === cursor) return { cursor: since, whole: false, changes: [] };
    const snapshot = await snapshotOf(this.#query, this.#schema);
    if (since?.horizon && isBehind(snapshot, since.horizon, known !== undefined))
      return { cursor: since, whole: false, changes: [], isBehind: true };
    await this.checkComplete(known?.revision ?? 0);
    if (since && cursor.revision === 0) await checkNotEmptied(this.#query, this.#schema);
    const changed = `t.id in (select template_id from ${this.#schema}.changes where revision > $3::bigint)`;
    const templates = await (known ? this.#templates(changed, known.revision) : this.all());
    return {
      cursor: { ...cursor, horizon: snapshot.horizon },
      whole: !known,
      changes: templates.map(({ record, documents, retired }) => ({ record, documents, retired })),
    };
  }

  async history(token: string | undefined): Promise<HistoryEntry[]> {
    const rows = await this.#query<'token' | 'locale' | 'version' | 'action' | 'made_by' | 'millis' | 'revision'>(
      `select token, locale, version::text, action, made_by, r.revision::text,
         floor(extract(epoch from made_at) * 1000)::text as millis
       from ${this.#schema}.changes c join ${this.#schema}.revisions r on r.revision = c.revision
       join ${this.#schema}.templates t on t.id = c.template_id
       where $1::text is null or token = $1 order by r.revision, t.id`,
      [token === undefined ? null : escaped(token)],
    );
    return rows.map((row) => ({
      token: unescaped(row.token),
      locale: row.locale,
      version: Number(row.version),
      // The column's check allows no other.
      action: row.action as HistoryEntry['action'],
      by: row.made_by,
      at: new Date(Number(row.millis)),
      revision: Number(row.revision),
    }));
  }

  /** Gives the ids of the new rows. */
  async insert(templates: readonly NewTemplate[]): Promise<string[]> {
    const rows = templates.map(({ record: { token, locale, version, ...content }, documents }) => [
      escaped(token),
      locale,
      String(version),
      contentOf(content, documents),
      JSON.stringify(documents),
    ]);
    const ids: string[] = [];
    for (const batch of batchesOf(rows)) {
      const made = await this.#query<'id'>(
        `insert into ${this.#schema}.templates (token, locale, version, content, documents)
         select token, locale, version::bigint, content::json, documents::json
         from unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[])
           with ordinality as given (token, locale, version, content, documents, place)
         order by place returning id::text`,
        [0, 1, 2, 3, 4].map((column) => batch.map((row) => row[column])),
      );
      ids.push(...made.map(({ id }) => id));
    }
    return ids;
  }

  /** Appends a revision, of which listeners hear at the commit. The caller holds the lock, so revisions commit in order. */
  async log(action: HistoryEntry['action'], ids: readonly string[], by: string | undefined): Promise<void> {
    const [row] = await this.#query<'revision'>(
      `insert into ${this.#schema}.revisions (revision, stamp, action, made_by, made_at)
       select coalesce(max(revision), 0) + 1, $1::uuid, $2::text, coalesce($3::text, current_user::text), clock_timestamp()
       from ${this.#schema}.revisions returning revision::text`,
      [randomUUID(), action, by ?? null],
    );
    for (let start = 0; start < ids.length; start += BATCH_ROWS) {
      await this.#query(
        `insert into ${this.#schema}.changes (template_id, revision) select unnest($1::text[])::bigint, $2::text::bigint`,
        [ids.slice(start, start + BATCH_ROWS), row?.revision],
      );
    }
    await this.#query('select pg_notify($1, $2)', [this.#channel, row?.revision]);
  }

  #lastAction(): string {
    return `coalesce((select action from ${this.#schema}.revisions where revision =
      (select max(revision) from ${this.#schema}.changes where template_id = t.id)), 'publish')`;
  }

  /** The values of `condition` start at $3. */
  async #templates(condition: string, ...values: unknown[]): Promise<StoredTemplate[]> {
    const templates: StoredTemplate[] = [];
    for (;;) {
      const rows = await this.#query<'id' | 'token' | 'locale' | 'version' | 'content' | 'documents' | 'action'>(
        `select t.id::text, token, locale, version::text, content::text, documents::text, ${this.#lastAction()} as action
         from ${this.#schema}.templates t where t.id > $1::text::bigint and ${condition} order by t.id limit $2`,
        [templates.at(-1)?.id ?? '0', BATCH_ROWS, ...values],
      );
      for (const { id, token, locale, version, content, documents, action } of rows) {
        const key = { token: unescaped(token), locale, version: Number(version) };
        const record = { ...key, ...parseContent(content), ...key };
        templates.push({ id, record, documents: JSON.parse(documents), retired: action === 'retire' });
      }
      if (rows.length < BATCH_ROWS) return templates;
    }
  }
}

/** A token is stored as the inside of a JSON string: an ordinary one reads as it is, and any other comes back exactly. */
function escaped(token: string): string {
  return JSON.stringify(token).slice(1, -1);
}

function unescaped(token: string): string {
  return JSON.parse(`"${token}"`);
}

function* batchesOf(rows: readonly string[][]): Generator<string[][]> {
  let batch: string[][] = [];
  let characters = 0;
  for (const row of rows) {
    batch.push(row);
    for (const cell of row) characters += cell.length;
    if (batch.length < BATCH_ROWS && characters < BATCH_CHARACTERS) continue;
    yield batch;
    batch = [];
    characters = 0;
  }
  if (batch.length > 0) yield batch;
}
