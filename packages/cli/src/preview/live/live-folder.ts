/**
 * The template folder, watched and read one child at a time. Events get lost: in a flood, on a shared volume, or for
 * want of watchers. So each child also has a stamp of its files' times, and a slow poll compares those.
 */
import { lstatSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { templateFolderReader } from '@barbershop/store/tools';
import type { FolderContents } from '../../project/project.js';
import { IGNORED, UNWATCHED } from './watched-files.js';
import { FolderWatcher, isWithin } from './watcher.js';

/** After this many events the system may have dropped others, as in a checkout. */
const MANY_EVENTS = 1000;
const POLL_MS = 200;
/** How long each poll may keep the server busy. */
const BUSY_MS = 2;

export class LiveFolder {
  readonly #children = new Map<string, { readonly stamp: string; readonly watcher: FolderWatcher }>();
  readonly #changed = new Set<string>();
  readonly #read: ReturnType<typeof templateFolderReader>;
  readonly #timer = setInterval(() => this.#poll(), POLL_MS).unref();
  #unpolled: string[] = [];
  #events = 0;
  #isAllChanged = true;

  /** The caller watches `root` itself and the folders above it. It passes all changes to {@link note}. */
  constructor(
    readonly root: string,
    private readonly onChange: (path: string) => void,
  ) {
    this.#read = templateFolderReader(root);
  }

  note(path: string): void {
    this.#events++;
    if (isWithin(path, this.root)) this.#isAllChanged = true;
    else this.#changed.add(relative(this.root, path).split(sep)[0] ?? '');
  }

  read(): FolderContents {
    const isAll = this.#isAllChanged;
    if (isAll || this.#events >= MANY_EVENTS) {
      for (const name of this.#names()) if (isAll || this.#hasChanged(name)) this.#changed.add(name);
    }
    const names = [...this.#changed];
    this.#changed.clear();
    this.#events = 0;
    this.#isAllChanged = false;
    for (const name of names) this.#follow(name);
    return this.#read(isAll ? undefined : names);
  }

  close(): void {
    clearInterval(this.#timer);
    for (const { watcher } of this.#children.values()) watcher.cover(new Set());
  }

  /** Comes before the child is read, so that no edit falls between the two. Its folders may be new under old names. */
  #follow(name: string): void {
    const watcher = new FolderWatcher(this.onChange);
    const stamp = stampOf(this.root, name, watcher);
    this.#children.get(name)?.watcher.cover(new Set());
    if (stamp === '') this.#children.delete(name);
    else this.#children.set(name, { stamp, watcher });
  }

  #names(): string[] {
    return [...new Set([...this.#children.keys(), ...namesIn(this.root)])];
  }

  #hasChanged(name: string): boolean {
    return stampOf(this.root, name) !== (this.#children.get(name)?.stamp ?? '');
  }

  #poll(): void {
    if (this.#unpolled.length === 0) this.#unpolled = this.#names();
    const end = performance.now() + BUSY_MS;
    do {
      const name = this.#unpolled.pop();
      if (name === undefined) return;
      if (this.#hasChanged(name)) this.onChange(join(this.root, name));
    } while (performance.now() < end);
  }
}

/** Changes with anything at or under the path, and is empty if nothing is there. `watcher` gains the folders. */
function stampOf(parent: string, name: string, watcher?: FolderWatcher): string {
  const path = join(parent, name);
  try {
    const stats = UNWATCHED.test(name) ? undefined : lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return '';
    if (!stats.isDirectory()) return `${name} ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\n`;
    watcher?.add(path);
    const inner = namesIn(path).map((each) => stampOf(path, each, watcher));
    return `${name} ${stats.ino} ${stats.mode}(${inner.join('')})`;
  } catch {
    // The reader says why it cannot be used.
    return '';
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || !IGNORED.test(sep + entry.name))
      .map(({ name }) => name);
  } catch {
    return [];
  }
}
