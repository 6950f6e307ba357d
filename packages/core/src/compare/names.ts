/** Names a tag so that the forms that languages need, such as `at.day` and `at.onDay`, count as one. */

import { builtInName } from '../functions/built-in.js';
import type { Shape } from '../model/shape.js';
import type { Expression } from '../syntax/tree.js';
import { facetOf, TYPES } from '../types/table.js';

export interface Subject {
  /** From the root of the data, without a facet. */
  readonly path: string;
  /** Undefined if it is not declared. */
  readonly shape: Shape | undefined;
}

/** The innermost first. */
export type Scope = readonly Subject[];

const CHANGES_FORM = new Set(['format', '@number', '@date', 'uppercase', 'lowercase', 'capitalize', 'trim']);
const join = (path: string, name: string): string => (path && name ? `${path}.${name}` : path || name);

export function subjectOf(names: readonly string[], scope: Scope): Subject {
  const [first] = names;
  const owner = scope.find(({ shape }) => first === undefined || (shape?.kind === 'object' && shape.fields.has(first)));
  let { path, shape } = owner ?? { path: '', shape: undefined };
  for (const [index, name] of names.entries()) {
    const inner = shape?.kind === 'object' ? shape.fields.get(name) : undefined;
    if (!inner && index === names.length - 1 && (owner || index > 0) && isFacet(shape, name)) break;
    path = join(path, name);
    shape = inner;
  }
  return { path: path || '.', shape };
}

/** `iso` is for machines, as in a link, so no other form stands for it. */
function isFacet(shape: Shape | undefined, name: string): boolean {
  if (name === 'iso' || name === 'length') return false;
  const types = shape && shape.kind !== 'unknown' ? [TYPES[shape.kind]] : Object.values(TYPES);
  return types.some((type) => facetOf(type, name) !== undefined);
}

export function enter(value: Expression, scope: Scope): Scope {
  if (value.kind === 'call') return value.args[0] ? enter(value.args[0], scope) : scope;
  if (value.kind !== 'name') return scope;
  const { path, shape } = subjectOf(value.path, scope);
  if (shape?.kind === 'boolean' || (shape?.kind === 'enum' && !path.endsWith(value.path.at(-1) ?? ''))) return scope;
  return [{ path, shape: shape?.kind === 'list' ? shape.item : shape }, ...scope];
}

/** Adds what it reads to `paths`. Where `literals` is given, texts in quotes are words to translate, and go there. */
export function keyOf(value: Expression, scope: Scope, paths: string[], literals?: string[]): string {
  switch (value.kind) {
    case 'literal':
      if (!literals || typeof value.value !== 'string') return JSON.stringify(value.value);
      literals.push(value.value);
      return '…';
    case 'name': {
      const { path } = subjectOf(value.path, scope);
      paths.push(path);
      return path;
    }
    case 'member':
      return value.path.reduce(join, keyOf(value.of, scope, paths, literals));
    case 'call': {
      const name = builtInName(value.name);
      if ((CHANGES_FORM.has(value.name) || CHANGES_FORM.has(name)) && value.args[0])
        return keyOf(value.args[0], scope, paths, literals);
      const words = name === 'unit' ? undefined : literals;
      const args = [...value.args, ...(value.named ?? []).map((named) => named.value)];
      return `${name}(${args.map((each) => keyOf(each, scope, paths, words)).join(', ')})`;
    }
  }
}
