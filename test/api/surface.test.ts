/** Holds the built packages to the snapshot in api/. `npm run api` runs this in the mode that rewrites it. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { createProgram } from '../../packages/cli/src/program.js';
import { commandsOf } from './commands.js';
import { declarationsOf } from './declarations.js';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));
const api = fileURLToPath(new URL('../../api', import.meta.url));

const surface = new Map([['barber.txt', () => commandsOf(createProgram())]]);
for (const name of readdirSync(packages)) {
  const { exports = {} } = JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'));
  for (const [path, { types }] of Object.entries(exports)) {
    if (path === './package.json') continue;
    surface.set(`${name}${path.slice(1).replaceAll('/', '.')}.txt`, () =>
      declarationsOf(join(packages, name, types.default ?? types)),
    );
  }
}

beforeAll(() => {
  if (import.meta.env.MODE !== 'update') return;
  rmSync(api, { recursive: true, force: true });
  mkdirSync(api);
  for (const [file, read] of surface) writeFileSync(join(api, file), read());
});

const ADVICE = 'The public surface has changed. If that is meant, and breaks no user, run `npm run api`';

test('api/ has a file for the command and for each entry point, and no other', () => {
  expect([...surface.keys()].sort(), ADVICE).toEqual(readdirSync(api).sort());
});

test.each([...surface.keys()])('the surface is that of api/%s', (file) => {
  expect(surface.get(file)(), ADVICE).toBe(readFileSync(join(api, file), 'utf8').replaceAll('\r\n', '\n'));
});
