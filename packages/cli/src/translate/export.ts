/** Gathers what a locale lacks, as units with notes. */

import type { Diagnostic, Field, TemplateRecord } from '@barbershop/core';
import { mustache } from '@barbershop/core/syntax';
import { isError, labelOf } from '@barbershop/core/tools';
import type { Project } from '../project/project.js';
import { madeSample } from '../samples/made-sample.js';
import { samplesOf } from '../samples/samples.js';
import { Failure } from '../terminal/failure.js';
import type { OutgoingUnit } from './files/unit.js';
import { fieldsOf, hasText, sourceTextOf, templatesByToken, usesOf } from './originals.js';
import { rootScope } from './text/scope.js';
import { fingerprintOf, unitId } from './unit-id.js';
import { variableNotes } from './variable-notes.js';

interface Export {
  readonly units: OutgoingUnit[];
  /** Errors that kept a template out: in an original, or in a file that could not be read. */
  readonly errors: Diagnostic[];
  /** Why others were left out. */
  readonly notices: string[];
}

export function gatherUnits(project: Project, locale: string): Export {
  const { inventory } = project;
  const errors = project.builder.check().filter(isError);
  const result: Export = { units: [], errors: project.folderProblems.filter(isError), notices: [] };
  const inFolder = new Set(project.records.map(labelOf));
  const known = new Set(inventory.templates.map(labelOf));
  // An original may be too broken to be listed at all.
  result.errors.push(...errors.filter((each) => each.locale === inventory.defaultLocale && !known.has(labelOf(each))));

  for (const [token, templates] of [...templatesByToken(inventory)].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const originals = templates.filter((each) => each.locale === inventory.defaultLocale);
    const translations = templates.filter((each) => each.locale === locale);
    if (originals.length === 0 && translations.length === 0)
      result.notices.push(`${token} is left out: it has no template in ${inventory.defaultLocale}`);
    for (const original of originals) {
      const fields = wantedFields(project, original, originals, translations);
      if (fields.length === 0) continue;
      const own = errors.filter((each) => labelOf(each) === labelOf(original));
      const name = labelOf({ ...original, locale });
      if (own.length > 0) result.errors.push(...own);
      else if (known.has(name) && !inFolder.has(name))
        result.notices.push(`${name} is left out: it is defined in code, so add ${fields.join(', ')} there`);
      else result.units.push(...fields.map((field) => unitOf(project, original, field, locale, templates)));
    }
  }
  return result;
}

/** An original counts while it is the newest for some document. Both lists have the newest first. */
function wantedFields(
  { inventory }: Project,
  original: TemplateRecord,
  originals: readonly TemplateRecord[],
  translations: readonly TemplateRecord[],
): string[] {
  const newest = (list: readonly TemplateRecord[], document: string): TemplateRecord | undefined =>
    list.find(({ targets }) => targets.includes(document));
  const documents = original.targets.filter(
    (each) => newest(originals, each) === original && (newest(translations, each)?.version ?? 0) <= original.version,
  );
  if (documents.length === 0) return [];
  const all = fieldsOf(inventory, original);
  const begun = translations.find(({ version }) => version === original.version);
  if (!begun) return all;
  const isShownBy = (targets: readonly string[]) => (name: string) =>
    usesOf(inventory, { ...original, targets }, name).length > 0;
  const lacking = all.filter((name) => !hasText(begun, name));
  const untargeted = all.filter(isShownBy(documents.filter((each) => !begun.targets.includes(each))));
  const wanted = lacking.some(isShownBy(documents)) ? lacking : untargeted;
  // One template has one syntax.
  return wanted.length > 0 && begun.syntax !== original.syntax ? all : wanted;
}

function unitOf(
  project: Project,
  original: TemplateRecord,
  field: string,
  locale: string,
  templates: readonly TemplateRecord[],
): OutgoingUnit {
  const { token, version, source } = original;
  const text = original.fields[field] ?? '';
  try {
    const { format, pieces, pluralNotes } = sourceTextOf(project.inventory, original, field, locale);
    const samples = [...samplesOf(project, token).map(({ data }) => data), source && madeSample(source)];
    const scopes = samples.map((sample) => rootScope(source, sample));
    const notes = [
      ...usesOf(project.inventory, original, field).map(([document, use]) => useNote(token, document, field, use)),
      ...variableNotes((format.syntax ?? mustache).parse(text), scopes, locale),
      ...pluralNotes,
      ...staleNotes(original, field, locale, templates),
    ];
    return { id: unitId({ token, version, field, fingerprint: fingerprintOf(text) }), pieces, notes };
  } catch (error) {
    throw error instanceof Failure ? new Failure(`${labelOf(original)}, field ${field}: ${error.message}`) : error;
  }
}

function useNote(token: string, document: string, name: string, { encoding, maxSegments, maxBytes }: Field): string {
  const notes = [`The ${name} of the ${document} for ${token}.`];
  if (encoding === 'header') notes.push('It is one line.');
  if (encoding === 'url') notes.push('It is a URL: copy it, unless your language has its own.');
  if (encoding === 'json') notes.push('It is JSON: keep its keys and punctuation, and write a quote in a text as \\".');
  if (maxBytes) notes.push(`At most ${maxBytes} bytes.`);
  if (encoding === 'sms' || maxSegments) {
    const [plain, wide] = maxSegments && maxSegments > 1 ? [153 * maxSegments, 67 * maxSegments] : [160, 70];
    const room = maxSegments
      ? `At most ${maxSegments} SMS segment${maxSegments > 1 ? 's' : ''}:`
      : 'One SMS segment holds';
    notes.push(`${room} ${plain} characters with the values filled in, or ${wide} if any is outside GSM-7.`);
  }
  return notes.join(' ');
}

function staleNotes(
  original: TemplateRecord,
  field: string,
  locale: string,
  templates: readonly TemplateRecord[],
): string[] {
  const old = templates.find(
    (each) => each.locale === locale && each.version <= original.version && hasText(each, field),
  );
  if (!old) return [];
  const before = templates.find((each) => each.locale === original.locale && each.version === old.version);
  const then = before?.fields[field];
  const change = then === original.fields[field] ? 'The original is the same as then.' : `The original then: ${then}`;
  return [`The translation of version ${old.version}: ${old.fields[field]}`, ...(then === undefined ? [] : [change])];
}
