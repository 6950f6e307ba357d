/** Opens every template of a folder. The reader makes records of them; the writer learns what it must keep. */
import type { Diagnostic } from '@barbershop/core';
import { idOf } from '../keys.js';
import { collecting } from './problem.js';
import type { LoadedTemplate, SideFile } from './record.js';
import type { Root } from './root.js';
import { type FolderScan, scanFolder, type TemplatePath } from './scan.js';
import { findSideFile } from './side-file.js';
import { readTemplateFile, SECTIONS } from './template-file.js';
import { readTextFile, type TextFile } from './text-file.js';
import { parseYamlFile } from './yaml-file.js';

export interface OpenedTemplate extends TemplatePath {
  /** Absent if the file has an error. */
  readonly loaded: LoadedTemplate | undefined;
  /** Absent if the file cannot even be decoded. */
  readonly text: string | undefined;
  readonly problems: readonly Diagnostic[];
}

export interface OpenedFolder {
  readonly templates: readonly OpenedTemplate[];
  /** How many fields use each side file, by its real path. */
  readonly sideUses: ReadonlyMap<string, number>;
  readonly staged: readonly string[];
  /** Those that belong to no one template. */
  readonly problems: readonly Diagnostic[];
}

/** Every YAML file of a scan, before it is known which of them are side files. */
export interface OpenedFiles extends FolderScan {
  readonly opened: readonly OpenedTemplate[];
  readonly sideUses: ReadonlyMap<string, number>;
  /** False if a link or a missing side file hides which paths the result depends on. */
  readonly isTraceable: boolean;
}

export function openFolder(root: Root): OpenedFolder {
  const files = openFiles(root, scanFolder(root));
  return withoutSideFiles(files, files.sideUses);
}

export function openFiles(root: Root, scan: FolderScan): OpenedFiles {
  let isTraceable = !scan.hasLinks;
  const sideUses = new Map<string, number>();
  const sideTexts = new Map<string, string>();

  const load = (entry: TemplatePath, own: TextFile, found: Diagnostic[]): LoadedTemplate | undefined => {
    const template = readTemplateFile(parseYamlFile(own), entry, found);
    if (!template) return undefined;
    const sides = { fields: new Map<string, SideFile>(), phrases: new Map<string, SideFile>() };
    let isWhole = true;
    for (const section of SECTIONS) {
      for (const [name, { value, place }] of template[section]) {
        if (typeof value === 'string') continue;
        collecting(found, own.file, () => {
          const { file, real } = findSideFile(root, own, value.file, place);
          isTraceable &&= file.slice(root.path.length) === real.slice(root.real.length);
          sideUses.set(real, (sideUses.get(real) ?? 0) + 1);
          const text = sideTexts.get(real) ?? collecting(found, file, () => readTextFile(file).text);
          if (text === undefined) return;
          sideTexts.set(real, text);
          sides[section].set(name, { file, real, text });
        });
        isWhole &&= sides[section].has(name);
      }
    }
    isTraceable &&= isWhole;
    return isWhole ? { own, template, sides } : undefined;
  };

  const opened = scan.entries.map((entry): OpenedTemplate => {
    const found: Diagnostic[] = [];
    const own = collecting(found, entry.file, () => readTextFile(entry.file));
    const loaded = own && collecting(found, entry.file, () => load(entry, own, found));
    const { token, locale, version } = entry;
    return { ...entry, loaded, text: own?.text, problems: found.map((each) => ({ ...each, token, locale, version })) };
  });
  return { ...scan, opened, sideUses, isTraceable };
}

export function withoutSideFiles(files: OpenedFiles, sideUses: OpenedFolder['sideUses']): OpenedFolder {
  const { entries, opened, strays, staged, problems } = files;
  const ids = new Set(entries.map(idOf));
  const isTemplate = ({ loaded, token, version }: OpenedTemplate): boolean => {
    const locale = loaded?.template.extends;
    return locale ? ids.has(idOf({ token, version, locale })) : loaded !== undefined;
  };
  return {
    // A side file may be YAML, and even be named like a locale, as `faq.yaml` is.
    templates: opened.filter((each) => !sideUses.has(each.real) || isTemplate(each)),
    sideUses,
    staged,
    problems: [...problems, ...strays.filter(({ real }) => !sideUses.has(real)).map(({ problem }) => problem)],
  };
}
