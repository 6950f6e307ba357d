import { relative } from 'node:path';
import type { TemplateKey, TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import type { PostgresStore, PublishOptions } from '@barbershop/store/postgres';
import { isCutShort } from '@barbershop/store/tools';
import { isBarberError, printDiagnostics } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/failure.js';
import { conflictsOf, type FolderProject, loadFolderProject, placeOfEdit } from './comparison.js';
import { addressOf, authorOf, usingStore } from './connection.js';
import type { DatabaseFlags } from './flags.js';
import { byName, pathOf, printColumns, tell, warnOfRetired } from './listing.js';

type Status = 'new' | 'unchanged' | 'conflict';

export async function runPush(flags: DatabaseFlags & { dryRun?: boolean }): Promise<void> {
  const address = addressOf(flags);
  const options = { by: authorOf(flags), dryRun: flags.dryRun };
  const project = await loadFolderProject(flags.config);
  // What is published cannot be mended, so a text that YAML has cut in mid-sentence stops it like an error.
  const warnings = project.records.flatMap((record) => record.warnings ?? []);
  if (project.folderProblems.length > 0 || warnings.some(isCutShort)) {
    printDiagnostics([...project.folderProblems, ...warnings]);
    throw new Failure('Nothing was published. Mend the folder first.');
  }
  if (project.records.length === 0)
    throw new Failure(`Nothing was published: ${relative('.', project.folder) || '.'} holds no template.`);
  await usingStore(address, (store) => push(store, project, options), { createTables: !flags.dryRun });
}

async function push(store: PostgresStore, project: FolderProject, options: PublishOptions): Promise<void> {
  const publication = await store.publish(project.bare, project.records, options).catch(async (error: unknown) => {
    if (isBarberError(error)) {
      printDiagnostics(error.diagnostics);
      throw new Failure('Nothing was published. Mend these problems first.');
    }
    showConflicts(project, conflictsOf(error), await store.records({ includeRetired: true }));
    throw new Failure('Nothing was published, since a published version never changes.');
  });

  const [published, retired] = [byName(publication.published), byName(publication.retired)];
  printDiagnostics(publication.warnings);
  printStatuses(project.records, (name) => (published.has(name) ? 'new' : 'unchanged'));
  warnOfRetired(project.records.filter((record) => retired.has(labelOf(record))));
  const counts = `${published.size} ${options.dryRun ? 'to publish' : 'published'}, ${publication.unchanged.length} unchanged`;
  process.stdout.write(`Templates: ${counts}.${options.dryRun ? ' This dry run published nothing.' : ''}\n`);
}

function showConflicts(
  project: FolderProject,
  conflicts: ReadonlyMap<string, TemplateKey>,
  all: readonly TemplateRecord[],
): void {
  const stored = byName(all);
  printStatuses(project.records, (name) => (conflicts.has(name) ? 'conflict' : stored.has(name) ? 'unchanged' : 'new'));
  const newest = new Map<string, number>();
  for (const { token, version } of [...all, ...project.inventory.templates])
    newest.set(token, Math.max(version, newest.get(token) ?? 0));
  for (const local of project.records.filter((record) => conflicts.has(labelOf(record)))) {
    const free = (newest.get(local.token) ?? 0) + 1;
    tell(
      `conflict: ${labelOf(local)} is published with other content`,
      `at ${placeOfEdit(local, stored.get(labelOf(local)))}`,
      `hint: copy it to a new version, v${free}, and undo the edit here (\`barber pull --force\` does, unless it is retired)`,
    );
  }
}

/** What needs attention comes last, where a long list ends. */
function printStatuses(records: readonly TemplateRecord[], statusOf: (name: string) => Status): void {
  const rows = records.map((record) => [statusOf(labelOf(record)), labelOf(record), pathOf(record)]);
  printColumns(['unchanged', 'new', 'conflict'].flatMap((status) => rows.filter((row) => row[0] === status)));
}
