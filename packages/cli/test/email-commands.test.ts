/** The commands on a document of `defineEmail`. Translations are model-written. */
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import { defineEmail } from '@barbershop/email';
import { mjml } from '@barbershop/email/mjml';
import { openLiveBarbershop, openPostgresStore } from '@barbershop/store/postgres';
import { describe, expect, onTestFinished, test } from 'vitest';
import { postgresSkip } from '../../../test/postgres-server.js';
import { writeFiles } from './barber.js';
import { emptyStores } from './database-project.js';
import { project, translated, yaml } from './translate-project.js';

const CONFIG = `
import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import { defineEmail } from '@barbershop/email';
import { mjml } from '@barbershop/email/mjml';
const builder = new BarbershopBuilder().installDocument(defineEmail('email', { mjml, maxBytes: 3000 })).setDefaultLocale('en')
  .installDocumentData(defineDocumentData('receipt', { name: t.string() }))
  .installDocumentData(defineDocumentData('code', { name: t.string() }));
export default { builder, templates: './templates', samples: { receipt: { a: { name: 'Ada' } }, code: { a: { name: 'Ada' } } } };`;
const MARKDOWN = `# Hello {{name}}\n\n- Hello [there](help/me)\n- \`code\`\n\n| Hello | b |\n|---|--:|\n| c | d |\n\n{{> bye}}\n\n${'Word '.repeat(80)}at <https://example.com> now\n`;
const MJML = `<mjml><mj-head><mj-style>.a { color: red }</mj-style></mj-head><mj-body><mj-section><mj-column>
<mj-text>Hello {{name}}</mj-text><mj-image src="https://example.com/a.png" alt="Hello logo" /><mj-text>${'Word '.repeat(50)}</mj-text>
</mj-column></mj-section></mj-body></mjml>`;
const receipt = (preheader) =>
  `${yaml('email', { subject: 'Hello', preheader, markdown: MARKDOWN })}phrases:\n  bye: "**Hello** again"\n`;
const FILES = {
  'barber.config.mjs': CONFIG,
  'templates/receipt/v1/en.yaml': receipt('Hello inbox'),
  'templates/code/v1/en.yaml': yaml('email', { subject: 'Hello', mjml: MJML }),
};
const emails = () => project(FILES);
const polish = (text) => text.replaceAll('Hello', 'Witaj').replaceAll('Word', 'Słowo');

test.each(['xliff-2.0', 'po'])('an email makes the round trip in %s, and goes stale', { timeout: 60_000 }, (format) => {
  const { exported, imported, stored, folder, run } = emails();
  const file = exported(format);
  expect(file).not.toContain('color: red');
  expect(imported(translated(file, polish))).toMatchObject({ status: 0 });
  expect(stored()).toMatchObject([
    { fields: { mjml: polish(MJML) } },
    { fields: { preheader: 'Witaj inbox', markdown: polish(MARKDOWN) }, phrases: { bye: '**Witaj** again' } },
  ]);
  const files = ['code', 'receipt'].flatMap((token) => readdirSync(join(folder, 'templates', token, 'v1')));
  expect(files.join(' ')).toMatch(/\.mjml\b.*\.md\b/);

  writeFiles(folder, { 'templates/receipt/v1/en.yaml': receipt('Good day') });
  expect(exported(format)).toContain('Good day');
  expect(run('accept', 'receipt', '--locale', 'pl').status).toBe(0);
  expect(run('export', '--locale', 'pl', '--format', format).stdout).not.toContain('Good day');
});

test('check measures the HTML that is sent', { timeout: 60_000 }, () => {
  const { sizes } = JSON.parse(emails().run('check', '--format', 'json').stdout);
  expect(sizes).toContainEqual(expect.objectContaining({ token: 'code', field: 'html', isOver: true }));
});

test('a pseudo-locale leaves Markdown and MJML intact', { timeout: 60_000 }, () => {
  const { run } = emails();
  const markdown = run('render', 'receipt', 'email', '--locale', 'en-XA').stdout;
  for (const part of [
    /<h1[^>]*>\[Ĥ/,
    /<li[^>]*>\[Ĥ/,
    /href="help\/me"/,
    />code<\/code>/,
    /<th[^>]*>\[Ĥ/,
    /<strong[^>]*>Ĥ/,
  ])
    expect(markdown).toMatch(part);
  const html = run('render', 'code', 'email', '--locale', 'en-XA').stdout;
  expect(html).toContain('.a { color: red }');
  expect(html).toMatch(/>\[Ĥ\S+ Ada]</);
});

test.each([
  ['fields:subject+markdown', 0],
  ['fields:subject+preheader', 1],
])('check gives the target %s the status %i', { timeout: 60_000 }, (target, status) => {
  const text = yaml(JSON.stringify(target), { subject: 'Hello', markdown: 'Hello {{name}}' });
  const { run } = project({ ...FILES, 'templates/code/v1/en.yaml': text });
  expect(run('check').status).toBe(status);
});

describe.skipIf(postgresSkip)('in a database', () => {
  const emptyStore = emptyStores();

  test('emails are pushed, pulled and served live', { timeout: 60_000 }, async () => {
    const { url, schema, checkout } = emptyStore();
    const { run, stored, folder } = checkout(FILES);
    const texts = () => stored('en').map(({ fields, phrases }) => ({ fields, phrases }));
    const before = texts();
    expect(await run('push')).toMatchObject({ status: 0 });
    for (const token of ['code', 'receipt']) rmSync(join(folder, 'templates', token), { recursive: true });
    expect(await run('pull')).toMatchObject({ status: 0 });
    expect(texts()).toEqual(before);

    const Email = defineEmail('email', { mjml });
    const Code = defineDocumentData('code', { name: t.string() });
    const builder = new BarbershopBuilder().installDocument(Email).installDocumentData(Code).setDefaultLocale('en');
    const store = await openPostgresStore(url, { schema });
    onTestFinished(() => store.close());
    const shop = await openLiveBarbershop(builder, store);
    onTestFinished(() => shop.close());
    expect(shop.getBarber(Code, Email).render({ name: 'Ada' }, 'en').html).toMatch(/<div[^>]*>Hello Ada<\/div>/);
  });
});
