/** Once for all checks: copies the working tree into a repository of its own, and packs it as the README says. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { followReadme, repository, run } from './shell.js';

export default function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'barbershop-install-')));
  const remove = () => rmSync(scratch, { recursive: true, force: true });
  try {
    const clone = join(scratch, 'clone');
    copyWorkingTree(clone);
    leaveStaleOutput(clone);
    followReadme(clone, clone, /^npm run pack/);
  } catch (error) {
    remove();
    throw error;
  }
  provide('scratch', scratch);
  return remove;
}

function copyWorkingTree(clone) {
  const files = run(repository, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((each) => each && existsSync(join(repository, each)))) {
    cpSync(join(repository, file), join(clone, file));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '--all');
  run(clone, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message', 'The working tree');
}

/** `tsc` never deletes the output of a deleted source, so a clone that has been in use has some. */
function leaveStaleOutput(clone) {
  for (const name of ['core', 'tsyringe', 'store', 'cli', 'cli/page', 'dialects', 'email']) {
    mkdirSync(join(clone, 'packages', name, 'dist'));
    writeFileSync(join(clone, 'packages', name, 'dist/deleted.js'), '');
  }
}
