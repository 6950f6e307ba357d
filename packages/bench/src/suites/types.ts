/** What the check of template text adds to a run of `tsc`. */
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { timeInRounds } from '../rounds.js';
import { printTable } from '../table.js';
import { typedCatalog } from '../typed-catalog.js';

const ROUNDS = 5;
const MOST_SECONDS_FOR_1000 = 2;
const MOST_GROWTH_FOR_10000 = 12;

const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

export function run(): void {
  const scratch = mkdtempSync(join(tmpdir(), 'barbershop-bench-'));
  try {
    symlinkSync(
      fileURLToPath(new URL('../../node_modules', import.meta.url)),
      join(scratch, 'node_modules'),
      'junction',
    );
    assertTypoIsFound(writeProject(scratch, 1));
    const compiler = (templates: number): (() => void) => {
      const project = writeProject(scratch, templates);
      return () => assertCompiles(project);
    };
    const contenders = { none: compiler(0), thousand: compiler(1000), tenThousand: compiler(10_000) };
    const times = timeInRounds(contenders, { rounds: ROUNDS, warmUps: 0 });
    console.log(`\`tsc --noEmit\`, ${tsc(scratch, '--version').output.trim()}; medians of ${ROUNDS} runs.\n`);
    report(times.none / 1000, times.thousand / 1000, times.tenThousand / 1000);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function report(none: number, thousand: number, tenThousand: number): void {
  const seconds = (time: number): string => `${time.toFixed(2)} s`;
  const verdict = (figure: number, most: number): string => (figure <= most ? 'met' : 'missed');
  const added = thousand - none;
  const growth = (tenThousand - none) / added;
  printTable(
    ['Templates', 'Time', 'Added', 'Target', 'Result'],
    [
      ['0', seconds(none)],
      ['1,000', seconds(thousand), seconds(added), `${MOST_SECONDS_FOR_1000} s`, verdict(added, MOST_SECONDS_FOR_1000)],
      [
        '10,000',
        seconds(tenThousand),
        `${seconds(tenThousand - none)}, ${growth.toFixed(1)} times as much`,
        `${MOST_GROWTH_FOR_10000} times`,
        verdict(growth, MOST_GROWTH_FOR_10000),
      ],
    ],
  );
}

function writeProject(scratch: string, templates: number): string {
  const project = join(scratch, String(templates));
  mkdirSync(project);
  const compilerOptions = { strict: true, module: 'nodenext', noEmit: true, skipLibCheck: true, types: [] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  for (const [name, source] of typedCatalog(templates)) writeFileSync(join(project, name), source);
  return project;
}

function tsc(cwd: string, ...args: string[]): { ok: boolean; output: string } {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [TSC, ...args], { cwd, encoding: 'utf8' });
  return { ok: status === 0, output: error?.message ?? stdout + stderr };
}

function assertCompiles(project: string): void {
  const { ok, output } = tsc(project);
  if (!ok) throw new Error(`The catalog does not compile:\n${output.slice(0, 2000)}`);
}

/** A check that let everything through would be fast, and its time would mean nothing. */
function assertTypoIsFound(project: string): void {
  const typo = `defineDocumentTemplate({ source: Data0, targets: [Sms], locale: 'en', fields: { body: '{{amuont}}' } });`;
  appendFileSync(join(project, 'messages-0.ts'), typo);
  const { output } = tsc(project);
  if (!output.includes('amuont')) throw new Error(`The compiler did not report a misspelt variable:\n${output}`);
}
