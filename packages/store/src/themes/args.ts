/** The short way to write a component's argument types: `url`, `string?`, `money[]`, `calm | loud`. */
import type { DataType } from '@barbershop/core';

/** A map with a `kind` is a type written out, and any other is an object's fields. The builder checks the result. */
function typeOfArgument(given: unknown): unknown {
  if (Array.isArray(given)) return { kind: 'enum', members: given };
  if (typeof given !== 'string') {
    return typeof Object(given).kind === 'string' ? given : { kind: 'object', fields: typesOfArguments(Object(given)) };
  }
  const text = given.trim();
  if (text.endsWith('?')) return { kind: 'optional', inner: typeOfArgument(text.slice(0, -1)) };
  if (text.endsWith('[]')) return { kind: 'list', item: typeOfArgument(text.slice(0, -2)) };
  if (/^\(.*\)$/.test(text)) return typeOfArgument(text.slice(1, -1));
  return text.includes('|') ? { kind: 'enum', members: text.split('|').map((each) => each.trim()) } : { kind: text };
}

export function typesOfArguments(given: object): object {
  return Object.fromEntries(Object.entries(given).map(([name, type]) => [name, typeOfArgument(type)]));
}

/** Undefined for a type that must be written out. */
export function shortFormOf(type: DataType): string | undefined {
  if (type.kind !== 'optional' && type.kind !== 'list') return Object.keys(type).length === 1 ? type.kind : undefined;
  const inner = shortFormOf(type.kind === 'list' ? type.item : type.inner);
  return inner && inner + (type.kind === 'list' ? '[]' : '?');
}
