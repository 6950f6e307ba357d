import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { BarbershopBuilder, Diagnostic, Inventory, TemplateRecord, Theme } from '@barbershop/core';
import { loadThemeFolder, readTemplateFolder } from '@barbershop/store';
import type { BarberConfig } from './config.js';
import { findConfig } from './find-config.js';
import { importConfig } from './import-config.js';
import { withFreshBundles } from './imported-bundles.js';
import { readConfig } from './read-config.js';

/** A config file and its template folder. What is wrong with the templates is kept here, not thrown. */
export interface Project {
  readonly configFile: string;
  /** The TypeScript files that the config loads. */
  readonly modules?: ReadonlySet<string> | undefined;
  /** The config's builder, with the themes of its theme folder. */
  readonly base: BarbershopBuilder;
  /** A copy with the folder's records. */
  readonly builder: BarbershopBuilder;
  /** Absolute. */
  readonly folder: string | undefined;
  /** Absolute. Phrases can be written here for any theme, even one in code. */
  readonly themeFolder?: string | undefined;
  /** What that folder holds, before it is laid over the themes in code. */
  readonly folderThemes?: readonly Theme[] | undefined;
  /** Absolute. */
  readonly imageFolder?: string | undefined;
  readonly records: TemplateRecord[];
  /** Those of `records` that `base` lacks: all, unless the config's builder has loaded the folder itself. */
  readonly addedRecords: TemplateRecord[];
  /** Less the warnings that `records` carry, which the builder reports. */
  readonly folderProblems: Diagnostic[];
  readonly inventory: Inventory;
  readonly samples: BarberConfig['samples'];
}

/**
 * Each call reads the config, its local imports and the folder afresh.
 *
 * @throws {Failure} If there is no config file.
 * @throws {BarberError} If the config cannot be loaded, or is not a config.
 */
export async function loadProject(configFlag: string | undefined): Promise<Project> {
  const configFile = findConfig(configFlag);
  const setup = await loadSetup(configFile);
  return projectOf(setup, readFolder(setup.folder));
}

/** The part of a project that its config gives. */
export type LoadedConfig = Pick<
  Project,
  'configFile' | 'modules' | 'base' | 'folder' | 'themeFolder' | 'folderThemes' | 'imageFolder' | 'samples'
>;

export type FolderContents = ReturnType<typeof readTemplateFolder>;

/** `imported` gains the files that the config loads, even if it fails. */
export async function loadSetup(configFile: string, imported?: Set<string>): Promise<LoadedConfig> {
  const modules = new Set([configFile]);
  const { builder, templates, themes, images, samples } = await withFreshBundles(configFile, async () =>
    readConfig(await importConfig(configFile, imported, modules), configFile),
  );
  const folder = templates === undefined ? undefined : resolve(dirname(configFile), templates);
  const imageFolder = images === undefined ? undefined : resolve(dirname(configFile), images);
  const setup = { configFile, modules, base: builder, folder, imageFolder, samples };
  if (themes === undefined) return setup;
  const themeFolder = resolve(dirname(configFile), themes);
  const folderThemes = loadThemeFolder(themeFolder);
  const held = new Set(themeFilesOf(builder).map((file) => realpathSync(file)));
  const added = folderThemes.filter((theme) => !filesOfTheme(theme).some((file) => held.has(realpathSync(file))));
  return { ...setup, base: builder.copy().installThemes(added), themeFolder, folderThemes };
}

/** A YAML file of each theme that the builder has from a folder. */
export function themeFilesOf(builder: BarbershopBuilder): string[] {
  return builder.inspect().themeDefinitions.flatMap(filesOfTheme);
}

function filesOfTheme(theme: Theme): string[] {
  const file = theme.locate?.({ path: [] }).file;
  return file !== undefined && existsSync(file) ? [file] : [];
}

export function readFolder(folder: string | undefined): FolderContents {
  return folder === undefined ? { records: [], diagnostics: [] } : readTemplateFolder(folder);
}

export function projectOf(setup: LoadedConfig, { records, diagnostics }: FolderContents): Project {
  const { base } = setup;
  const addedRecords = recordsToAdd(base, records);
  const builder = base.copy().installTemplateRecords(addedRecords);
  const inventory = builder.inspect();
  const carried = new Set(records.flatMap(({ warnings }) => warnings ?? []).map((each) => JSON.stringify(each)));
  const folderProblems = diagnostics.filter((problem) => !carried.has(JSON.stringify(problem)));
  return { ...setup, builder, records, addedRecords, folderProblems, inventory };
}

export function recordsToAdd(base: BarbershopBuilder, records: TemplateRecord[]): TemplateRecord[] {
  const held = filesHeldBy(base);
  return held.size === 0 ? records : records.filter((record) => !held.has(fileOf(record) ?? ''));
}

const heldFiles = new WeakMap<BarbershopBuilder, ReadonlySet<string>>();

/** The template files that a config's builder has loaded itself. Asking it again would drop what its copies compiled. */
export function filesHeldBy(base: BarbershopBuilder): ReadonlySet<string> {
  const held = heldFiles.get(base) ?? new Set(base.inspect().templates.flatMap((template) => fileOf(template) ?? []));
  heldFiles.set(base, held);
  return held;
}

export function fileOf(record: TemplateRecord): string | undefined {
  return record.locate?.({}).file;
}
