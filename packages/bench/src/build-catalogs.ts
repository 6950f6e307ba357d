/** The catalogs that the `build` suite compiles. No two fields have the same text, and Handlebars can read them all. */
import {
  type Barbershop,
  BarbershopBuilder,
  type Document,
  type DocumentData,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  type TemplateRecord,
  t,
} from '@barbershop/core';

export interface Catalog {
  readonly document: Document;
  readonly data: ReadonlyMap<string, DocumentData>;
  readonly records: readonly TemplateRecord[];
  /** Fills any of the templates. */
  readonly sample: unknown;
}

/** Model-written. `%` is the amount, and `#` a number that differs for each token. */
const TEXTS = Object.entries({
  'en-US': 'Hi {{name}}, we received % for order {{code}}. Reply # for help in en-US.',
  'en-GB': 'Hello {{name}}, we have received % for order {{code}}. Reply # for help.',
  'de-DE': 'Hallo {{name}}, wir haben % für Auftrag {{code}} erhalten. Hilfe: sende #.',
  'fr-FR': 'Bonjour {{name}}, paiement de % pour la commande {{code}}. Aide : tapez #.',
  'es-ES': 'Hola {{name}}, recibimos % por el pedido {{code}}. Responde # para ayuda.',
  'it-IT': 'Ciao {{name}}, abbiamo ricevuto % per ordine {{code}}. Scrivi # per aiuto.',
  'nl-NL': 'Hoi {{name}}, we ontvingen % voor bestelling {{code}}. Stuur # voor hulp.',
  'pl-PL': 'Witaj {{name}}, mamy % za zamówienie {{code}}. Odpisz #, aby uzyskać pomoc.',
  'pt-BR': 'Oi {{name}}, recebemos % pelo pedido {{code}}. Responda # para ter ajuda.',
  'ja-JP': '{{name}}様、ご注文{{code}}の代金%を受領しました。ヘルプは#と返信してください。',
});

const Sms = defineDocument('sms', { body: field.sms() });
const Email = defineDocument('email', { subject: field.header(), html: field.html() });

export function shortTemplates(tokens: number, locales: number): Catalog {
  const data = definitions(tokens, () => ({ name: t.string(), amount: t.money(), code: t.string() }));
  const records = [...data.keys()].flatMap((token, index) =>
    TEXTS.slice(0, locales).map(([locale, text]) => {
      const amount = index % 4 === 0 ? '{{#amount}}{{amount.casual}}{{/amount}}' : '{{amount}}';
      const body = text.replace('#', String(index)).replace('%', amount);
      return { token, locale, version: 1, targets: [Sms.name], fields: { body } };
    }),
  );
  return { document: Sms, data, records, sample: { name: 'Sandy', amount: PRICE, code: 'A7' } };
}

export function emails(count: number, characters: number): Catalog {
  const data = definitions(count, () => ({
    name: t.string(),
    link: t.url(),
    total: t.money(),
    items: t.list(t.object({ title: t.string(), price: t.money() })),
  }));
  const records = [...data.keys()].map((token, index) => {
    const fields = { subject: `Order ${index} for {{name}}`, html: emailOf(index, characters) };
    return { token, locale: 'en-US', version: 1, targets: [Email.name], fields };
  });
  const items = [{ title: 'Comb', price: PRICE }];
  return {
    document: Email,
    data,
    records,
    sample: { name: 'Sandy', link: 'https://example.com', total: PRICE, items },
  };
}

const PRICE = { value: '12.50', currency: 'USD' };

function definitions(
  count: number,
  fields: () => Parameters<typeof defineDocumentData>[1],
): ReadonlyMap<string, DocumentData> {
  const tokens = Array.from({ length: count }, (_, index) => `message-${index}`);
  return new Map(tokens.map((token) => [token, defineDocumentData(token, fields())]));
}

/** Nested tables with inline styles, as email tools write them, with a value or two in each block. */
function emailOf(index: number, characters: number): string {
  const head = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>Order ${index}</title>
<style>
  body { margin: 0; padding: 0; }
  @media (max-width: 600px) { .column { width: 100% !important; } }
</style></head>
<body style="margin:0;background:#f4f4f4">
<!--[if mso]><table width="600"><tr><td><![endif]-->
<table role="presentation" width="100%">
  {{#items}}
  <tr><td style="padding:8px 0">{{title}}</td><td align="right">{{price}}</td></tr>
  {{/items}}
  <tr><th align="left">Total</th><th align="right">{{total}}</th></tr>
</table>
`;
  const parts = [head];
  for (let length = head.length; length < characters; length += parts.at(-1)?.length ?? 0) {
    parts.push(blockOf(`${index}-${parts.length}`));
  }
  return [...parts, '<!--[if mso]></td></tr></table><![endif]-->\n</body></html>\n'].join('');
}

function blockOf(id: string): string {
  return `<table role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0" class="block-${id}">
  <tr>
    <td class="column" align="left" valign="top" style="padding:24px 32px;font-family:Helvetica,Arial,sans-serif">
      <img src="https://example.com/images/${id}.png" width="536" alt="Offer ${id}" style="display:block;border:0">
      <h2 style="margin:16px 0 8px;font-size:20px;line-height:28px;color:#111111">Picked for {{name}}</h2>
      <p style="margin:0 0 16px;font-size:16px;line-height:24px;color:#444444">Offer ${id} runs until the end of the
      month. Show this email at the desk or book online, and we will keep a chair free for you.</p>
      <a href="{{link}}?offer=${id}" style="padding:12px 24px;background:#0a66c2;color:#ffffff">Book a chair</a>
    </td>
  </tr>
</table>
`;
}

/** Has the document and every token's data, and no template. */
export function baseOf({ document, data }: Catalog): BarbershopBuilder {
  const builder = new BarbershopBuilder().installDocument(document);
  for (const definition of data.values()) builder.installDocumentData(definition);
  return builder;
}

export function fromRecords(catalog: Catalog): () => Barbershop {
  return () => baseOf(catalog).installTemplateRecords(catalog.records).build();
}

export function fromCode({ document, data, records }: Catalog): () => Barbershop {
  const templates = records.flatMap(({ token, locale, fields }) => {
    const source = data.get(token);
    return source ? [defineDocumentTemplate({ source, targets: [document], locale, fields })] : [];
  });
  return () => {
    const builder = new BarbershopBuilder().installDocument(document);
    for (const template of templates) builder.installDocumentTemplate(template);
    return builder.build();
  };
}
