/** Holds a project's folder against what is published. */
import { relative } from 'node:path';
import type { BarbershopBuilder, TemplateKey, TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { StoreError } from '@barbershop/store/postgres';
import { loadProject, type Project } from '../project/project.js';
import { wrongCall } from '../terminal/failure.js';
import { byName, pathOf } from './listing.js';

export interface FolderProject extends Project {
  readonly folder: string;
  /** The config's builder, less the folder's templates if it has loaded them itself. */
  readonly bare: BarbershopBuilder;
}

export async function loadFolderProject(configFlag: string | undefined): Promise<FolderProject> {
  const project = await loadProject(configFlag);
  const { folder, base, records, addedRecords, configFile } = project;
  if (folder === undefined)
    throw wrongCall(`There is no template folder. Add templates: './templates' to ${configFile}`);
  const added = new Set(addedRecords);
  const held = byName(records.filter((record) => !added.has(record)));
  return { ...project, folder, bare: base.copy().removeTemplates((key) => held.has(labelOf(key))) };
}

/** The templates that a publish was refused for. Any other error is thrown on. */
export function conflictsOf(error: unknown): Map<string, TemplateKey> {
  if (error instanceof StoreError && error.code === 'conflict') return byName(error.keys);
  throw error;
}

/** The first field or phrase whose text is not the published one, in the file that holds it. Else just the file. */
export function placeOfEdit(local: TemplateRecord, stored: TemplateRecord | undefined): string {
  for (const kind of ['field', 'phrase'] as const) {
    const [ours, theirs] = [local[`${kind}s`], stored?.[`${kind}s`]];
    const name = Object.keys({ ...ours, ...theirs }).find((each) => ours?.[each] !== theirs?.[each]);
    if (name === undefined) continue;
    const { file, line = 1 } = local.locate?.({ [kind]: name }) ?? {};
    return `${file ? relative('.', file) : pathOf(local)}:${line}, ${kind} ${name}`;
  }
  return `${pathOf(local)}, in its targets, syntax or source`;
}
