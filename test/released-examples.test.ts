/** The examples of 0.1.0, taken from git, against the packages as they are built now. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const RELEASE = '03a034d';
const EXAMPLES = ['fleet', 'payments', 'template-folder'];
const repository = join(import.meta.dirname, '..');

const isAbsent = spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: repository }).status !== 0;
if (isAbsent) console.warn(`Skipped "the examples of 0.1.0": the history lacks commit ${RELEASE}`);

describe.skipIf(isAbsent)('the examples of 0.1.0', () => {
  let folder: string;

  function node(...args: string[]): string {
    const env = { ...process.env, NO_COLOR: '1' };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  }

  beforeAll(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'barbershop-released-')));
    const paths = ['examples', 'tsconfig.base.json', 'packages/cli/test/barber.ts'];
    const input = execFileSync('git', ['archive', RELEASE, ...paths], { cwd: repository, maxBuffer: 2 ** 26 });
    execFileSync('tar', ['-xf', '-'], { cwd: folder, input });
    for (const path of ['node_modules', 'packages/cli/bin', ...EXAMPLES.map((name) => `examples/${name}/node_modules`)])
      symlinkSync(join(repository, path), join(folder, path));
    // The packages are installed here, and are no projects of this build.
    for (const file of EXAMPLES.map((name) => join(folder, 'examples', name, 'tsconfig.json')))
      writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), references: [] }));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test('compile, and run', () => {
    node('node_modules/typescript/bin/tsc', '--build', ...EXAMPLES.map((name) => `examples/${name}`));
    expect(node('examples/payments/dist/main.js')).toContain('pl-PL');
    expect(node('examples/template-folder/dist/main.js')).toContain('4 items for €24.50, arriving May 17, 2030.');
  });

  // The fleet's tests wait for whole campaigns on PostgreSQL, which takes too long.
  test('pass their own tests', () => {
    const args = [
      'run',
      'examples/payments/src',
      'examples/template-folder/src',
      '--no-isolate',
      '--testTimeout=120000',
    ];
    expect(node('node_modules/vitest/vitest.mjs', ...args)).toMatch(/Test Files +3 passed/);
  });
});
