/** Makes records of incoming translations, checks them with the builder, and writes the sound ones. */

import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic, TemplateRecord } from '@barbershop/core';
import { isError, labelOf } from '@barbershop/core/tools';
import { writeTemplateFolder } from '@barbershop/store';
import type { Project } from '../project/project.js';
import { isBarberError } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/failure.js';
import type { IncomingTemplate } from './incoming.js';
import { fieldsOf, hasText, sourceTextOf, usesOf } from './originals.js';
import { textOf } from './text/pieces.js';
import { translationOf } from './translation.js';
import { fingerprintOf } from './unit-id.js';

interface CheckedTemplate {
  record: TemplateRecord;
  readonly original: TemplateRecord;
  /** The project holds just this already. */
  readonly isUnchanged: boolean;
  /** Why it is refused, beside the errors among its diagnostics. */
  readonly problems: string[];
  diagnostics: readonly Diagnostic[];
}

export function isRefused({ problems, diagnostics }: CheckedTemplate): boolean {
  return problems.length > 0 || diagnostics.some(isError);
}

/** Writes nothing. */
export function checkTemplates(project: Project, incoming: readonly IncomingTemplate[]): CheckedTemplate[] {
  const outcomes = incoming.map((template) => assemble(project, template));
  const whole = outcomes.filter((outcome) => !isRefused(outcome));
  check(project, whole);
  // The data of a template in code need not be installed, and a record must then bring its type along.
  const untyped = whole.filter(({ diagnostics }) => diagnostics.some(({ code }) => code === 'invalid-definition'));
  for (const each of untyped) each.record = { ...each.record, source: each.record.source ?? each.original.source };
  if (untyped.length > 0) check(project, whole);
  return outcomes;
}

/** Gives the files that changed. A template whose file cannot be updated is refused, and the rest are written. */
export function writeAccepted(folder: string, outcomes: readonly CheckedTemplate[]): string[] {
  const sound = outcomes.filter((outcome) => !isRefused(outcome) && !outcome.isUnchanged);
  if (sound.length === 0) return [];
  try {
    const records = sound.map(({ record }) => record);
    return writeTemplateFolder(folder, records).written;
  } catch (error) {
    if (!isBarberError(error)) throw error;
    if (sound.length > 1) return sound.flatMap((outcome) => writeAccepted(folder, [outcome]));
    for (const outcome of sound) outcome.diagnostics = error.diagnostics;
    return [];
  }
}

function check({ builder }: Project, outcomes: readonly CheckedTemplate[]): void {
  const incoming = new Map(outcomes.map(({ record }) => [labelOf(record), record]));
  const diagnostics = builder
    .copy()
    .removeTemplates((key) => incoming.has(labelOf(key)))
    .installTemplateRecords(incoming.values())
    .check();
  for (const outcome of outcomes)
    outcome.diagnostics = diagnostics.filter((each) => labelOf(each) === labelOf(outcome.record));
}

function assemble(project: Project, template: IncomingTemplate): CheckedTemplate {
  const { inventory, records } = project;
  const { original, locale } = template;
  const { token, version, syntax } = original;
  const name = labelOf({ token, locale, version });
  const stored = records.find((each) => labelOf(each) === name);
  const listed = inventory.templates.find((each) => labelOf(each) === name);
  const begun = listed?.syntax === syntax ? listed : undefined;
  const problems: string[] = [];
  const given = translatedFields(project, template, problems);
  if (listed && !stored) problems.push('it is defined in code, so it must be changed there');

  const fields = new Map([...Object.entries(begun?.fields ?? {}), ...given]);
  // A template that stays as narrow as it was needs no field of the other documents.
  const isWidened = !begun || [...given.keys()].some((field) => !hasText(begun, field));
  const wanted = fieldsOf(inventory, original);
  const lacking = wanted.filter((field) => !given.has(field) && !hasText(begun, field));
  for (const field of isWidened ? lacking : []) {
    const { pieces } = sourceTextOf(inventory, original, field, locale);
    // Tools hide a unit that has nothing to translate.
    if (pieces.every(({ role, text }) => role !== 'text' || text.trim() === '')) fields.set(field, textOf(pieces));
    else problems.push(`field ${field}: it has no finished translation`);
  }
  for (const [field, text] of Object.entries(original.fields)) {
    if (!begun && text.trim() === '' && usesOf(inventory, original, field).length > 0) fields.set(field, text);
  }

  const written = records.find((each) => labelOf(each) === labelOf(original));
  const added = original.targets.filter((target) => !listed?.targets.includes(target));
  const gained = isWidened || lacking.length === 0 ? added : [];
  const targets = stored ? [...stored.targets, ...gained] : (written ?? original).targets;
  const current = inventory.data.find(({ definition }) => definition.token === token)?.fields;
  const isPinned = written ? written.source !== undefined : !isDeepStrictEqual(original.source, current);
  const source = stored?.source ?? (isPinned ? original.source : undefined);
  const order = [...new Set([...Object.keys(original.fields), ...fields.keys()])].filter((field) => fields.has(field));
  const record: TemplateRecord = {
    token,
    locale,
    version,
    targets,
    fields: Object.fromEntries(order.map((field) => [field, fields.get(field) ?? ''])),
    ...(syntax ? { syntax } : {}),
    ...(source ? { source } : {}),
  };
  const isUnchanged = gained.length === 0 && isDeepStrictEqual({ ...begun?.fields }, record.fields);
  return { record, original, isUnchanged, problems, diagnostics: [] };
}

function translatedFields({ inventory }: Project, template: IncomingTemplate, problems: string[]): Map<string, string> {
  const { original, locale, units } = template;
  const fields = new Map<string, string>();
  for (const { field, fingerprint, unit } of units) {
    const report = (problem: string): void => void problems.push(`field ${field}: ${problem}`);
    const earlier = fields.get(field);
    fields.set(field, '');
    if (fingerprint !== fingerprintOf(original.fields[field] ?? '')) {
      report(`the ${original.locale} source text has changed since the export; export it again`);
      continue;
    }
    try {
      const translation = translationOf(unit, sourceTextOf(inventory, original, field, locale));
      translation.problems.forEach(report);
      if (earlier && earlier !== translation.text) report('the file holds two different translations of it');
      fields.set(field, translation.text);
    } catch (error) {
      // The original itself is broken.
      if (!isBarberError(error) && !(error instanceof Failure)) throw error;
      report(error.message);
    }
  }
  return fields;
}
