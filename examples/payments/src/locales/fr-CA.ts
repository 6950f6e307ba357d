import { defineTranslation } from '@barbershop/core';
import { v1, v2 } from './en-US.js';

const fields = {
  'sms.body':
    '{{@theme.company}}\u00a0: Vous avez payé {{total.casual}} à {{merchant}}. Livraison {{arrivesAt.when}}. {{url}}',
  title: 'Vous avez payé {{total.casual}}',
  'push.body': 'Votre commande {{merchant}} arrive {{arrivesAt.when}}.',
  subject: 'Votre reçu de {{total}} de {{merchant}}',
} as const;

const phrases = {
  thanks: 'Merci, {{customer}}!',
  summary: 'Votre paiement à {{merchant}} a été accepté.',
  itemCount: `{{#items.length.one}}{{items.length}} article{{/items.length.one}}
    {{#items.length.other}}{{items.length}} articles{{/items.length.other}}`,
  shipping: 'Frais de livraison',
  total: 'Total',
  receipt: 'Reçu',
  paid: 'Payé le',
  card: 'Carte',
  delivery: 'Livraison',
  action: 'Voir votre reçu',
} as const;

const points = `{{#points.one}}Vous avez obtenu {{points.formatted}} point de récompense.{{/points.one}}
  {{#points.other}}Vous avez obtenu {{points.formatted}} points de récompense.{{/points.other}}`;

export const frCA = [
  defineTranslation(v1, { locale: 'fr-CA', fields, phrases }),
  defineTranslation(v2, { locale: 'fr-CA', fields, phrases: { ...phrases, points } }),
];
