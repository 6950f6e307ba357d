/** Puts the same cases, each `{ fields, text }`, to `builder.check()` and to the compiler. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  t,
} from '@barbershop/core';

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export function buildErrors({ fields, text }) {
  const Note = defineDocument('note', { body: field.plaintext() });
  const source = defineDocumentData('case', fields);
  return new BarbershopBuilder()
    .installDocument(Note)
    .installTheme({ name: 'plain', tokens: { brand: 'red' }, partials: { footer: 'Bye' } })
    .installFunction('shout', { args: [t.string()], returns: t.string(), call: (words) => `${words}!` })
    .installFunction('today', { args: [], returns: t.date(), call: () => '2025-01-01' })
    .installFunction('sender', { args: [], returns: t.object({ brand: t.string() }), call: () => ({ brand: 'Acme' }) })
    .installDocumentTemplate(defineDocumentTemplate({ source, targets: [Note], locale: 'en', fields: { body: text } }))
    .check()
    .filter(({ severity }) => severity === 'error');
}

function sourceOfFields(fields) {
  return `{ ${Object.entries(fields).map(([name, type]) => `${JSON.stringify(name)}: ${sourceOfType(type)}`)} }`;
}

function sourceOfType({ kind, fields, members, item, inner }) {
  const wrapped = item ?? inner;
  const argument = fields
    ? sourceOfFields(fields)
    : members
      ? JSON.stringify(members)
      : wrapped && sourceOfType(wrapped);
  return `t.${kind}(${argument ?? ''})`;
}

/** A module with a line for each case, after its first. */
export function moduleOf(cases) {
  const head =
    "import { defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from '@barbershop/core'; " +
    "const Note = defineDocument('note', { body: field.plaintext() });";
  const lines = cases.map(({ fields, text }) => {
    const source = `defineDocumentData('case', ${sourceOfFields(fields)})`;
    return `defineDocumentTemplate({ source: ${source}, targets: [Note], locale: 'en', fields: { body: ${JSON.stringify(text)} } });`;
  });
  return [head, ...lines].join('\n');
}

/** What `tsc` said of each case in `cases.mts`, or `''`. Any other error means that the cases were not judged. */
export function messagesByCase(cases, { stdout, stderr, status, error }) {
  const messages = cases.map(() => '');
  const reports = stdout.split(/\n(?=\S)/).filter(Boolean);
  if (status !== 0 && reports.length === 0) throw new Error(`tsc failed: ${error ?? stderr}`);
  for (const report of reports) {
    const index = Number(/^cases\.mts\((\d+),/.exec(report)?.[1]) - 2;
    if (!(index >= 0)) throw new Error(`tsc failed outside the cases: ${report}`);
    messages[index] += report;
  }
  return messages;
}

/** Compiles all the cases in one run, against core's source. */
export function compilerMessages(cases, module = moduleOf(cases)) {
  const cwd = mkdtempSync(join(tmpdir(), 'barbershop-types-'));
  try {
    const paths = { '@barbershop/core': [inRepository('packages/core/src/index.ts')] };
    const compilerOptions = { strict: true, module: 'nodenext', noEmit: true, skipLibCheck: true, types: [], paths };
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    writeFileSync(join(cwd, 'cases.mts'), module);
    const tsc = inRepository('node_modules/typescript/bin/tsc');
    return messagesByCase(cases, spawnSync(process.execPath, [tsc], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 }));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Whether a message blames this word, and does not merely quote a template that holds it. */
export function blames(message, word) {
  return /Unknown variable '([^']+)'/.exec(message)?.[1].includes(word) ?? false;
}
