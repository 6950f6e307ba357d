/** What is there to translate, and how a field looks to a translator. Export and import must agree on both. */
import type { Field, Inventory, TemplateRecord } from '@barbershop/core';
import { writtenFieldsOf } from '@barbershop/core/tools';
import { byToken } from '../project/by-token.js';
import { withIcuPluralsOf } from './text/icu-plurals.js';
import { type FieldFormat, type Piece, piecesOf } from './text/pieces.js';
import { withPluralsOf } from './text/plurals.js';
import type { Scope } from './text/scope.js';

export interface SourceText {
  readonly format: FieldFormat;
  /** With the plural branches of the language to translate into. */
  readonly pieces: readonly Piece[];
  readonly scope: Scope;
  readonly locales: { readonly from: string; readonly to: string };
  readonly pluralNotes: readonly string[];
}

export function templatesByToken({ templates }: Inventory): Map<string, TemplateRecord[]> {
  return byToken(templates.toSorted((a, b) => b.version - a.version));
}

/** The field as each target that has it defines it. */
export function usesOf({ documents }: Inventory, { targets }: TemplateRecord, name: string): [string, Field][] {
  return documents.flatMap((definition): [string, Field][] => {
    const [document, fields] = [definition.name, writtenFieldsOf(definition)];
    const own = name.startsWith(`${document}.`) ? name.slice(document.length + 1) : name;
    const field = [name, own].map((key) => (Object.hasOwn(fields, key) ? fields[key] : undefined)).find(Boolean);
    return field && targets.includes(document) ? [[document, field]] : [];
  });
}

/** The fields that have a text and that some target shows. */
export function fieldsOf(inventory: Inventory, original: TemplateRecord): string[] {
  return Object.keys(original.fields).filter(
    (name) => hasText(original, name) && (isMarkdown(name) || usesOf(inventory, original, name).length > 0),
  );
}

export function hasText(template: TemplateRecord | undefined, name: string): boolean {
  return template !== undefined && Object.hasOwn(template.fields, name) && template.fields[name]?.trim() !== '';
}

export const isMarkdown = (field: string): boolean => /(^|\.)markdown$/.test(field);

export function sourceTextOf(written: string, format: FieldFormat, scope: Scope, from: string, to: string): SourceText {
  const { syntax } = format;
  const { text, notes } = !syntax
    ? withPluralsOf(written, from, to, scope)
    : syntax.name === 'icu'
      ? withIcuPluralsOf(written, syntax, to, scope)
      : { text: written, notes: [] };
  return { format, pieces: piecesOf(text, format), scope, locales: { from, to }, pluralNotes: notes };
}
