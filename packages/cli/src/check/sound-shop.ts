import {
  type Barbershop,
  type BarbershopBuilder,
  matchOrFirstLocaleResolver,
  strictVersionResolver,
} from '@barbershop/core';
import type { Project } from '../project/project.js';
import { leaveOutBroken } from './leave-out.js';

export interface SoundShop {
  readonly shop: Barbershop;
  /** The labels of the templates that were left out for their errors. */
  readonly broken: ReadonlySet<string>;
}

/**
 * A shop of the templates that have no error, which renders just the locale and version asked for.
 * Undefined for an error that no template can be left out for, such as one in a theme or a document.
 */
export function soundShopOf({ builder: all, inventory }: Project): SoundShop | undefined {
  const builder = withoutChoices(all.copy()).setDefaultLocale(inventory.defaultLocale);
  const broken = new Set<string>();
  return leaveOutBroken(builder, (label) => broken.add(label)) ? { shop: builder.build(), broken } : undefined;
}

/** The user's resolvers may run experiments, and the listener may raise alarms. */
function withoutChoices(builder: BarbershopBuilder): BarbershopBuilder {
  return builder
    .setLocaleResolver(matchOrFirstLocaleResolver)
    .setVersionResolver(strictVersionResolver)
    .setFallbackListener(undefined)
    .setWarningsAsErrors(false);
}
