/** Installs the packages into empty projects outside the checkout, by the README's commands. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, openPage } from '../browser.js';
import { clone, createConsumer, entriesOf } from './packed.js';
import { followReadme, repository, run } from './shell.js';

const MESSAGE = 'Sandy sent you $50.\n';

describe.each([
  ['its tarball', /^npm install .*core.*\.tgz/],
  ['git by npm', /^npm install git\+/],
  ['git by pnpm', /^pnpm add .*git\+/],
])('core installed from %s', (source, commands) => {
  const project = createConsumer(source.replaceAll(' ', '-'));
  beforeAll(() => followReadme(project, clone, commands));

  it.each(['import.mjs', 'require.cjs'])('renders through %s', (program) => {
    expect(run(project, process.execPath, program)).toBe(MESSAGE);
  });

  it('renders where require loads no ES module', () => {
    expect(run(project, process.execPath, '--no-experimental-require-module', 'require.cjs')).toBe(MESSAGE);
  });

  it('is one copy to import and require', () => {
    const program = `import('@barbershop/core').then(({ BarberError }) =>
      console.log(BarberError === require('@barbershop/core').BarberError))`;
    expect(run(project, process.execPath, '--eval', program)).toBe('true\n');
  });

  it.each(['--experimental-require-module', '--no-experimental-require-module'])(
    'shares its state with its subpaths, under %s',
    (flag) => {
      const program = `const error = require('@barbershop/core/syntax').syntaxError('Wrong', 'a', { start: 0, end: 1 });
        console.log(require('@barbershop/core').BarberError.prototype.isPrototypeOf(error))`;
      expect(run(project, process.execPath, flag, '--eval', program)).toBe('true\n');
    },
  );

  it('has types that need no other package', () => {
    const tsc = join(repository, 'node_modules/typescript/bin/tsc');
    expect(run(project, process.execPath, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'types.mts')).toBe('');
  });

  it('ships its licence and no tests', () => {
    const files = readdirSync(join(project, 'node_modules/@barbershop/core'), { recursive: true });
    expect(files).toContain('LICENSE');
    expect(files.filter((file) => file.includes('.test.'))).toEqual([]);
  });
});

describe('every tarball installed', () => {
  const project = createConsumer('everything');
  const node = (...args) => run(project, process.execPath, ...args);
  const bin = join(project, 'node_modules/.bin/barber');
  let initOutput = '';

  beforeAll(() => {
    followReadme(project, clone, /^npm install .*\.tgz/);
    initOutput = run(project, bin, 'init');
  });

  it.each([
    ['module', 'await import'],
    ['commonjs', 'require'],
  ])('each entry loads on its own in a %s program', (type, load) => {
    for (const entry of entriesOf(project)) {
      const polyfill = entry === '@barbershop/tsyringe' ? `${load}('reflect-metadata');` : '';
      const program = `${polyfill} console.log(typeof ${load}('${entry}'))`;
      expect(node(`--input-type=${type}`, '--eval', program), entry).toBe('object\n');
    }
  });

  it('each entry that an app imports loads where require loads no ES module', () => {
    const entries = entriesOf(project).filter((entry) => entry !== '@barbershop/cli');
    const program = `require('reflect-metadata'); ${JSON.stringify(entries)}.every((entry) => Object.keys(require(entry)).length)`;
    expect(node('--no-experimental-require-module', '--print', program)).toBe('true\n');
  });

  it.each(['inject.mjs', 'inject.cjs'])('a Barber is injected through %s', (program) => {
    expect(node(program)).toBe(MESSAGE);
  });

  it('the store reads a folder without pg', () => {
    expect(existsSync(join(project, 'node_modules/pg'))).toBe(false);
    const program = "require('@barbershop/store').loadTemplateFolder('templates').map(({ locale }) => locale).join()";
    expect(node('--print', program)).toBe('en-US,es-US\n');
  });

  it('barber init asks for no install, and the commands that it prints work', () => {
    expect(initOutput).not.toContain('npm install');
    const [check, render] = [...initOutput.matchAll(/npx barber (.*)/g)].map(([, args]) =>
      run(project, bin, ...args.split(' ')),
    );
    expect(check).toContain('es-US');
    expect(render).toContain('Sandy Winchester te ha enviado $50.');
  });

  describeInBrowser('barber preview', (chromium) => {
    it('serves the page with all that it loads, and the page shows the starter', async () => {
      const server = spawn(bin, ['preview', '--port', '0'], { cwd: project, env: { ...process.env, NODE_PATH: '' } });
      onTestFinished(() => void server.kill());
      const failure = text(server.stderr).then((said) => Promise.reject(new Error(said)));
      const [url] = await Promise.race([once(server.stdout, 'data'), failure]);

      const page = await openPage(chromium);
      const mishaps = [];
      page.on('pageerror', (error) => mishaps.push(error.message));
      page.on('response', (response) => response.ok() || mishaps.push(`${response.status()} ${response.url()}`));
      await page.goto(String(url).trim());
      expect(mishaps).toEqual([]);
      await page.getByRole('link', { name: 'receipt' }).first().click();
      await page.getByText('Sandy Winchester sent you $50').first().waitFor();
      expect(mishaps).toEqual([]);
    });
  });
});
