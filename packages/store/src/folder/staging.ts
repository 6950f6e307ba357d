/** Names the hidden files of a write after its process, so that a later write can tell which are abandoned. */
import { createHash, randomUUID } from 'node:crypto';
import { lstatSync, readlinkSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename } from 'node:path';

const STAGED = /^\.barber-(?:([\da-f]{8})\.(\d+)\.)?[\da-f-]{36}\.(new|old)$/;
/** No write takes this long. It decides where the writer's process cannot be asked after. */
const MAX_AGE_MS = 60 * 60 * 1000;

let machine: string | undefined;

/** Stands for the processes whose ids we share: a folder may be mounted on several hosts, or in containers. */
function thisMachine(): string {
  machine ??= createHash('sha256').update(`${hostname()} ${pidNamespace()}`).digest('hex').slice(0, 8);
  return machine;
}

function pidNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

/** To be followed by `.new` or `.old`. */
export function stagingStem(): string {
  return `.barber-${thisMachine()}.${process.pid}.${randomUUID()}`;
}

export function isStaged(name: string): boolean {
  return STAGED.test(name);
}

export function removeAbandoned(files: readonly string[]): void {
  for (const file of files) {
    try {
      if (isAbandoned(file)) rmSync(file);
    } catch {
      // Another writer was first, or the file is not ours to remove. Readers pass over it either way.
    }
  }
}

function isAbandoned(file: string): boolean {
  const [, owner, pid, kind] = STAGED.exec(basename(file)) ?? [];
  if (owner === thisMachine() && !isRunning(Number(pid))) return true;
  const { mtimeMs, ctimeMs } = lstatSync(file);
  // A backup is a hard link, which has the original's time of modification.
  return Date.now() - (kind === 'old' ? ctimeMs : mtimeMs) > MAX_AGE_MS;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
