/** The recipes of docs/guides/deploy-and-test.md, so that the checks run what a reader copies. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository, run } from './shell.js';

const guide = readFileSync(join(repository, 'docs/guides/deploy-and-test.md'), 'utf8');
const blocksOf = (language) =>
  [...guide.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

/** Each TypeScript block, by the path in its first line. */
export const guideFiles = Object.fromEntries(
  blocksOf('ts').map((code) => {
    const path = /^\/\/ (src\/\S+\.ts)\n/.exec(code)?.[1];
    if (!path) throw new Error(`A block of the guide must start with its path, such as "// src/shop.ts":\n${code}`);
    return [path, code];
  }),
);

/** Runs the guide's commands that match. */
export function followGuide(cwd, pattern) {
  const lines = blocksOf('sh').flatMap((block) => block.split('\n'));
  const commands = lines.filter((line) => pattern.test(line));
  if (commands.length === 0) throw new Error(`The guide has no command like ${pattern}`);
  // `--no` keeps npx from fetching a package of that name if the install lacks the command.
  for (const command of commands) run(cwd, 'bash', '-c', command.replace(/^npx /, 'npx --no -- '));
}
