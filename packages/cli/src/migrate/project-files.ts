/** The config and the TypeScript that joins the inferred types to the folders. */
import type { TemplateRecord } from '@barbershop/core';
import { FIELDS, type FieldName } from './file-names.js';
import type { Folders } from './folder-files.js';

const MAKERS: Readonly<Record<FieldName, string>> = { subject: 'header', html: 'html', text: 'plaintext' };

export function configText({ templates, themes }: Folders): string {
  return `import { defineConfig } from '@barbershop/cli';
import { builder } from './src/messages.js';

export default defineConfig({ builder, templates: './${templates}'${themes ? `, themes: './${themes}'` : ''} });
`;
}

export function messagesText(records: readonly TemplateRecord[], defaultLocale: string): string {
  const hasHandlebars = records.some(({ syntax }) => syntax === 'handlebars');
  const fields = FIELDS.flatMap((name) => {
    const count = records.filter((record) => name in record.fields).length;
    return count === 0
      ? []
      : `  ${name}: field.${MAKERS[name]}(${count < records.length ? '{ optional: true }' : ''}),\n`;
  });
  return `import { BarbershopBuilder, defineDocument, field } from '@barbershop/core';
${hasHandlebars ? "import { syntax as handlebars } from '@barbershop/dialects/handlebars';\n" : ''}import { allData } from './messages/data.js';
import { installHelpers } from './messages/helpers.js';

export const Email = defineDocument('email', {
${fields.join('')}});

/** Everything but the templates and themes. The app and the barber command share it. */
export const builder = new BarbershopBuilder()
  .setDefaultLocale('${defaultLocale}')${hasHandlebars ? '\n  .installSyntax(handlebars)' : ''}
  .installDocument(Email);

for (const data of allData) builder.installDocumentData(data);
installHelpers(builder);
`;
}

export function shopText({ templates, themes }: Folders): string {
  return `import type { Barbershop } from '@barbershop/core';
import { loadTemplateFolder${themes ? ', loadThemeFolder' : ''} } from '@barbershop/store';
import { builder } from './messages.js';

/** Call it once, at start-up. It throws if a template is broken. */
export function openShop(templates: string | URL = '${templates}'${themes ? `, themes: string | URL = '${themes}'` : ''}): Barbershop {
  return builder
    .copy()
    .installTemplateRecords(loadTemplateFolder(templates))${themes ? '\n    .installThemes(loadThemeFolder(themes))' : ''}
    .build();
}
`;
}
