import { lstatSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isError } from '@barbershop/core/tools';
import { checkNothingInTheWay, createFiles } from '../init/create-files.js';
import { configFileFor, configFilesOf } from '../init/new-config.js';
import { configFlagFor, installSteps } from '../init/next-steps.js';
import { localeOfFlag } from '../project/locale.js';
import { loadProject } from '../project/project.js';
import { Failure } from '../terminal/failure.js';
import { HELPER_NAMES } from './catalog/calls.js';
import { Catalog } from './catalog/catalog.js';
import { compare } from './compare.js';
import { contentsOf } from './contents.js';
import { findFiles } from './find-files.js';
import { folderFiles } from './folder-files.js';
import type { Note } from './note.js';
import { planOf } from './plan.js';
import { configText, messagesText, shopText } from './project-files.js';
import { noteEntries, reportText } from './report.js';

export interface MigrateOptions {
  readonly config?: string;
  readonly partials?: readonly string[];
  readonly catalog?: readonly string[];
  readonly locale?: string;
}

/** Warnings that mark a file as written for another engine or field, which both engines would get equally wrong. */
const SENT_AS_WRITTEN: readonly string[] = ['foreign-syntax', 'markup-in-text'];

export async function runMigrate(input: string, options: MigrateOptions): Promise<void> {
  const locale = options.locale === undefined ? undefined : localeOfFlag(options.locale);
  const configFile = configFileFor(options.config);
  const home = resolve(dirname(configFile));
  const command = `migrate ${input}`;
  const notes: Note[] = [];
  const found = findFiles(input, options.partials ?? [], notes);
  checkNothingInTheWay(home, configFilesOf(configFile, ''), command);

  const plan = planOf(found, { locale, folderName: basename(resolve(input)) }, notes);
  const { defaultLocale } = plan;
  const oldTexts = [
    ...plan.templates.flatMap(({ fields }) => fields),
    ...plan.partials.flatMap(({ variants }) => variants),
  ];
  const catalog =
    options.catalog &&
    new Catalog(options.catalog, {
      defaultLocale,
      taken: plan.partials.map(({ name }) => name),
      templates: oldTexts.map(({ text }) => text),
    });
  const contents = contentsOf(plan, catalog, notes);
  const { records: planned, theme, inference } = contents;

  // The old templates are often in a folder of the very name that ours would take.
  const freeName = (name: string): string =>
    lstatSync(join(home, name), { throwIfNoEntry: false }) ? `barber-${name}` : name;
  const folders = {
    templates: freeName('templates'),
    themes: theme.partials || theme.phrases ? freeName('themes') : undefined,
  };
  const { files, refused } = folderFiles(folders, planned, theme, notes);
  const records = planned.filter((record) => !refused.has(record));
  if (records.length === 0) {
    const expected = 'It reads .hbs, .handlebars, .mustache, .html and .txt files.';
    throw new Failure(
      `Nothing was written, since "${input}" has no template that can be moved. ${expected}\n${noteEntries(notes).join('')}`.trimEnd(),
    );
  }
  const sources = {
    'src/messages.ts': messagesText(records, defaultLocale),
    'src/messages/data.ts': inference.files['data.ts'],
    'src/messages/helpers.ts': inference.files['helpers.ts'],
    'src/shop.ts': shopText(folders),
  };
  const newFolders = [folders.templates, folders.themes ?? []].flat();
  checkNothingInTheWay(
    home,
    { ...sources, ...Object.fromEntries(newFolders.map((name) => [name, undefined])) },
    command,
  );
  createFiles(home, { ...files, ...sources, ...configFilesOf(configFile, configText(folders)) }, command);

  const shown = (path: string): string => relative('.', join(home, path));
  const helpers = [...inference.helpers.keys()];
  if (helpers.length > 0)
    notes.push({
      about: shown('src/messages/helpers.ts'),
      message: `Write the body of each helper: ${helpers.join(', ')}`,
    });
  const translator = catalog ? undefined : HELPER_NAMES.find((name) => helpers.includes(name));
  if (translator)
    notes.push({
      about: '',
      message: `If "${translator}" reads i18next or ICU JSON, delete what was created and migrate with --catalog <folder>. It then needs no body`,
    });
  const project = await loadProject(configFile).catch((error: unknown) => {
    process.stdout.write(`The project was written, and does not load.\n${noteEntries(notes).join('')}`);
    throw error;
  });
  const errors = [...project.folderProblems, ...project.builder.check()].filter(
    (each) => isError(each) || SENT_AS_WRITTEN.includes(each.code),
  );
  const comparison = compare(project, { ...contents, records, plan, catalog, folders: [input, home] });
  const report = reportText({
    tokens: new Set(records.map(({ token }) => token)).size,
    templates: records.length,
    locales: [...new Set(records.map((record) => record.locale))].sort(),
    partials: plan.partials.length,
    phrases: Object.keys(theme.phrases ?? {}).length,
    created: [
      shown(basename(configFile)),
      ...Object.keys(sources).map(shown),
      ...newFolders.map((name) => `${shown(name)}/`),
    ],
    notes,
    errors: errors.map(({ token = '', code, message }) => ({ about: token, message: `${code}: ${message}` })),
    comparison,
    hasStandIns: helpers.length > 0,
  });
  const packages = plan.templates.some(({ syntax }) => syntax === 'handlebars') ? ['dialects'] : [];
  process.stdout.write(
    `${report}\n${installSteps(home, packages)}Next:\n  npx barber check${configFlagFor(configFile)}\n`,
  );
}
