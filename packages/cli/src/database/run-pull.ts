import { relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { TemplateKey, TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { writeTemplateFolder } from '@barbershop/store';
import type { PostgresStore } from '@barbershop/store/postgres';
import { EXIT } from '../terminal/failure.js';
import { conflictsOf, type FolderProject, loadFolderProject, placeOfEdit } from './comparison.js';
import { addressOf, usingStore } from './connection.js';
import type { DatabaseFlags } from './flags.js';
import { byName, printable, tell, warnOfRetired } from './listing.js';

interface StoreContents {
  readonly all: readonly TemplateRecord[];
  readonly active: readonly TemplateRecord[];
  /** The folder's templates that differ from what is published under their keys. */
  readonly conflicts: ReadonlyMap<string, TemplateKey>;
}

export async function runPull(flags: DatabaseFlags & { force?: boolean }): Promise<void> {
  const address = addressOf(flags);
  const project = await loadFolderProject(flags.config);
  const { all, active, conflicts } = await usingStore(address, (store) => readStore(store, project));

  const locals = byName(project.records);
  const needsPin = pinsNeeded(project, active);
  const originalOf = originalsAmong(active, project.inventory.defaultLocale);
  const edited: string[] = [];
  const wanted = active.map((stored): TemplateRecord => {
    const local = locals.get(labelOf(stored));
    const source = needsPin(stored) ? stored.source : undefined;
    if (!local) return { ...stored, source, original: originalOf(stored) };
    if (!conflicts.has(labelOf(local))) return { ...local, source: local.source ?? source };
    edited.push(placeOfEdit(local, stored));
    return { ...stored, source };
  });
  if (edited.length > 0 && !flags.force) {
    const advice = 'To keep an edit, copy it to a new version first. Then add --force to overwrite these files.';
    tell('Nothing was written, since these hold changes that are not published:', ...new Set(edited), advice);
    process.exitCode = EXIT.problems;
    return;
  }

  const { written, unchanged } = writeTemplateFolder(project.folder, wanted);
  for (const file of written) process.stdout.write(`Wrote ${printable(relative('.', file))}\n`);
  if (active.length === 0) tell('The store has no template in service.');
  const [known, inService] = [byName(all), byName(active)];
  const others = project.records.filter((record) => !inService.has(labelOf(record)));
  const retired = others.filter((record) => known.has(labelOf(record)));
  warnOfRetired(retired);
  const unpublished = others.length - retired.length;
  process.stdout.write(
    `Templates: ${wanted.length - unchanged.length} written, ${unchanged.length} unchanged` +
      `${unpublished > 0 ? `, ${unpublished} only in the folder` : ''}.\n`,
  );
}

/** The store judges what differs, so that a pull and a push always agree. */
async function readStore(store: PostgresStore, { bare, records }: FolderProject): Promise<StoreContents> {
  // In this order, a template that is published between the two reads is not taken for a retired one.
  const all = await store.records({ includeRetired: true });
  const active = await store.records();
  const inService = byName(active);
  const twins = records.filter((record) => inService.has(labelOf(record)));
  const conflicts = await store.publish(bare, twins, { dryRun: true }).then(() => new Map(), conflictsOf);
  return { all, active, conflicts };
}

/**
 * The store does not say whose translation a record is. A version's original is taken to be in the default locale, or
 * else the first published, and a record extends it if they share a field's text and it lacks none of the phrases.
 */
function originalsAmong(
  records: readonly TemplateRecord[],
  defaultLocale: string,
): (stored: TemplateRecord) => TemplateRecord | undefined {
  const versionOf = ({ token, version }: TemplateKey): string => `${version} ${token}`;
  const originals = new Map<string, TemplateRecord>();
  for (const record of records) {
    if (record.locale === defaultLocale || !originals.has(versionOf(record))) originals.set(versionOf(record), record);
  }
  return (stored) => {
    const original = originals.get(versionOf(stored));
    if (!original || original === stored) return undefined;
    const sharesText = Object.entries(original.fields).some(([name, text]) => stored.fields[name] === text);
    const hasPhrases = Object.keys(original.phrases ?? {}).every((name) => Object.hasOwn(stored.phrases ?? {}, name));
    return sharesText && hasPhrases ? original : undefined;
  };
}

/** A file needs a `source` unless the builder would give it that very type. */
function pinsNeeded({ bare }: FolderProject, records: readonly TemplateRecord[]): (stored: TemplateRecord) => boolean {
  const unpinned = records.map((record) => ({ ...record, source: undefined }));
  const builder = bare.copy().removeTemplates(() => true);
  const inCode = byName(builder.installTemplateRecords(unpinned).inspect().templates);
  return (stored) => !isDeepStrictEqual(inCode.get(labelOf(stored))?.source, stored.source);
}
