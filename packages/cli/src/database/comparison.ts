/** Holds a project's folder against what is published. */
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

/** The file, at the first field whose text is not the published one if there is such a field. */
export function placeOfEdit(local: TemplateRecord, stored: TemplateRecord | undefined): string {
  const names = Object.keys({ ...local.fields, ...stored?.fields });
  const field = names.find((name) => local.fields[name] !== stored?.fields[name]);
  if (field === undefined) return `${pathOf(local)}, in its targets, syntax or source`;
  return `${pathOf(local)}:${local.locate?.({ field }).line ?? 1}, field ${field}`;
}
