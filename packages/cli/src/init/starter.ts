/** The project that `barber init` writes. It uses nothing that only CommonJS or only ES modules have. */
import { basename } from 'node:path';
import { wrongCall } from '../terminal/failure.js';
import type { NewFiles } from './create-files.js';

const CONFIG_EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'];

const SAMPLE = {
  sender: 'Sandy Winchester',
  amount: { value: '50.00', currency: 'USD' },
  arrivesAt: '2030-05-15T15:23:00Z',
  receiptUrl: 'https://example.com/r/4821',
};

const CONFIG = `import { defineConfig } from '@barbershop/cli';
import type { DataOf } from '@barbershop/core';
import { builder, type Receipt } from './src/messages.js';

// "barber check" renders each sample in every locale.
const typical: DataOf<typeof Receipt> = {
  sender: '${SAMPLE.sender}',
  amount: { value: '${SAMPLE.amount.value}', currency: '${SAMPLE.amount.currency}' },
  arrivesAt: '${SAMPLE.arrivesAt}',
  receiptUrl: '${SAMPLE.receiptUrl}',
};

export default defineConfig({ builder, templates: './templates', samples: { receipt: { typical } } });
`;

const DEFINITIONS = `import { type Barbershop, BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import { loadTemplateFolder } from '@barbershop/store';

/** What the templates in templates/receipt may read. */
export const Receipt = defineDocumentData('receipt', {
  sender: t.string(),
  amount: t.money(),
  arrivesAt: t.instant(),
  receiptUrl: t.url(),
});

export const Sms = defineDocument('sms', { body: field.sms({ maxSegments: 2 }) });
export const Email = defineDocument('email', { subject: field.header(), html: field.html() });

/** Everything but the templates. The app and the barber command share it. */
export const builder = new BarbershopBuilder()
  .setDefaultLocale('en-US')
  .installDocumentData(Receipt)
  .installDocument(Sms)
  .installDocument(Email);

/**
 * Call it once, at start-up. It throws if a template is broken.
 *
 * @example
 * const { body } = openShop().getBarber(Receipt, Sms).render(data, 'es-US');
 */
export function openShop(templates: string | URL = 'templates'): Barbershop {
  return builder.copy().installTemplateRecords(loadTemplateFolder(templates)).build();
}
`;

interface StarterTexts {
  readonly sent: string;
  readonly arrives: string;
  readonly link: string;
}

function templateFiles(locale: string, note: string, { sent, arrives, link }: StarterTexts): NewFiles {
  return {
    [`templates/receipt/v1/${locale}.yaml`]: `# ${note}
targets: [sms, email]
fields:
  body: "${sent}. ${arrives} {{receiptUrl}}"
  subject: "${sent}"
  html: { file: ${locale}.html }
`,
    [`templates/receipt/v1/${locale}.html`]: `<!doctype html>
<html lang="{{@locale}}" dir="{{@dir}}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
  </head>
  <body style="margin:0 auto;max-width:520px;padding:24px;font:16px/1.5 system-ui,sans-serif">
    <h1 style="font-size:24px">${sent}</h1>
    <p>${arrives}</p>
    <p><a href="{{receiptUrl}}">${link}</a></p>
  </body>
</html>
`,
  };
}

/** By path from the config's folder. */
export function starterFiles(configFile: string): NewFiles {
  const name = basename(configFile);
  if (!/\.[cm]?ts$/.test(name)) {
    throw wrongCall(`The config that init writes is TypeScript, so --config must name a .ts file, not "${name}"`);
  }
  // A config of another extension would be hidden by the new one, or hide it.
  const rivals = CONFIG_EXTENSIONS.map((extension) => [name.replace(/\w+$/, extension), undefined]);
  return {
    ...Object.fromEntries(rivals),
    [name]: CONFIG,
    'src/messages.ts': DEFINITIONS,
    'samples/receipt.json': `${JSON.stringify(SAMPLE, null, 2)}\n`,
    ...templateFiles('en-US', 'Keep the quotes: without them, YAML reads {{name}} as a map.', {
      sent: '{{sender}} sent you {{amount.casual}}',
      arrives: 'It arrives {{arrivesAt.when}}.',
      link: 'View your receipt',
    }),
    ...templateFiles('es-US', 'A model-written translation.', {
      sent: '{{sender}} te ha enviado {{amount.casual}}',
      arrives: 'Llega {{arrivesAt.when}}.',
      link: 'Ver el recibo',
    }),
  };
}
