/** Makes records, a theme and types of a plan, with the catalog's phrases in place of the calls that asked for them. */
import type { LocalizedText, TemplateRecord, Theme } from '@barbershop/core';
import { withPhrases } from './catalog/calls.js';
import type { Catalog } from './catalog/catalog.js';
import type { SyntaxName } from './file-names.js';
import { type Inference, inferTypes } from './infer/infer-types.js';
import type { Note } from './note.js';
import { reachedFrom, type ThemePartial } from './partials.js';
import type { Plan, PlannedTemplate } from './plan.js';
import { withQuotedAttributes } from './quote-attributes.js';

export interface Contents {
  readonly records: readonly TemplateRecord[];
  readonly theme: Theme;
  readonly inference: Inference;
  readonly withCatalog: ReadonlySet<PlannedTemplate>;
}

export function contentsOf(plan: Plan, catalog: Catalog | undefined, notes: Note[]): Contents {
  const rewritten = new Set<PlannedTemplate | ThemePartial>();
  const phrased = (
    owner: PlannedTemplate | ThemePartial,
    about: string,
    old: string,
    syntax: SyntaxName,
    isHtml?: boolean,
  ): string => {
    const text = isHtml === false ? old : withQuotedAttributes(old);
    if (!catalog) return text;
    const result = withPhrases(text, syntax, catalog, isHtml);
    notes.push(...result.notes.map((message) => ({ about, message })));
    if (result.text !== text) rewritten.add(owner);
    return result.text;
  };

  const partials = plan.partials.map((partial) => {
    const { name, syntaxes, variants } = partial;
    const syntax = syntaxes.has('mustache') && !syntaxes.has('handlebars') ? 'mustache' : 'handlebars';
    const texts = variants.map(({ file, text }) => ({
      locale: file.locale,
      text: phrased(partial, file.file, text, syntax, file.field && file.field === 'html'),
    }));
    return { name, syntax, texts, isUsed: syntaxes.size > 0 } as const;
  });
  const own = new Map(
    plan.templates.map((template): [PlannedTemplate, TemplateRecord] => {
      const { token, locale, syntax } = template;
      const fields = template.fields.map(({ name, old, text }) => [
        name,
        phrased(template, old.file.file, text, syntax, name === 'html'),
      ]);
      const record = { token, locale, version: 1, targets: ['email'], fields: Object.fromEntries(fields) };
      return [template, syntax === 'mustache' ? record : { ...record, syntax }];
    }),
  );
  const withCatalog = new Set(
    plan.templates.filter((template) => {
      const reached = reachedFrom(
        template.fields.flatMap(({ includes, layouts }) => [...includes.values(), ...layouts]),
      );
      return [template, ...reached].some((each) => rewritten.has(each));
    }),
  );
  const records = [...own.values()];
  // A template's locale chooses its phrases, so each of the catalog's locales needs a template.
  const translations = [...own].flatMap(([template, record]) => {
    const siblings = records.filter(({ token }) => token === record.token);
    const original = siblings.find(({ locale }) => locale === plan.defaultLocale) ?? siblings[0];
    if (!withCatalog.has(template) || record !== original) return [];
    return (catalog?.locales ?? [])
      .filter((locale) => !siblings.some((each) => each.locale === locale))
      .map((locale): TemplateRecord => ({ ...record, locale, original: { locale: record.locale } }));
  });
  const phrases = catalog?.phrases ?? {};
  const inference = inferTypes({
    functions: catalog?.functions,
    messages: [...new Set(records.map(({ token }) => token))].map((token) => ({
      token,
      texts: [...own].flatMap(([template, { fields }]) =>
        template.token === token
          ? Object.entries(fields).map(([name, text]) => ({ text, syntax: template.syntax, isHtml: name === 'html' }))
          : [],
      ),
    })),
    partials: [
      ...partials.flatMap(({ name, syntax, texts, isUsed }) =>
        isUsed ? texts.map(({ text }) => ({ name, syntax, text })) : [],
      ),
      ...Object.entries(phrases).flatMap(([name, texts]) =>
        Object.values(texts).map((text) => ({ name, text, syntax: 'mustache' as const })),
      ),
    ],
  });
  notes.push(...(catalog?.notes ?? []), ...inference.notes);

  const theme: Theme = {
    name: 'house',
    ...(partials.length > 0 && {
      partials: Object.fromEntries(partials.map(({ name, texts }) => [name, localized(texts, plan.defaultLocale)])),
    }),
    ...(Object.keys(phrases).length > 0 && { phrases }),
  };
  return { records: [...records, ...translations], theme, inference, withCatalog };
}

function localized(texts: readonly { locale: string | undefined; text: string }[], usual: string): LocalizedText {
  const [first, second] = texts;
  if (!second) return first?.text ?? '';
  // A file that names the usual locale wins over one that names none.
  const ordered = texts.toSorted((a, b) => Number(Boolean(a.locale)) - Number(Boolean(b.locale)));
  return Object.fromEntries(ordered.map(({ locale = usual, text }) => [locale, text]));
}
