import { enUS } from './en-US.js';
import type { Wording } from './wording.js';

/** Only the words differ here. Dates, times and money follow the locale by themselves. */
export const enGB: Wording = {
  ...enUS,
  locale: 'en-GB',
  thanks: 'Thank you, {{customer}}',
  summary: 'Your payment to {{merchant}} has gone through.',
  labels: { ...enUS.labels, shipping: 'Postage and packing' },
};
