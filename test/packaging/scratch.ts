/** A folder outside the checkout, with the packed packages in it, for the tests of one file. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll } from 'vitest';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));

// `npm run` puts the checkout's tools on the path, where they would hide one that an install lacks.
const env = { ...process.env, PATH: process.env.PATH.replace(/[^:]*node_modules\/\.bin:/g, ''), NODE_PATH: '' };

export function attempt(cwd, command, ...args) {
  return spawnSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = attempt(cwd, command, ...args);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

export function useScratch() {
  const scratch = mkdtempSync(join(tmpdir(), 'barbershop-install-'));
  const tarballOf = (name) => join(scratch, `${name}.tgz`);

  beforeAll(() => {
    run(repository, 'npm', 'run', 'build', '--', 'packages/tsyringe');
    for (const name of ['core', 'tsyringe']) {
      run(
        join(repository, 'packages', name),
        'npx',
        '--yes',
        manifest.packageManager,
        'pack',
        '--out',
        tarballOf(name),
      );
    }
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  return { scratch, tarballOf };
}

export function createConsumer(project) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  cpSync(new URL('consumer', import.meta.url), project, { recursive: true });
}
