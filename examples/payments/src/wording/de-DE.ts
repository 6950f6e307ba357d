import type { Wording } from './wording.js';

export const deDE: Wording = {
  locale: 'de-DE',
  sms: '{{@theme.brand}}: Sie haben {{total.casual}} an {{merchant}} gezahlt. Lieferung {{arrivesAt.when}}. {{url}}',
  pushTitle: 'Sie haben {{total.casual}} gezahlt',
  pushMessage: 'Ihre Bestellung bei {{merchant}} kommt {{arrivesAt.when}}.',
  subject: 'Ihr Beleg von {{merchant}} über {{total}}',
  thanks: 'Vielen Dank, {{customer}}!',
  summary: 'Ihre Zahlung an {{merchant}} war erfolgreich.',
  itemCount: `{{#items.length.one}}{{items.length}} Position{{/items.length.one}}
    {{#items.length.other}}{{items.length}} Positionen{{/items.length.other}}`,
  points: `{{#points.one}}Sie haben {{points.formatted}} Bonuspunkt gesammelt.{{/points.one}}
    {{#points.other}}Sie haben {{points.formatted}} Bonuspunkte gesammelt.{{/points.other}}`,
  action: 'Beleg ansehen',
  footer: 'Sie erhalten diese E-Mail, weil Sie mit {{@theme.brand}} bezahlt haben. Fragen? Schreiben Sie uns:',
  labels: {
    receipt: 'Beleg',
    shipping: 'Versand',
    total: 'Gesamt',
    paidAt: 'Bezahlt am',
    card: 'Karte',
    delivery: 'Lieferung',
  },
};
