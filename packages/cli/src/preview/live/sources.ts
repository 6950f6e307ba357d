/** Which paths a project is made from. */
import { dirname } from 'node:path';
import { foldersUpFrom } from '../../project/find-config.js';
import { filesHeldBy, type Setup } from '../../project/project.js';
import { isWithin, treeOf } from './watcher.js';

export interface Sources {
  /** The config and its local imports. */
  readonly files: readonly string[];
  /** Template folders that the config loads itself, so that it must run again when they change. */
  readonly heldFolders: readonly string[];
  readonly folder: string | undefined;
  /** The config's folder while it does not load: what it misses may appear anywhere in there. */
  readonly searched: string | undefined;
}

/** What must be read again. The config brings its templates with it. */
export type Reload = 'config' | 'templates';

/** Swap files, backups and locks, which editors write as you type. */
const LITTER = /(?:~|\.sw[a-p]|\.tmp|[\\/](?:4913|\.?#[^\\/]*|\.DS_Store))$/;
/** Code, data, or what may be a folder. */
const IMPORTABLE = /(?:\.(?:[cm]?[jt]sx?|json)|[\\/][^\\/.]+)$/;

export function sourcesOf(
  configFile: string,
  imported: Iterable<string>,
  setup: Setup | undefined,
  loads: boolean,
): Sources {
  const held = setup ? [...filesHeldBy(setup.base)] : [];
  return {
    files: [configFile, ...imported].filter((file) => file === configFile || !/[\\/]node_modules[\\/]/.test(file)),
    heldFolders: [...new Set(held.map((file) => dirname(dirname(dirname(file)))))],
    folder: setup?.folder,
    searched: loads ? undefined : dirname(configFile),
  };
}

/** With the folders above, which tell when one below is made, moved or deleted. */
export function foldersToWatch({ files, heldFolders, folder, searched }: Sources): Set<string> {
  const roots = [...heldFolders, folder, searched].filter((root) => root !== undefined);
  return new Set([...[...files.map(dirname), ...roots].flatMap(foldersUpFrom), ...roots.flatMap(treeOf)]);
}

export function reloadFor({ files, heldFolders, folder, searched }: Sources, path: string): Reload | undefined {
  const touches = (root: string): boolean => isWithin(root, path) || isWithin(path, root);
  if (files.some((file) => isWithin(path, file))) return 'config';
  if (LITTER.test(path)) return undefined;
  if (heldFolders.some(touches)) return 'config';
  if (folder !== undefined && touches(folder)) return 'templates';
  const isWanted = IMPORTABLE.test(path) || /\.(?:ya?ml|html)$/.test(path);
  return searched !== undefined && isWithin(searched, path) && isWanted ? 'config' : undefined;
}
