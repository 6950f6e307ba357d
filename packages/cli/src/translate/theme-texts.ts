/** The texts of a theme: its phrases, which can be translated, and its other words, which cannot. */
import type { Theme } from '@barbershop/core';
import { canonicalLocale } from '@barbershop/core/syntax';
import type { Project } from '../project/project.js';
import type { OriginalText, Owner } from './original-text.js';
import { type FieldFormat, hasWords, piecesOf } from './text/pieces.js';
import { escapeName } from './unit-id.js';

type Localized = NonNullable<Theme['phrases']>[string];

const language = (locale: string): string | undefined => canonicalLocale(locale)?.split('-')[0];
const formatOf = (text: string): FieldFormat => ({ syntax: undefined, isHtml: /<[a-z/!]|&#?\w+;/i.test(text) });

function textIn(texts: Localized, locale: string, isLoose: boolean): string | undefined {
  const entries = typeof texts === 'string' ? [] : Object.entries(texts);
  const exact = entries.find(([each]) => canonicalLocale(each) === locale);
  return (exact ?? entries.find(([each]) => isLoose && language(each) === language(locale)))?.[1];
}

export function themeOwner(project: Project, theme: Theme, locale: string): Owner {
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
