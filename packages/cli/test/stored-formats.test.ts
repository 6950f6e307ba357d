/**
 * Each fixture is a project as the release in its name left it, with exports that are still with a translator.
 * Never edit one. Their translations are model-written.
 */
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { loadTemplateFolder, loadThemeFolder } from '@barbershop/store';
import { describe, expect, test } from 'vitest';
import { builder } from '../fixtures/project-0.2/builder.mjs';
import { barber, scratch, writeFiles } from './barber.js';
import { translated } from './translate-project.js';

const fixture = (path) => join(import.meta.dirname, '../fixtures', path);
const EXPORTS = ['pl-1.2.xlf', 'pl-2.0.xlf', 'pl.po'];

function copyOf(name) {
  const folder = scratch();
  cpSync(fixture(name), folder, { recursive: true });
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(folder, 'node_modules'));
  const edit = (file, change) => writeFiles(folder, { [file]: change(readFileSync(join(folder, file), 'utf8')) });
  return { folder, edit, run: (...args) => barber(folder, args) };
}

const fromFolders = (folder) => ({
  templates: loadTemplateFolder(join(folder, 'templates')),
  themes: loadThemeFolder(join(folder, 'themes')),
});

const DATA = {
  name: 'Sam',
  n: 2,
  link: 'https://example.com/o/1',
  total: { value: '19.995', currency: 'EUR' },
  at: '2027-05-15T15:45:00Z',
  wait: 'P1D',
  size: 5_400_000,
  items: [{ title: 'Tea & cake' }],
};

function rendererOf({ templates, themes }) {
  const shop = builder.copy().installThemes(themes).installTemplateRecords(templates).build();
  expect(shop.getWarnings()).toEqual([]);
  return (token, document, locale, theme) =>
    shop.getBarber(token, document).render(DATA, locale, { now: '2027-05-14T15:45:00Z', timeZone: 'UTC', theme });
}

describe('0.1', () => {
  test.each(EXPORTS)('%s imports whole', (file) => {
    const { folder, edit, run } = copyOf('project-0.1');
    const polish = (text) => text.replace('Hello', 'Cześć').replace('a file', 'plik').replace('Our logo', 'Nasze logo');
    edit(file, (text) => translated(text, polish));
    expect(run('import', file)).toMatchObject({ status: 0 });

    const [en, pl] = loadTemplateFolder(join(folder, 'templates'));
    expect(pl.fields).toEqual({
      body: '{{name}} sent {{#n.one}}plik{{/n.one}}{{#n.few}}{{n}} files{{/n.few}}{{#n.many}}{{n}} files{{/n.many}}{{#n.other}}{{n}} files{{/n.other}}',
      subject: 'Cześć {{name | default("there")}}',
      html: polish(en.fields.html),
    });
  });
});

describe('0.2', () => {
  test.each([
    ['the folders', () => fromFolders(fixture('project-0.2'))],
    ['bundle.mjs', () => import('../fixtures/project-0.2/bundle.mjs')],
    ['bundle.ts', () => import('../fixtures/project-0.2/bundle.ts')],
  ])('%s: every message renders', async (_, open) => {
    const render = rendererOf(await open());
    expect(render('order', 'sms', 'de').body).toBe('Danke, Sam. Deine Bestellung kommt morgen um 15:45.');
    expect(render('order', 'push', 'en')).toEqual({
      body: 'Your order comes on Saturday, in 1 day.',
      payload: '{"day": "Sat, May 15", "size": "5.4 MB", "bytes": 5400000}',
    });
    expect(render('files', 'sms', 'de').body).toBe('Sam schickt 2 Dateien');
    expect(render('digest', 'page', 'de').html).toBe('<div>Hallo Sam<ul><li>Tea &amp; cake</li></ul></div>');

    const { subject, html, text } = render('order', 'email', 'en');
    expect(subject).toBe('Your order of €20.00');
    expect(html).toContain('<title>Your order of €20.00</title>');
    expect(html).toContain('<h1>Thanks, Sam</h1>');
    expect(html).toContain('<a href="https://example.com/o/1">Track your order</a>');
    expect(html).toContain('<p>Write to Fernway.</p>');
    expect(text).toContain('Tea & cake');
    expect(render('order', 'email', 'de', 'night').html).toContain('<p>Schreib an Fernway by Night.</p>');
  });

  test('a config that imports the bundle gets what the folders hold now', () => {
    const { folder, edit, run } = copyOf('project-0.2');
    writeFiles(folder, {
      'barber.config.mjs': `import { builder } from './builder.mjs';
        import { templates, themes } from './bundle.mjs';
        builder.installThemes(themes).installTemplateRecords(templates);
        export default { builder, templates: './templates', themes: './themes' };`,
      'data.json': JSON.stringify(DATA),
    });
    edit('templates/files/v1/en.yaml', (text) => text.replace('sent', 'shared'));
    expect(run('render', 'files', 'sms', '--data', 'data.json').stdout).toContain('Sam shared 2 files');
    expect(run('bundle', '--out', 'bundle.mjs')).toMatchObject({ status: 0 });
  });

  test('.translations tells which units changed since they were translated', () => {
    const { folder, edit, run } = copyOf('project-0.2');
    edit('templates/order/v1/en.md', (text) => text.replace('the van', 'the bike'));
    edit('themes/house/en.yaml', (text) => text.replace('Write to', 'Ask'));
    expect(run('export', '--locale', 'de', '--out', 'de.po')).toMatchObject({ status: 0 });
    expect(readFileSync(join(folder, 'de.po'), 'utf8').match(/(?<=^msgid ").+(?="$)/gm)).toEqual([
      'You can change the time until the bike leaves our depot.',
      'Ask {{@theme.company}}.',
    ]);
  });

  test.each(EXPORTS)('%s imports whole', (file) => {
    const { folder, edit, run } = copyOf('project-0.2');
    const polish = (text) => text.replace(/\b(Your|You|Hello|Thanks|Track|Write|sent)\b/g, 'PL');
    edit(file, (text) => translated(text, polish));
    expect(run('import', file)).toMatchObject({ status: 0 });

    const { templates, themes } = fromFolders(folder);
    const textsIn = (locale) =>
      templates.filter((each) => each.locale === locale).map(({ fields, phrases }) => ({ ...fields, ...phrases }));
    const [digest, , order] = textsIn('en').map((texts) =>
      Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, polish(text)])),
    );
    const files = { body: '{name} PL {n, plural, one {a file} few {# files} many {# files} other {# files}}' };
    expect(textsIn('pl')).toEqual([digest, files, order]);
    expect(themes[0].phrases.footer.pl).toBe('PL to {{@theme.company}}.');
  });
});
