/** The steps from what an author wrote to what is sent. Each runs on the template, and never on a message. */
import type { ConversionContext } from '@barbershop/core/tools';
import { inlineCss } from './css/inline-css.js';
import { markdownToHtml } from './markdown/markdown-to-html.js';
import { checkNotMarkdown } from './markdown/misplaced.js';
import { makePage } from './page.js';
import { type Fields, mapTemplate } from './parts.js';
import { withText } from './text/derive-text.js';

export function convertEmail(fields: Fields, context: ConversionContext): Fields {
  let html = fields.html ?? [];
  if (context.writtenAs.html === 'html') checkNotMarkdown(html, context);
  if (context.writtenAs.html === 'markdown') html = mapTemplate(html, (own) => markdownToHtml(own, context));
  const converted = withText(makePage({ ...fields, html }, context), context);
  return context.isFinal && converted.html ? { ...converted, html: inlineCss(converted.html) } : converted;
}
