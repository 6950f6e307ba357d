import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

it('types the built drop-ins, and refuses their misuse', () => {
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  const command = '../../node_modules/typescript/bin/tsc --ignoreConfig --strict --noEmit --skipLibCheck';
  const args = `${command} --module nodenext test/types/braces.ts`.split(' ');
  expect(spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});
