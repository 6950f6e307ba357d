/** One document in one locale, with the template that was chosen and why. */
import { relative } from 'node:path';
import { BarberError, type Diagnostic, type Fallback, type RenderOptions, type TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { sizesOf } from '../../check/sizes.js';
import { withImagesEmbedded } from '../../project/images.js';
import { fileOf } from '../../project/project.js';
import { checkZone } from '../../project/zone.js';
import { pseudoBarber } from '../../pseudo/barber.js';
import { pseudoLocaleOf } from '../../pseudo/locales.js';
import { isBarberError } from '../../terminal/diagnostics.js';
import { type PreviewShop, previewShopOf } from '../live/preview-shop.js';
import { breaksTemplate, type MessageState } from '../live/snapshot.js';
import type { Choice, DocumentRender, RenderedField } from '../protocol.js';
import { documentInfoOf, localeInfoOf, problemsOf } from './descriptions.js';
import { sourcesOf } from './sources.js';

/** What all the renders of one answer share. */
export interface ResolvedRequest {
  readonly message: MessageState;
  readonly documents: readonly string[];
  readonly data: unknown;
  readonly options: RenderOptions;
  readonly imageFolder: string | undefined;
  readonly configProblems: readonly Diagnostic[];
}

interface DocumentRequest {
  readonly document: string;
  readonly requested: string;
  readonly version: number | undefined;
}

export function renderDocument(
  resolved: ResolvedRequest,
  document: string,
  requested: string,
  version: number | undefined,
): DocumentRender {
  const preview = previewShopOf(resolved.message);
  const errors = resolved.message.problems.filter(breaksTemplate);
  const errorsOf = (...locales: unknown[]): Diagnostic[] =>
    errors.filter((error) => error.locale === undefined || locales.includes(error.locale));
  const failed = (problems: readonly Diagnostic[], broken: readonly Diagnostic[]): DocumentRender => {
    return {
      document,
      fields: [],
      sources: [],
      problems: problemsOf(problems),
      broken: problemsOf(broken),
      isLastGood: false,
    };
  };
  if (!preview?.inventory.templates.some(({ targets }) => targets.includes(document))) {
    return failed([...resolved.configProblems, ...errors], []);
  }
  try {
    const { template, ...shown } = render(resolved, preview, { document, requested, version });
    // An error in an older version has no bearing on this render; one in a newer may be why it was passed over.
    const broken = errorsOf(requested, template.locale).filter(
      (error) =>
        error.version === undefined ||
        (version === undefined ? error.version >= template.version : error.version === version),
    );
    const isLastGood = resolved.configProblems.length > 0 || preview.lastGood.has(labelOf(template));
    return { document, ...shown, problems: [], broken: problemsOf(broken), isLastGood };
  } catch (error) {
    if (!isBarberError(error)) throw error;
    // Core keeps a cause out of its messages, as it may quote the data. Here the data is on the page.
    const cause = error.cause instanceof Error ? `: ${error.cause.message}` : '';
    return failed(
      error.diagnostics.map((each) => ({ ...each, message: each.message + cause })),
      errorsOf(requested),
    );
  }
}

function render(
  { message: { token }, data, options: common, imageFolder }: ResolvedRequest,
  preview: PreviewShop,
  { document, requested, version }: DocumentRequest,
): { template: TemplateRecord } & Pick<DocumentRender, 'choice' | 'fields' | 'sources' | 'sender'> {
  const { shop, inventory, heard } = preview;
  checkZone(common.timeZone);
  const options = { ...common, version };
  const templates = inventory.templates.filter(({ targets }) => targets.includes(document));
  const pseudo = templates.some(({ locale }) => locale === requested) ? undefined : pseudoLocaleOf(requested);
  const request = pseudo ? inventory.defaultLocale : requested;
  const barber = shop.getBarber(token, document);
  heard.length = 0;
  const plain = barber.render(data, request, options);
  const fallback = heard.pop();
  const chosen = barber.resolve(data, request, options);
  const find = (wanted: number): TemplateRecord | undefined =>
    templates.find((each) => each.locale === chosen.locale && each.version === wanted);
  const template = find(version ?? chosen.version);
  if (!template || template.version !== chosen.version) {
    const message = template
      ? `The data cannot fill version ${version}`
      : `Version ${version} has no ${chosen.locale} template for "${document}"`;
    const lacks = fallback?.diagnostics.filter((problem) => problem.version === version) ?? [];
    throw new BarberError([{ code: 'no-compatible-version', severity: 'error', message, token }, ...lacks]);
  }
  const texts = pseudo ? pseudoBarber(preview, barber, pseudo).render(data, pseudo, options) : plain;
  const { tag: locale, dir } = localeInfoOf(pseudo ?? chosen.locale);
  const file = fileOf(template);
  const choice: Choice = {
    locale,
    dir,
    version: chosen.version,
    newestVersion: Math.max(...templates.map((each) => each.version)),
    reasons: fallback?.reasons ?? [],
    explanation: explain(template, requested, pseudo !== undefined, fallback),
    lacks: problemsOf(fallback?.diagnostics ?? []),
    file: file && relative('.', file),
  };
  const definition = inventory.documents.find(({ name }) => name === document) ?? barber.document;
  const sizes = sizesOf(template, definition, [{ sample: '', theme: undefined, document: texts }]);
  const sources = sourcesOf(template, definition);
  const derived = definition.conversion?.derives?.filter((name) => !sources.some((source) => source.name === name));
  const fields = documentInfoOf(definition).fields.flatMap((info): RenderedField[] => {
    const text = texts[info.name];
    if (text === undefined) return [];
    const { isOver = false, sms } = sizes.find(({ field }) => field === info.name) ?? {};
    const embedded = info.encoding === 'html' ? withImagesEmbedded(text, imageFolder) : text;
    const withImages = embedded === text ? undefined : embedded;
    return [
      {
        ...info,
        text,
        withImages,
        isDerived: derived?.includes(info.name) ?? false,
        bytes: Buffer.byteLength(text),
        isOver,
        sms,
      },
    ];
  });
  const companyOf = (theme: string | undefined): unknown =>
    inventory.themeDefinitions.find(({ name }) => name === theme)?.tokens?.company;
  const company = companyOf(common.theme) ?? companyOf(inventory.themes[0]);
  return { template, choice, fields, sources, sender: typeof company === 'string' ? company : undefined };
}

function explain(
  { locale }: TemplateRecord,
  requested: string,
  isPseudo: boolean,
  fallback: Fallback | undefined,
): string {
  const reasons = fallback?.reasons ?? [];
  const sentences = [fallback?.message ?? 'This is the newest version.'];
  if (isPseudo) sentences.unshift(`A pseudo-locale, made from the ${locale} template.`);
  else if (locale === requested) sentences.unshift(`${locale} was asked for.`);
  else if (reasons.length === 0) sentences.unshift(`${locale} is the closest to ${requested || 'no preference'}.`);
  else sentences.push(`So the ${locale} template is used.`);
  return sentences.join(' ');
}
