/** Takes versions out of service and back. The caller holds the lock, so rivals cannot each leave the last one to the other. */
import type { TemplateKey } from '@barbershop/core';
import { bareKey, listed } from '../keys.js';
import { StoreError } from './error.js';
import type { ChangeOptions, RetireOptions, VersionSelector } from './store-types.js';
import type { StoredTemplate, Tables } from './tables.js';

/** The selector's locale is canonical. */
export async function retire(
  tables: Tables,
  selector: VersionSelector,
  { by, force }: RetireOptions,
): Promise<TemplateKey[]> {
  const stored = await tables.ofTokens([selector.token]);
  const leaving = select(stored, selector).filter(({ retired }) => !retired);
  const staying = stored.filter((template) => !template.retired && !leaving.includes(template));
  if (!force) checkCovered(leaving, staying);
  return change(tables, 'retire', leaving, by);
}

export async function restore(
  tables: Tables,
  selector: VersionSelector,
  { by }: ChangeOptions,
): Promise<TemplateKey[]> {
  const returning = select(await tables.ofTokens([selector.token]), selector).filter(({ retired }) => retired);
  return change(tables, 'restore', returning, by);
}

function select(stored: readonly StoredTemplate[], { token, version, locale }: VersionSelector): StoredTemplate[] {
  const found = stored.filter(
    ({ record }) => record.version === version && (locale ?? record.locale) === record.locale,
  );
  if (found.length > 0) return found;
  const wanted = [token, locale, `v${version}`].filter(Boolean).join(' ');
  const newestFirst = stored.map(({ record }) => record).sort((a, b) => b.version - a.version);
  const known =
    stored.length > 0 ? `The store has ${listed(newestFirst)}.` : 'The store has no template of that token.';
  throw new StoreError('not-found', `${wanted} was never published. ${known}`);
}

/** A template in any locale keeps a document alive, since a reader whose own is gone falls back to another. */
function checkCovered(leaving: readonly StoredTemplate[], staying: readonly StoredTemplate[]): void {
  const covered = new Set(staying.flatMap(({ documents }) => documents));
  const bare = new Set(leaving.flatMap(({ documents }) => documents).filter((name) => !covered.has(name)));
  if (bare.size === 0) return;
  const keys = leaving
    .filter(({ documents }) => documents.some((name) => bare.has(name)))
    .map(({ record }) => bareKey(record));
  const names = [...bare].map((name) => JSON.stringify(name)).join(', ');
  throw new StoreError(
    'last-version',
    `Retiring ${listed(keys)} would take the last version of the document${bare.size > 1 ? 's' : ''} ${names}. Publish or restore another version first, or force it.`,
    keys,
  );
}

async function change(
  tables: Tables,
  action: 'retire' | 'restore',
  templates: readonly StoredTemplate[],
  by: string | undefined,
): Promise<TemplateKey[]> {
  const ids = templates.map(({ id }) => id);
  if (ids.length > 0) await tables.log(action, ids, by);
  return templates.map(({ record }) => bareKey(record));
}
