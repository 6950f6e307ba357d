/** Compares an argument's type with a parameter's. */

import type { Shape } from '../model/shape.js';
import { nounOf, TYPES } from '../types/table.js';

/** The first place where a value does not fit a declared parameter. */
interface TypeMismatch {
  readonly path: string;
  readonly expected: string;
  readonly found: string;
}

export function mismatchBetween(given: Shape, wanted: Shape, path: string): TypeMismatch | undefined {
  if (given.kind === 'unknown' || wanted.kind === 'unknown') return undefined;
  const mismatch = (found: string): TypeMismatch => ({ path, expected: nounOf(wanted), found });
  if (given.kind !== wanted.kind && !TYPES[wanted.kind].alsoTakes?.includes(given.kind)) return mismatch(nounOf(given));
  // An absent argument skips the call, but an absent part would reach code that was promised a value.
  if (path && given.optional && !wanted.optional) return mismatch('one that may be absent');
  if (given.kind === 'enum' && wanted.kind === 'enum') {
    const extra = given.members.find((member) => !wanted.members.includes(member));
    return extra === undefined ? undefined : mismatch(`one with the further member "${extra}"`);
  }
  if (given.kind === 'list' && wanted.kind === 'list') return mismatchBetween(given.item, wanted.item, `${path}[]`);
  if (given.kind !== 'object' || wanted.kind !== 'object') return undefined;
  for (const [name, shape] of wanted.fields) {
    const field = given.fields.get(name);
    if (!field && !shape.optional) return mismatch(`one without "${name}"`);
    const inner = field && mismatchBetween(field, shape, `${path}.${name}`);
    if (inner) return inner;
  }
  return undefined;
}
