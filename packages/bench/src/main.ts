/** `pnpm bench [suite…]`: runs the named suites, or all, and prints their results as Markdown. */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describeMachine } from './machine.js';

// Read from the source, since `dist` keeps the output of a suite that was deleted.
const suites = readdirSync(new URL('../src/suites', import.meta.url))
  .filter((file) => /^[\w-]+\.ts$/.test(file))
  .map((file) => file.slice(0, -'.ts'.length))
  .sort();
const asked = process.argv.slice(2).filter((name) => name !== '--');
const unknown = asked.filter((name) => !suites.includes(name));

if (unknown.length > 0) {
  console.error(
    `No suite is named ${unknown.map((name) => `"${name}"`).join(' or ')}. Choose from: ${suites.join(', ')}.`,
  );
  process.exit(2);
}

console.log(describeMachine());
for (const suite of asked.length > 0 ? asked : suites) {
  console.log(`\n## ${suite}\n`);
  // A process each, so that no suite inherits another's heap or optimized code.
  const entry = fileURLToPath(new URL('run-suite.js', import.meta.url));
  const { status, signal, error } = spawnSync(process.execPath, ['--expose-gc', entry, suite], { stdio: 'inherit' });
  if (status !== 0) {
    console.error(`The suite "${suite}" failed: ${error?.message ?? signal ?? `exit code ${status}`}`);
    process.exitCode = 1;
  }
}
