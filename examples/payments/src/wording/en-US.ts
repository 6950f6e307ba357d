import type { Wording } from './wording.js';

export const enUS: Wording = {
  locale: 'en-US',
  sms: '{{@theme.brand}}: You paid {{merchant}} {{total.casual}}. Your order arrives {{arrivesAt.when}}. {{url}}',
  pushTitle: 'You paid {{total.casual}}',
  pushMessage: 'Your order from {{merchant}} arrives {{arrivesAt.when}}.',
  subject: 'Your {{total}} receipt from {{merchant}}',
  thanks: 'Thanks, {{customer}}!',
  summary: 'Your payment to {{merchant}} went through.',
  itemCount: `{{#items.length.one}}{{items.length}} item{{/items.length.one}}
    {{#items.length.other}}{{items.length}} items{{/items.length.other}}`,
  points: `{{#points.one}}You earned {{points.formatted}} reward point.{{/points.one}}
    {{#points.other}}You earned {{points.formatted}} reward points.{{/points.other}}`,
  action: 'View your receipt',
  footer: 'You got this email because you paid with {{@theme.brand}}. Questions? Write to us:',
  labels: {
    receipt: 'Receipt',
    shipping: 'Shipping',
    total: 'Total',
    paidAt: 'Paid',
    card: 'Card',
    delivery: 'Delivery',
  },
};
