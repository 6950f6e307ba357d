/** Runs commands as a user outside the checkout would. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));

// `npm run` puts the checkout's tools on the path, where they would hide one that an install lacks.
const PATH = process.env.PATH.replace(/[^:]*node_modules\/\.bin:/g, '');
const env = { ...process.env, PATH, NODE_PATH: '', npm_config_audit: 'false', npm_config_fund: 'false' };

export function attempt(cwd, command, ...args) {
  return spawnSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = attempt(cwd, command, ...args);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Runs the commands of the README's Install section that match, with `clone` for its placeholder path. */
export function followReadme(cwd, clone, pattern) {
  const [section] = /^## Install\n.*?(?=^## )/ms.exec(readFileSync(join(repository, 'README.md'), 'utf8'));
  const lines = [...section.matchAll(/^```sh\n(.*?)^```/gms)].flatMap(([, block]) => block.split('\n'));
  const commands = lines.filter((line) => pattern.test(line));
  if (commands.length === 0) throw new Error(`The README's Install section has no command like ${pattern}`);
  for (const command of commands) {
    const pinned = command.replace(/^pnpm /, `npx --yes ${manifest.packageManager} `);
    run(cwd, 'bash', '-c', pinned.replaceAll('/path/to/barbershop', clone));
  }
}
