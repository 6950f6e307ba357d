/** How the start of a program grows with the bundle that `barber bundle` wrote for it. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './median.js';
import { BARBER, writerIn } from './scratch-project.js';
import { printTable } from './table.js';

const ROUNDS = 21;
const BODIES = {
  'en-US': '{{sender}} sent you {{amount.casual}} for order N. It arrives {{arrivesAt.when}}.',
  'es-US': '{{sender}} te ha enviado {{amount.casual}} por el pedido N. Llega {{arrivesAt.when}}.',
};

const definitions = (
  tokens: number,
): string => `import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '${import.meta.resolve('@barbershop/core')}';
export const builder = new BarbershopBuilder().installDocument(defineDocument('sms', { body: field.sms() }));
for (let index = 0; index < ${tokens}; index++)
  builder.installDocumentData(defineDocumentData('order' + index, { sender: t.string(), amount: t.money(), arrivesAt: t.instant() }));`;

/** A copy of the list has no fingerprint, so it is checked in full. */
const app = (records: string): string => `const start = performance.now();
const [{ builder }, { templates, themes }] = await Promise.all([import('./messages.mjs'), import('./templates.mjs')]);
const shop = builder.installTemplateRecords(${records}).installThemes(themes).build();
const data = { sender: 'Sandy', amount: { value: '50.00', currency: 'USD' }, arrivesAt: new Date() };
const { body } = shop.getBarber('order3', 'sms').render(data, 'en-US', { timeZone: 'America/New_York' });
const time = performance.now() - start;
if (!body.startsWith('Sandy sent you $50 for order 3.')) throw new Error(body);
process.stdout.write(String(time));`;

export function reportBundleStarts(): void {
  const scratch = mkdtempSync(join(tmpdir(), 'barbershop-bench-'));
  try {
    const [small, large] = [bundled(join(scratch, 'small'), 5), bundled(join(scratch, 'large'), 500)];
    const apps = Object.entries({
      '10 templates': join(small, 'app.mjs'),
      '1,000 templates': join(large, 'app.mjs'),
      '1,000 templates, checked in full': join(large, 'eager.mjs'),
    });
    const time = (file: string): number => Number(execFileSync(process.execPath, [file], { encoding: 'utf8' }));
    const rounds = Array.from({ length: ROUNDS }, () => apps.map(([, file]) => time(file)));
    const medianOf = (index: number): number => median(rounds.flatMap((times) => times[index] ?? []));
    console.log(`Import, build and one render from a bundle, with two locales a token; medians of ${ROUNDS} runs.\n`);
    printTable(
      ['Bundle', 'Time', 'Beside 10'],
      apps.map(([name], index) => [
        name,
        `${medianOf(index).toFixed(0)} ms`,
        (medianOf(index) / medianOf(0)).toFixed(2),
      ]),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function bundled(folder: string, tokens: number): string {
  const write = writerIn(folder);
  write('messages.mjs', definitions(tokens));
  write(
    'barber.config.mjs',
    "import { builder } from './messages.mjs';\nexport default { builder, templates: './templates' };",
  );
  write('app.mjs', app('templates'));
  write('eager.mjs', app('[...templates]'));
  for (let index = 0; index < tokens; index++) {
    for (const [locale, body] of Object.entries(BODIES)) {
      const text = `targets: [sms]\nfields:\n  body: "${body.replace('N', String(index))}"\n`;
      write(`templates/order${index}/v1/${locale}.yaml`, text);
    }
  }
  execFileSync(process.execPath, [BARBER, 'bundle', '--out', 'templates.mjs'], { cwd: folder });
  return folder;
}
