/** Installs the packages into empty projects outside the checkout, as the README tells users to. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const repository = fileURLToPath(new URL('../..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'barbershop-install-'));
const tarballOf = (name) => join(scratch, `${name}.tgz`);

// `npm run` puts the checkout's tools on the path, where they would hide one that an install lacks.
const env = { ...process.env, PATH: process.env.PATH.replace(/[^:]*node_modules\/\.bin:/g, ''), NODE_PATH: '' };

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

beforeAll(() => {
  run(repository, 'npm', 'run', 'build');
  for (const name of ['core', 'tsyringe']) {
    run(join(repository, 'packages', name), 'npx', '--yes', packageManager, 'pack', '--out', tarballOf(name));
  }
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([
  ['tarball', tarballOf('core')],
  // This takes the last commit, not the working tree.
  ['git', `git+${pathToFileURL(repository)}`],
])('core installed from %s', (source, specifier) => {
  const project = join(scratch, source);
  const install = (...packages) => run(project, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
  const message = 'Sandy sent you $50.\n';

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    cpSync(new URL('consumer', import.meta.url), project, { recursive: true });
    install(specifier);
  });

  it.each(['import.mjs', 'require.cjs'])('renders through %s', (program) => {
    expect(run(project, process.execPath, program)).toBe(message);
  });

  it('has types that need no other package', () => {
    const tsc = join(repository, 'node_modules/typescript/bin/tsc');
    expect(run(project, process.execPath, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'types.mts')).toBe('');
  });

  it('ships its licence and no tests', () => {
    const files = readdirSync(join(project, 'node_modules/@barbershop/core'), { recursive: true });
    expect(files).toContain('LICENSE');
    expect(files.filter((file) => file.includes('.test.'))).toEqual([]);
  });

  describe('with the tsyringe tarball beside it', () => {
    beforeAll(() => {
      install(tarballOf('tsyringe'), 'tsyringe', 'reflect-metadata');
    });

    it.each(['inject.mjs', 'inject.cjs'])('renders through %s', (program) => {
      expect(run(project, process.execPath, program)).toBe(message);
    });
  });
});
