/** All of MJML that an app without the option loads. */
import type { ConversionContext, Part } from '@barbershop/core/tools';
import { type Fields, mapTemplate } from '../parts.js';

/** The type of `mjml` from `@barbershop/email/mjml`. */
export interface Mjml {
  toHtml(parts: readonly Part[], context: ConversionContext): readonly Part[];
}

/** Makes HTML of a template's MJML. */
export function withMjml(fields: Fields, context: ConversionContext, mjml: Mjml | undefined): Fields {
  if (context.writtenAs.html !== 'mjml' || !fields.html) return fields;
  const html = mapTemplate(fields.html, (own) => {
    if (typeof mjml?.toHtml === 'function') return mjml.toHtml(own, context);
    const hint = "write defineEmail(name, { mjml }), with mjml from '@barbershop/email/mjml'";
    context.report({ code: 'invalid-definition', message: 'This document does not take MJML', hint, at: own[0] });
    return [];
  });
  return { ...fields, html };
}
