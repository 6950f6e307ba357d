/** What each tarball holds. */
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { clone, createConsumer, PACKAGES, tarballOf } from './packed.js';
import { attempt, run } from './shell.js';

const project = createConsumer('tarballs');

// They are not among the root's dependencies, since each install from git would fetch them.
beforeAll(() => void run(project, 'npm', 'install', 'publint@0.3.25', '@arethetypeswrong/cli@0.18.5'));

it('packing writes a tarball for each public package', () => {
  expect(readdirSync(join(clone, 'out')).sort()).toEqual(PACKAGES.map((name) => basename(tarballOf(name))).sort());
});

describe.each(PACKAGES)('the tarball of %s', (name) => {
  const folder = join(project, name);
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  let files = [];

  beforeAll(() => {
    mkdirSync(folder);
    run(folder, 'tar', '--extract', '--strip-components=1', '--file', tarballOf(name));
    files = readdirSync(folder, { recursive: true });
  });

  it.each([
    ['publint', ['--strict']],
    ['attw', ['--profile', name === 'cli' ? 'esm-only' : 'strict']],
  ])('passes %s', (tool, flags) => {
    const { status, stdout, stderr } = attempt(project, `node_modules/.bin/${tool}`, tarballOf(name), ...flags);
    expect(status, stdout + stderr).toBe(0);
  });

  it('has the licence', () => {
    expect(read('LICENSE')).toBe(readFileSync(join(clone, 'LICENSE'), 'utf8'));
  });

  it('has the licence of each package that it bundles', () => {
    const bundled = files
      .filter((file) => file.endsWith('.cjs.map'))
      .flatMap((map) => JSON.parse(read(map)).sources)
      .flatMap((source) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? []);
    expect(bundled.length > 0).toBe(['core', 'dialects', 'email', 'store'].includes(name));
    for (const each of new Set(bundled)) expect(read('dist/bundled/THIRD-PARTY-NOTICES.txt')).toContain(`${each} `);
  });

  it('has a README of its own, with an example and no link into the checkout', () => {
    expect(read('README.md')).toMatch(new RegExp(`^# @barbershop/${name}\n.*\`\`\`ts\n`, 's'));
    expect(read('README.md')).not.toMatch(/\]\((?!https:)/);
  });

  it('has no tests, fixtures or build state', () => {
    expect(files.filter((file) => /\.test\.|(^|\/)(test|fixtures)(\/|$)|\.tsbuildinfo$/.test(file))).toEqual([]);
  });

  it('has no output of a deleted source', () => {
    const sourceOf = (file) => join(clone, 'packages', name, file.replace('dist/', 'src/').replace(/\.js$/, '.ts'));
    const modules = files.filter((file) => /(^|\/)dist\/(?!bundled\/).*\.js$/.test(file));
    expect(modules).not.toEqual([]);
    expect(modules.filter((file) => !existsSync(sourceOf(file)) && !existsSync(`${sourceOf(file)}x`))).toEqual([]);
  });

  it('maps each module and declaration to a source that it ships', () => {
    const beside = (file, path) => posix.join(dirname(file), path);
    const sources = files
      .filter((file) => /^dist\/.*\.(c?js|d\.ts)$/.test(file))
      // A bundled entry point may only pass on the exports of a chunk.
      .filter((file) => !file.includes('/bundled/') || files.includes(`${file}.map`))
      .map((file) => beside(file, /^\/\/# sourceMappingURL=(.+)$/m.exec(read(file))[1]))
      .flatMap((map) => {
        const { sources, sourcesContent = [] } = JSON.parse(read(map));
        return sources.filter((_, index) => !sourcesContent[index]).map((source) => beside(map, source));
      });
    expect(sources).not.toEqual([]);
    expect(sources.filter((source) => !files.includes(source))).toEqual([]);
  });
});
