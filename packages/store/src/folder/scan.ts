/** Finds the folder's YAML files, and tells from each path which template it holds. It opens none. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import type { Diagnostic, TemplateKey } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { idOf } from '../keys.js';
import { isLitter, LAYOUT, localeOfName, tokenOfName, versionOfName, YAML_EXTENSION } from './names.js';
import { collecting, problemAt, refusal } from './problem.js';
import { isInside, type Root } from './root.js';
import { isStaged } from './staging.js';

export interface FoundFile {
  readonly file: string;
  readonly real: string;
}

/** As Node's `Dirent`, which the declarations must not name: users need no types for Node. */
interface Child {
  readonly name: string;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

export interface TemplatePath extends FoundFile, TemplateKey {}

export interface FolderScan {
  readonly entries: TemplatePath[];
  /** YAML files whose path names no template. Each is a problem unless it proves to be a side file. */
  readonly strays: (FoundFile & { readonly problem: Diagnostic })[];
  /** The hidden files of writes that are under way, or were killed. */
  readonly staged: string[];
  readonly problems: Diagnostic[];
  hasLinks: boolean;
}

/** Notepad adds `.txt` to a name unasked, and Explorer hides it. */
const YAML_AS_TEXT = /\.ya?ml\.txt$/i;

/** `only` limits it to some of the root's children. */
export function scanFolder(root: Root, only?: Child[]): FolderScan {
  const scan: FolderScan = { entries: [], strays: [], staged: [], problems: [], hasLinks: false };
  const walked = new Set<string>();

  const walk = (folder: FoundFile, names: readonly string[], listed?: Child[]): void => {
    // Below a template's depth a folder is searched once, so that links cannot loop or multiply.
    if (names.length > 2 && walked.has(folder.real)) return;
    walked.add(folder.real);
    const children = listed ?? readdirSync(folder.file, { withFileTypes: true });
    for (const child of children.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const file = folder.file + sep + child.name;
      if (isStaged(child.name)) scan.staged.push(file);
      if (isLitter(child.name)) continue;
      collecting(scan.problems, file, () => visit(child, { file, real: folder.real + sep + child.name }, names));
    }
  };

  const visit = (child: Child, { file, real: direct }: FoundFile, names: readonly string[]): void => {
    const { name } = child;
    const isLink = child.isSymbolicLink();
    scan.hasLinks ||= isLink;
    const isFolder = (isLink ? statSync(file, { throwIfNoEntry: false }) : child)?.isDirectory();
    const isYaml = (YAML_EXTENSION.test(name) || YAML_AS_TEXT.test(name)) && !/^readme\b/i.test(name);
    if (!isFolder && !isYaml) return;
    const real = isLink ? realpathSync.native(file) : direct;
    if (isLink && !isInside(root.real, real)) {
      throw refusal({ file }, 'This link leads outside the template folder', 'put a copy in its place');
    }
    if (isFolder) {
      if (!isLink || !isInside(real, direct)) walk({ file, real }, [...names, name]);
      return;
    }
    const identity = identify(file, names, name);
    if ('token' in identity) scan.entries.push({ ...identity, file, real });
    else scan.strays.push({ file, real, ...identity });
  };

  walk({ file: root.path, real: root.real }, [], only);
  return scan;
}

function identify(file: string, folders: readonly string[], name: string): TemplateKey | { problem: Diagnostic } {
  const stray = (message: string, hint: string): { problem: Diagnostic } => ({
    problem: problemAt({ file }, message, hint),
  });
  const [tokenName, versionName] = folders;
  if (YAML_AS_TEXT.test(name)) return stray(`The name "${name}" ends in .txt`, `rename it to ${name.slice(0, -4)}`);
  if (tokenName === undefined || versionName === undefined || folders.length > 2) {
    const path = [...folders, name].join('/');
    const isUnversioned = folders.length === 1 && versionOfName(tokenName ?? '') === undefined;
    return stray(
      `Expected a template at ${LAYOUT}, found ${path}`,
      isUnversioned ? `move it to ${tokenName}/v1/${name}` : 'move it there, or start its name with a dot to hide it',
    );
  }
  const version = versionOfName(versionName);
  if (version === undefined) {
    return stray(`Expected a version folder such as v1, found "${versionName}"`, `a template's path is ${LAYOUT}`);
  }
  const locale = localeOfName(name.replace(YAML_EXTENSION, ''));
  if (locale === undefined) {
    return stray(
      `Expected a locale as the file's name, such as en-US.yaml, found "${name}"`,
      'rename it; if it is a spare copy, delete it or start its name with a dot',
    );
  }
  return { token: tokenOfName(tokenName), version, locale };
}

/** Keeps the first of the files that name one template, and reports the others. */
export function withoutRivals<Each extends TemplatePath>(
  root: Root,
  entries: readonly Each[],
  problems: Diagnostic[],
): Each[] {
  const files = new Map<string, string>();
  const folders = new Map<string, string>();
  const report = (file: string, what: string, rivals: string[], hint: string): void => {
    const names = rivals.map((path) => relative(root.path, path)).join(' and ');
    problems.push(problemAt({ file }, `Two ${what}: ${names}`, hint, 'duplicate-template'));
  };
  return entries.filter((entry) => {
    const { file, token, version } = entry;
    const rival = files.get(idOf(entry));
    if (rival) {
      report(file, `files hold ${labelOf(entry)}`, [rival, file], 'keep one of them');
      return false;
    }
    files.set(idOf(entry), file);
    const folder = dirname(file);
    const other = folders.get(`${version} ${token}`) ?? folder;
    if (other !== folder) report(file, `folders hold ${token} v${version}`, [other, folder], 'merge them');
    folders.set(`${version} ${token}`, folder);
    return true;
  });
}
