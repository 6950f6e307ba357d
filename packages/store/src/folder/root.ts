import { realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { refusal } from './problem.js';

/** A template or theme folder: as the user named it, for messages, and with its links followed, for keeping inside it. */
export interface Root {
  readonly path: string;
  readonly real: string;
  readonly kind: 'template' | 'theme';
}

export function pathOfFolder(dir: string | URL, kind: Root['kind'] = 'template'): string {
  const name = dir instanceof URL ? dir.href : dir;
  const isPath = typeof name === 'string' && name !== '' && !name.includes('\0');
  if (!isPath || (dir instanceof URL && dir.protocol !== 'file:')) {
    throw refusal({}, `Expected a path or a file: URL as the ${kind} folder, found ${JSON.stringify(name)}`);
  }
  return resolve(dir instanceof URL || name.startsWith('file://') ? fileURLToPath(name) : name);
}

export function rootAt(path: string, kind: Root['kind'] = 'template'): Root {
  return { path, real: realpathSync.native(path), kind };
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
