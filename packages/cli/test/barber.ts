/** Runs the built command on scratch projects, as a user would. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { runInThread } from './run-in-thread.js';

export const BIN = fileURLToPath(new URL('../bin/barber.js', import.meta.url));

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder with these files, which is removed when the test ends. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'barber-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

const READ_BY_NODE = /^(TZ$|LANG$|LC_|NODE_)/;

/**
 * Runs a command to its end, in a thread that all commands share: starting one takes far longer than its work.
 * It gets a process if it has `input` or a variable that Node itself reads, or under BARBERSHOP_SPAWN_COMMANDS=1.
 */
export function barber(cwd, args, { input, env = {} } = {}) {
  const needsProcess = input !== undefined || Object.keys(env).some((name) => READ_BY_NODE.test(name));
  if (needsProcess || process.env.BARBERSHOP_SPAWN_COMMANDS === '1') return barberProcess(cwd, args, { input, env });
  return runInThread(cwd, args, environment(env));
}

/** For a test of how the command starts or ends, or of what it loads. */
export function barberProcess(cwd, args, { input, env } = {}) {
  const options = { cwd, input, env: environment(env), encoding: 'utf8', maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr };
}

export const environment = (more) => ({ ...process.env, NO_COLOR: '1', ...more });
