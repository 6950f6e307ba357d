import { describe, expect, it } from 'vitest';
import { postgresSkip } from '../../../../test/postgres-server.js';
import { barber, scratch } from '../../test/barber.js';
import { emptyStores } from '../../test/database-project.js';
import { yaml } from '../../test/translate-project.js';

describe.skipIf(postgresSkip)('barber retire and barber history, with no config', { timeout: 60_000 }, () => {
  const emptyStore = emptyStores();

  async function published() {
    const store = emptyStore();
    const text = yaml('sms', { body: '{{code}}' });
    await store.checkout({ 'templates/code/v2/en.yaml': text, 'templates/code/v2/fr-CA.yaml': text }).run('push');
    const elsewhere = scratch();
    return (...args) => store.run(elsewhere, args);
  }

  it('retires a version, puts it back, and shows who did', async () => {
    const run = await published();
    const retire = ['retire', 'code', 'v2', '--locale', 'fr_ca', '--force', '--by', 'Kim\x1b[2J'];
    expect((await run(...retire)).stdout).toBe('retired  code fr-CA v2\n');
    expect(await run(...retire)).toMatchObject({ status: 0, stdout: expect.stringContaining('retired already') });
    expect((await run('retire', 'code', '2', '--undo', '--by', 'Sandy')).stdout).toBe('restored  code fr-CA v2\n');
    const lines = (await run('history', 'code')).stdout.replace(/\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ/g, 'T').split('\n');
    expect(lines.slice(3)).toEqual([
      '#2  T  retired    code fr-CA v2  by Kim\\x1b[2J',
      '#3  T  restored   code fr-CA v2  by Sandy',
      '',
    ]);
  });

  it('retires the last version only when forced', async () => {
    const run = await published();
    expect(await run('retire', 'receipt', '1')).toMatchObject({ status: 1, stderr: expect.stringMatching(/--force/) });
    expect((await run('retire', 'receipt', '1', '--force')).stdout).toBe('retired  receipt en v1\n');
  });

  it('says what is not there', async () => {
    const run = await published();
    expect(await run('retire', 'code', '7')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: .*code/),
    });
    expect(await run('history', 'receit', '--json')).toEqual({
      status: 0,
      stdout: '[]\n',
      stderr: 'Nothing has been published for "receit". Did you mean "receipt"?\n',
    });
  });

  it('prefers --database, and keeps a wrong password to itself', async () => {
    const { url, run } = emptyStore();
    const { status, stderr } = await run(scratch(), ['history', '--database', url.replace(/:\w+@/, ':hunter2@')]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*authentication.*\n$/)]);
    expect(stderr).not.toContain('hunter2');
  });

  it('says how to install a missing driver', async () => {
    const { url } = emptyStore();
    const folder = scratch({
      'register.mjs': "import { register } from 'node:module'; register('./hook.mjs', import.meta.url);",
      'hook.mjs': "export const resolve = (name, at, next) => next(name === 'pg' ? 'pg-is-absent' : name, at);",
    });
    const env = { DATABASE_URL: url, NODE_OPTIONS: '--import ./register.mjs' };
    const { status, stderr } = barber(folder, ['history'], { env });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*install pg.*\n$/)]);
  });
});
