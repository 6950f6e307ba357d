/** Opens every theme of a folder. The reader orders them; the writers learn what they must keep. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '@barbershop/core';
import { isLitter, localeOfName, tokenOfName, YAML_EXTENSION } from '../folder/names.js';
import { collecting, problemAt, refusal } from '../folder/problem.js';
import { isInside, type Root } from '../folder/root.js';
import { readTextFile, type TextFile } from '../folder/text-file.js';
import { readThemeFile, type ThemeFile } from './theme-file.js';

/** The stem of a theme's main file. */
export const MAIN = 'theme';
const LAYOUT = "a theme's files are <name>/theme.yaml and <name>/<locale>.yaml";

export interface OpenedTheme {
  readonly name: string;
  readonly folder: string;
  /** By locale, or {@link MAIN}. */
  readonly files: ReadonlyMap<string, ThemeFile & TextFile>;
  readonly problems: readonly Diagnostic[];
}

const isYaml = (name: string): boolean => /\.ya?ml(\.txt)?$/i.test(name) && !/^readme\b/i.test(name);
const namesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => !isLitter(name))
    .sort();

/** `problems` gains those that belong to no one theme. A folder without YAML is no theme, and may hold side files. */
export function openThemes(root: Root, problems: Diagnostic[]): OpenedTheme[] {
  return namesIn(root.path).flatMap((name) => {
    const folder = join(root.path, name);
    const theme = collecting(problems, folder, () => {
      if (isYaml(name)) throw refusal({ file: folder }, `The file "${name}" is in no theme's folder`, LAYOUT);
      if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
      const names = namesIn(folder).filter(isYaml);
      return names.length > 0 ? openTheme(root, tokenOfName(name), folder, names) : undefined;
    });
    return theme ?? [];
  });
}

function openTheme(root: Root, name: string, folder: string, names: readonly string[]): OpenedTheme {
  const files = new Map<string, ThemeFile & TextFile>();
  const problems: Diagnostic[] = [];
  for (const each of names) {
    const file = join(folder, each);
    const stem = each.replace(YAML_EXTENSION, '');
    const key = stem.toLowerCase() === MAIN ? MAIN : localeOfName(stem);
    collecting(problems, file, () => {
      if (key === undefined) {
        const message = `Expected theme.yaml or a locale as the file's name, such as en-US.yaml, found "${each}"`;
        throw refusal({ file }, message, 'rename it; if it is a spare copy, delete it or start its name with a dot');
      }
      if (!isInside(root.real, realpathSync.native(file)))
        throw refusal({ file }, 'This link leads outside the theme folder', 'put a copy in its place');
      const rival = files.get(key);
      if (rival)
        problems.push(problemAt({ file }, `This file and ${rival.file} both hold "${key}"`, 'keep one of them'));
      const own = readTextFile(file);
      files.set(key, { ...own, ...readThemeFile(root, own, key === MAIN ? undefined : key, problems) });
    });
  }
  const sides = new Set([...files.values()].flatMap((each) => each.sides));
  return { name, folder, files, problems: problems.filter(({ file = '', line }) => line || !sides.has(file)) };
}
