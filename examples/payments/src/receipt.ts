import { defineDocumentData, t } from '@barbershop/core';

/** What version 1 of the templates reads. Callers that know nothing of reward points still send this. */
export const ReceiptV1 = defineDocumentData('receipt', {
  customer: t.string(),
  merchant: t.string(),
  reference: t.string(),
  items: t.list(t.object({ name: t.string(), quantity: t.integer(), price: t.money(), amount: t.money() })),
  shipping: t.optional(t.money()),
  total: t.money(),
  card: t.object({ network: t.string(), lastFour: t.string() }),
  paidAt: t.instant(),
  arrivesAt: t.instant(),
  url: t.url(),
});

/** Version 2 adds the reward points that the payment earned. */
export const Receipt = defineDocumentData('receipt', { ...ReceiptV1.fields, points: t.integer() });
