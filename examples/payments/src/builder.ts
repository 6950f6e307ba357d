import { BarbershopBuilder } from '@barbershop/core';
import { Email, Push, Sms } from './documents.js';
import { ar } from './locales/ar.js';
import { deDE } from './locales/de-DE.js';
import { enGB } from './locales/en-GB.js';
import { enUS } from './locales/en-US.js';
import { esUS } from './locales/es-US.js';
import { frCA } from './locales/fr-CA.js';
import { jaJP } from './locales/ja-JP.js';
import { plPL } from './locales/pl-PL.js';
import { marketLocaleResolver, rolloutVersionResolver } from './resolvers.js';
import { juniper, midnight } from './themes.js';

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
  .setWarningsAsErrors('all');

for (const template of [enUS, enGB, frCA, esUS, deDE, plPL, jaJP, ar].flat()) builder.installDocumentTemplate(template);
