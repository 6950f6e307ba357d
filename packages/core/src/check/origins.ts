/** Binds a name that says where it starts, and so is not searched for. */
import type { Span } from '../diagnostics/location.js';
import { SCALARS } from '../model/shape.js';
import type { Origin } from '../syntax/tree.js';
import { findItem, findMember } from './members.js';
import { bindMembers, bindName, hintForName, placeholder, unknownVariable } from './names.js';
import { isLeftOut, leftOut, mayBeLeftOut, noteLeftOut, notePassed } from './optional-arguments.js';
import { isUnknown, type Position, type Scope } from './scope.js';
import type { LoopValue, Value } from './typed-tree.js';
import { usageOf } from './usage.js';

export function bindFrom(from: Origin, path: readonly string[], span: Span, at: Position): Value {
  switch (from.kind) {
    case 'root':
      return bindIn(scopesOf(at.scope).at(-1) ?? at.scope, path, span, at);
    case 'scope':
      return bindInScope(from.up, path, span, at);
    case 'loop':
      return bindInLoop(from.up, path, span, at);
    case 'alias':
      return bindAlias(from.name, path, span, at);
  }
}

/** Innermost first, as far as `last`. */
function scopesOf(innermost: Scope, last?: Scope): Scope[] {
  const scopes = [innermost];
  for (let scope = innermost; scope !== last && scope.parent; scope = scope.parent) scopes.push(scope.parent);
  return scopes;
}

/** Those that `up` counts. */
export function reachableScopes({ scope, inclusions, entered }: Position): Scope[] {
  const scopes = scopesOf(scope, entered?.scope ?? inclusions.at(-1)?.scope);
  const own = scopes.filter(({ extras }, index) => !extras?.repeats || index === scopes.length - 1);
  const outer = entered?.inline.outer ?? [];
  return entered && outer[0] ? [...own, ...outer.slice(holdsSame(entered.scope, outer[0]) ? 1 : 0)] : own;
}

function holdsSame(inner: Scope, outer: Scope): boolean {
  return (
    inner.value.usage === outer.value.usage &&
    inner.extras?.fields === outer.extras?.fields &&
    scopesOf(inner, outer).every((scope) => scope === outer || !scope.extras?.key)
  );
}

/** Those around a tag as it is written, and not those of a partial that renders it. */
export function aliasScopes({ scope, entered }: Position): Scope[] {
  return [...scopesOf(scope, entered?.scope), ...(entered?.inline.aliases ?? [])].filter(
    ({ extras }) => extras?.aliases?.length,
  );
}

function bindInScope(up: number, path: readonly string[], span: Span, at: Position): Value {
  if (up === 0) {
    // A section on an unknown value keeps the declared value around it, if it turns out to be `true`.
    const sure = at.scope.extras?.mayRepeat && scopesOf(at.scope).find(({ extras }) => !extras?.mayRepeat);
    return sure && !isUnknown(sure.value) ? bindName(path, span, at) : bindIn(at.scope, path, span, at);
  }
  const scopes = reachableScopes(at);
  const scope = scopes[up];
  if (!scope) return missing('This name reaches past the outermost value', span, at, OUTERMOST_HINT);
  if (!scopes.every(({ value, extras }) => isUnknown(value) && !extras?.fields)) return bindIn(scope, path, span, at);
  const registers = scopes.map(({ value }) => value.register);
  return bindMembers({ kind: 'outer', registers, up, usage: scope.value.usage }, path, 0, span, at);
}

const OUTERMOST_HINT = 'a condition opens no scope and a partial sees none around it; remove a "../", or use @root';

function bindIn(scope: Scope, path: readonly string[], span: Span, at: Position): Value {
  const [head] = path;
  if (head === undefined) return scope.value;
  const added = scope.extras?.fields?.get(head);
  // It may have come by way of other partials.
  if (added) notePassed(head, at);
  if (added && isLeftOut(added) && !mayBeLeftOut(head, scope, at))
    return missing(`Unknown variable "${head}"`, span, at, 'the value that is passed for it is itself left out');
  if (added && isLeftOut(added)) return added;
  const member = added
    ? ([added, 1] as const)
    : (findMember(scope.value, path, at) ?? findItem(scope.value, head, at.source.syntax));
  if (member) return bindMembers(member[0], path, member[1], span, at);
  const scopes = reachableScopes(at);
  const has = ({ value, extras }: Scope): boolean =>
    extras?.fields?.has(head) || (value.usage.shape.kind === 'object' && value.usage.shape.fields.has(head));
  const up = scopes.findIndex(has);
  const prefix = up >= 0 ? '../'.repeat(up) : scopesOf(at.scope).slice(-1).some(has) ? '@root.' : undefined;
  // One that the data has further out more likely lacks its prefix.
  if (prefix === undefined && mayBeLeftOut(head, scope, at)) {
    noteLeftOut(head, span, at);
    return leftOut();
  }
  const hint =
    prefix === undefined
      ? hintForName(head, { ...scope, parent: undefined })
      : `it belongs to another scope; write "${prefix}${path.join('.')}"`;
  return missing(`Unknown variable "${head}"`, span, at, hint);
}

const LOOP_NAMES: readonly LoopValue['name'][] = ['@index', '@key', '@first', '@last'];

function bindInLoop(up: number, path: readonly string[], span: Span, at: Position): Value {
  const name = LOOP_NAMES.find((each) => each === path[0]);
  const loop = scopesOf(at.scope).filter(({ extras }) => extras?.key)[up];
  // A partial that includes itself may be in a loop only from its second round on.
  if (!name || !(loop || at.checker.fieldContext.lenient)) {
    return missing(`"${path[0]}" is known only inside ${up === 0 ? 'a loop' : `${up + 1} nested loops`}`, span, at);
  }
  // Which loop is meant is certain only where no unknown value lies between.
  const key = (loop?.unknowns === at.scope.unknowns && loop.extras?.key) || SCALARS.unknown;
  const shape = name === '@key' ? key : name === '@index' ? SCALARS.integer : SCALARS.boolean;
  return bindMembers({ kind: 'loop', name, up, usage: usageOf(shape) }, path, 1, span, at);
}

function bindAlias(name: string, path: readonly string[], span: Span, at: Position): Value {
  const scope = aliasScopes(at).find(({ extras }) => extras?.aliases?.includes(name));
  if (scope?.extras?.aliases?.[0] === name)
    return path.length > 0 && scope.extras.fields?.has(path[0] ?? '')
      ? bindIn(scope, path, span, at)
      : bindMembers(scope.value, [name, ...path], 1, span, at);
  if (!scope?.extras?.key) return missing(`This section has no value for "${name}"`, span, at);
  const usage = usageOf(scope.extras.key);
  const key: Value = { kind: 'loop', name: '@key', up: 0, register: scope.value.register, usage };
  return bindMembers(key, [name, ...path], 1, span, at);
}

/** In an untyped template, what is missing prints as nothing. */
function missing(message: string, span: Span, at: Position, hint?: string): Value {
  if (at.checker.fieldContext.lenient) return placeholder();
  return unknownVariable(message, span, at, hint);
}
