/** The originals that have texts to translate, templates and themes alike, each beside what a locale has of it. */
import type { Diagnostic, Inventory, TemplateRecord, Theme } from '@barbershop/core';
import { canonicalLocale, type Span } from '@barbershop/core/syntax';
import { labelOf } from '@barbershop/core/tools';
import type { Project } from '../project/project.js';
import { fieldsOf, isMarkdown, templatesByToken, usesOf } from './originals.js';
import { type FieldFormat, hasWords, piecesOf } from './text/pieces.js';
import { escapeName } from './unit-id.js';

/** A longer field is cut into paragraphs. */
const SHORT = 240;

export interface OriginalText {
  /** The start of its units' ids. */
  readonly key: string;
  readonly name: string;
  readonly label: string;
  readonly isPhrase: boolean;
  /** The fields that show it. */
  readonly fields: readonly string[];
  readonly text: string;
  readonly format: FieldFormat;
  readonly isSplit: boolean;
  /** What the locale has, unless it is blank or in another syntax. */
  readonly translated: string | undefined;
}

export interface Owner {
  /** The start of its texts' keys. */
  readonly stem: string;
  /** Of the translation. */
  readonly label: string;
  readonly from: string;
  readonly locale: string;
  readonly texts: readonly OriginalText[];
  /** The translation cannot be written. */
  readonly isInCode: boolean;
  readonly theme?: Theme;
  readonly original?: TemplateRecord;
  readonly translation?: TemplateRecord | undefined;
  /** The translation as its file has it. */
  readonly stored?: TemplateRecord | undefined;
  /** Every version of the token, the newest first. */
  readonly versions: readonly Owner[];
  /** The token's templates in the locale, the newest first. */
  readonly translations: readonly TemplateRecord[];
  placeOf(text: OriginalText, span?: Span): Partial<Diagnostic>;
}

export function ownersOf(project: Project, locale: string): Owner[] {
  const { inventory } = project;
  const from = inventory.defaultLocale;
  const inFolder = new Map(project.records.map((each) => [labelOf(each), each]));
  const tokens = [...templatesByToken(inventory)].sort(([a], [b]) => (a < b ? -1 : 1));
  const ofTemplates = tokens.flatMap(([token, templates]) => {
    const versions: Owner[] = [];
    const translations = templates.filter((each) => each.locale === locale);
    for (const original of templates.filter((each) => each.locale === from)) {
      const { version } = original;
      const stem = `${escapeName(token)}.v${version}`;
      const label = labelOf({ token, locale, version });
      const translation = translations.find((each) => each.version === version);
      const stored = inFolder.get(label);
      const texts = textsOf(
        inventory,
        stem,
        original,
        translation?.syntax === original.syntax ? translation : undefined,
      );
      const placeOf: Owner['placeOf'] = ({ name, isPhrase }, span) => ({
        ...{ token, locale, version },
        ...(isPhrase ? {} : { field: name }),
        ...translation?.locate?.(isPhrase ? { phrase: name, span } : { field: name, span }),
      });
      const isInCode = translation !== undefined && !stored;
      versions.push({
        stem,
        label,
        from,
        locale,
        texts,
        isInCode,
        original,
        translation,
        stored,
        versions,
        translations,
        placeOf,
      });
    }
    return versions;
  });
  return [...ofTemplates, ...inventory.themeDefinitions.map((theme) => themeOwner(project, theme, locale))];
}

function textsOf(inventory: Inventory, stem: string, original: TemplateRecord, begun?: TemplateRecord): OriginalText[] {
  const syntax = inventory.syntaxes.find(({ name }) => name === original.syntax);
  const shown = fieldsOf(inventory, original);
  const textOf = (name: string, text: string, isPhrase: boolean): OriginalText => {
    const fields = isPhrase ? shown.filter((field) => includes(original, original.fields[field] ?? '', name)) : [name];
    const encodings = fields.flatMap((field) => usesOf(inventory, original, field).map(([, use]) => use.encoding));
    const isProse = !encodings.some((each) => each === 'json' || each === 'url' || each === 'sms' || each === 'header');
    const given = new Map(Object.entries((isPhrase ? begun?.phrases : begun?.fields) ?? {})).get(name);
    return {
      key: `${stem}.${isPhrase ? 'phrase.' : ''}${escapeName(name)}`,
      label: `${isPhrase ? 'phrase' : 'field'} ${name}`,
      ...{ name, isPhrase, fields, text },
      format: { syntax, isHtml: encodings.includes('html'), isMarkdown: fields.some(isMarkdown) },
      isSplit: !isPhrase && isProse && text.length > SHORT,
      translated: isPhrase || given?.trim() ? given : undefined,
    };
  };
  return [
    ...shown.map((name) => textOf(name, original.fields[name] ?? '', false)),
    ...Object.entries(original.phrases ?? {}).map(([name, text]) => textOf(name, text, true)),
  ];
}

/** Directly, or through other phrases. */
function includes(original: TemplateRecord, text: string, phrase: string): boolean {
  const phrases = new Map(Object.entries(original.phrases ?? {}));
  const namesIn = (each: string): string[] => [...each.matchAll(/\{#?~?>\s*([^\s}~]+)/g)].map(([, name = '']) => name);
  const reached = new Set(namesIn(text));
  for (const name of reached) for (const inner of namesIn(phrases.get(name) ?? '')) reached.add(inner);
  return reached.has(phrase);
}

type Localized = NonNullable<Theme['phrases']>[string];

const language = (locale: string): string | undefined => canonicalLocale(locale)?.split('-')[0];
const formatOf = (text: string): FieldFormat => ({ syntax: undefined, isHtml: /<[a-z/!]|&#?\w+;/i.test(text) });

function textIn(texts: Localized, locale: string, isLoose: boolean): string | undefined {
  const entries = typeof texts === 'string' ? [] : Object.entries(texts);
  const exact = entries.find(([each]) => canonicalLocale(each) === locale);
  return (exact ?? entries.find(([each]) => isLoose && language(each) === language(locale)))?.[1];
}

function themeOwner(project: Project, theme: Theme, locale: string): Owner {
  const from = project.inventory.defaultLocale;
  const stem = `${escapeName(theme.name)}.theme`;
  const isInCode = project.themeFolder === undefined;
  const texts = Object.entries(theme.phrases ?? {}).flatMap(([name, all]): OriginalText | [] => {
    const text = typeof all === 'string' ? all : textIn(all, from, true);
    if (!text) return [];
    const [key, label] = [`${stem}.phrase.${escapeName(name)}`, `phrase ${name}`];
    const translated = textIn(all, locale, isInCode);
    return { key, name, label, isPhrase: true, fields: [], text, format: formatOf(text), isSplit: false, translated };
  });
  const placeOf: Owner['placeOf'] = ({ name }) => ({ ...theme.locate?.({ path: ['phrases', name, locale] }) });
  const label = `theme ${theme.name} ${locale}`;
  return { stem, label, from, locale, texts, isInCode, theme, versions: [], translations: [], placeOf };
}

/** Words of a theme that are in no phrase, and that the locale lacks. Import has no place to write them. */
export function themeNotices({ inventory }: Project, locale: string): string[] {
  return inventory.themeDefinitions.flatMap(({ name, partials = {}, components = {}, layouts = {} }) => {
    const parts = [
      ...Object.entries(partials).map(([key, all]) => [`partial ${key}`, all] as const),
      ...Object.entries(components).map(([key, { text }]) => [`component ${key}`, text] as const),
      ...Object.entries(layouts).flatMap(([document, fields]) =>
        Object.entries(fields).map(([field, all]) => [`layout ${document}.${field}`, all] as const),
      ),
    ];
    return parts.flatMap(([part, all]) => {
      const text = typeof all === 'string' ? all : (textIn(all, inventory.defaultLocale, true) ?? '');
      if (textIn(all, locale, true) !== undefined || !hasWords(piecesOf(text, formatOf(text)))) return [];
      return `The ${part} of the theme ${name} is left out: add ${locale} to it, or move its words into the theme's phrases`;
    });
  });
}
