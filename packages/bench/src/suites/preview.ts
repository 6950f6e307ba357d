/** `barber preview`: from saving a file to the last answer that the page asks for, in a small folder and a large one. */
import { type ChildProcess, spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../median.js';
import { BARBER, writerIn } from '../scratch-project.js';
import { printTable } from '../table.js';

const LOCALES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'sv', 'da', 'fi'];
const SIZES = [1000, 10_000];
const WARM_UP = 5;
const EDITS = 25;
const TARGET = 2;

const configOf = (tokens: number): string => `
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
const builder = new BarbershopBuilder().installDocument(defineDocument('sms', { body: field.sms() }));
for (let n = 0; n < ${tokens}; n++) builder.installDocumentData(defineDocumentData('m' + n, { sender: t.string(), amount: t.money() }));
export default { builder, templates: './templates' };`;

function templateOf(locale: string, word: string): string {
  return `${locale === 'en' ? 'targets: [sms]' : 'extends: en'}\nfields:\n  body: "${word} {{sender}} {{amount}}"\n`;
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'barbershop-bench-'));
  const servers: ChildProcess[] = [];
  try {
    const edits = await Promise.all(SIZES.map((files) => start(join(folder, String(files)), files, servers)));
    const times = SIZES.map((): number[] => []);
    for (let round = 0; round < WARM_UP + EDITS; round++) {
      for (const [index, edit] of edits.entries()) times[index]?.push(await edit(round));
    }
    const [small = 0, large = 0] = times.map((each) => median(each.slice(WARM_UP)));
    const ratio = large / small;
    console.log(`An original is saved, in ${LOCALES.length} locales with a translation state. Medians of ${EDITS}.\n`);
    printTable(
      ['1,000 files', '10,000 files', 'Ratio', 'Target', 'Verdict'],
      [
        [
          `${small.toFixed(0)} ms`,
          `${large.toFixed(0)} ms`,
          ratio.toFixed(2),
          `at most ${TARGET}`,
          ratio <= TARGET ? 'met' : 'missed',
        ],
      ],
    );
  } finally {
    for (const server of servers) server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives the function that makes one edit and times it. */
async function start(cwd: string, files: number, servers: ChildProcess[]): Promise<(round: number) => Promise<number>> {
  const save = writerIn(cwd);
  const tokens = Array.from({ length: files / LOCALES.length }, (_, index) => `m${index}`);
  save('barber.config.ts', configOf(tokens.length));
  for (const locale of LOCALES) {
    for (const token of tokens) save(`templates/${token}/v1/${locale}.yaml`, templateOf(locale, locale));
    const lines = tokens.map((token) => `${token}.v1.body 000 00000001 00000002 imported\n`);
    if (locale !== 'en') save(`templates/.translations/${locale}.txt`, lines.join('\n'));
  }
  const server = spawn(process.execPath, [BARBER, 'preview', '--port', '0'], {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  servers.push(server);
  const signal = AbortSignal.timeout(120_000);
  const url = String((await once(server.stdout, 'data', { signal }))[0]).trim();
  const [stream] = await once(
    get(`${url}/api/events`).on('error', () => {}),
    'response',
  );
  const changes = on(stream, 'data', { signal });
  const changed = async (): Promise<void> => {
    while (!String((await changes.next()).value).includes('data:'));
  };
  const ask = async (route: string, question?: object): Promise<unknown> => {
    const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(question) };
    const response = await fetch(`${url}/api/${route}`, question && post);
    if (!response.ok) throw new Error(`${route} answered ${response.status}`);
    return response.json();
  };
  await changed();
  return async (round) => {
    const token = tokens[round];
    const word = `Edit${round}`;
    const began = performance.now();
    save(`templates/${token}/v1/en.yaml`, templateOf('en', word));
    for (;;) {
      await changed();
      const asked = [ask('overview'), ask(`message?token=${token}`), ask('render', { token, locales: ['en'] })];
      const [, , render] = await Promise.all(asked);
      if (JSON.stringify(render).includes(`"text":"${word} `)) return performance.now() - began;
    }
  };
}
