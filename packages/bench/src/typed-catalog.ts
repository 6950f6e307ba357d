/** The source of a product's messages. No two fields have the same text, so the compiler can reuse no answer. */
const TEMPLATES_A_MESSAGE = 5;
const TEMPLATES_A_FILE = 50;
const LOCALES = ['en-US', 'en-GB', 'en-CA', 'en-AU', 'en-IN'];

const IMPORTS = `import { defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from '@barbershop/core';`;

/** Files by name. Three messages in four are an SMS; the fourth is an email with a table of items. */
export function typedCatalog(templates: number): Map<string, string> {
  const files = new Map<string, string>();
  files.set(
    'documents.ts',
    `${IMPORTS}
export const Sms = defineDocument('sms', { body: field.sms() });
export const Email = defineDocument('email', { subject: field.header(), html: field.html() });
`,
  );
  for (let index = 0; index < templates; index++) {
    const name = `messages-${Math.floor(index / TEMPLATES_A_FILE)}.ts`;
    const start = files.get(name) ?? `${IMPORTS}\nimport { Email, Sms } from './documents.js';\n`;
    const message = Math.floor(index / TEMPLATES_A_MESSAGE);
    const data = index % TEMPLATES_A_MESSAGE === 0 ? dataOf(message) : '';
    files.set(name, start + data + templateOf(message, index));
  }
  return files;
}

function dataOf(message: number): string {
  return `export const Data${message} = defineDocumentData('message-${message}', {
  customer: t.object({ name: t.string(), nickname: t.optional(t.string()) }),
  reference${message}: t.string(),
  amount: t.money(),
  dueAt: t.instant(),
  count: t.integer(),
  status: t.enum(['paid', 'due', 'late']),
  link: t.url(),
  items: t.list(t.object({ title: t.string(), price: t.money(), code${message}: t.string() })),
});
`;
}

function templateOf(message: number, index: number): string {
  const isEmail = message % 4 === 3;
  const fields = isEmail ? emailOf(message, index) : smsOf(message, index);
  return `export const template${index} = defineDocumentTemplate({
  source: Data${message},
  targets: [${isEmail ? 'Email' : 'Sms'}],
  locale: '${LOCALES[index % LOCALES.length]}',
  fields: ${JSON.stringify(fields)},
});
`;
}

function smsOf(message: number, index: number): Record<string, string> {
  const middles = [
    'we received {{amount.casual}} from you {{dueAt.casual}}',
    '{{#count.one}}one parcel is{{/count.one}}{{#count.other}}{{count}} parcels are{{/count.other}} due {{dueAt.day}}',
    '{{#status.late}}your payment of {{amount}} is late{{/status.late}}{{^status.late}}all is well{{/status.late}}',
  ];
  const middle = middles[index % middles.length];
  return {
    body: `Hi {{customer.name | truncate(20)}}, ${middle} ({{reference${message}}}). {{link}} Reply ${index} for help.`,
  };
}

function emailOf(message: number, index: number): Record<string, string> {
  return {
    subject: `Your order {{reference${message}}} of {{dueAt.date}} (${index})`,
    html: `<h1 style="margin:0;font-size:22px">Thank you, {{customer.nickname | default(customer.name)}}</h1>
<p>Here is what you ordered on {{dueAt.date}}. Keep this email for your records.</p>
<table width="100%" cellpadding="0" cellspacing="0" role="presentation">
  {{#items}}
  <tr><td style="padding:8px 0">{{title}} ({{code${message}}})</td><td align="right">{{price}}</td></tr>
  {{/items}}
  <tr><th align="left">Total</th><th align="right">{{amount.full}}</th></tr>
</table>
{{^status.paid}}<p><a href="{{link}}" class="button">Pay by {{dueAt.weekday}}</a></p>{{/status.paid}}
<p class="footer">Questions? Reply to this email and quote form ${index}.</p>`,
  };
}
