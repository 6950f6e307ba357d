import type { Shape } from '../model/shape.js';

/**
 * The part of a value that a template reads, which the checker grows as it meets names. A render checks
 * just this part of the data and copies it into slots, so that tags need no look-up by name.
 */
export interface Usage {
  readonly shape: Shape;
  /** Dotted, without list indexes. Empty for the data itself and for computed values. */
  readonly path: string;
  /** The place in the enclosing object's slots. */
  readonly slot: number;
  fields: Map<string, Usage> | undefined;
  item: Usage | undefined;
  /** For an unknown value: whether a name is looked up in it. */
  isSearched?: boolean;
}

export function usageOf(shape: Shape, path = '', slot = 0): Usage {
  return { shape, path, slot, fields: undefined, item: undefined };
}

/** Notes that a field is read. Undefined if the value declares none of that name. */
export function readField(usage: Usage, name: string): Usage | undefined {
  const shape = usage.shape.kind === 'object' ? usage.shape.fields.get(name) : undefined;
  if (!shape) return undefined;
  usage.fields ??= new Map();
  const field =
    usage.fields.get(name) ?? usageOf(shape, usage.path ? `${usage.path}.${name}` : name, usage.fields.size);
  usage.fields.set(name, field);
  return field;
}

/** Notes that a list's items are read. A value that is no list stands for its own items. */
export function readItems(usage: Usage): Usage {
  if (usage.shape.kind !== 'list') return usage;
  usage.item ??= usageOf(usage.shape.item, usage.path);
  return usage.item;
}

/** Notes that all that a function's parameter declares is read. */
export function readAll(usage: Usage, parameter: Shape): void {
  const wanted = parameter.kind === 'unknown' ? usage.shape : parameter;
  if (wanted.kind === 'list') readAll(readItems(usage), wanted.item);
  if (wanted.kind !== 'object') return;
  for (const [name, shape] of wanted.fields) {
    const field = readField(usage, name);
    if (field) readAll(field, shape);
  }
}

export function collectPaths(usage: Usage, paths: Set<string>): void {
  if (usage.path) paths.add(usage.path);
  if (usage.item) collectPaths(usage.item, paths);
  for (const field of usage.fields?.values() ?? []) collectPaths(field, paths);
}

export function collectSearched(usage: Usage, paths: Set<string>): void {
  if (usage.isSearched) paths.add(usage.path);
  if (usage.item) collectSearched(usage.item, paths);
  for (const field of usage.fields?.values() ?? []) collectSearched(field, paths);
}
