import type { Document, DocumentFields } from './document.js';

/**
 * The fields that a template may write for a document. They are its own, unless it has a conversion: a field
 * that another may fill, or that is derived, is then optional.
 */
export function writtenFieldsOf({ fields, conversion }: Document): DocumentFields {
  if (!conversion) return fields;
  const spared = [...Object.values(conversion.fills ?? {}), ...(conversion.derives ?? [])];
  const own = Object.entries(fields).map(([name, field]) => [
    name,
    spared.includes(name) ? { ...field, optional: true } : field,
  ]);
  return { ...Object.fromEntries(own), ...conversion.fields };
}

/** The names under which a template may write one of a document's fields, its own first. */
export function namesFilling({ conversion }: Document, field: string): string[] {
  const fills = conversion?.fills;
  return fills ? [field, ...Object.keys(fills).filter((name) => fills[name] === field)] : [field];
}

/** Those that get a finished text: the document's own, then those that only other fields read. */
export function finishedFieldsOf({ fields, conversion }: Document): DocumentFields {
  if (!conversion) return fields;
  const further = Object.entries(conversion.fields).filter(([name]) => conversion.fills?.[name] === undefined);
  return { ...fields, ...Object.fromEntries(further) };
}
