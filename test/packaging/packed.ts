/** The packed clone, and users' projects beside it. */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { inject } from 'vitest';
import { manifest } from './shell.js';

export const PACKAGES = ['core', 'tsyringe', 'store', 'cli', 'dialects', 'email'];

const scratch = inject('scratch');
export const clone = join(scratch, 'clone');
export const tarballOf = (name) => join(clone, `out/barbershop-${name}-${manifest.version}.tgz`);

export function createConsumer(name) {
  const project = join(scratch, name);
  cpSync(new URL('consumer', import.meta.url), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  return project;
}

/** The specifier of every module that the installed packages export. */
export function entriesOf(project) {
  return PACKAGES.flatMap((folder) => {
    const { name, exports } = JSON.parse(
      readFileSync(join(project, 'node_modules/@barbershop', folder, 'package.json')),
    );
    return Object.keys(exports).flatMap((subpath) => (subpath.endsWith('.json') ? [] : posix.join(name, subpath)));
  });
}
