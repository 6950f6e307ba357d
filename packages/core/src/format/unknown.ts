/** Values whose type is not declared. Only their own properties can be reached, and nothing in them is called. */

export function hasOwn(value: unknown, name: string): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, name);
}

/** Null and functions count as absent. */
export function admit(value: unknown): unknown {
  return value === null || typeof value === 'function' ? undefined : value;
}

export function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

export function isCount(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isFinite(value);
}
