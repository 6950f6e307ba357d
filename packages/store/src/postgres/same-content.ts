/** Decides whether a record says what another does. The order of keys, targets and enum members plays no part. */

import { isDeepStrictEqual } from 'node:util';
import { BarbershopBuilder, type DataFields, type TemplateRecord } from '@barbershop/core';
import { isError } from '@barbershop/core/tools';
import type { NewTemplate } from './tables.js';

/**
 * The parts in which `given` differs, named for a message. It is not checked yet, and may hold anything.
 * Without a `source` it makes no claim about the type, so an old version stays the same when the type in code changes.
 */
export function differences(given: TemplateRecord, { record, documents }: NewTemplate): string[] {
  return [
    ...changedTexts(given.fields, record.fields).map((name) => `the field ${JSON.stringify(name)}`),
    ...changedTexts(given.phrases, record.phrases).map((name) => `the phrase ${JSON.stringify(name)}`),
    ...(isSameSet(given.targets, record.targets) || isSameSet(given.targets, documents) ? [] : ['the targets']),
    ...((given.syntax ?? 'mustache') === (record.syntax ?? 'mustache') ? [] : ['the syntax']),
    ...(isSameSource(given.source ?? record.source, record.source) ? [] : ['the source']),
  ];
}

function changedTexts(a: TemplateRecord['phrases'], b: TemplateRecord['phrases']): string[] {
  const [ours, theirs] = [new Map(Object.entries(a ?? {})), new Map(Object.entries(b ?? {}))];
  return [...new Set([...ours.keys(), ...theirs.keys()])].filter((name) => ours.get(name) !== theirs.get(name));
}

function isSameSet(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && isDeepStrictEqual(new Set(a), new Set(b));
}

function isSameSource(a: DataFields | undefined, b: DataFields | undefined): boolean {
  if (isDeepStrictEqual(a, b)) return true;
  const [ours, theirs] = [a, b].map((source) => source && pinOf(source));
  return ours !== undefined && isDeepStrictEqual(ours, theirs);
}

/** As core would pin it, since one type has several spellings. Undefined for what is no type. */
function pinOf(source: DataFields): unknown {
  const blank = { token: 'pin', locale: 'en', version: 1, targets: [], fields: {} };
  const builder = new BarbershopBuilder().installTemplateRecords([{ ...blank, source }]);
  const pin = builder.inspect().templates[0]?.source;
  // A blank record has one error of its own: it lacks targets.
  if (!pin || builder.check().filter(isError).length > 1) return undefined;
  // The members of an enum are the only lists in a type.
  return JSON.parse(JSON.stringify(pin), (_, value: unknown) => (Array.isArray(value) ? new Set(value) : value));
}
