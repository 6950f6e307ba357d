import { defineTranslation } from '@barbershop/core';
import { v1, v2 } from './en-US.js';

const fields = {
  'sms.body':
    '{{@theme.company}}: Zapłacono {{total.casual}} w sklepie {{merchant}}. Dostawa {{arrivesAt.when}}. {{url}}',
  title: 'Zapłacono {{total.casual}}',
  'push.body': 'Zamówienie ze sklepu {{merchant}} dotrze {{arrivesAt.when}}.',
  subject: 'Potwierdzenie płatności {{total}} w sklepie {{merchant}}',
} as const;

const phrases = {
  thanks: '{{customer}}, dziękujemy!',
  summary: 'Płatność w sklepie {{merchant}} została przyjęta.',
  itemCount: `{{#items.length.one}}{{items.length}} pozycja{{/items.length.one}}
    {{#items.length.few}}{{items.length}} pozycje{{/items.length.few}}
    {{#items.length.many}}{{items.length}} pozycji{{/items.length.many}}
    {{#items.length.other}}{{items.length}} pozycji{{/items.length.other}}`,
  shipping: 'Wysyłka',
  total: 'Razem',
  receipt: 'Potwierdzenie',
  paid: 'Data płatności',
  card: 'Karta',
  delivery: 'Dostawa',
  action: 'Zobacz potwierdzenie',
} as const;

const points = `{{#points.one}}Otrzymujesz {{points.formatted}} punkt.{{/points.one}}
  {{#points.few}}Otrzymujesz {{points.formatted}} punkty.{{/points.few}}
  {{#points.many}}Otrzymujesz {{points.formatted}} punktów.{{/points.many}}
  {{#points.other}}Otrzymujesz {{points.formatted}} punktu.{{/points.other}}`;

export const plPL = [
  defineTranslation(v1, { locale: 'pl-PL', fields, phrases }),
  defineTranslation(v2, { locale: 'pl-PL', fields, phrases: { ...phrases, points } }),
];
