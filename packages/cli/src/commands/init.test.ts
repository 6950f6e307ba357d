import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { barber, scratch } from '../../test/barber.js';

test.each([
  ['an empty folder', {}, []],
  ['a CommonJS package', { 'package.json': '{"type":"commonjs"}', 'src/index.ts': '' }, []],
  ['an ES module package', { 'package.json': '{"type":"module"}' }, []],
  ['a project that compiles every file', { 'tsconfig.json': '{"compilerOptions":{"outDir":"dist"}}' }, []],
  ['a folder named by --config', {}, ['--config', 'notify']],
  ['the folder of --config', {}, ['--config', 'notify/barber.config.ts']],
])('in %s, the commands that it prints work at once', (_, files, flags) => {
  const folder = scratch(files);
  const init = barber(folder, ['init', ...flags]);
  expect(init).toMatchObject({ status: 0, stderr: '' });
  const [check, render] = [...init.stdout.matchAll(/npx barber (.*)/g)].map(([, args]) =>
    barber(folder, args.split(' ')),
  );
  expect(check).toMatchObject({ status: 0 });
  expect(render.stdout).toContain('Sandy Winchester te ha enviado $50.');
  const email = barber(folder, [
    'render',
    'receipt',
    'email',
    '--sample',
    'typical',
    '--locale',
    'es',
    '--json',
    ...flags,
  ]);
  expect(email.stdout).toMatch(/Ver el recibo: https:\/\/example.com\/r\/4821/);
});

test.each(['barber.config.ts', 'barber.config.js', 'templates/receipt/v1/email.md', 'src'])(
  'writes nothing if the file %s is in the way',
  (name) => {
    const folder = scratch({ [name]: 'mine' });
    const before = readdirSync(folder, { recursive: true });
    const { status, stderr } = barber(folder, ['init']);
    expect(status).toBe(1);
    expect(stderr).toContain(`  ${join(name)}\n`);
    expect(readdirSync(folder, { recursive: true })).toEqual(before);
    expect(readFileSync(join(folder, name), 'utf8')).toBe('mine');
  },
);

test.each([
  [{ compilerOptions: { outDir: 'dist' } }, 'mjs'],
  [{ compilerOptions: { outDir: 'dist' }, include: ['**/*.ts'] }, 'mjs'],
  [{ compilerOptions: { outDir: 'dist' }, include: ['src'] }, 'ts'],
  [{ compilerOptions: { outDir: 'dist', noEmit: true } }, 'ts'],
])('under the tsconfig %j the config is .%s, so that the build stays where it is', (tsconfig, extension) => {
  const folder = scratch({ 'tsconfig.json': JSON.stringify(tsconfig) });
  expect(barber(folder, ['init']).stdout).toContain(`created barber.config.${extension}\n`);
});

test('does not write through a broken link', () => {
  const folder = scratch();
  symlinkSync('elsewhere.ts', join(folder, 'barber.config.ts'));
  expect(barber(folder, ['init']).status).toBe(1);
  expect(readdirSync(folder)).toEqual(['barber.config.ts']);
});

test('a --config that is not TypeScript is a wrong call', () => {
  expect(barber(scratch(), ['init', '--config', 'barber.json']).status).toBe(2);
});
