import { defineTranslation } from '@barbershop/core';
import { v1, v2 } from './en-US.js';

const fields = {
  'sms.body':
    '{{@theme.company}}: Sie haben {{total.casual}} an {{merchant}} gezahlt. Lieferung {{arrivesAt.when}}. {{url}}',
  title: 'Sie haben {{total.casual}} gezahlt',
  'push.body': 'Ihre Bestellung bei {{merchant}} kommt {{arrivesAt.when}}.',
  subject: 'Ihr Beleg von {{merchant}} über {{total}}',
} as const;

const phrases = {
  thanks: 'Vielen Dank, {{customer}}!',
  summary: 'Ihre Zahlung an {{merchant}} war erfolgreich.',
  itemCount: `{{#items.length.one}}{{items.length}} Position{{/items.length.one}}
    {{#items.length.other}}{{items.length}} Positionen{{/items.length.other}}`,
  shipping: 'Versand',
  total: 'Gesamt',
  receipt: 'Beleg',
  paid: 'Bezahlt am',
  card: 'Karte',
  delivery: 'Lieferung',
  action: 'Beleg ansehen',
} as const;

const points = `{{#points.one}}Sie haben {{points.formatted}} Bonuspunkt gesammelt.{{/points.one}}
  {{#points.other}}Sie haben {{points.formatted}} Bonuspunkte gesammelt.{{/points.other}}`;

export const deDE = [
  defineTranslation(v1, { locale: 'de-DE', fields, phrases }),
  defineTranslation(v2, { locale: 'de-DE', fields, phrases: { ...phrases, points } }),
];
