/** Deno stops a program that reads an environment variable without `--allow-env`. */
import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { barber, scratch } from '../packages/cli/test/barber.js';

it.each(['js', 'cjs'])('the built store reads no environment variable to load a folder, as .%s', (extension) => {
  const folder = scratch();
  barber(folder, ['init']);
  const store = new URL(`../packages/store/dist/bundled/index.${extension}`, import.meta.url);
  const script = `const { loadTemplateFolder } = await import('${store}');
    const read = new Set();
    process.env = new Proxy({}, { get: (_, name) => void read.add(name) });
    const { length } = loadTemplateFolder('templates');
    process.stdout.write(JSON.stringify({ length, read: [...read] }));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder });
  expect(JSON.parse(String(printed))).toEqual({ length: 2, read: [] });
});
