/** A property of the value itself, such as a list's `length`. Nothing inherited is read, not even a class's getter. */
export function ownProperty(value: unknown, key: string): unknown {
  if (value === null || value === undefined) return undefined;
  // A function owns the prototype of its instances.
  if (typeof value === 'function' && key === 'prototype') return undefined;
  // Object.hasOwn and indexing both box a primitive.
  const holder = value as Record<string, unknown>;
  return Object.hasOwn(holder, key) ? holder[key] : undefined;
}
