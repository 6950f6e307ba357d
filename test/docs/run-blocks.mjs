// Usage: node run-blocks.mjs LOG BLOCK…  Runs the compiled blocks, and keeps in LOG what each marked line prints.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';

const [log, ...blocks] = process.argv.slice(2);
const printed = {};

globalThis.printedOn =
  (line) =>
  (...values) => {
    printed[line] = [...(printed[line] ?? []), format(...values)];
    writeFileSync(log, JSON.stringify(printed));
  };

for (const block of blocks) await import(pathToFileURL(block).href);
