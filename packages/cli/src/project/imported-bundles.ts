/**
 * A config may import the project's own bundle, which may be stale. So while a config loads, a bundle is refilled from
 * the folders, and every command sees a builder that has loaded them itself.
 */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { TemplateRecord, Theme } from '@barbershop/core';
import { loadThemeFolder, readTemplateFolder } from '@barbershop/store';
import type { BarberConfig } from './config.js';
import { manifestOver } from './manifest.js';

/** A bundle calls the global of this symbol as it loads, if there is one. */
export const REFILL = 'barbershop.refill';

type Folders = readonly [templates: string | undefined, themes: string | undefined];

/** Tells a project's own bundle from that of a package which it imports. */
export function ownerOf(configFile: string): string {
  return String(manifestOver(configFile).name ?? '');
}

export async function withFreshBundles(configFile: string, load: () => Promise<BarberConfig>): Promise<BarberConfig> {
  const pathOf = (folder: string | undefined): string | undefined => folder && resolve(dirname(configFile), folder);
  // The folders are needed before the config has run, so its text is searched for them first.
  const guess = (key: string): string | undefined => {
    const written = new RegExp(`\\b${key}['"]?\\s*:\\s*['"\`]([^'"\`\\n]+)['"\`]`, 'g');
    const paths = [...readFileSync(configFile, 'utf8').matchAll(written)].map(([, folder]) => pathOf(folder));
    return paths.findLast((path) => path !== undefined && existsSync(path));
  };
  let folders: Folders | undefined;
  const refill = (owner: string, templates: TemplateRecord[], themes: Theme[]): void => {
    if (owner !== ownerOf(configFile)) return;
    folders ??= [guess('templates'), guess('themes')];
    const [templateFolder, themeFolder] = folders;
    if (templateFolder) replaceItems(templates, readTemplateFolder(templateFolder).records);
    // A project that has given up its theme folder must not be checked against the old themes.
    if (templateFolder || themeFolder) replaceItems(themes, themeFolder ? loadThemeFolder(themeFolder) : []);
  };
  Reflect.set(globalThis, Symbol.for(REFILL), refill);
  try {
    const config = await load();
    const named: Folders = [pathOf(config.templates), pathOf(config.themes)];
    if (!folders || folders.every((folder, index) => folder === named[index])) return config;
    folders = named;
    return await load();
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(REFILL));
  }
}

function replaceItems<Item>(list: Item[], items: readonly Item[]): void {
  list.length = 0;
  for (const item of items) list.push(item);
}
