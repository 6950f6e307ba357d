import type { Syntax } from '../syntax/tree.js';
import type { Document } from './document.js';
import type { DocumentData } from './document-data.js';
import type { CheckedFields, NamesOf } from './template-types/fields.js';
import type { CheckedPhrases } from './template-types/phrases.js';
import type { TranslatedFields, TranslatedPhrases, WithPhrases } from './template-types/translation.js';

/**
 * The text of one message, in one locale and version. The type argument is what `defineTranslation` checks against.
 * No member uses it, so any template can be assigned to any other.
 */
export interface DocumentTemplate<_Known = unknown> {
  readonly source: DocumentData;
  readonly targets: readonly Document[];
  readonly locale: string;
  readonly version: number;
  readonly fields: { readonly [name: string]: string | undefined };
  /** Texts that the fields include as `{{>name}}`. They come before a theme's partials. */
  readonly phrases?: { readonly [name: string]: string } | undefined;
  readonly syntax?: Syntax | undefined;
  /** Of a translation: the template whose phrases it must give. */
  readonly original?: Pick<DocumentTemplate, 'locale' | 'phrases'> | undefined;
}

/**
 * Joins a DocumentData to the Documents that it can become.
 *
 * The compiler checks the names in literal text, and that no target lacks a required field. What the types cannot
 * tell is left to `build()`, as is a text marked `as string`.
 */
export function defineDocumentTemplate<
  Data extends DocumentData,
  const Targets extends readonly Document[],
  const Texts extends DocumentTemplate['fields'],
  GivenSyntax extends Syntax | undefined = undefined,
  const Phrases extends DocumentTemplate['phrases'] = Record<never, never>,
>(template: {
  readonly source: Data;
  readonly targets: Targets;
  readonly locale: string;
  readonly version?: number | undefined;
  readonly fields: CheckedFields<Texts, Data, Targets, GivenSyntax>;
  readonly phrases?: CheckedPhrases<Phrases, Texts, Data['fields'], GivenSyntax> | undefined;
  readonly syntax?: GivenSyntax;
}): DocumentTemplate<{
  data: Data['fields'];
  targetFields: NamesOf<Targets[number]>;
  // The texts tell what each phrase sees. Without phrases they would only swell declaration files.
  fields: [keyof NonNullable<Phrases>] extends [never] ? { [Name in keyof Texts]: string } : Texts;
  phrases: keyof NonNullable<Phrases>;
  isMustache: [GivenSyntax] extends [undefined] ? true : false;
}>;
export function defineDocumentTemplate(
  template: Omit<DocumentTemplate, 'version'> & { readonly version?: number },
): DocumentTemplate {
  // A spread that adds a key gives each object a hidden class of its own, which slows a large build.
  return Object.assign({}, template, { version: template.version ?? 1 });
}

/**
 * The same message in another locale. It takes the fields that it leaves out from its original, and gives every phrase.
 *
 * @example
 * defineTranslation(english, { locale: 'de', fields: { subject: 'Deine Bestellung' }, phrases: { title: 'Danke, {{name}}' } });
 */
export function defineTranslation<
  Known,
  const Texts extends DocumentTemplate['fields'] = Record<never, never>,
  const Phrases extends DocumentTemplate['phrases'] = Record<never, never>,
>(
  original: DocumentTemplate<Known>,
  translation: {
    readonly locale: string;
    readonly fields?: TranslatedFields<Texts, Known> | undefined;
    readonly phrases?: TranslatedPhrases<Phrases, Texts, Known> | undefined;
  } & WithPhrases<Known>,
): DocumentTemplate;
export function defineTranslation(
  original: DocumentTemplate,
  translation: Pick<DocumentTemplate, 'locale' | 'phrases'> & {
    readonly fields?: DocumentTemplate['fields'] | undefined;
  },
): DocumentTemplate {
  const { locale, phrases } = translation;
  const own = Object.entries(translation.fields ?? {}).filter(([, text]) => text !== undefined);
  return { ...original, locale, fields: { ...original.fields, ...Object.fromEntries(own) }, phrases, original };
}
