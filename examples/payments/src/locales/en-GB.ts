import { defineTranslation } from '@barbershop/core';
import { phrases as american, points, v1, v2 } from './en-US.js';

// Only the words differ here. Dates, times and money follow the locale by themselves.
const phrases = {
  ...american,
  thanks: 'Thank you, {{customer}}',
  summary: 'Your payment to {{merchant}} has gone through.',
  shipping: 'Postage and packing',
} as const;

export const enGB = [
  defineTranslation(v1, { locale: 'en-GB', phrases }),
  defineTranslation(v2, { locale: 'en-GB', phrases: { ...phrases, points } }),
];
