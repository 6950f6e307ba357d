/** Shops in which every message has five locales and two versions, so that each render has a choice to make. */
import {
  type Barbershop,
  BarbershopBuilder,
  type DocumentData,
  defineDocument,
  defineDocumentData,
  field,
  t,
} from '@barbershop/core';
import { ORDER_FIELDS } from './inputs.js';
import { MUSTACHE } from './peers.js';
import { emailText, noteText } from './texts.js';

const LOCALES = ['en-US', 'en-GB', 'fr', 'de', 'ja'];
const VERSIONS = [1, 2];

export const Page = defineDocument('page', { html: field.html() });
const Alert = defineDocument('alert', { subject: field.header(), body: field.sms(), open: field.url() });

const noteData = (token: string): DocumentData =>
  defineDocumentData(token, { name: t.string(), shop: t.string(), item: t.string() });

const OrderData = defineDocumentData('order', ORDER_FIELDS);

function install(builder: BarbershopBuilder, source: DocumentData, html: string): void {
  for (const locale of LOCALES) {
    for (const version of VERSIONS) {
      const mark = locale === 'en-US' && version === 2 ? '' : `<i>${source.token} ${locale} ${version}</i>`;
      builder.installDocumentTemplate({ source, targets: [Page], locale, version, fields: { html: mark + html } });
    }
  }
}

/** Its tokens are `note-0`, `note-1` and so on. */
export function shopOfNotes(templates: number): Barbershop {
  const builder = new BarbershopBuilder().installDocument(Page);
  for (let index = 0; index < templates / (LOCALES.length * VERSIONS.length); index++)
    install(builder, noteData(`note-${index}`), noteText(MUSTACHE));
  return builder.build();
}

export function shopOfOrders(): Barbershop {
  const builder = new BarbershopBuilder().installDocument(Page);
  install(builder, OrderData, emailText(MUSTACHE));
  return builder.build();
}

/** A product sends many messages. Code that had seen just one would be optimized for it, and flatter the figures. */
export function renderOtherMessages(): void {
  for (let index = 0; index < 12; index++) {
    const name = `name${index}`;
    const source: DocumentData = defineDocumentData('other', {
      [name]: t.string(),
      count: t.integer(),
      due: t.instant(),
      price: t.money(),
      tags: t.list(t.string()),
      user: t.object({ id: t.string(), city: t.optional(t.string()) }),
    });
    const fields: Record<string, string> = {
      subject: `{{${name} | uppercase}}: {{#count.one}}a parcel{{/count.one}}{{#count.other}}{{count}}{{/count.other}}`,
      body: `{{price}} on {{due.date}} {{#tags}}{{.}} {{/tags}}{{#user}}{{city | default("here")}}{{/user}}`,
      open: `https://shop.example/{{user.id}}?q={{${name}}}`,
      html: `<p title="{{${name}}}" style="color:{{user.id}}">{{price.casual}}{{^tags}}{{count}}{{/tags}}</p>`,
    };
    const builder = new BarbershopBuilder().installDocument(Alert).installDocument(Page);
    const shop = builder
      .installDocumentTemplate({ source, targets: [Alert, Page], locale: 'en', version: 1, fields })
      .build();
    for (let count = 0; count < 500; count++) {
      const price = { value: `${count}.50`, currency: 'USD' };
      const data = { [name]: 'Zoë & 李', count, due: new Date(count), price, tags: ['a', 'b'], user: { id: 'red' } };
      for (const barber of shop.getAllBarbers())
        barber.render(data, LOCALES[count % LOCALES.length], count % 2 ? { timeZone: 'Asia/Tokyo' } : undefined);
    }
  }
}
