import type { BarbershopBuilder } from '@barbershop/core';
import { isError, labelOf } from '@barbershop/core/tools';

/**
 * Takes templates with errors out of the builder until it builds. `onLeftOut` may install another in the place of each.
 *
 * @returns False for an error that no template can be left out for, such as one in a theme or a document.
 */
export function leaveOutBroken(builder: BarbershopBuilder, onLeftOut: (label: string) => void): boolean {
  for (;;) {
    const errors = builder.check().filter(isError);
    if (errors.length === 0) return true;
    const blamed = new Set(errors.map((error) => (error.locale === undefined ? error.token : labelOf(error))));
    const removed = new Set<string>();
    builder.removeTemplates((template) => {
      if (blamed.has(template.token) || blamed.has(labelOf(template))) removed.add(labelOf(template));
      return removed.has(labelOf(template));
    });
    if (removed.size === 0) return false;
    for (const label of removed) onLeftOut(label);
  }
}
