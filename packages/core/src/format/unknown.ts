/** Values whose type is not declared. Only their own properties can be reached, and nothing but an iterator is called. */

export function hasOwn(value: unknown, name: string): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, name);
}

/** Null and functions count as absent. */
export function admit(value: unknown): unknown {
  return value === null || typeof value === 'function' ? undefined : value;
}

export function isTruthy(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  return Array.isArray(value) ? value.length > 0 : !isEmptyCollection(value);
}

/** An iterator, such as a generator's, would lose an item by being asked, so it never counts as empty. */
function isEmptyCollection(value: object): boolean {
  if (!isIterable(value) || 'next' in value) return false;
  for (const _ of value) return false;
  return true;
}

export function isIterable(value: Partial<Iterable<unknown>>): value is Iterable<unknown> {
  return typeof value[Symbol.iterator] === 'function';
}

export function isCount(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isFinite(value);
}
