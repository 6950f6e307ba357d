import {
  BarbershopBuilder,
  type DataOf,
  defineDocument,
  defineDocumentData,
  field,
  type TemplateRecord,
  t,
} from '@barbershop/core';

export const Offer = defineDocumentData('offer', { name: t.string(), credit: t.money() });
export const Email = defineDocument('email', { subject: field.header(), body: field.plaintext() });

/** Everything but the templates, which come from the store. The publisher and the workers share it. */
export const builder: BarbershopBuilder = new BarbershopBuilder()
  .setDefaultLocale('en-US')
  .installDocument(Email)
  .installDocumentData(Offer);

export const firstCopy = {
  subject: 'A gift for you, {{name}}',
  body: 'Hello {{name}}, we have added {{credit}} to your account.',
};

export const secondCopy = {
  subject: '{{name}}, your {{credit.casual}} is waiting',
  body: 'Spend your {{credit.casual}} on anything you like, {{name}}.',
};

export function offerTemplate(version: number, fields: TemplateRecord['fields']): TemplateRecord {
  return { token: Offer.token, locale: 'en-US', version, targets: [Email.name], fields };
}

/** A job holds data and no text, so it gets the copy that is live when its turn comes. */
export interface Delivery {
  readonly campaign: number;
  readonly recipient: string;
  readonly locale: string;
  readonly offer: DataOf<typeof Offer>;
}

/** Stands in for a query of your customers. */
export function deliveryTo(campaign: number, customer: number): Delivery {
  return {
    campaign,
    recipient: `customer-${customer}@example.com`,
    locale: 'en-US',
    offer: { name: `Customer ${customer}`, credit: { value: '10.00', currency: 'USD' } },
  };
}
