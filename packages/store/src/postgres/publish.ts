import type { BarbershopBuilder, TemplateKey, TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { bareKey, canonicalKey, idOf } from '../keys.js';
import { checkNew } from './check-new-records.js';
import { StoreError } from './error.js';
import { differences } from './same-content.js';
import type { Publication, PublishOptions } from './store-types.js';
import type { StoredTemplate, Tables } from './tables.js';

const MAX_CONFLICTS_SHOWN = 20;

interface PublishPlan {
  /** Those that are malformed too, and each of two that differ under one key, for the check to report. */
  readonly fresh: TemplateRecord[];
  readonly unchanged: StoredTemplate[];
}

/** Unless this is a dry run, the caller holds the lock: what is read here is what the new records will stand beside. */
export async function publish(
  tables: Tables,
  builder: BarbershopBuilder,
  records: readonly TemplateRecord[],
  { by, dryRun }: PublishOptions,
): Promise<Publication> {
  const keys = records.map(canonicalKey);
  const stored = await tables.ofTokens(new Set(keys.flatMap((key) => key?.token ?? [])));
  const { fresh, unchanged } = sort(records, keys, stored);
  const tokens = new Set(fresh.map((record) => record?.token));
  const beside = stored.filter(({ record }) => tokens.has(record.token));
  const { templates, warnings } =
    fresh.length > 0 ? checkNew(builder, fresh, beside, await tables.firstLocale()) : { templates: [], warnings: [] };
  if (templates.length > 0 && !dryRun) await tables.log('publish', await tables.insert(templates), by);
  return {
    published: templates.map(({ record }) => bareKey(record)),
    unchanged: unchanged.map(({ record }) => bareKey(record)),
    retired: unchanged.filter(({ retired }) => retired).map(({ record }) => bareKey(record)),
    warnings,
  };
}

function sort(
  records: readonly TemplateRecord[],
  keys: readonly (TemplateKey | undefined)[],
  stored: readonly StoredTemplate[],
): PublishPlan {
  const taken = new Map(stored.map((template) => [idOf(template.record), template]));
  const seen = new Map<string, TemplateRecord>();
  const fresh: TemplateRecord[] = [];
  const unchanged = new Set<StoredTemplate>();
  const conflicts = new Map<StoredTemplate, string[]>();
  for (const [index, record] of records.entries()) {
    const key = keys[index];
    const holder = key && taken.get(idOf(key));
    if (holder) {
      const parts = differences(record, holder);
      if (parts.length > 0) conflicts.set(holder, parts);
      else unchanged.add(holder);
      continue;
    }
    const twin = key && seen.get(idOf(key));
    if (twin && differences(record, { record: twin, documents: twin.targets }).length === 0) continue;
    if (key) seen.set(idOf(key), record);
    fresh.push(record);
  }
  if (conflicts.size > 0) throw conflictError(conflicts);
  return { fresh, unchanged: [...unchanged] };
}

function conflictError(conflicts: ReadonlyMap<StoredTemplate, readonly string[]>): StoreError {
  const lines = [...conflicts].map(
    ([{ record, retired }, parts]) =>
      `${labelOf(record)} is already published${retired ? ' (and retired)' : ''}, and differs in ${parts.join(', ')}.`,
  );
  const more = lines.length > MAX_CONFLICTS_SHOWN ? [`So do ${lines.length - MAX_CONFLICTS_SHOWN} more.`] : [];
  const advice = 'Nothing was published. A published version never changes: give the new content a new version.';
  return new StoreError(
    'conflict',
    [...lines.slice(0, MAX_CONFLICTS_SHOWN), ...more, advice].join('\n'),
    [...conflicts.keys()].map(({ record }) => bareKey(record)),
  );
}
