import type { Wording } from './wording.js';

export const esUS: Wording = {
  locale: 'es-US',
  sms: '{{@theme.brand}}: Pagaste {{total.casual}} a {{merchant}}. Llega {{arrivesAt.when}}. {{url}}',
  pushTitle: 'Pagaste {{total.casual}}',
  pushMessage: 'Tu pedido de {{merchant}} llega {{arrivesAt.when}}.',
  subject: 'Tu recibo de {{merchant}} por {{total}}',
  thanks: '¡Gracias, {{customer}}!',
  summary: 'Tu pago a {{merchant}} se completó.',
  itemCount: `{{#items.length.one}}{{items.length}} artículo{{/items.length.one}}
    {{#items.length.other}}{{items.length}} artículos{{/items.length.other}}`,
  points: `{{#points.one}}Ganaste {{points.formatted}} punto de recompensa.{{/points.one}}
    {{#points.other}}Ganaste {{points.formatted}} puntos de recompensa.{{/points.other}}`,
  action: 'Ver tu recibo',
  footer: 'Recibes este correo porque pagaste con {{@theme.brand}}. ¿Tienes preguntas? Escríbenos:',
  labels: {
    receipt: 'Recibo',
    shipping: 'Envío',
    total: 'Total',
    paidAt: 'Fecha de pago',
    card: 'Tarjeta',
    delivery: 'Entrega',
  },
};
