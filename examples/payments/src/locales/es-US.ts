import { defineTranslation } from '@barbershop/core';
import { v1, v2 } from './en-US.js';

const fields = {
  'sms.body': '{{@theme.company}}: Pagaste {{total.casual}} a {{merchant}}. Llega {{arrivesAt.when}}. {{url}}',
  title: 'Pagaste {{total.casual}}',
  'push.body': 'Tu pedido de {{merchant}} llega {{arrivesAt.when}}.',
  subject: 'Tu recibo de {{merchant}} por {{total}}',
} as const;

const phrases = {
  thanks: '¡Gracias, {{customer}}!',
  summary: 'Tu pago a {{merchant}} se completó.',
  itemCount: `{{#items.length.one}}{{items.length}} artículo{{/items.length.one}}
    {{#items.length.other}}{{items.length}} artículos{{/items.length.other}}`,
  shipping: 'Envío',
  total: 'Total',
  receipt: 'Recibo',
  paid: 'Fecha de pago',
  card: 'Tarjeta',
  delivery: 'Entrega',
  action: 'Ver tu recibo',
} as const;

const points = `{{#points.one}}Ganaste {{points.formatted}} punto de recompensa.{{/points.one}}
  {{#points.other}}Ganaste {{points.formatted}} puntos de recompensa.{{/points.other}}`;

export const esUS = [
  defineTranslation(v1, { locale: 'es-US', fields, phrases }),
  defineTranslation(v2, { locale: 'es-US', fields, phrases: { ...phrases, points } }),
];
