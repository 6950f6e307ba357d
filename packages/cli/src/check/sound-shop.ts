import {
  type Barbershop,
  type BarbershopBuilder,
  type FallbackListener,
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
 * Undefined for an error that no file can be left out for: one in a theme, a document or a template in code.
 */
export function soundShopOf({ base, addedRecords, inventory }: Project): SoundShop | undefined {
  const exact = withoutChoices(base.copy()).setDefaultLocale(inventory.defaultLocale);
  const broken = new Set<string>();
  for (let records = addedRecords; ; ) {
    const builder = exact.copy().installTemplateRecords(records);
    const errors = builder.check().filter(isError);
    if (errors.length === 0) return { shop: builder.build(), broken };
    const blamed = new Set(errors.map((error) => (error.locale === undefined ? error.token : labelOf(error))));
    const sound = records.filter((record) => {
      const isBroken = blamed.has(record.token) || blamed.has(labelOf(record));
      if (isBroken) broken.add(labelOf(record));
      return !isBroken;
    });
    if (sound.length === records.length) return undefined;
    records = sound;
  }
}

/** The user's resolvers may run experiments, and the listener may raise alarms. */
function withoutChoices(builder: BarbershopBuilder): BarbershopBuilder {
  // A builder starts with none, and its setter's type has no word for that.
  const noListener = undefined as unknown as FallbackListener;
  return builder
    .setLocaleResolver(matchOrFirstLocaleResolver)
    .setVersionResolver(strictVersionResolver)
    .setFallbackListener(noListener)
    .setWarningsAsErrors(false);
}
