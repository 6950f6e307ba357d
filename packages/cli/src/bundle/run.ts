/** The `barber bundle` command: checks the project, then writes its folders as a module or compares them with one. */

import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { BarberError } from '@barbershop/core';
import { isError } from '@barbershop/core/tools';
import { checkProject } from '../check/check-project.js';
import { divertingStdout } from '../project/divert-stdout.js';
import { ownerOf } from '../project/imported-bundles.js';
import { fileOf, filesHeldBy, type Project, themeFilesOf } from '../project/project.js';
import { replaceFile } from '../project/replace-file.js';
import { counted } from '../terminal/counts.js';
import { Failure } from '../terminal/failure.js';
import { loadForBundle } from './load.js';
import { formatOf } from './module-format.js';
import { type BundleContents, holdsTemplates, isBundle, moduleText, withoutFingerprint } from './module-text.js';

export interface BundleOptions {
  readonly config?: string;
  readonly out: string;
  readonly check?: boolean;
}

export async function runBundle({ config, out, check = false }: BundleOptions): Promise<void> {
  const file = resolve(out);
  const format = formatOf(file);
  const existing = bundleAt(file, out);
  const mend = `Run: barber bundle --out ${out}${config === undefined ? '' : ` --config ${config}`}`;
  if (check && existing === undefined) throw new Failure(`${out} is missing. ${mend}`);

  const project = await divertingStdout(() => loadForBundle(config, file, format));
  const contents = await divertingStdout(async () => contentsOf(project));
  if (project.folder === undefined && existing !== undefined && holdsTemplates(existing))
    throw new Failure(
      `The config names no "templates" folder, so ${out} would lose its templates. Name it, or remove the file.`,
    );
  const text = moduleText(contents, format);
  const held = `${counted(contents.records.length, 'template')} and ${counted(contents.themes.length, 'theme')}`;
  if (text === existing) {
    process.stdout.write(`${out} is up to date, with ${held}\n`);
    return;
  }
  if (check) {
    const hasSameTexts = withoutFingerprint(text) === withoutFingerprint(existing ?? '');
    const cause = hasSameTexts ? ": the builder's definitions or settings have changed" : '';
    throw new Failure(`${out} is out of date${cause}. ${mend}`);
  }
  replaceFile(existing === undefined ? file : realpathSync(file), text);
  process.stdout.write(`Wrote ${held} to ${out}\n`);
}

/** Its text as it was written, whatever a checkout did to the line ends. Undefined if nothing is there. */
function bundleAt(file: string, shown: string): string | undefined {
  if (!lstatSync(file, { throwIfNoEntry: false })) return undefined;
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
  const text = isFile ? new TextDecoder().decode(readFileSync(file)).replaceAll('\r\n', '\n') : '';
  if (isBundle(text)) return text;
  throw new Failure(`${shown} is not a bundle, so it is left as it is. Name another file with --out, or remove it.`);
}

function contentsOf(project: Project): BundleContents {
  const errors = checkProject(project).diagnostics.filter(isError);
  if (errors.length > 0) throw new BarberError(errors);
  const { base, records, folderThemes: themes = [] } = project;
  const bundled = new Set(records.map(fileOf));
  const refuse = (key: string): Failure =>
    new Failure(
      `The config's builder loads a folder of ${key} itself, which a bundle would lack. Name it as "${key}" in the config.`,
    );
  if ([...filesHeldBy(base)].some((each) => !bundled.has(each))) throw refuse('templates');
  if (project.themeFolder === undefined && themeFilesOf(base).length > 0) throw refuse('themes');
  return { records, themes, owner: ownerOf(project.configFile), fingerprint: project.builder.fingerprint() };
}
