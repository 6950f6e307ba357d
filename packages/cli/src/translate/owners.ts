/** The originals that have texts to translate, templates and themes alike, each beside what a locale has of it. */
import type { Inventory, TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import type { Project } from '../project/project.js';
import type { OriginalText, Owner } from './original-text.js';
import { fieldsOf, isMarkdown, templatesByToken, usesOf } from './originals.js';
import { themeOwner } from './theme-texts.js';
import { escapeName } from './unit-id.js';

/** A longer field is cut into paragraphs. */
const SHORT = 240;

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
