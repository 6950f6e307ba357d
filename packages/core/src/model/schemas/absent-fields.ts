/**
 * Where a type holds itself, the inner one is unknown, and a name that an unknown value lacks is looked for further out.
 * So a child without its optional field would print its parent's. Here it gets that field, as undefined.
 */
import type { DataType } from '../data-types.js';

type Repeats = ReadonlyMap<DataType, DataType | undefined>;

/** Undefined for a type that does not hold itself. The output is copied, since it may be the caller's own object. */
export function completerOf(root: DataType, repeats: Repeats): ((output: unknown) => unknown) | undefined {
  if (repeats.size === 0) return undefined;
  const complete = (value: unknown, given: DataType, open: Set<unknown>): unknown => {
    const type = repeats.get(given) ?? given;
    if (typeof value !== 'object' || value === null || open.has(value)) return value;
    if (type.kind === 'optional') return complete(value, type.inner, open);
    open.add(value);
    let copy: unknown = value;
    if (type.kind === 'list' && Array.isArray(value)) copy = value.map((item) => complete(item, type.item, open));
    if (type.kind === 'object' && Object.getPrototypeOf(value) === Object.prototype) {
      const fields: Record<string, unknown> = { ...value };
      for (const [name, field] of Object.entries(type.fields)) {
        if (Object.hasOwn(fields, name)) fields[name] = complete(fields[name], field, open);
        // Not enumerable, so that no loop and no function meets it.
        else Object.defineProperty(fields, name, { value: undefined });
      }
      copy = fields;
    }
    open.delete(value);
    return copy;
  };
  return (output) => complete(output, root, new Set());
}
