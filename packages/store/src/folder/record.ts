import type { Diagnostic, FilePlace, RecordPart, TemplateKey, TemplateRecord } from '@barbershop/core';
import { offsetsOf } from './scalar-offsets.js';
import type { TemplateFile } from './template-file.js';
import { placeIn, type TextFile, withoutEnding } from './text-file.js';

/** A template file that has been read, with the side files of its fields. */
export interface LoadedTemplate {
  readonly own: TextFile;
  readonly template: TemplateFile;
  readonly sides: ReadonlyMap<string, TextFile & { readonly real: string }>;
}

export function recordOf(
  { token, locale, version }: TemplateKey,
  loaded: LoadedTemplate,
  warnings: readonly Diagnostic[],
): TemplateRecord {
  const { targets, fields, syntax, source } = loaded.template;
  const texts = [...fields].map(([name, { value }]) => [
    name,
    typeof value === 'string' ? value : withoutEnding(loaded.sides.get(name)?.text ?? '') + (value.ending ?? ''),
  ]);
  const record = {
    token,
    locale,
    version,
    targets,
    fields: Object.fromEntries(texts),
    ...(syntax && { syntax }),
    ...(source && { source }),
  };
  return Object.defineProperties(record, { locate: { value: locatorOf(loaded) }, warnings: { value: warnings } });
}

function locatorOf({ own, template, sides }: LoadedTemplate): (part: RecordPart) => FilePlace {
  // Problems come field by field, so the last field's offsets are the ones worth keeping.
  let last: { field: string; offsets: Uint32Array } | undefined;
  return ({ key, field, span }) => {
    const entry = field === undefined ? undefined : template.fields.get(field);
    if (field === undefined || !entry || !span) {
      const place = entry?.key ?? template.places.get(key ?? (field === undefined ? '' : 'fields'));
      return place ? placeIn(own, place.start, place.end) : { file: own.file, line: 1, column: 1 };
    }
    const side = sides.get(field);
    if (side) return placeIn(side, span.start, span.end);
    if (last?.field !== field) last = { field, offsets: offsetsOf(own.text, entry.place, String(entry.value)) };
    const { offsets } = last;
    const at = (index: number): number => offsets[Math.min(index, offsets.length - 1)] ?? entry.place.start;
    return placeIn(own, at(span.start), span.end > span.start ? at(span.end - 1) + 1 : undefined);
  };
}
