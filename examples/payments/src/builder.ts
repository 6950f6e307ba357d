import { BarbershopBuilder } from '@barbershop/core';
import { Email, Push, Sms } from './documents.js';
import { marketLocaleResolver, rolloutVersionResolver } from './resolvers.js';
import { receiptTemplates } from './templates.js';
import { juniper, midnight } from './themes.js';
import { translations } from './translations.js';

/** Everything installed and nothing built, so that tools can check it and the service can add a listener. */
export const builder = new BarbershopBuilder()
  .installDocument(Sms)
  .installDocument(Email)
  .installDocument(Push)
  .installTheme(juniper)
  .installTheme(midnight)
  .setDefaultLocale('en-US')
  .setLocaleResolver(marketLocaleResolver)
  // Reward points, which version 2 shows, have not launched in Germany.
  .setVersionResolver(rolloutVersionResolver(new Map([['de-DE', 1]])))
  .setWarningsAsErrors(true);

for (const template of translations.flatMap(receiptTemplates)) builder.installDocumentTemplate(template);
