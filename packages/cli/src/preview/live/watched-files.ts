/** Which paths a project is made from. */
import { dirname } from 'node:path';
import { foldersUpFrom } from '../../project/find-config.js';
import { filesHeldBy, type LoadedConfig, themeFilesOf } from '../../project/project.js';
import { isWithin, treeOf } from './watcher.js';

export interface WatchedFiles {
  /** The config and its local imports. */
  readonly files: readonly string[];
  /** Theme and image folders, and template folders that the config loads itself: it must run again when they change. */
  readonly heldFolders: readonly string[];
  readonly folder: string | undefined;
  /** The config's folder while it does not load: what it misses may appear anywhere in there. */
  readonly searched: string | undefined;
}

/** What must be read again. */
export type Reload = 'config' | 'templates';

/** Swap files, backups and locks, which editors write as you type. */
export const IGNORED = /(?:~|\.sw[a-p]|\.tmp|[\\/](?:4913|\.?#[^\\/]*|\.DS_Store))$/;
export const UNWATCHED = /^(\.git|node_modules)$/;
/** Code, data, or what may be a folder. */
const LOADABLE = /(?:\.(?:[cm]?[jt]sx?|json|ya?ml|html|css|txt)|[\\/][^\\/.]+)$/;

export function sourcesOf(
  configFile: string,
  imported: Iterable<string>,
  setup: LoadedConfig | undefined,
  loads: boolean,
): WatchedFiles {
  const held = setup ? [...filesHeldBy(setup.base)] : [];
  const themeFolders = setup
    ? [setup.themeFolder ?? [], themeFilesOf(setup.base).map((file) => dirname(dirname(file)))].flat()
    : [];
  const imageFolders = setup?.imageFolder === undefined ? [] : [setup.imageFolder];
  return {
    files: [configFile, ...imported].filter((file) => file === configFile || !/[\\/]node_modules[\\/]/.test(file)),
    heldFolders: [
      ...new Set([...held.map((file) => dirname(dirname(dirname(file)))), ...themeFolders, ...imageFolders]),
    ],
    folder: setup?.folder,
    searched: loads ? undefined : dirname(configFile),
  };
}

/** With the folders above, which tell when one below is made, moved or deleted. `LiveFolder` watches the templates' tree. */
export function foldersToWatch({ files, heldFolders, folder, searched }: WatchedFiles): Set<string> {
  const roots = [...heldFolders, folder, searched].filter((root) => root !== undefined);
  // A side file may lie in a hidden folder.
  const trees = [...heldFolders, ...(searched === undefined ? [] : [searched])].flatMap((root) =>
    treeOf(root, root === searched ? /^\.|^node_modules$/ : UNWATCHED),
  );
  return new Set([...[...files.map(dirname), ...roots].flatMap(foldersUpFrom), ...trees]);
}

export function reloadsFor({ files, heldFolders, folder, searched }: WatchedFiles, path: string): Reload[] {
  const touches = (root: string): boolean => !IGNORED.test(path) && (isWithin(root, path) || isWithin(path, root));
  const isTemplate = folder !== undefined && touches(folder);
  const isSought = searched !== undefined && !isTemplate && touches(searched) && LOADABLE.test(path);
  const isConfig = isSought || heldFolders.some(touches) || files.some((file) => isWithin(path, file));
  return [...(isConfig ? (['config'] as const) : []), ...(isTemplate ? (['templates'] as const) : [])];
}
