/** For suites that run `barber` on a project that they make up. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BARBER = fileURLToPath(new URL('bin/barber.js', import.meta.resolve('@barbershop/cli/package.json')));

export function writerIn(folder: string): (name: string, text: string) => void {
  return (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
}
