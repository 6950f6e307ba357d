import {
  type Barbershop,
  type BarbershopBuilder,
  matchOrFirstLocaleResolver,
  type Replacement,
  strictVersionResolver,
} from '@barbershop/core';
import type { Project } from '../project/project.js';
import { leaveOutBroken } from './leave-out.js';

export interface SoundShop {
  readonly shop: Barbershop;
  /** The labels of the templates that were left out for their errors. */
  readonly broken: ReadonlySet<string>;
  /** What the shop's renders have replaced. Whoever reads it empties it. */
  readonly replaced: Replacement[];
}

/**
 * A shop of the templates that have no error, which renders just the locale and version asked for.
 * Undefined for an error that no template can be left out for, such as one in a theme or a document.
 */
export function soundShopOf({ builder: all, inventory }: Project): SoundShop | undefined {
  const builder = withoutChoices(all.copy()).setDefaultLocale(inventory.defaultLocale);
  const replaced: Replacement[] = [];
  builder.setReplacementListener((replacement) => void replaced.push(replacement));
  const broken = new Set<string>();
  return leaveOutBroken(builder, (label) => broken.add(label))
    ? { shop: builder.build(), broken, replaced }
    : undefined;
}

/** The user's resolvers may run experiments, and the listener may raise alarms. */
function withoutChoices(builder: BarbershopBuilder): BarbershopBuilder {
  return builder
    .setLocaleResolver(matchOrFirstLocaleResolver)
    .setVersionResolver(strictVersionResolver)
    .setFallbackListener(undefined)
    .setWarningsAsErrors(false);
}
