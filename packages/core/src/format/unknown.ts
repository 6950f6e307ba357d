/** Values whose type is not declared. Only their own properties can be reached, and nothing in them is called. */
import { barberError } from '../diagnostics/error.js';
import { PRINTING } from './facets.js';
import type { Reader } from './formats.js';
import { kindOf, SCALAR_INPUTS } from './input.js';

/** In the order tried: a `Date` or an ISO text is an instant, and so on. */
const RECOGNISED = ['number', 'integer', 'instant', 'date', 'duration', 'money', 'url'] as const;
export const FACET_NAMES: ReadonlySet<string> = /* @__PURE__ */ (() =>
  new Set(RECOGNISED.flatMap((kind) => [...(PRINTING[kind]?.facets.keys() ?? [])])))();

export function hasOwn(value: unknown, name: string): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, name);
}

/** Null and functions count as absent. */
export function admit(value: unknown): unknown {
  return value === null || typeof value === 'function' ? undefined : value;
}

/** An own property, else a facet of what the value turns out to be. */
export function memberOf(value: unknown, name: string, reader: Reader): unknown {
  if (hasOwn(value, name)) return admit(value[name]);
  if (name === 'length' && typeof value === 'string') return value.length;
  if (!FACET_NAMES.has(name)) return undefined;
  for (const kind of RECOGNISED) {
    const facet = PRINTING[kind]?.facets.get(name);
    const held = facet && recognise(kind, value);
    if (held !== undefined) return facet?.(held, reader);
  }
  return undefined;
}

/** What has no text prints as nothing if `lenient`, and is an error otherwise. */
export function printUnknown(value: unknown, reader: Reader, lenient: boolean): string {
  if (typeof value !== 'object') return String(value);
  for (const kind of RECOGNISED) {
    const held = recognise(kind, value);
    if (held !== undefined) return PRINTING[kind]?.bare(held, reader) ?? '';
  }
  if (lenient) return '';
  throw barberError('invalid-data', `Expected a value that can be printed, found ${kindOf(value)}`, {
    hint: 'print one of its fields, or loop over it with a section',
  });
}

function recognise(kind: (typeof RECOGNISED)[number], value: unknown): unknown {
  // Reading a Dinero calls its `toJSON`, so a value must first look like money.
  const isMoney = hasOwn(value, 'currency') || (hasOwn(value, 'calculator') && hasOwn(value, 'formatter'));
  return kind === 'money' && !isMoney ? undefined : SCALAR_INPUTS[kind].read(value);
}

export function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

export function isCount(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isFinite(value);
}
