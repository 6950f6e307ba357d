import { type Document, type Field, field } from '@barbershop/core';
import type { Conversion } from '@barbershop/core/tools';
import { convertEmail } from './convert.js';
import { type Mjml, withMjml } from './mjml/step.js';
import { emailColor } from './theme/colors.js';

export interface EmailOptions {
  /** `mjml` from `@barbershop/email/mjml`, which lets templates write the field `mjml`. */
  readonly mjml?: Mjml | undefined;
  /** Of the HTML in UTF-8. More gives the warning `too-long`. Gmail clips a message at about 102,000. */
  readonly maxBytes?: number | undefined;
}

/** Renders `{ subject, html, text }`. */
export interface EmailDocument extends Document<Record<'subject' | 'html' | 'text', Field<false>>> {
  readonly conversion: Conversion<Record<'preheader' | 'markdown' | 'mjml', Field<true>>> & {
    readonly fills: { readonly markdown: 'html'; readonly mjml: 'html' };
    readonly derives: readonly ['text'];
  };
}

/**
 * A template gives `subject`, an optional `preheader`, and one of `markdown`, `html` or `mjml`.
 * `text` is derived unless the template writes it.
 *
 * @example
 * const Email = defineEmail('email');
 */
export function defineEmail(name: string, options: EmailOptions = {}): EmailDocument {
  const { maxBytes, mjml } = options;
  const optional = { optional: true } as const;
  return {
    name,
    fields: { subject: field.header(), html: field.html({ maxBytes }), text: field.plaintext() },
    conversion: {
      fields: { preheader: field.header(optional), markdown: field.html(optional), mjml: field.html(optional) },
      fills: { markdown: 'html', mjml: 'html' },
      derives: ['text'],
      functions: { emailColor: emailColor() },
      // A size is judged on what is sent, so then no step may wait.
      convert: (fields, context) =>
        convertEmail(withMjml(fields, context, mjml), {
          ...context,
          isFinal: context.isFinal || maxBytes !== undefined,
        }),
    },
  };
}
