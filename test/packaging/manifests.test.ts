import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const manifestOf = (folder) =>
  JSON.parse(readFileSync(new URL(`../../${folder}/package.json`, import.meta.url), 'utf8'));
const root = manifestOf('.');
const core = manifestOf('packages/core');

describe('the root manifest, which a git install takes for core', () => {
  it.each([
    'name',
    'version',
    'description',
    'license',
    'type',
    'sideEffects',
    'engines',
    'dependencies',
    'peerDependencies',
  ])('has the same %s', (key) => {
    expect(root[key]).toEqual(core[key]);
  });

  it('exports the same modules', () => {
    expect(JSON.stringify(root.exports)).toBe(
      JSON.stringify(core.exports).replaceAll('./dist/', './packages/core/dist/'),
    );
  });

  // Sources are named by a pattern: installing from git, pnpm would ship the tests in a folder that is named whole.
  it('ships the same files', () => {
    expect(root.files).toEqual(core.files.map((entry) => (entry.startsWith('!') ? entry : `packages/core/${entry}`)));
  });

  it('names no workspace package, which npm cannot install', () => {
    expect(JSON.stringify(root)).not.toContain('workspace:');
  });

  it('sets up with the pnpm that it pins', () => {
    expect(root.scripts.setup.split(' ')).toContain(root.packageManager);
  });
});
