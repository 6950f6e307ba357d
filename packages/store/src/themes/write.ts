import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BarberError, type Diagnostic, type Theme } from '@barbershop/core';
import { isError } from '@barbershop/core/tools';
import { encodeLike } from '../folder/decode.js';
import { nameOfToken } from '../folder/names.js';
import { checkNoLinkAbove } from '../folder/placement.js';
import { collecting, refusal } from '../folder/problem.js';
import { pathOfFolder, type Root, rootAt } from '../folder/root.js';
import { scanFolder } from '../folder/scan.js';
import { removeAbandoned } from '../folder/staging.js';
import { checkFileSize, readTextFile } from '../folder/text-file.js';
import { commitChanges, type FileWrite } from '../folder/transaction.js';
import { MAIN, type OpenedTheme, openThemes } from './open-themes.js';
import { filesOfTheme, localeToWrite, withPhrase } from './theme-text.js';

/**
 * Writes themes as files that {@link loadThemeFolder} reads back, all or none. The first is the default, unless the
 * folder has one already. It only adds files: one that is there with other content is an error.
 *
 * @returns Absolute paths.
 */
export function writeThemeFolder(
  dir: string | URL,
  themes: Iterable<Theme>,
): { written: string[]; unchanged: string[] } {
  const given = [...themes];
  return writing(dir, (opened, folderOf) => {
    const hasDefault = opened.some(
      ({ name, files }) => name !== given[0]?.name && files.has(MAIN) && files.get(MAIN)?.isDefault !== false,
    );
    return given.flatMap((theme, index) => {
      const folder = folderOf(theme?.name);
      if (given.findIndex(({ name }) => name === theme.name) < index)
        throw refusal({}, `Two themes are named "${theme.name}"`);
      const had = opened.find(({ name }) => name === theme.name)?.files;
      return [...filesOfTheme(theme, index === 0 && !hasDefault)].map(([name, text]) => {
        const file = had?.get(name.replace(/\.yaml$/, ''))?.file ?? join(folder, name);
        if (existsSync(file) && readTextFile(file).text !== text)
          throw refusal(
            { file },
            'This file is there already, with other content',
            'move it away; no file was changed',
          );
        return { file, text };
      });
    });
  });
}

/**
 * Sets these phrases in `<theme>/<locale>.yaml`, which is made if need be. Its other phrases, its comments and its
 * encoding stay. The theme itself may be in code.
 *
 * @returns Absolute paths.
 */
export function writeThemePhrases(
  dir: string | URL,
  theme: string,
  locale: string,
  phrases: { readonly [name: string]: string },
): { written: string[]; unchanged: string[] } {
  const tag = localeToWrite(locale);
  return writing(dir, (opened, folderOf) => {
    const folder = folderOf(theme);
    const old = opened.find(({ name }) => name === theme)?.files.get(tag);
    const file = old?.file ?? join(folder, `${tag}.yaml`);
    let text = old?.text ?? '';
    for (const [name, value] of Object.entries(phrases)) {
      if (Object(old?.parts.phrases?.[name])[tag] !== value) text = withPhrase({ file, text }, name, value);
    }
    return old || text ? [{ file, text }] : [];
  });
}

type Plan = (opened: readonly OpenedTheme[], folderOf: (theme: string) => string) => { file: string; text: string }[];

function writing(dir: string | URL, plan: Plan): { written: string[]; unchanged: string[] } {
  const path = pathOfFolder(dir, 'theme');
  const problems: Diagnostic[] = [];
  const changes: FileWrite[] = [];
  const unchanged: string[] = [];
  let staged: string[] = [];
  collecting(problems, path, () => {
    const root: Root = existsSync(path) ? rootAt(path, 'theme') : { path, real: path, kind: 'theme' };
    const opened = existsSync(path) ? openThemes(root, []) : [];
    if (existsSync(path)) staged = scanFolder(root).staged;
    const owners = new Map(opened.map(({ folder, name }) => [folder.toLowerCase(), name]));
    const folderOf = (name: string): string => {
      if (typeof name !== 'string' || name === '') throw refusal({}, 'A theme without a name cannot be written');
      const old = opened.find((each) => each.name === name);
      // A file with an error is someone's work in progress.
      if (old?.problems.some(isError)) throw new BarberError(old.problems);
      const folder = old?.folder ?? join(path, nameOfToken(name));
      const rival = owners.get(folder.toLowerCase()) ?? name;
      if (!old && rival !== name)
        throw refusal(
          { file: folder },
          `The themes "${rival}" and "${name}" differ only in case`,
          'rename one of them',
        );
      owners.set(folder.toLowerCase(), name);
      return folder;
    };
    for (const { file, text } of plan(opened, folderOf)) {
      const exists = existsSync(file);
      if (exists && readTextFile(file).text === text) {
        unchanged.push(file);
        continue;
      }
      checkNoLinkAbove(root, file);
      const bytes = encodeLike(text, exists ? readFileSync(file) : undefined);
      checkFileSize(file, bytes.length);
      changes.push({ file, bytes });
    }
  });
  if (problems.length > 0) throw new BarberError(problems);
  removeAbandoned(staged);
  commitChanges(changes);
  return { written: changes.map(({ file }) => file), unchanged };
}
