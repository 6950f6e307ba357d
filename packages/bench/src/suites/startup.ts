/** What core costs before its first message: the time to load it, and its size in a bundle. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { reportBundleStarts } from '../bundle-starts.js';
import { median } from '../median.js';
import { printTable } from '../table.js';

const ROUNDS = 15;
const HERE = fileURLToPath(new URL('.', import.meta.url));

const TYPICAL = `import { BarbershopBuilder, defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from '@barbershop/core';
const Receipt = defineDocumentData('receipt', { sender: t.string(), amount: t.money(), arrivesAt: t.instant() });
const Sms = defineDocument('sms', { body: field.sms() });
const body = '{{sender}} sent you {{amount.casual}}. It arrives {{arrivesAt.casual}}.';
const english = defineDocumentTemplate({ source: Receipt, targets: [Sms], locale: 'en-US', fields: { body } });
const shop = new BarbershopBuilder().installDocument(Sms).installDocumentTemplate(english).build();
const data = { sender: 'Sandy', amount: { value: '50.00', currency: 'USD' }, arrivesAt: new Date() };
export const sent = shop.getBarber(Receipt, Sms).render(data, 'en-US', { timeZone: 'America/New_York' });`;

const WHOLE = `export * from '@barbershop/core';`;

const PROGRAMS: Readonly<Record<string, string>> = {
  'The whole API': WHOLE,
  'A typical program': TYPICAL,
  '`measureSms` alone': `export { measureSms } from '@barbershop/core';`,
};

export function run(): void {
  reportLoadTimes();
  reportBundleStarts();
  const kilobytes = ({ length }: Uint8Array): string => `${(length / 1000).toFixed(1)} KB`;
  console.log('Bundled by esbuild, with dependencies.\n');
  printTable(
    ['Program', 'Minified', 'Gzipped'],
    Object.entries(PROGRAMS).map(([name, source]) => {
      const code = bundle(source);
      return [name, kilobytes(code), kilobytes(gzipSync(code, { level: 9 }))];
    }),
  );
}

function bundle(contents: string): Uint8Array {
  const stdin = { contents, resolveDir: HERE };
  const [output] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  if (!output) throw new Error('esbuild gave no bundle');
  return output.contents;
}

function reportLoadTimes(): void {
  const scratch = mkdtempSync(join(tmpdir(), 'barbershop-bench-'));
  const saved = (name: string, code: string | Uint8Array): string => {
    writeFileSync(join(scratch, name), code);
    return pathToFileURL(join(scratch, name)).href;
  };
  try {
    const core = import.meta.resolve('@barbershop/core');
    const modules = Object.entries({
      'Import core': core,
      'Import core, bundled': saved('whole.mjs', bundle(WHOLE)),
      'Import, build and render a receipt': saved(
        'typical.mjs',
        TYPICAL.replace("'@barbershop/core'", JSON.stringify(core)),
      ),
      'The same, bundled': saved('bundled.mjs', bundle(TYPICAL)),
      'Import Handlebars': 'handlebars',
      'Import LiquidJS': 'liquidjs',
      'Import FormatJS': 'intl-messageformat',
    });
    const rounds = Array.from({ length: ROUNDS }, () => modules.map(([, specifier]) => timeImport(specifier)));
    console.log(`Each in a fresh process, without Node's own start; medians of ${ROUNDS} interleaved runs.\n`);
    printTable(
      ['Work', 'Time'],
      modules.map(([name], index) => [name, `${median(rounds.flatMap((times) => times[index] ?? [])).toFixed(0)} ms`]),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function timeImport(specifier: string): number {
  const script = `const start = performance.now();
await import(${JSON.stringify(specifier)});
const time = performance.now() - start;
process.stdout.write(String(time));`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: HERE, encoding: 'utf8' }));
}
