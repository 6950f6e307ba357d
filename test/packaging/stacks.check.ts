/** Follows docs/guides/deploy-and-test.md in a new NestJS project. Every stack shares one install, in the folder above it. */
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { followGuide, guideFiles } from './guide.js';
import { createConsumer, tarballOf } from './packed.js';
import { repository, run } from './shell.js';

const STACKS = [
  ...['cli', 'common', 'core', 'testing'].map((name) => `@nestjs/${name}@11`),
  ...['reflect-metadata@0.2', 'rxjs@7', 'typescript@~5.9.3', '@types/node@20'],
  ...['jest@30', '@types/jest@30', 'ts-jest@29', 'esbuild@0', 'workerd@1'],
];

const root = createConsumer('stacks');
const project = join(root, 'nest');
const tool = (cwd, name, ...args) => run(cwd, join(root, 'node_modules/.bin', name), ...args);
const copy = (name, folder) => copyFileSync(new URL(`stacks/${name}`, import.meta.url), join(folder, name));

beforeAll(() => {
  run(root, 'npm', 'install', '--prefer-offline', ...['core', 'email', 'store', 'cli'].map(tarballOf), ...STACKS);
  tool(root, 'nest', 'new', 'nest', '--strict', '--skip-install', '--skip-git', '--package-manager', 'npm');
  tool(project, 'barber', 'init');
  followGuide(project, /barber bundle (?!.*--check)/);
  for (const [path, code] of Object.entries(guideFiles)) writeFileSync(join(project, path), code);
  for (const name of ['main.ts', 'receipts.module.spec.ts']) copy(name, join(project, 'src'));
});

function expectThemedEmail(json) {
  const { subject, html, text } = JSON.parse(json);
  expect(subject).toBe('Sandy Winchester te ha enviado $50');
  expect(html).toMatch(/<h1 [^>]*style="[^>]*>Sandy Winchester te ha enviado \$50<\/h1>/);
  expect(html).toContain('#1d4a38');
  expect(text).toContain('Ver el recibo: https://example.com/r/4821');
}

it('the commands for CI pass', () => {
  expect(() => followGuide(project, /barber .*(--strict|--check)/)).not.toThrow();
});

it('Jest with its defaults renders from a folder', () => {
  const plain = join(root, 'plain');
  mkdirSync(plain);
  writeFileSync(join(plain, 'package.json'), '{ "private": true }');
  copy('folder.spec.js', plain);
  expect(JSON.parse(tool(plain, 'jest', '--json'))).toMatchObject({ success: true, numPassedTests: 3 });
});

it("Vitest passes the guide's test", () => {
  const vitest = join(repository, 'node_modules/vitest/vitest.mjs');
  const report = run(project, process.execPath, vitest, 'run', '--globals', '--reporter=json', 'src/receipt.spec.ts');
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 1 });
});

describe('NestJS', () => {
  it("passes the guide's test and injects a Barber, under ts-jest", () => {
    const report = run(project, 'npm', 'test', '--silent', '--', '--json', '--runInBand', 'receipt');
    expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 3 });
  });

  // The build also checks the types of the guide's other files.
  it('builds, and start:prod renders', () => {
    run(project, 'npm', 'run', 'build');
    expect(run(project, 'npm', 'run', '--silent', 'start:prod')).toContain('Sandy Winchester te ha enviado $50.');
  });
});

it.each([
  ['esm', 'out/lambda.mjs'],
  ['cjs', 'out/lambda.cjs'],
])('an esbuild bundle as %s renders with no file beside it', (format, file) => {
  followGuide(project, new RegExp(`esbuild .*--format=${format}`));
  // Outside the install, so that no node_modules is above it.
  const empty = mkdtempSync(join(tmpdir(), 'barbershop-lambda-'));
  onTestFinished(() => rmSync(empty, { recursive: true }));
  copyFileSync(join(project, file), join(empty, basename(file)));
  const program = `const { handler } = await import('./${basename(file)}');
    console.log(JSON.stringify(await handler(${readFileSync(join(project, 'samples/receipt.json'), 'utf8')})));`;
  expectThemedEmail(run(empty, process.execPath, '--input-type=module', '--eval', program));
});

it('workerd renders a themed Markdown email, with no Node compatibility', () => {
  // The conditions that Wrangler bundles with.
  const flags = ['--bundle', '--format=esm', '--conditions=workerd,worker,browser', '--outfile=out/worker.mjs'];
  tool(project, 'esbuild', 'src/worker.ts', ...flags);
  for (const name of ['workerd.capnp', 'request.mjs']) copy(name, project);
  expectThemedEmail(tool(project, 'workerd', 'test', 'workerd.capnp'));
});
