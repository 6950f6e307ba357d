import { defineDocumentTemplate } from '@barbershop/core';
import { Email, Push, Sms } from '../documents.js';
import { markupV1, markupV2 } from '../markup.js';
import { Receipt, ReceiptV1 } from '../receipt.js';

// `as const` keeps the texts literal, so that the compiler checks them.
const fields = {
  'sms.body':
    '{{@theme.company}}: You paid {{merchant}} {{total.casual}}. Your order arrives {{arrivesAt.when}}. {{url}}',
  title: 'You paid {{total.casual}}',
  'push.body': 'Your order from {{merchant}} arrives {{arrivesAt.when}}.',
  subject: 'Your {{total}} receipt from {{merchant}}',
  link: '{{url}}?from=push',
} as const;

export const phrases = {
  thanks: 'Thanks, {{customer}}!',
  summary: 'Your payment to {{merchant}} went through.',
  itemCount: `{{#items.length.one}}{{items.length}} item{{/items.length.one}}
    {{#items.length.other}}{{items.length}} items{{/items.length.other}}`,
  shipping: 'Shipping',
  total: 'Total',
  receipt: 'Receipt',
  paid: 'Paid',
  card: 'Card',
  delivery: 'Delivery',
  action: 'View your receipt',
} as const;

export const points = `{{#points.one}}You earned {{points.formatted}} reward point.{{/points.one}}
  {{#points.other}}You earned {{points.formatted}} reward points.{{/points.other}}`;

export const v1 = defineDocumentTemplate({
  source: ReceiptV1,
  targets: [Sms, Email, Push],
  locale: 'en-US',
  fields: { ...fields, ...markupV1 },
  phrases,
});

export const v2 = defineDocumentTemplate({
  source: Receipt,
  targets: [Sms, Email, Push],
  locale: 'en-US',
  version: 2,
  fields: { ...fields, ...markupV2 },
  phrases: { ...phrases, points },
});

export const enUS = [v1, v2];
