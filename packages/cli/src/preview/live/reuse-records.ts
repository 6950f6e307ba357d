import { statSync } from 'node:fs';
import type { TemplateRecord } from '@barbershop/core';
import { fileOf } from '../../project/project.js';

/**
 * Gives a function that swaps each freshly read record for the one of the last call, unless it has changed.
 * The builder knows a token that it has compiled by the identity of its records.
 */
export function recordReuser(): (records: readonly TemplateRecord[]) => TemplateRecord[] {
  let known = new Map<string, TemplateRecord>();
  return (records) => {
    const earlier = known;
    known = new Map();
    for (const record of records) {
      const key = keyOf(record);
      known.set(key, earlier.get(key) ?? record);
    }
    return [...known.values()];
  };
}

/** The files' times count too, since a new comment moves the lines that diagnostics name. */
function keyOf(record: TemplateRecord): string {
  const files = [...new Set([fileOf(record), ...inheritedFiles(record)])];
  const times = files.map((file) => statSync(file ?? '', { throwIfNoEntry: false })?.ctimeMs);
  return JSON.stringify([files, times, record, record.original]);
}

function inheritedFiles({ original, fields, locate }: TemplateRecord): (string | undefined)[] {
  if (!original || !locate) return [];
  const keys = (['targets', 'syntax', 'source'] as const).map((key) => ({ key }));
  return [...keys, ...Object.keys(fields).map((field) => ({ field }))].map((part) => locate(part).file);
}
