import { lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Failure } from '../terminal/failure.js';

/** Texts by path. Undefined stands for a file that is not written, and must not be there either. */
export type NewFiles = Readonly<Record<string, string | undefined>>;

/** `command` is what the user may run anew with `--config`. */
export function checkNothingInTheWay(folder: string, files: NewFiles, command: string): void {
  const obstacles = new Set(Object.keys(files).flatMap((name) => obstacleTo(join(folder, name), false) ?? []));
  if (obstacles.size > 0) {
    const list = [...obstacles].map((path) => `  ${relative('.', path)}\n`).join('');
    const advice = `To start in another folder, name it: barber ${command} --config messages`;
    throw new Failure(
      `Nothing was written, since ${obstacles.size > 1 ? 'these are' : 'this is'} in the way:\n${list}${advice}`,
    );
  }
}

/** Writes all of the files or none, and replaces nothing. Gives their paths. */
export function createFiles(folder: string, files: NewFiles, command = 'init'): string[] {
  checkNothingInTheWay(folder, files, command);
  const planned = Object.entries(files).map(([name, text]) => ({ file: join(folder, name), text }));
  const created: string[] = [];
  const folders: string[] = [];
  holdSignals();
  try {
    for (const { file, text } of planned) {
      if (text === undefined) continue;
      const outermost = mkdirSync(dirname(file), { recursive: true });
      if (outermost !== undefined) folders.push(outermost);
      writeFileSync(file, '', { flag: 'wx' });
      created.push(file);
      writeFileSync(file, text);
    }
  } catch (error) {
    for (const path of [...created, ...folders]) rmSync(path, { recursive: true, force: true });
    throw error;
  }
  return created;
}

/** Ctrl+C takes effect only once the work at hand is done and the event loop turns. */
function holdSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    const passOn = (): void => void process.kill(process.pid, signal);
    process.once(signal, passOn);
    setImmediate(() => setImmediate(() => process.off(signal, passOn)));
  }
}

/** What stands at the path, or in the place of a folder above it. A broken link counts. */
function obstacleTo(path: string, mustBeFolder: boolean): string | undefined {
  const above = dirname(path) === path ? undefined : obstacleTo(dirname(path), true);
  if (above !== undefined || !lstatSync(path, { throwIfNoEntry: false })) return above;
  return mustBeFolder && statSync(path, { throwIfNoEntry: false })?.isDirectory() ? undefined : path;
}
