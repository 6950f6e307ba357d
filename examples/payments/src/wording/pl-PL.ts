import type { Wording } from './wording.js';

export const plPL: Wording = {
  locale: 'pl-PL',
  sms: '{{@theme.brand}}: Zapłacono {{total.casual}} w sklepie {{merchant}}. Dostawa {{arrivesAt.when}}. {{url}}',
  pushTitle: 'Zapłacono {{total.casual}}',
  pushMessage: 'Zamówienie ze sklepu {{merchant}} dotrze {{arrivesAt.when}}.',
  subject: 'Potwierdzenie płatności {{total}} w sklepie {{merchant}}',
  thanks: '{{customer}}, dziękujemy!',
  summary: 'Płatność w sklepie {{merchant}} została przyjęta.',
  itemCount: `{{#items.length.one}}{{items.length}} pozycja{{/items.length.one}}
    {{#items.length.few}}{{items.length}} pozycje{{/items.length.few}}
    {{#items.length.many}}{{items.length}} pozycji{{/items.length.many}}
    {{#items.length.other}}{{items.length}} pozycji{{/items.length.other}}`,
  points: `{{#points.one}}Otrzymujesz {{points.formatted}} punkt.{{/points.one}}
    {{#points.few}}Otrzymujesz {{points.formatted}} punkty.{{/points.few}}
    {{#points.many}}Otrzymujesz {{points.formatted}} punktów.{{/points.many}}
    {{#points.other}}Otrzymujesz {{points.formatted}} punktu.{{/points.other}}`,
  action: 'Zobacz potwierdzenie',
  footer: 'Ta wiadomość dotyczy Twojej płatności przez {{@theme.brand}}. Masz pytania? Napisz do nas:',
  labels: {
    receipt: 'Potwierdzenie',
    shipping: 'Wysyłka',
    total: 'Razem',
    paidAt: 'Data płatności',
    card: 'Karta',
    delivery: 'Dostawa',
  },
};
