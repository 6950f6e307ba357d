import type { BarbershopBuilder } from '@barbershop/core';

/** What `barber.config.ts` exports as its default. */
export interface BarberConfig {
  /** With the documents, data, themes and settings installed, and without the folder's templates. */
  readonly builder: BarbershopBuilder;
  /** The template folder, relative to the config file. Leave it out if every template is in code. */
  readonly templates?: string | undefined;
  /** The theme folder, relative to the config file. Its themes follow the builder's, or add to those of their names. */
  readonly themes?: string | undefined;
  /** The folder of the images that emails name by `cid:`, relative to the config file. */
  readonly images?: string | undefined;
  /** Data to render with, by token and then by name. A token without any gets one made from its type. */
  readonly samples?: { readonly [token: string]: { readonly [name: string]: unknown } } | undefined;
}

/**
 * @example
 * export default defineConfig({ builder, templates: './templates', samples: { receipt: { typical } } });
 */
export function defineConfig(config: BarberConfig): BarberConfig {
  return config;
}
