import { isDeepStrictEqual } from 'node:util';
import {
  type Barber,
  type BarbershopBuilder,
  closestLocaleResolver,
  type DocumentData,
  defineDocumentData,
  type Inventory,
  type Rendered,
  strictVersionResolver,
  type TemplateRecord,
} from '@barbershop/core';
import { mustache } from '@barbershop/core/syntax';
import type { Project } from '../project/project.js';
import type { PseudoLocale } from './locales.js';
import { marked, pseudoSyntax } from './syntax.js';

type Templates = Pick<Project, 'base' | 'inventory'>;

/**
 * Makes a Barber of the project render in a pseudo-locale, whatever locale it is asked for. It compiles just
 * this token. If the token has a real template of that locale, the Barber comes back as it is.
 */
export function pseudoBarber(project: Templates, barber: Barber, locale: PseudoLocale): Barber {
  const { inventory } = project;
  const { token, document } = barber;
  const templates = inventory.templates.filter((each) => each.token === token && each.targets.includes(document.name));
  const options = [...new Set(templates.map((each) => each.locale))];
  if (options.includes(locale)) return barber;

  const source = closestLocaleResolver({ requested: [inventory.defaultLocale], options, token });
  const tag = standInFor(source, locale);
  const fields = inventory.documents.find(({ name }) => name === document.name)?.fields ?? {};
  const builder = neutralBuilder(project).copy();
  for (const template of templates.filter((each) => each.locale === source)) {
    const texts = Object.entries(template.fields).map(([name, text]) => [name, marked(text, fields[name]?.encoding)]);
    builder.installDocumentTemplate({
      source: dataOf(template, inventory),
      targets: [document],
      locale: tag,
      version: template.version,
      fields: Object.fromEntries(texts),
      syntax: pseudoSyntax(inventory.syntaxes.find(({ name }) => name === template.syntax) ?? mustache, locale),
    });
  }
  return underName(builder.build().getBarber(token, document), tag, locale);
}

/**
 * The text stays in its language, so its plural rules and formats must too: under `ar-XB` itself, English
 * ordinals would follow Arabic's rules. The script alone sets `@dir`.
 */
function standInFor(source: string, locale: PseudoLocale): string {
  return `${new Intl.Locale(source, locale === 'ar-XB' ? { script: 'Arab' } : {}).baseName}-x-pseudo`;
}

/** Asks for the stand-in, and shows the pseudo-locale wherever `@locale` printed it. */
function underName(barber: Barber, tag: string, locale: PseudoLocale): Barber {
  const renamed = (fields: Rendered<Barber['document']>): Rendered<Barber['document']> =>
    Object.fromEntries(Object.entries(fields).map(([name, text]) => [name, text?.replaceAll(tag, locale)]));
  return {
    ...barber,
    render: (data, _, options) => renamed(barber.render(data, tag, options)),
    tryRender(data, _, options) {
      const result = barber.tryRender(data, tag, options);
      return result.ok ? { ok: true, document: renamed(result.document) } : result;
    },
    resolve(data, _, options) {
      const chosen = barber.resolve(data, tag, options);
      return chosen.locale === tag ? { ...chosen, locale } : chosen;
    },
  };
}

/** The definition itself where the template has its type, since a pinned type has lost its schemas. */
function dataOf({ token, source }: TemplateRecord, { data }: Inventory): DocumentData {
  const known = data.find(({ definition }) => definition.token === token);
  const isCurrent = known && (source === undefined || isDeepStrictEqual(source, known.fields));
  return isCurrent ? known.definition : defineDocumentData(token, source ?? {});
}

/** A change of settings compiles the templates in code anew, so it is made once for each config. */
const neutralBuilders = new WeakMap<BarbershopBuilder, { builder: BarbershopBuilder; defaultLocale: string }>();

function neutralBuilder({ base, inventory: { defaultLocale } }: Templates): BarbershopBuilder {
  const known = neutralBuilders.get(base);
  if (known?.defaultLocale === defaultLocale) return known.builder;
  const builder = base
    .copy()
    .setDefaultLocale(defaultLocale)
    .setWarningsAsErrors(false)
    .setFallbackListener(() => {})
    .setReplacementListener(undefined)
    .setVersionResolver(strictVersionResolver)
    .setLocaleResolver(({ options }) => options.find((option) => option.endsWith('-x-pseudo')) ?? options[0] ?? '');
  neutralBuilders.set(base, { builder, defaultLocale });
  return builder;
}
