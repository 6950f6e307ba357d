/** What a template writes for a document, which need not be what the document renders. */
import type { Document, TemplateRecord } from '@barbershop/core';
import { writtenFieldsOf } from '@barbershop/core/tools';
import { fieldsFor, writtenOut } from '../../project/template-fields.js';
import type { FieldSource } from '../protocol.js';

/** In the document's order. A conversion's own fields come last there, so with one the headers are moved up. */
export function writtenNamesOf(document: Document): string[] {
  const fields = writtenFieldsOf(document);
  const names = Object.keys(fields);
  if (!document.conversion) return names;
  const derived = document.conversion.derives ?? [];
  const rank = (name: string): number => (fields[name]?.encoding === 'header' ? 0 : derived.includes(name) ? 2 : 1);
  return names.sort((a, b) => rank(a) - rank(b));
}

export function sourcesOf(template: TemplateRecord, document: Document): FieldSource[] {
  const written = fieldsFor(template, document.name);
  return writtenNamesOf(document)
    .filter((name) => Object.hasOwn(written, name))
    .map((name) => ({ name, text: writtenOut(template, document.name, name) }));
}
