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
import { mustache, type Syntax } from '@barbershop/core/syntax';
import { writtenFieldsOf } from '@barbershop/core/tools';
import type { Project } from '../project/project.js';
import { fieldsFor } from '../project/template-fields.js';
import type { PseudoLocale } from './locales.js';
import { kindOf, marked, pseudoSyntaxes } from './syntax.js';
import { pseudoThemes } from './themes.js';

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
  const fields = writtenFieldsOf(inventory.documents.find(({ name }) => name === document.name) ?? document);
  const setup = setupFor(project, locale);
  const builder = setup.builder.copy();
  for (const template of templates.filter((each) => each.locale === source)) {
    const written = fieldsFor(template, document.name);
    const phraseKind = written.markdown === undefined ? 'phrase' : 'markdown-phrase';
    const texts = Object.entries(written).map(([name, text]) => [
      name,
      marked(text, name === 'markdown' ? 'markdown' : kindOf(fields[name]?.encoding)),
    ]);
    const phrases = Object.entries(template.phrases ?? {}).map(([name, text]) => [name, marked(text, phraseKind)]);
    builder.installDocumentTemplate({
      source: dataOf(template, inventory),
      targets: [document],
      locale: tag,
      version: template.version,
      fields: Object.fromEntries(texts),
      phrases: Object.fromEntries(phrases),
      syntax: setup.wrap(inventory.syntaxes.find(({ name }) => name === template.syntax) ?? mustache),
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

interface PseudoSetup {
  readonly builder: BarbershopBuilder;
  readonly wrap: (syntax: Syntax) => Syntax;
}

/** A change of settings compiles the templates in code anew, so it is made once for each config. */
const setups = new WeakMap<BarbershopBuilder, Map<string, PseudoSetup>>();

function setupFor({ base, inventory }: Templates, locale: PseudoLocale): PseudoSetup {
  const { defaultLocale } = inventory;
  const key = `${locale} ${defaultLocale}`;
  const known = setups.get(base)?.get(key);
  if (known) return known;
  const { themes, disguised } = pseudoThemes(inventory, locale);
  const builder = base
    .copy()
    .installThemes(themes)
    .setDefaultLocale(defaultLocale)
    .setWarningsAsErrors(false)
    .setFallbackListener(() => {})
    .setReplacementListener(undefined)
    .setVersionResolver(strictVersionResolver)
    .setLocaleResolver(({ options }) => options.find((option) => option.endsWith('-x-pseudo')) ?? options[0] ?? '');
  const setup = { builder, wrap: pseudoSyntaxes(locale, disguised) };
  setups.set(base, (setups.get(base) ?? new Map<string, PseudoSetup>()).set(key, setup));
  return setup;
}
