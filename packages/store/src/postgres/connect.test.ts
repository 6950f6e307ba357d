import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { schemaNamed } from './schema.js';
import { openPostgresStore } from './store.js';

it.each([[undefined], [null], [{}], [new pg.Client()], [Promise.resolve()]])(
  'refuses what is no database (%#)',
  async (given) => {
    await expect(openPostgresStore(given)).rejects.toMatchObject({ code: 'invalid-argument' });
  },
);

it('keeps the lock and the channel that other releases use', () => {
  // From: printf barbershop:barbershop | sha256sum
  expect(schemaNamed()).toMatchObject({
    channel: 'barbershop_075e2bdc8464f819',
    lock: [0x075e2bdc | 0, 0x8464f819 | 0],
  });
});

it('loads without pg, and says what to install when a URL needs it', () => {
  const home = mkdtempSync(join(tmpdir(), 'barbershop-no-pg-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const own = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
  for (const path of ['dist', 'package.json']) cpSync(own(path), join(home, path), { recursive: true });
  mkdirSync(join(home, 'node_modules'));
  for (const name of ['@barbershop', 'yaml'])
    symlinkSync(own(`node_modules/${name}`), join(home, 'node_modules', name));
  const script = `await import('@barbershop/store');
    const { openPostgresStore } = await import('@barbershop/store/postgres');
    await openPostgresStore('postgres:///app?host=' + process.cwd()).catch((error) => console.log(error.code, error.message));`;
  const said = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: home, encoding: 'utf8' });
  expect(said).toMatch(/^missing-driver .*npm install pg/);
});
