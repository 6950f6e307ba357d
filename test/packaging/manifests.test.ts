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

  it.each(['exports', 'main', 'types', 'typesVersions'])('names the same files in %s', (key) => {
    expect(JSON.stringify(root[key])).toBe(JSON.stringify(core[key]).replaceAll('./dist/', './packages/core/dist/'));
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

describe.each(['core', 'email', 'store', 'dialects', 'tsyringe'])('the entry points of %s', (name) => {
  const { exports, typesVersions } = manifestOf(`packages/${name}`);

  it.each(Object.keys(exports).filter((subpath) => !subpath.endsWith('.json')))('%s serves every loader', (subpath) => {
    const entry = subpath.slice(2) || 'index';
    const bundled = `./dist/bundled/${entry}`;
    // Bundlers get a file for each source, to drop what is unused. The store's would bring the CommonJS build of `yaml`.
    const forBundlers = name === 'store' ? `${bundled}.js` : `./dist/${entry}.js`;
    // The first condition that fits wins, so the order counts.
    expect(Object.entries(exports[subpath])).toEqual([
      ['types', { require: `${bundled}.d.cts`, default: `./dist/${entry}.d.ts` }],
      ['module', forBundlers],
      ['module-sync', `${bundled}.js`],
      ['bun', `${bundled}.js`],
      ['require', `${bundled}.cjs`],
      ['node', `${bundled}.js`],
      ['default', forBundlers],
    ]);
    if (entry !== 'index') expect(typesVersions['*'][entry]).toEqual([`./dist/${entry}.d.ts`]);
  });
});

describe.each(['email', 'store', 'cli', 'dialects', 'tsyringe'])('%s', (name) => {
  const { version, peerDependencies } = manifestOf(`packages/${name}`);

  it("has core's version", () => {
    expect(version).toBe(core.version);
  });

  // The `/tools` entry points may change in any release. Packing writes `workspace:*` as the exact version.
  it('asks for the exact version of our other packages', () => {
    const ranges = Object.keys(peerDependencies).filter((peer) => peer.startsWith('@barbershop/'));
    expect(new Set(ranges.map((peer) => peerDependencies[peer]))).toEqual(new Set(['workspace:*']));
  });
});
