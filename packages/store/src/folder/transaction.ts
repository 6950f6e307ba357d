/** Writes several files, all or none. A reader never sees part of a file, since each arrives by a rename. */
import {
  chmodSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { BarberError, type Diagnostic } from '@barbershop/core';
import { collecting, problemAt, reasonOf } from './problem.js';
import { holdingSignals } from './signals.js';
import { stagingStem } from './staging.js';

export interface FileWrite {
  readonly file: string;
  readonly bytes: Uint8Array;
}

interface PendingWrite {
  readonly file: string;
  readonly fresh: string;
  readonly backup: string | undefined;
}

export function commitChanges(changes: readonly FileWrite[]): void {
  if (changes.length > 0) holdingSignals(() => writeAll(changes));
}

function writeAll(changes: readonly FileWrite[]): void {
  const folders: string[] = [];
  const pending: PendingWrite[] = [];
  let placed = 0;
  let current = '';
  try {
    for (const { file, bytes } of changes) {
      current = file;
      makeFolder(dirname(file), folders);
      // Hidden names, which the reader passes over if a crash leaves them behind.
      const stem = join(dirname(file), stagingStem());
      const each = { file, fresh: `${stem}.new`, backup: existsSync(file) ? `${stem}.old` : undefined };
      pending.push(each);
      prepare(each, bytes);
    }
    for (const { file, fresh } of pending) {
      current = file;
      renameSync(fresh, file);
      placed++;
    }
  } catch (cause) {
    const left = rollBack(pending, placed, folders);
    const hint = left.length === 0 ? 'no file was changed' : 'the paths below could not be put back';
    throw new BarberError(
      [problemAt({ file: current }, `The file cannot be written: ${reasonOf(cause)}`, hint), ...left],
      { cause },
    );
  }
  for (const { backup } of pending) if (backup) rmSync(backup, { force: true });
}

function makeFolder(folder: string, made: string[]): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder), made);
  mkdirSync(folder);
  made.push(folder);
}

function prepare({ file, fresh, backup }: PendingWrite, bytes: Uint8Array): void {
  writeFileSync(fresh, bytes, { flag: 'wx' });
  if (!backup) return;
  chmodSync(fresh, statSync(file).mode);
  try {
    linkSync(file, backup);
  } catch {
    // Not every file system has hard links.
    copyFileSync(file, backup);
  }
}

/** Returns what it could not undo. */
function rollBack(pending: readonly PendingWrite[], placed: number, folders: readonly string[]): Diagnostic[] {
  const left: Diagnostic[] = [];
  for (const [index, { file, fresh, backup }] of pending.entries()) {
    collecting(left, file, () => {
      if (index >= placed) for (const path of [fresh, backup]) path && existsSync(path) && rmSync(path);
      else if (backup) renameSync(backup, file);
      else rmSync(file);
    });
  }
  for (const folder of folders.toReversed()) collecting(left, folder, () => rmdirSync(folder));
  return left;
}
