/** One receipt, as each contender's users would write it. `title` tells the emails of a catalog apart. */
import { BarbershopBuilder, defineDocumentData } from '@barbershop/core';
import { defineEmail, emailTheme } from '@barbershop/email';
import { Body, Button, Container, Head, Heading, Html, Text } from '@react-email/components';
import { render, toPlainText } from '@react-email/render';
import Handlebars from 'handlebars';
import { compile } from 'html-to-text';
import juice from 'juice';
import { createElement as h } from 'react';
import { ORDER_FIELDS, type Order } from '../render/inputs.js';

export interface Message {
  readonly html: string;
  readonly text: string;
}

const COMPANY = 'Fernway';
const Email = defineEmail('email');

const markdownOf = (title: string): string => `# ${title}, {{name}}

Your order **{{reference}}** from {{shop}} is on its way.

| Item | Code | Quantity |
|---|---|--:|
{{#items}}
| {{title}} | {{code}} | {{quantity}} |
{{/items}}

{{#gift}}
It is wrapped as a gift.
{{/gift}}

{{#>button href=link}}Track your order{{/button}}
`;

/** Each title is also its template's token. */
export function builderOf(titles: readonly string[]): BarbershopBuilder {
  const builder = new BarbershopBuilder()
    .installDocument(Email)
    .installTheme(emailTheme({ name: 'house', company: COMPANY, brand: '#1d4a38' }));
  for (const title of titles) {
    builder.installDocumentTemplate({
      source: defineDocumentData(title, ORDER_FIELDS),
      targets: [Email],
      locale: 'en',
      version: 1,
      fields: { subject: title, markdown: markdownOf(title) },
    });
  }
  return builder;
}

export function senderOf(shop: ReturnType<BarbershopBuilder['build']>, title: string): (order: Order) => Message {
  const barber = shop.getBarber(title, Email);
  return (order) => barber.render(order as unknown as Record<string, unknown>, 'en');
}

/** The peers' page is plainer than the theme's, with no dark mode and nothing for Outlook, which is in their favour. */
const pageOf = (title: string): string => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>${title}</title><style>
body{margin:0;background-color:#f4f4f5;font-family:Helvetica,Arial,sans-serif}
.page{padding:40px 16px}
.head{padding:0 40px 24px;font-size:20px;font-weight:700}
.card{padding:40px;border:1px solid #e4e4e7;border-radius:12px;background-color:#fff}
.card h1{margin:0 0 16px;font-size:24px;color:#18181b}
.card p{margin:0 0 16px;font-size:16px;line-height:1.6;color:#3f3f46}
.items{width:100%;border-collapse:collapse}
.items th{padding:8px 0;font-size:13px;text-align:left;color:#71717a}
.items td{padding:10px 0;border-top:1px solid #e4e4e7}
.button{display:inline-block;padding:13px 24px;border-radius:8px;background-color:#1d4a38;color:#fff;text-decoration:none}
.foot{padding:24px 40px 0;font-size:13px;color:#71717a}
@media (max-width:600px){.card{padding:24px!important}}
</style></head><body>
<table role="presentation" width="100%"><tr><td class="page" align="center"><table role="presentation" width="600">
<tr><td class="head">${COMPANY}</td></tr>
<tr><td class="card"><h1>${title}, {{name}}</h1>
<p>Your order <strong>{{reference}}</strong> from {{shop}} is on its way.</p>
<table class="items"><tr><th>Item</th><th>Code</th><th align="right">Quantity</th></tr>
{{#each items}}<tr><td>{{title}}</td><td>{{code}}</td><td align="right">{{quantity}}</td></tr>{{/each}}</table>
{{#if gift}}<p>It is wrapped as a gift.</p>{{/if}}
<p><a class="button" href="{{link}}">Track your order</a></p></td></tr>
<tr><td class="foot">${COMPANY}</td></tr>
</table></td></tr></table></body></html>`;

const toText = compile({ wordwrap: false, selectors: [{ selector: 'table.items', format: 'dataTable' }] });

export function pipelineOf(title: string): (order: Order) => Message {
  const fill = Handlebars.compile(pageOf(title));
  return (order) => {
    const html = fill(order);
    return { html: juice(html), text: toText(html) };
  };
}

const CELL = { padding: '10px 0', borderTop: '1px solid #e4e4e7' };
const HEADER = { padding: '8px 0', fontSize: 13, textAlign: 'left', color: '#71717a' } as const;
const CARD = { padding: 40, border: '1px solid #e4e4e7', borderRadius: 12, backgroundColor: '#fff' };
const BUTTON = { padding: '13px 24px', borderRadius: 8, backgroundColor: '#1d4a38', color: '#fff' };

/** Renders once and takes the text from that HTML, the faster of react-email's two ways. */
export async function reactEmail(title: string, { name, shop, reference, link, gift, items }: Order): Promise<Message> {
  const row = (tag: string, style: object, cells: readonly (string | number)[], key?: number) =>
    h('tr', { key }, ...cells.map((cell) => h(tag, { style }, cell)));
  const rows = items.map((item, index) => row('td', CELL, [item.title, item.code, item.quantity], index));
  const card = h(
    Container,
    { style: CARD },
    h(Heading, null, `${title}, ${name}`),
    h(Text, null, 'Your order ', h('strong', null, reference), ` from ${shop} is on its way.`),
    h('table', { width: '100%' }, h('tbody', null, row('th', HEADER, ['Item', 'Code', 'Quantity']), rows)),
    gift && h(Text, null, 'It is wrapped as a gift.'),
    h(Button, { href: link, style: BUTTON }, 'Track your order'),
  );
  const body = h(Body, { style: { backgroundColor: '#f4f4f5' } }, h(Text, null, COMPANY), card, h(Text, null, COMPANY));
  const html = await render(h(Html, { lang: 'en' }, h(Head, null, h('title', null, title)), body));
  return { html, text: toPlainText(html) };
}
