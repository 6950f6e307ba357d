/** A project to export from and import into. Its translations are model-written. */
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadTemplateFolder } from '@barbershop/store';
import { barber, scratch, writeFiles } from './barber.js';

export const yaml = (targets, fields) =>
  `targets: [${targets}]\nfields:\n${Object.entries(fields)
    .map(([name, text]) => `  ${name}: ${JSON.stringify(text)}\n`)
    .join('')}`;

export const RECEIPT = {
  body: '{{name}} sent {{#n.one}}a file{{/n.one}}{{#n.other}}{{n}} files{{/n.other}}',
  subject: 'You got {{amount.casual}}',
  html: '<p>Hello <b>{{name}}</b>&nbsp;<img src="a.png" alt="Our logo"></p>',
};

export const config = (more = ".setDefaultLocale('en')") => `
import { BarbershopBuilder, defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from '@barbershop/core';
const Sms = defineDocument('sms', { body: field.sms({ maxSegments: 2 }) });
const Email = defineDocument('email', { subject: field.header(), html: field.html(), preview: field({ optional: true }) });
const builder = new BarbershopBuilder().installDocument(Sms).installDocument(Email)
  .installDocumentData(defineDocumentData('receipt', { name: t.string(), n: t.integer(), amount: t.money() }))
  .installDocumentData(defineDocumentData('code', { code: t.string() }))${more};
const typical = { name: 'Sandy', n: 3, amount: { value: '50', currency: 'USD' } };
export default { builder, templates: './templates', samples: { receipt: { typical } } };`;

export function project(files = {}) {
  const folder = scratch({
    'barber.config.mjs': config(),
    'templates/receipt/v1/en.yaml': yaml('sms, email', RECEIPT),
    'templates/code/v1/en.yaml': yaml('sms', { body: 'Your code is {{code}}' }),
    ...files,
  });
  symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), join(folder, 'node_modules'));
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const run = (...args) => barber(folder, [...args, '--config', 'barber.config.mjs']);
  return {
    folder,
    read,
    run,
    exported(format = 'xliff-1.2', locale = 'pl') {
      const { status, stderr } = run('export', '--locale', locale, '--format', format, '--out', format);
      if (status !== 0) throw new Error(stderr);
      return read(format);
    },
    imported(content, ...flags) {
      writeFiles(folder, { returned: content });
      return run('import', 'returned', ...flags);
    },
    stored: (locale = 'pl') => loadTemplateFolder(join(folder, 'templates')).filter((each) => each.locale === locale),
  };
}

/** Gives each unit a target, made of its source. */
export function translated(file, change = (text) => text) {
  return file
    .replace(/<source[^>]*>(.*?)<\/source>/gs, (source, text) => `${source}<target>${change(text)}</target>`)
    .replace(
      /^(msgctxt .*\nmsgid ((?:".*"\n)+))msgstr ""/gm,
      (_, head, text) => `${head}msgstr ${change(text.trimEnd())}`,
    );
}
