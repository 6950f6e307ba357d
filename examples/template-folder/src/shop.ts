import type { Barbershop } from '@barbershop/core';
import { loadTemplateFolder, loadThemeFolder } from '@barbershop/store';
import { builder } from './builder.js';

/** Built once, at start-up: a broken template stops the program here. */
export const shop: Barbershop = builder
  .copy()
  .installThemes(loadThemeFolder(new URL('../themes', import.meta.url)))
  .installTemplateRecords(loadTemplateFolder(new URL('../templates', import.meta.url)))
  .build();
