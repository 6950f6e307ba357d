/** Follows a name to its declared type and to its value in a sample. */
import type { DataFields, DataType } from '@barbershop/core';
import type { Expression, Node } from '@barbershop/core/syntax';

export interface Binding {
  /** Never `optional`. */
  readonly type: DataType;
  readonly isOptional: boolean;
  readonly sample: unknown;
  /** The rest of the name, as `casual` is of `amount.casual`. */
  readonly facets: readonly string[];
}

/** The innermost first. */
export type Scope = readonly Binding[];

export function rootScope(fields: DataFields | undefined, sample?: unknown): Scope {
  return [bind(fields ? { kind: 'object', fields } : { kind: 'unknown' }, sample)];
}

export function lookUp(scope: Scope, path: readonly string[]): Binding | undefined {
  const [first] = path;
  let found = scope.find(({ type }) => first === undefined || (type.kind === 'object' && has(type.fields, first)));
  for (const [index, name] of path.entries()) {
    if (!found) break;
    const { type, sample, isOptional } = found;
    const inner = type.kind === 'object' && has(type.fields, name) ? type.fields[name] : undefined;
    if (inner) found = bind(inner, Object(sample)[name], isOptional);
    else if (type.kind === 'list' && name === 'length')
      found = bind({ kind: 'integer' }, Object(sample).length, isOptional);
    else return { ...found, facets: path.slice(index) };
  }
  return found;
}

/** The scope inside a section on that name. */
export function enter(scope: Scope, path: readonly string[]): Scope {
  const found = lookUp(scope, path);
  if (!found || found.facets.length > 0 || found.type.kind === 'boolean') return scope;
  return [found.type.kind === 'list' ? bind(found.type.item, Object(found.sample)[0]) : found, ...scope];
}

/** Visits each node with the scopes that it stands in, one for each of those given. */
export function walkInScopes(
  nodes: readonly Node[],
  scopes: readonly Scope[],
  visit: (node: Node, within: readonly Scope[]) => void,
): void {
  for (const node of nodes) {
    visit(node, scopes);
    if (node.kind !== 'section') continue;
    // What `slice` or `first` gives has the fields of its argument's items.
    let value: Expression | undefined = node.value;
    while (value?.kind === 'call') value = value.args[0];
    const path = value?.kind === 'name' ? value.path : undefined;
    walkInScopes(node.body, path && node.mode !== 'if' ? scopes.map((scope) => enter(scope, path)) : scopes, visit);
    walkInScopes(node.otherwise, scopes, visit);
  }
}

const has = (fields: DataFields, name: string): boolean => Object.hasOwn(fields, name);

function bind(type: DataType, sample: unknown, isOptional = false): Binding {
  return type.kind === 'optional' ? bind(type.inner, sample, true) : { type, isOptional, sample, facets: [] };
}
