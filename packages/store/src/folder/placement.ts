/** Chooses the paths of new files, following the names that the folder already has. */
import { existsSync, lstatSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { TemplateKey } from '@barbershop/core';
import { nameOfToken } from './names.js';
import { refusal } from './problem.js';
import type { Root } from './root.js';
import type { TemplatePath } from './scan.js';

export class Placement {
  readonly #root: Root;
  readonly #tokenFolders = new Map<string, string>();
  readonly #versionFolders = new Map<string, string>();
  /** By their paths in lower case, since many file systems tell no case apart. */
  readonly #tokens = new Map<string, string>();
  readonly #taken = new Set<string>();

  constructor(root: Root, entries: readonly TemplatePath[]) {
    this.#root = root;
    for (const entry of entries) this.#note(entry, dirname(entry.file));
  }

  #note({ token, version }: TemplateKey, folder: string): void {
    this.#versionFolders.set(`${version} ${token}`, folder);
    this.#tokenFolders.set(token, dirname(folder));
    this.#tokens.set(dirname(folder).toLowerCase(), token);
  }

  templateFile(identity: TemplateKey): string {
    const { token, version, locale } = identity;
    const tokenFolder = this.#tokenFolders.get(token) ?? join(this.#root.path, nameOfToken(token));
    const rival = this.#tokens.get(tokenFolder.toLowerCase()) ?? token;
    if (rival !== token && !this.#tokenFolders.has(token)) {
      const message = `The tokens "${rival}" and "${token}" differ only in case, so macOS and Windows give them one folder`;
      throw refusal({ file: tokenFolder }, message, 'rename one of them');
    }
    const folder = this.#versionFolders.get(`${version} ${token}`) ?? join(tokenFolder, `v${version}`);
    this.#note(identity, folder);
    const file = join(folder, `${locale}.yaml`);
    checkNoLinkAbove(this.#root, file);
    if (isThere(file))
      throw refusal({ file }, 'Something that is no template has the name of this template', 'move it away');
    return file;
  }

  /** A free name beside the template: `fr.html`, else `fr.footer.html`, else with a number. */
  sideFile(template: string, field: string, extension: string): string {
    const stem = join(dirname(template), basename(template).replace(/\.\w+$/, ''));
    const named = `${stem}.${field.replace(/[^\w-]/g, '_').slice(0, 40)}`;
    for (let attempt = 0; ; attempt++) {
      const file = ([stem, named][attempt] ?? `${named}.${attempt}`) + extension;
      if (this.#taken.has(file.toLowerCase()) || isThere(file)) continue;
      this.#taken.add(file.toLowerCase());
      return file;
    }
  }
}

/** Through a linked folder, a write would land outside, or change another template too. */
export function checkNoLinkAbove(root: Root, file: string): void {
  for (let folder = dirname(file); folder !== root.path; folder = dirname(folder)) {
    if (!isThere(folder) || !lstatSync(folder).isSymbolicLink()) continue;
    throw refusal(
      { file: folder },
      'This folder is a symbolic link, and nothing is written through one',
      'put a copy in its place',
    );
  }
}

/** True also for a link that leads nowhere. */
function isThere(path: string): boolean {
  return existsSync(dirname(path)) && lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}
