import { BarberError, type Diagnostic } from '@barbershop/core';
import { isError } from '@barbershop/core/tools';
import { loadFailure } from '../../project/config-problems.js';
import { type FolderContents, type LoadedConfig, readFolder, recordsToAdd } from '../../project/project.js';
import { LiveFolder } from './live-folder.js';
import { isFromEarlierConfig, runConfig } from './run-config.js';
import { emptySnapshot, nextSnapshot, type Snapshot } from './snapshot.js';
import { foldersToWatch, type Reload, reloadsFor, sourcesOf, type WatchedFiles } from './watched-files.js';
import { FolderWatcher } from './watcher.js';

/** One save is several events, with the file empty or absent between them. */
const SETTLE_MS = 30;

/** A project that follows its files. Nothing that is wrong with them is thrown: it shows in the snapshot. */
export class LiveProject {
  readonly #listeners = new Set<(snapshot: Snapshot) => void>();
  readonly #watcher = new FolderWatcher((path) => this.#notice(path));
  readonly #pending = new Set<Reload>();
  #snapshot: Snapshot;
  #sources: WatchedFiles;
  /** Of the last config that worked. */
  #setup: LoadedConfig | undefined;
  #folder: LiveFolder | undefined;
  #configProblems: readonly Diagnostic[] = [];
  #firstLoad: Promise<void> | undefined;
  #work: Promise<void> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(private readonly configFile: string) {
    this.#snapshot = emptySnapshot(configFile);
    this.#sources = sourcesOf(configFile, [], undefined, true);
  }

  start(): Promise<void> {
    this.#pending.add('config');
    this.#firstLoad = this.#enqueue();
    return this.#firstLoad;
  }

  async current(): Promise<Snapshot> {
    await this.#firstLoad;
    return this.#snapshot;
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: (snapshot: Snapshot) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** For what the config's code throws outside its load. It shows until the config is next loaded. */
  noteLateFailure(error: unknown): void {
    if (this.#configProblems.length > 0 || isFromEarlierConfig()) return;
    this.#configProblems = loadFailure(error, this.configFile).diagnostics;
    this.#publish(this.#snapshot);
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#watcher.cover(new Set());
    this.#folder?.close();
  }

  #notice(path: string): void {
    for (const reload of reloadsFor(this.#sources, path)) {
      this.#pending.add(reload);
      if (reload === 'templates') this.#folder?.note(path);
    }
    if (this.#pending.size > 0) this.#timer ??= setTimeout(() => this.#enqueue(), SETTLE_MS);
  }

  #enqueue(): Promise<void> {
    this.#work = this.#work.then(() => this.#reload()).catch((error: unknown) => this.noteLateFailure(error));
    return this.#work;
  }

  async #reload(): Promise<void> {
    const withConfig = this.#pending.has('config');
    this.#pending.clear();
    this.#timer = undefined;
    this.#watch();
    if (withConfig) await this.#loadConfig();
    if (this.#isClosed) return;
    const setup = this.#setup;
    this.#publish(setup ? nextSnapshot(this.#snapshot, setup, this.#read(setup)) : this.#snapshot);
  }

  /** If it fails, the last config that worked stays in use. */
  async #loadConfig(): Promise<void> {
    const imported = new Set<string>();
    this.#configProblems = [];
    try {
      const setup = await runConfig(this.configFile, imported);
      this.#sources = sourcesOf(this.configFile, imported, setup, true);
      this.#watch();
      const records = recordsToAdd(setup.base, this.#read(setup).records);
      // An error of no token, as in a theme or a document, leaves nothing that could be rendered.
      const fatal = setup.base
        .copy()
        .installTemplateRecords(records)
        .check()
        .filter(
          (each) => isError(each) && !each.token && !['unused-document', 'unpassed-argument'].includes(each.code),
        );
      if (fatal.length > 0 && this.#setup) throw new BarberError(fatal);
      this.#configProblems = [...this.#configProblems, ...fatal];
      this.#setup = setup;
    } catch (error) {
      this.#configProblems = loadFailure(error, this.configFile).diagnostics;
      const named = this.#configProblems.flatMap(({ file }) => file ?? []);
      const files = new Set([...this.#sources.files, ...imported, ...named]);
      this.#sources = sourcesOf(this.configFile, files, this.#setup, false);
      this.#watch();
    }
  }

  #read({ folder }: LoadedConfig): FolderContents {
    if (this.#folder?.root !== folder) {
      this.#folder?.close();
      this.#folder =
        folder === undefined || this.#isClosed ? undefined : new LiveFolder(folder, (path) => this.#notice(path));
    }
    return this.#folder?.read() ?? readFolder(undefined);
  }

  /** Comes before each read, so that no edit falls between the two. */
  #watch(): void {
    if (!this.#isClosed) this.#watcher.cover(foldersToWatch(this.#sources));
  }

  #publish(snapshot: Snapshot): void {
    const revision = Math.max(Date.now(), this.#snapshot.revision + 1);
    this.#snapshot = { ...snapshot, revision, configProblems: this.#configProblems };
    for (const listener of this.#listeners) listener(this.#snapshot);
  }
}
