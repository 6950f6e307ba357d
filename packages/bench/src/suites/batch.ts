/** `barber render --batch` on a million lines: its speed, and its peak memory with a quick and a slow reader. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BARBER } from '../scratch-project.js';
import { printTable } from '../table.js';

const LINES = 1_000_000;
const LIMIT_MB = 200;
const LOCALES = ['en-US', 'fr-CA', 'en-GB', 'es'];
const ZONES = ['America/New_York', 'Europe/Paris', 'Asia/Tokyo'];

const CONFIG = `import { BarbershopBuilder, defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from '@barbershop/core';
const source = defineDocumentData('receipt', { sender: t.string(), amount: t.money(), arrivesAt: t.instant() });
const Sms = defineDocument('sms', { body: field.sms() });
const builder = new BarbershopBuilder().installDocument(Sms);
for (const [locale, body] of [
  ['en-US', '{{sender}} sent you {{amount.casual}}. It arrives {{arrivesAt.casual}}.'],
  ['fr-CA', '{{sender}} vous a envoyé {{amount.casual}}. Arrivée : {{arrivesAt.casual}}.'],
]) builder.installDocumentTemplate(defineDocumentTemplate({ source, targets: [Sms], locale, fields: { body } }));
export default { builder };`;

/** Loaded into the command's process, since only a process can ask for its own peak on every platform. */
const PROBE = `process.on('exit', () => require('node:fs').writeFileSync('peak', String(process.resourceUsage().maxRSS)));`;

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'barbershop-bench-'));
  try {
    writeFileSync(join(folder, 'barber.config.ts'), CONFIG);
    writeFileSync(join(folder, 'probe.cjs'), PROBE);
    for (let start = 0; start < LINES; start += 10_000) {
      appendFileSync(join(folder, 'in.jsonl'), Array.from({ length: 10_000 }, (_, at) => lineOf(start + at)).join(''));
    }
    const rows = [await measure(folder, 'Quick', 0), await measure(folder, 'Slow: 5 MB a second', 5000)];
    console.log(
      `A million receipts in ${LOCALES.length} locales and ${ZONES.length} zones, to a pipe, with start-up.\n`,
    );
    printTable(['Reader', 'Time', 'Lines a second', 'Peak RSS'], rows);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function lineOf(index: number): string {
  const data = {
    sender: `Sender ${index}`,
    amount: { value: ((index % 99_991) / 100).toFixed(2), currency: 'USD' },
    arrivesAt: new Date(Date.UTC(2030, 0, 1) + index * 7000).toISOString(),
  };
  return `${JSON.stringify({ data, locale: LOCALES[index % LOCALES.length], timeZone: ZONES[index % ZONES.length] })}\n`;
}

async function measure(cwd: string, reader: string, bytesPerMs: number): Promise<string[]> {
  const start = performance.now();
  const args = ['--require', './probe.cjs', BARBER, 'render', 'receipt', 'sms', '--batch', 'in.jsonl'];
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let lines = 0;
  for await (const chunk of child.stdout) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
    if (bytesPerMs > 0) await sleep(chunk.length / bytesPerMs);
  }
  const [status] = await closed;
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || lines !== LINES) throw new Error(`The command wrote ${lines} lines and ended with ${status}`);
  const megabytes = (Number(readFileSync(join(cwd, 'peak'), 'utf8')) * 1024) / 1e6;
  if (megabytes >= LIMIT_MB) process.exitCode = 1;
  return [
    reader,
    `${seconds.toFixed(1)} s`,
    Math.round(LINES / seconds).toLocaleString('en'),
    `${megabytes.toFixed(0)} MB`,
  ];
}
