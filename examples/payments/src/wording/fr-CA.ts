import type { Wording } from './wording.js';

export const frCA: Wording = {
  locale: 'fr-CA',
  sms: '{{@theme.brand}}\u00a0: Vous avez payé {{total.casual}} à {{merchant}}. Livraison {{arrivesAt.when}}. {{url}}',
  pushTitle: 'Vous avez payé {{total.casual}}',
  pushMessage: 'Votre commande {{merchant}} arrive {{arrivesAt.when}}.',
  subject: 'Votre reçu de {{total}} de {{merchant}}',
  thanks: 'Merci, {{customer}}!',
  summary: 'Votre paiement à {{merchant}} a été accepté.',
  itemCount: `{{#items.length.one}}{{items.length}} article{{/items.length.one}}
    {{#items.length.other}}{{items.length}} articles{{/items.length.other}}`,
  points: `{{#points.one}}Vous avez obtenu {{points.formatted}} point de récompense.{{/points.one}}
    {{#points.other}}Vous avez obtenu {{points.formatted}} points de récompense.{{/points.other}}`,
  action: 'Voir votre reçu',
  footer: 'Vous recevez ce courriel parce que vous avez payé avec {{@theme.brand}}. Des questions? Écrivez-nous\u00a0:',
  labels: {
    receipt: 'Reçu',
    shipping: 'Frais de livraison',
    total: 'Total',
    paidAt: 'Payé le',
    card: 'Carte',
    delivery: 'Livraison',
  },
};
