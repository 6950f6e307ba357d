/** Makes records of incoming translations, checks them with the builder, and writes the sound ones. */

import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic, TemplateRecord } from '@barbershop/core';
import { isError, labelOf } from '@barbershop/core/tools';
import { writeTemplateFolder } from '@barbershop/store';
import type { Project } from '../project/project.js';
import { isBarberError } from '../terminal/diagnostics.js';
import { type Assembled, assembleTexts } from './assemble.js';
import type { IncomingTemplate } from './incoming.js';
import { usesOf } from './originals.js';
import { unitsOf } from './units.js';

interface CheckedTemplate extends Assembled {
  record: TemplateRecord;
  readonly original: TemplateRecord;
  /** The project holds just this already. */
  readonly isUnchanged: boolean;
  diagnostics: readonly Diagnostic[];
}

export function isRefused({ problems, diagnostics }: Pick<CheckedTemplate, 'problems' | 'diagnostics'>): boolean {
  return problems.length > 0 || diagnostics.some(isError);
}

/** Writes nothing. */
export function checkTemplates(
  project: Project,
  incoming: readonly IncomingTemplate[],
  force = false,
): CheckedTemplate[] {
  const outcomes = incoming.flatMap((each) =>
    each.owner.original ? assemble(project, each, each.owner.original, force) : [],
  );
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

function assemble(
  project: Project,
  template: IncomingTemplate,
  original: TemplateRecord,
  force: boolean,
): CheckedTemplate {
  const { inventory, records } = project;
  const { locale, translation: listed, stored } = template.owner;
  const { token, version, syntax } = original;
  const begun = listed?.syntax === syntax ? listed : undefined;
  const assembled = assembleTexts(project, template, force);
  const fields = new Map(Object.entries(begun?.fields ?? {}));
  const phrases = new Map(Object.entries(begun?.phrases ?? {}));
  for (const [{ name, isPhrase }, text] of assembled.texts) (isPhrase ? phrases : fields).set(name, text);
  for (const [field, text] of Object.entries(original.fields)) {
    if (!begun && text.trim() === '' && usesOf(inventory, original, field).length > 0) fields.set(field, text);
  }

  const written = records.find((each) => labelOf(each) === labelOf(original));
  const added = original.targets.filter((target) => !listed?.targets.includes(target));
  const gained = assembled.isWhole ? added : [];
  const targets = stored ? [...stored.targets, ...gained] : (written ?? original).targets;
  const current = inventory.data.find(({ definition }) => definition.token === token)?.fields;
  const isPinned = written ? written.source !== undefined : !isDeepStrictEqual(original.source, current);
  const source = stored?.source ?? (isPinned ? original.source : undefined);
  const inOrder = (texts: ReadonlyMap<string, string>, like: object = {}): Record<string, string> => {
    const names = [...new Set([...Object.keys(like), ...texts.keys()])].filter((name) => texts.has(name));
    return Object.fromEntries(names.map((name) => [name, texts.get(name) ?? '']));
  };
  const inherits = written && [...assembled.texts.keys()].some((text) => text.isPhrase || unitsOf(text).length === 0);
  const parent = stored?.original ?? (inherits ? { locale: original.locale, phrases: original.phrases } : undefined);
  const record: TemplateRecord = {
    token,
    locale,
    version,
    targets,
    fields: inOrder(fields, original.fields),
    ...(phrases.size > 0 ? { phrases: inOrder(phrases, original.phrases) } : {}),
    ...(syntax ? { syntax } : {}),
    ...(source ? { source } : {}),
    ...(parent ? { original: parent } : {}),
  };
  const isUnchanged =
    gained.length === 0 &&
    isDeepStrictEqual([{ ...begun?.fields }, { ...begun?.phrases }], [record.fields, { ...record.phrases }]);
  return { ...assembled, record, original, isUnchanged, diagnostics: [] };
}
