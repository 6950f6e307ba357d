/** The data types that come closest to a union and an intersection. */
import { type DataFields, type DataType, t } from '../data-types.js';

export function optional(type: DataType): DataType {
  return type.kind === 'optional' || type.kind === 'unknown' ? type : t.optional(type);
}

const required = (type: DataType): DataType => (type.kind === 'optional' ? type.inner : type);

/** Undefined stands for null, among the branches and as the result. */
export function unionOf(branches: readonly (DataType | undefined)[]): DataType | undefined {
  const present = branches.filter((branch) => branch !== undefined);
  if (present.length === 0) return undefined;
  const type = present.reduce(either);
  return present.length < branches.length ? optional(type) : type;
}

const TEXTS: readonly string[] = ['string', 'enum', 'url', 'instant', 'date', 'duration'];
const NUMBERS: readonly string[] = ['integer', 'number'];

function either(a: DataType, b: DataType): DataType {
  if (a.kind === 'optional' || b.kind === 'optional') return optional(either(required(a), required(b)));
  if (a.kind === 'enum' && b.kind === 'enum') return t.enum([...new Set([...a.members, ...b.members])]);
  if (a.kind === 'list' && b.kind === 'list') return t.list(either(a.item, b.item));
  if (a.kind === 'object' && b.kind === 'object') return joined(a.fields, b.fields, either, optional);
  if (a.kind === b.kind || a.kind === 'unknown') return a;
  if (b.kind === 'unknown') return b;
  const kinds = [a.kind, b.kind];
  if (kinds.every((kind) => NUMBERS.includes(kind))) return t.number();
  if (!kinds.every((kind) => TEXTS.includes(kind))) return t.unknown();
  // As unknown, a date or a duration in either branch keeps its facets.
  return kinds.every((kind) => kind === 'string' || kind === 'enum' || kind === 'url') ? t.string() : t.unknown();
}

export function intersectionOf(a: DataType, b: DataType): DataType {
  if (a.kind === 'unknown' || b.kind === 'unknown') return a.kind === 'unknown' ? b : a;
  if (a.kind === 'optional' || b.kind === 'optional') {
    const type = intersectionOf(required(a), required(b));
    return a.kind === b.kind ? optional(type) : type;
  }
  if (a.kind === 'list' && b.kind === 'list') return t.list(intersectionOf(a.item, b.item));
  if (a.kind === 'object' && b.kind === 'object') return joined(a.fields, b.fields, intersectionOf, (type) => type);
  return a.kind === 'string' || a.kind === 'number' ? b : a;
}

function joined(
  a: DataFields,
  b: DataFields,
  inBoth: (a: DataType, b: DataType) => DataType,
  inOne: (type: DataType) => DataType,
): DataType {
  const first = new Map(Object.entries(a));
  const fields = new Map([...first].map(([name, type]) => [name, inOne(type)]));
  for (const [name, type] of Object.entries(b)) {
    const other = first.get(name);
    fields.set(name, other ? inBoth(other, type) : inOne(type));
  }
  return t.object(Object.fromEntries(fields));
}
