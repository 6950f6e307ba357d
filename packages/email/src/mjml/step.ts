/** All of MJML that an app without the option loads. */
import type { ConversionContext, Part } from '@barbershop/core/tools';
import { allParts, type Fields, mapTemplate } from '../parts.js';
import { needsPlace } from '../preheader.js';

/** The type of `mjml` from `@barbershop/email/mjml`. */
export interface Mjml {
  toHtml(parts: readonly Part[], context: ConversionContext): readonly Part[];
}

/** Makes HTML of a template's MJML. */
export function withMjml(fields: Fields, context: ConversionContext, mjml: Mjml | undefined): Fields {
  if (context.writtenAs.html === 'html') refuseMjml(fields.html ?? [], context);
  if (context.writtenAs.html !== 'mjml' || !fields.html) return fields;
  if (fields.preheader && needsPlace(fields.preheader, fields.html)) refusePreview(fields.html, context);
  const html = mapTemplate(fields.html, (own) => {
    if (typeof mjml?.toHtml === 'function') return mjml.toHtml(own, context);
    const hint = "write defineEmail(name, { mjml }), with mjml from '@barbershop/email/mjml'";
    context.report({ code: 'invalid-definition', message: 'This document does not take MJML', hint, at: own[0] });
    return [];
  });
  return { ...fields, html };
}

/** An inbox would show a preheader and an `mj-preview` one after the other. */
function refusePreview(parts: readonly Part[], { report }: ConversionContext): void {
  const hint = 'remove one, or write <mj-preview>{{@field.preheader}}</mj-preview>';
  for (const place of placesOf(/<mj-preview\s*>(?!\s*<\/)/, parts))
    report({ code: 'syntax', message: 'The template has both a preheader and <mj-preview>', hint, ...place });
}

function refuseMjml(html: readonly Part[], { report }: ConversionContext): void {
  const [place] = placesOf(/<mj(?:ml|-[a-z-]+)(?=[\s/>]|$)/, html);
  const hint = 'name the field "mjml", and write defineEmail(name, { mjml })';
  if (place) report({ code: 'syntax', message: 'This is MJML, and would be sent as it is', hint, ...place });
}

/** Outside comments, which even compiled MJML keeps. */
function placesOf(tag: RegExp, parts: readonly Part[]): { at: Part; offset: number }[] {
  const marks = new RegExp(`<!--|-->|(${tag.source})`, 'g');
  const places: { at: Part; offset: number }[] = [];
  let isComment = false;
  for (const at of allParts(parts)) {
    if (at.kind !== 'text') continue;
    for (const { 0: mark, 1: found, index: offset } of at.text.matchAll(marks)) {
      if (!found) isComment = mark === '<!--';
      else if (!isComment) places.push({ at, offset });
    }
  }
  return places;
}
