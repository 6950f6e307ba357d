/** Reads a folder again and again, a token at a time. Tokens meet only in side files: `extends` stays within one. */
import { type Dirent, readdirSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Diagnostic, TemplateRecord } from '@barbershop/core';
import { tokenOfName } from './names.js';
import { type OpenedFiles, openFiles, withoutSideFiles } from './open-folder.js';
import { contentsOf, type FolderContents, readingFolder } from './read.js';
import type { Root } from './root.js';
import { scanFolder } from './scan.js';

/** The children of the root whose names spell one token. */
interface TokenGroup {
  readonly files: OpenedFiles;
  /** The other groups that hold its side files. */
  readonly needs: readonly string[];
  /** `sideFiles` names those of its YAML files that any template used as one. */
  settled?: { readonly sideFiles: string; readonly contents: FolderContents };
}

/**
 * For a watcher: gives a function that reads as `readTemplateFolder` does, with the diagnostics in another order.
 * Told which files or folders have changed since its last call, it opens only the tokens that depend on them.
 * A token that is as it was keeps its record objects, so a builder does not compile it again.
 */
export function templateFolderReader(
  dir: string | URL,
): (changed?: Iterable<string>) => { records: TemplateRecord[]; diagnostics: Diagnostic[] } {
  let last: { readonly root: Root; readonly groups: ReadonlyMap<string, TokenGroup> } | undefined;
  return (changed) => {
    const earlier = last;
    // A read that fails has missed these changes, so the next starts afresh.
    last = undefined;
    return readingFolder(dir, (root) => {
      const known = earlier?.root.real === root.real ? earlier.groups : undefined;
      const touched = new Set(
        Array.from(changed ?? [root.path], (path) => tokenAt(root.path, resolve(root.path, path))),
      );
      const isAll = touched.has('') || touched.has('..');
      const groups = new Map<string, TokenGroup>();
      for (const [key, children] of childrenOf(root)) {
        const group = known?.get(key);
        const isCurrent =
          group?.files.isTraceable && !isAll && !touched.has(key) && !group.needs.some((each) => touched.has(each));
        groups.set(key, isCurrent ? group : openGroup(root, key, children, group));
      }
      last = { root, groups };
      return join(root, [...groups.values()]);
    });
  };
}

function tokenAt(root: string, path: string): string {
  return tokenOfName(relative(root, path).split(sep)[0] ?? '');
}

function childrenOf(root: Root): Map<string, Dirent[]> {
  const groups = new Map<string, Dirent[]>();
  for (const child of readdirSync(root.path, { withFileTypes: true })) {
    const key = tokenOfName(child.name);
    if (!groups.get(key)?.push(child)) groups.set(key, [child]);
  }
  return groups;
}

function openGroup(root: Root, key: string, children: Dirent[], before: TokenGroup | undefined): TokenGroup {
  const files = openFiles(root, scanFolder(root, children));
  if (before && fingerprintOf(before.files) === fingerprintOf(files)) return before;
  const needs = new Set([...files.sideUses.keys()].map((real) => tokenAt(root.real, real)));
  return { files, needs: [...needs].filter((each) => each !== key) };
}

function fingerprintOf({ opened, strays, problems, sideUses, isTraceable }: OpenedFiles): string {
  const templates = opened.map(({ loaded, ...rest }) => [
    rest,
    Object.values(loaded?.sides ?? {}).map((each) => [...each]),
  ]);
  return JSON.stringify([templates, strays, problems, [...sideUses], isTraceable]);
}

function join(root: Root, groups: readonly TokenGroup[]): FolderContents {
  const sideUses = new Map<string, number>();
  for (const { files } of groups) for (const [real, uses] of files.sideUses) sideUses.set(real, uses);
  const whole: FolderContents = { records: [], diagnostics: [] };
  for (const group of groups) {
    const { files } = group;
    let sideFiles = '';
    for (const { real } of files.entries) if (sideUses.has(real)) sideFiles += `${real}\0`;
    for (const { real } of files.strays) if (sideUses.has(real)) sideFiles += `${real}\0`;
    if (group.settled?.sideFiles !== sideFiles) {
      group.settled = { sideFiles, contents: contentsOf(root, withoutSideFiles(files, sideUses)) };
    }
    for (const record of group.settled.contents.records) whole.records.push(record);
    for (const problem of group.settled.contents.diagnostics) whole.diagnostics.push(problem);
  }
  return whole;
}
