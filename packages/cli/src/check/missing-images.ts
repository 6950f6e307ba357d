import type { Diagnostic, Document, TemplateRecord } from '@barbershop/core';
import { namesFilling } from '@barbershop/core/tools';
import { cidsIn, findImage } from '../project/images.js';
import { writtenOut } from '../project/template-fields.js';
import type { RenderedSample } from './sizes.js';

/** In an attribute or a Markdown link. It finds the images of sections that no sample shows. */
const WRITTEN = /(?:=\s*["']?|\]\()cid:([^\s"'(){}<>]+)(?=[\s"')>])/g;
const COMMENT = /\{\{!--[\s\S]*?--\}\}|\{\{![\s\S]*?\}\}|<!--(?!\[)[\s\S]*?-->/g;
const FROM_DATA = /cid:[^\s"')>]*\{/;

/** Without a folder, the app attaches images in a way of its own, and nothing can be said of them. */
export function missingImages(
  folder: string | undefined,
  template: TemplateRecord,
  document: Document,
  renders: readonly RenderedSample[],
  givenNames: readonly string[],
): Diagnostic[] {
  if (folder === undefined || !('html' in document.fields)) return [];
  const field = namesFilling(document, 'html').find((name) => writtenOut(template, document.name, name)) ?? 'html';
  const source = writtenOut(template, document.name, field).replace(COMMENT, '');
  // A made sample's texts are guesses, and name no image.
  const telling = FROM_DATA.test(source) ? renders.filter(({ sample }) => givenNames.includes(sample)) : renders;
  const names = new Set([
    ...Array.from(source.matchAll(WRITTEN), ([, name = '']) => name),
    ...telling.flatMap((render) => cidsIn(render.document.html ?? '')),
  ]);
  const { token, locale, version } = template;
  return [...names].flatMap((name): Diagnostic[] => {
    const image = findImage(folder, name);
    if ('file' in image) return [];
    const { message, hint } = image;
    const details = { token, locale, version, field, ...template.locate?.({ field }), ...(hint ? { hint } : {}) };
    return [{ code: 'missing-image', severity: 'warning', message, ...details }];
  });
}
