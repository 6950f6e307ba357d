import type { Diagnostic, FilePlace, RecordPart, TemplateKey, TemplateRecord } from '@barbershop/core';
import { offsetsOf } from './scalar-offsets.js';
import type { Section, TemplateFile } from './template-file.js';
import { placeIn, type TextFile, withoutEnding } from './text-file.js';

export interface SideFile extends TextFile {
  readonly real: string;
}

/** A template file that has been read, with the side files of its texts. */
export interface LoadedTemplate {
  readonly own: TextFile;
  readonly template: TemplateFile;
  readonly sides: { readonly [Key in Section]: ReadonlyMap<string, SideFile> };
}

/** `original` is the record that the file extends. It gives all that the file leaves out, but for phrases. */
export function recordOf(
  { token, locale, version }: TemplateKey,
  loaded: LoadedTemplate,
  warnings: readonly Diagnostic[],
  original?: TemplateRecord,
): TemplateRecord {
  const { targets = original?.targets ?? [], syntax = original?.syntax, source = original?.source } = loaded.template;
  const record = {
    token,
    locale,
    version,
    targets,
    fields: { ...original?.fields, ...textsOf(loaded, 'fields') },
    ...(loaded.template.phrases.size > 0 && { phrases: textsOf(loaded, 'phrases') }),
    ...(syntax && { syntax }),
    ...(source && { source }),
  };
  return Object.defineProperties(record, {
    locate: { value: locatorOf(loaded, original) },
    warnings: { value: warnings },
    ...(original && { original: { value: { locale: original.locale, phrases: original.phrases } } }),
  });
}

function textsOf({ template, sides }: LoadedTemplate, section: Section): TemplateRecord['fields'] {
  return Object.fromEntries(
    [...template[section]].map(([name, { value }]) => [
      name,
      typeof value === 'string' ? value : withoutEnding(sides[section].get(name)?.text ?? '') + (value.ending ?? ''),
    ]),
  );
}

function locatorOf(
  { own, template, sides }: LoadedTemplate,
  original: TemplateRecord | undefined,
): (part: RecordPart) => FilePlace {
  const isInherited = ({ key, field }: RecordPart): boolean =>
    field === undefined
      ? key !== undefined && !template.places.has(key) && original?.[key] !== undefined
      : !template.fields.has(field) && Object.hasOwn(original?.fields ?? {}, field);
  // Problems come text by text, so the last one's offsets are those worth keeping.
  let last: { entry: unknown; offsets: Uint32Array } | undefined;
  return (part) => {
    const { key, field, phrase, span } = part;
    if (phrase === undefined && original?.locate && isInherited(part)) return original.locate(part);
    const section = phrase === undefined ? 'fields' : 'phrases';
    const name = phrase ?? field;
    const entry = name === undefined ? undefined : template[section].get(name);
    if (name === undefined || !entry || !span) {
      const place = entry?.key ?? template.places.get(key ?? (name === undefined ? '' : section));
      return place ? placeIn(own, place.start, place.end) : { file: own.file, line: 1, column: 1 };
    }
    const side = sides[section].get(name);
    if (side) return placeIn(side, span.start, span.end);
    if (last?.entry !== entry) last = { entry, offsets: offsetsOf(own.text, entry.place, String(entry.value)) };
    const { offsets } = last;
    const at = (index: number): number => offsets[Math.min(index, offsets.length - 1)] ?? entry.place.start;
    return placeIn(own, at(span.start), span.end > span.start ? at(span.end - 1) + 1 : undefined);
  };
}
