/** Finds the fields that a partial needs of several objects, so that they are declared once. */
import type { Inferred, InferredObject } from './types.js';

export interface SharedFields {
  readonly partial: string;
  /** The field under which the partial finds such an object. Empty for a message's own data. */
  readonly owner: string;
  /** Each with the type that most of those objects give it. */
  readonly fields: ReadonlyMap<string, Inferred>;
}

interface Occurrence {
  readonly object: InferredObject;
  readonly owner: string;
}

const identities = new WeakMap<Inferred, string>();

/** Equal for types that are the same, whatever the order of their fields. */
export function identityOf(type: Inferred): string {
  const known = identities.get(type);
  if (known !== undefined) return known;
  let parts: unknown = type.kind;
  if (type.kind === 'list') parts = [identityOf(type.item)];
  if (type.kind === 'object')
    parts = [type.helpers, [...type.fields].map(([name, field]) => `${name}:${identityOf(field.type)}`).sort()];
  const identity = `(${type.optional ? '?' : ''}${type.remark ?? ''}${String(parts)})`;
  identities.set(type, identity);
  return identity;
}

/** By an object's fields. */
export type Sharing = ReadonlyMap<InferredObject['fields'], readonly SharedFields[]>;

export function sharedFieldsOf(roots: readonly InferredObject[]): Sharing {
  const groups = new Map<string, { partial: string; names: string[]; found: Occurrence[] }>();
  for (const occurrence of roots.flatMap((root) => objectsIn(root, ''))) {
    const fields = [...occurrence.object.fields];
    for (const partial of new Set(fields.flatMap(([, { partials = [] }]) => [...partials]))) {
      const names = fields.filter(([, { partials }]) => partials?.has(partial)).map(([name]) => name);
      const key = JSON.stringify([partial, names.toSorted()]);
      const group = groups.get(key) ?? { partial, names, found: [] };
      groups.set(key, group);
      group.found.push(occurrence);
    }
  }
  const byObject = new Map<InferredObject['fields'], SharedFields[]>();
  for (const { partial, names, found } of groups.values()) {
    const fields = new Map<string, Inferred>();
    for (const name of names) {
      const types = found.flatMap(({ object }) => object.fields.get(name)?.type ?? []);
      const type = commonest(
        types.filter((each) => isAllReadBy(partial, each)),
        identityOf,
      );
      if (type) fields.set(name, type);
    }
    const shared = { partial, owner: commonest(found, ({ owner }) => owner)?.owner ?? '', fields };
    for (const { object } of found) byObject.set(object.fields, [...(byObject.get(object.fields) ?? []), shared]);
  }
  return byObject;
}

function isAllReadBy(partial: string, type: Inferred): boolean {
  if (type.kind === 'list') return isAllReadBy(partial, type.item);
  if (type.kind !== 'object') return true;
  return [...type.fields.values()].every((field) => field.partials?.has(partial) && isAllReadBy(partial, field.type));
}

function objectsIn(type: Inferred, owner: string): Occurrence[] {
  if (type.kind === 'list') return objectsIn(type.item, owner);
  if (type.kind !== 'object') return [];
  return [{ object: type, owner }, ...[...type.fields].flatMap(([name, field]) => objectsIn(field.type, name))];
}

function commonest<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item | undefined {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return items.find((item) => counts.get(keyOf(item)) === most);
}
