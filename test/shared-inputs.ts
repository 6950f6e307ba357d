/** Test inputs that belong to others stay out of the repository, in a folder `shared` beside it. */
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';

/** Defines tests on a shared file or folder, given its path. Where it is absent they skip, saying so. */
export function describeShared(name: string, input: string, define: (path: string) => void): void {
  const path = fileURLToPath(new URL(`../../shared/${input}`, import.meta.url));
  describe(name, () => {
    if (existsSync(path)) return define(path);
    it('needs its inputs', ({ skip }) => {
      const reason = `../shared/${input} is absent`;
      console.warn(`Skipped "${name}": ${reason}`);
      skip(reason);
    });
  });
}
