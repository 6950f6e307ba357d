import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadTemplateFolder, loadThemeFolder } from '@barbershop/store';
import { expect, test } from 'vitest';
import { barber, scratch } from '../../../packages/cli/test/barber.js';
import { builder } from './builder.js';
import { Email, OrderConfirmed } from './messages.js';
import { samples } from './samples.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Stands in for a translator: doubles each vowel outside the tags. */
const translate = (text) => text.replace(/(\{\{.*?\}\})|[aeiou]/g, (found, tag) => tag ?? found + found);

test('adding a locale is one export and one import, footer included', () => {
  const folder = scratch({
    'barber.config.ts': `import { builder } from ${JSON.stringify(here('builder.ts'))};
      export default { builder, templates: './templates', themes: './themes' };`,
  });
  const [templates, themes, file] = ['templates', 'themes', 'es.po'].map((name) => join(folder, name));
  cpSync(here('../templates'), templates, { recursive: true });
  cpSync(here('../themes'), themes, { recursive: true });

  expect(barber(folder, ['export', '--locale', 'es', '--out', file])).toMatchObject({ status: 0 });
  const exported = readFileSync(file, 'utf8');
  expect(exported).not.toMatch(/^msgid .*</m);
  writeFileSync(
    file,
    exported.replace(/^msgid "(.+)"\nmsgstr ""$/gm, (_, text) => `msgid "${text}"\nmsgstr "${translate(text)}"`),
  );
  expect(barber(folder, ['import', file])).toMatchObject({ status: 0 });

  const records = loadTemplateFolder(templates);
  const shop = builder.copy().installThemes(loadThemeFolder(themes)).installTemplateRecords(records).build();
  expect(records.filter(({ locale }) => locale === 'es')).toHaveLength(5);
  expect(shop.getWarnings().filter(({ locale }) => locale === 'es')).toEqual([]);

  const { html } = shop.getBarber(OrderConfirmed, Email).render(samples['order-confirmed'].typical, 'es');
  expect(html).toContain('>Gooood thiings aaree oon thee waay, Maya</h1>');
  expect(html).toContain('Tootaal');
  expect(html).toContain('thee Fernway teeaam wiill heelp.');

  const written = readFileSync(join(templates, 'order-confirmed/v1/es.yaml'), 'utf8');
  expect(written).toContain('extends: en-US');
  expect(written).not.toContain('markdown');
});
