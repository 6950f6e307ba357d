/** Decides which original each written file extends, and so what the file must say itself. */
import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic, TemplateKey, TemplateRecord } from '@barbershop/core';
import { bareKey, idOf } from '../keys.js';
import { resolveTemplates } from './inheritance.js';
import { localeOfName } from './names.js';
import type { OpenedTemplate } from './open-folder.js';
import type { Section, TemplateFile } from './template-file.js';

export interface PlannedTemplate {
  readonly identity: TemplateKey;
  /** What the file must resolve to after the write. */
  readonly record: TemplateRecord;
  readonly old: OpenedTemplate | undefined;
  readonly original?: PlannedTemplate | undefined;
}

type OwnPart = Pick<TemplateFile, 'extends' | 'targets' | 'syntax' | 'source'> & {
  readonly [Key in Section]: readonly (readonly [name: string, text: string])[];
};

/** The given templates, and the folder's translations of them, which must go on resolving to what they do now. */
export function planTemplates(
  given: ReadonlyMap<string, PlannedTemplate>,
  templates: readonly OpenedTemplate[],
  problems: Diagnostic[],
): PlannedTemplate[] {
  const unresolved: Diagnostic[] = [];
  const held = resolveTemplates(templates, unresolved);
  const all = new Map(given);
  const wanted = new Map(given);
  for (const old of templates) {
    const record = held.get(idOf(old));
    if (!record || given.has(idOf(old))) continue;
    const kept = { identity: bareKey(old), record, old };
    all.set(idOf(old), kept);
    if (record.original && given.has(idOf({ ...old, locale: record.original.locale }))) wanted.set(idOf(old), kept);
  }

  const at = ({ identity }: PlannedTemplate, locale: unknown): PlannedTemplate | undefined =>
    typeof locale === 'string' ? all.get(idOf({ ...identity, locale: localeOfName(locale) ?? '' })) : undefined;
  const extended = (each: PlannedTemplate): string | undefined => each.old?.loaded?.template.extends;
  const chosen = new Map<PlannedTemplate, PlannedTemplate | undefined>();
  const originalOf = (each: PlannedTemplate): PlannedTemplate | undefined =>
    wanted.has(idOf(each.identity)) ? chosen.get(each) : at(each, extended(each));
  const mayExtend = (each: PlannedTemplate, original: PlannedTemplate | undefined): boolean => {
    for (let link = original; link; link = originalOf(link)) if (link === each) return false;
    return original !== undefined && canExtend(each.record, original.record);
  };

  return [...wanted].map(([id, each]) => {
    const candidates = [at(each, each.record.original?.locale), at(each, extended(each))];
    // Its original is missing or broken, and to write the file whole would cut it loose for good.
    if (extended(each) && !candidates.some(Boolean)) problems.push(...unresolved.filter((one) => idOf(one) === id));
    const original = candidates.find((candidate) => mayExtend(each, candidate));
    chosen.set(each, original);
    return { ...each, original };
  });
}

/** A file can replace what it inherits, but cannot take it away. */
function canExtend(record: TemplateRecord, original: TemplateRecord): boolean {
  return (
    Object.keys(original.fields).every((name) => Object.hasOwn(record.fields, name)) &&
    (['syntax', 'source'] as const).every((key) => record[key] || !original[key])
  );
}

/** What a translation's file spells out already stays there, even where its original says the same. */
export function ownPartOf({ record, old, original }: PlannedTemplate): OwnPart {
  const file = old?.loaded?.template.extends ? old.loaded.template : undefined;
  const plain = (value: unknown): unknown => (value ? JSON.parse(JSON.stringify(value)) : undefined);
  const own = <Key extends 'targets' | 'syntax' | 'source'>(key: Key): OwnPart[Key] => {
    const value = plain(record[key]);
    const isInherited = original && !file?.[key] && isDeepStrictEqual(value, plain(original.record[key]));
    // A copy through JSON keeps the type of these three.
    return (isInherited ? undefined : value) as OwnPart[Key];
  };
  return {
    extends: original?.identity.locale,
    targets: own('targets'),
    syntax: own('syntax'),
    source: own('source'),
    fields: Object.entries(record.fields).filter(
      ([name, text]) => file?.fields.has(name) || original?.record.fields[name] !== text,
    ),
    phrases: Object.entries(record.phrases ?? {}),
  };
}
