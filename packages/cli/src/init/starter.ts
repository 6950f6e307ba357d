/** The project that `barber init` writes. It uses nothing that only CommonJS or only ES modules have. */
import type { NewFiles } from './create-files.js';
import { configFilesOf } from './new-config.js';

const SAMPLE = {
  sender: 'Sandy Winchester',
  amount: { value: '50.00', currency: 'USD' },
  arrivesAt: '2030-05-15T15:23:00Z',
  receiptUrl: 'https://example.com/r/4821',
};

const config = (isTyped: boolean): string => `import { defineConfig } from '@barbershop/cli';
${isTyped ? "import type { DataOf } from '@barbershop/core';\n" : ''}import { builder${isTyped ? ', type Receipt' : ''} } from './src/messages.js';

// "barber check" renders each sample in every locale.
const typical${isTyped ? ': DataOf<typeof Receipt>' : ''} = {
  sender: '${SAMPLE.sender}',
  amount: { value: '${SAMPLE.amount.value}', currency: '${SAMPLE.amount.currency}' },
  arrivesAt: '${SAMPLE.arrivesAt}',
  receiptUrl: '${SAMPLE.receiptUrl}',
};

export default defineConfig({ builder, templates: './templates', samples: { receipt: { typical } } });
`;

/** What differs where `@barbershop/email` is not at hand, so that the starter works with core and the store alone. */
const EMAILS = {
  markdown: {
    imports: "import { defineEmail, emailTheme } from '@barbershop/email';\n",
    document: "defineEmail('email')",
    theme: "\n  .installTheme(emailTheme({ name: 'house', company: 'Fernway', brand: '#1d4a38' }))",
    file: 'email.md',
    text: '# {{>sent}}\n\n{{>arrives}}\n\n{{#>button href=receiptUrl}}{{>action}}{{/button}}\n',
  },
  html: {
    imports: '',
    document: "defineDocument('email', { subject: field.header(), html: field.html() })",
    theme: '',
    file: 'email.html',
    text: '<h1>{{>sent}}</h1>\n<p>{{>arrives}}</p>\n<p><a href="{{receiptUrl}}">{{>action}}</a></p>\n',
  },
} as const;

type EmailFormat = keyof typeof EMAILS;

const definitions = ({
  imports,
  document,
  theme,
}: (typeof EMAILS)[EmailFormat]): string => `import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
${imports}
/** What the templates in templates/receipt may read. */
export const Receipt = defineDocumentData('receipt', {
  sender: t.string(),
  amount: t.money(),
  arrivesAt: t.instant(),
  receiptUrl: t.url(),
});

export const Sms = defineDocument('sms', { body: field.sms({ maxSegments: 2 }) });
export const Email = ${document};

/** Everything but the templates. The app and the barber command share it. */
export const builder = new BarbershopBuilder()
  .setDefaultLocale('en-US')
  .installDocumentData(Receipt)
  .installDocument(Sms)
  .installDocument(Email)${theme};
`;

const SHOP = `import type { Barbershop } from '@barbershop/core';
import { loadTemplateFolder } from '@barbershop/store';
import { builder } from './messages.js';

// Where the folder cannot be read, as on Workers, run "barber bundle --out src/templates.ts"
// and build from that: builder.copy().installTemplateRecords(templates).installThemes(themes).build()

/**
 * Call it once, at start-up. It throws if a template is broken.
 * Give each render the reader's zone: without one, times are in UTC.
 *
 * @example
 * const { body } = openShop().getBarber(Receipt, Sms).render(data, 'es-US', { timeZone: 'America/Chicago' });
 */
export function openShop(templates: string | URL = 'templates'): Barbershop {
  return builder.copy().installTemplateRecords(loadTemplateFolder(templates)).build();
}
`;

const english = (format: EmailFormat): string => `# Keep the quotes: without them, YAML reads {{name}} as a map.
targets: [sms, email]
fields:
  body: "{{>sent}}. {{>arrives}} {{receiptUrl}}"
  subject: "{{>sent}}"
  ${format}: { file: ${EMAILS[format].file} }
phrases:
  sent: "{{sender}} sent you {{amount.casual}}"
  arrives: "It arrives {{arrivesAt.when}}."
  action: "View your receipt"
`;

const SPANISH = `# A model-written translation. It takes its fields from the original.
extends: en-US
phrases:
  sent: "{{sender}} te ha enviado {{amount.casual}}"
  arrives: "Llega {{arrivesAt.when}}."
  action: "Ver el recibo"
`;

/** By path from the config's folder. */
export function starterFiles(configFile: string, format: EmailFormat): NewFiles {
  return {
    ...configFilesOf(configFile, config(/\.[cm]?ts$/.test(configFile))),
    'src/messages.ts': definitions(EMAILS[format]),
    'src/shop.ts': SHOP,
    'samples/receipt.json': `${JSON.stringify(SAMPLE, null, 2)}\n`,
    'templates/receipt/v1/en-US.yaml': english(format),
    'templates/receipt/v1/es-US.yaml': SPANISH,
    [`templates/receipt/v1/${EMAILS[format].file}`]: EMAILS[format].text,
  };
}
