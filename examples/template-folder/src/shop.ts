import type { Barbershop } from '@barbershop/core';
import { loadTemplateFolder } from '@barbershop/store';
import { builder } from './builder.js';

/** Built once, at start-up: a broken template stops the program here. */
export const shop: Barbershop = builder
  .copy()
  .installTemplateRecords(loadTemplateFolder(new URL('../templates', import.meta.url)))
  .build();
