/**
 * Watches folders one by one, and never a file: an editor that saves by renaming replaces the file, and Node's
 * recursive watch on Linux holds a handle for each file and loses those that are replaced.
 */
import { type FSWatcher, readdirSync, watch } from 'node:fs';
import { join, sep } from 'node:path';

/** Bounds the walk of a tree that is far larger than any project's templates. */
const MAX_FOLDERS = 20_000;

let hasWarned = false;

export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();

  constructor(private readonly onChange: (path: string) => void) {}

  /** Watches just these folders, as far as they exist. */
  cover(folders: ReadonlySet<string>): void {
    this.#drop((folder) => !folders.has(folder));
    for (const folder of folders) this.add(folder);
  }

  add(folder: string): void {
    if (this.#watchers.has(folder)) return;
    try {
      const watcher = watch(folder, (event, name) => {
        const path = name ? join(folder, name) : folder;
        // A folder that is replaced keeps its name, and its watcher would stay with the old one.
        if (event === 'rename' && this.#watchers.has(path)) this.#drop((each) => isWithin(path, each));
        this.onChange(path);
      });
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#drop((each) => each === folder)),
      );
    } catch (error) {
      const { code } = Object(error);
      if (hasWarned || (code !== 'ENOSPC' && code !== 'EMFILE')) return;
      hasWarned = true;
      process.stderr.write(
        `Some edits will show late or not at all: the system allows no more file watchers (${code}).\n`,
      );
    }
  }

  #drop(matches: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!matches(folder)) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
  }
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The folder and those under it, the nearest first, without those whose name is `skipped`. */
export function treeOf(root: string, skipped: RegExp): string[] {
  const folders = [root];
  for (const folder of folders) {
    if (folders.length > MAX_FOLDERS) break;
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.isDirectory() && !skipped.test(entry.name)) folders.push(join(folder, entry.name));
      }
    } catch {
      // It is gone or closed to us. Its parent's watcher tells when that changes.
    }
  }
  return folders;
}
