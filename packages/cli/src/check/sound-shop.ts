import {
  type Barbershop,
  type BarbershopBuilder,
  matchOrFirstLocaleResolver,
  strictVersionResolver,
} from '@barbershop/core';
import type { Project } from '../project/project.js';
import { isError, labelOf } from './report.js';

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
  for (;;) {
    const errors = builder.check().filter(isError);
    if (errors.length === 0) return { shop: builder.build(), broken };
    const blamed = new Set(errors.map((error) => (error.locale === undefined ? error.token : labelOf(error))));
    const before = broken.size;
    builder.removeTemplates((template) => {
      const isBroken = blamed.has(template.token) || blamed.has(labelOf(template));
      if (isBroken) broken.add(labelOf(template));
      return isBroken;
    });
    if (broken.size === before) return undefined;
  }
}

/** The user's resolvers may run experiments, and the listener may raise alarms. */
function withoutChoices(builder: BarbershopBuilder): BarbershopBuilder {
  return builder
    .setLocaleResolver(matchOrFirstLocaleResolver)
    .setVersionResolver(strictVersionResolver)
    .setFallbackListener(undefined)
    .setWarningsAsErrors(false);
}
