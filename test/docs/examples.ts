/** Compiles the pages' examples against the built packages, in one run of `tsc`, and runs those that state an output. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type ExampleModule, modulesOf } from './modules.js';
import type { Page } from './page.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const compilerOptions = {
  target: 'es2023',
  lib: ['es2023'],
  module: 'nodenext',
  types: ['node'],
  strict: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  sourceMap: true,
};

/** Gives each page's problems, as `page:line: message`. A page that does not compile is not run. */
export function checkExamples(pages: readonly Page[]): Map<string, string[]> {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'barbershop-docs-')));
  try {
    const written = pages.map((page) => ({ path: page.path, ...modulesOf(page) }));
    for (const { path, modules } of written) {
      mkdirSync(join(project, path), { recursive: true });
      for (const { name, source } of modules) writeFileSync(join(project, path, `${name}.ts`), source);
    }
    const errors = compile(project);
    return new Map(
      written.map(({ path, modules, problems }) => {
        const found = [...problems, ...errors.filter((error) => error.startsWith(`${path}:`))];
        return [path, found.length > 0 ? found : run(join(project, path), path, modules)];
      }),
    );
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

function compile(project: string): string[] {
  symlinkSync(here('node_modules'), join(project, 'node_modules'), 'junction');
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(project, 'printed.d.ts'), 'declare function printedOn(line: number): typeof console.log;');
  const tsc = here('../../node_modules/typescript/bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd: project,
    encoding: 'utf8',
  });
  const errors = stdout.split(/\n(?! )/).filter(Boolean);
  const place = /\/block-\d+\.ts\((\d+),\d+\)/;
  if (status !== 0 && (errors.length === 0 || !errors.every((error) => place.test(error)))) {
    throw new Error(`tsc failed outside the examples:\n${stdout}${stderr}`);
  }
  return errors.map((error) => error.replace(place, ':$1'));
}

/** Runs a page's blocks in order, in a process and a folder of their own. */
function run(folder: string, path: string, modules: readonly ExampleModule[]): string[] {
  const stating = modules.filter(({ outputs }) => outputs.size > 0);
  const stated = stating.flatMap(({ outputs }) => [...outputs]);
  if (stated.length === 0) return [];

  const log = join(folder, 'printed.json');
  writeFileSync(log, '{}');
  const args = ['--enable-source-maps', here('run-blocks.mjs'), log, ...stating.map(({ name }) => `${name}.js`)];
  const { status, stderr, error } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 100_000,
  });
  const printed: Record<number, string[]> = JSON.parse(readFileSync(log, 'utf8'));
  if (status !== 0) {
    const line = /block-\d+\.ts:(\d+)/.exec(stderr)?.[1] ?? (stated.find(([at]) => !printed[at]) ?? stated.at(-1))?.[0];
    return [`${path}:${line}: ${error ? `did not end (${error.message})` : `failed: ${stderr.trim()}`}`];
  }
  return stated.flatMap(([line, expected]) => {
    const actual = printed[line]?.join('\n');
    if (actual === expected) return [];
    const found = actual === undefined ? 'was never reached' : `printed ${JSON.stringify(actual)}`;
    return [`${path}:${line}: states ${JSON.stringify(expected)}, but ${found}`];
  });
}
