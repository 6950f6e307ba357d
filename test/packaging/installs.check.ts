/** Installs the packages into empty projects outside the checkout, as the README tells users to. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { createConsumer, repository, run, useScratch } from './scratch.js';

const { scratch, tarballOf } = useScratch();

describe.each([
  ['tarball', tarballOf('core')],
  // This takes the last commit, not the working tree.
  ['git', `git+${pathToFileURL(repository)}`],
])('core installed from %s', (source, specifier) => {
  const project = join(scratch, source);
  const install = (...packages) => run(project, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
  const message = 'Sandy sent you $50.\n';

  beforeAll(() => {
    createConsumer(project);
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
