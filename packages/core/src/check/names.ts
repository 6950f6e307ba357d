/** Binds a name to the innermost declared field, then to a facet of an enclosing value. */
import type { Span } from '../diagnostics/location.js';
import { didYouMean, suggest } from '../diagnostics/suggestion.js';
import { SCALARS, type Shape } from '../model/shape.js';
import { mustache } from '../syntax/mustache.js';
import { nounOf } from '../types/table.js';
import { type Inner, innerOr } from './inner-values.js';
import { findItem, findMember, memberNames, yieldsToFields } from './members.js';
import { leftOut } from './optional-arguments.js';
import { isUnknown, type Position, type Scope } from './scope.js';
import type { GivenName, Value } from './typed-tree.js';
import { usageOf } from './usage.js';

const GIVEN: Readonly<Record<GivenName, Shape>> = {
  '@index': SCALARS.integer,
  '@first': SCALARS.boolean,
  '@last': SCALARS.boolean,
  '@locale': SCALARS.string,
  '@dir': SCALARS.string,
};
const LOOP_NAMES: readonly string[] = ['@index', '@first', '@last'];

/** Stands in after an error. Being unknown, it causes no further ones. */
export function placeholder(): Value {
  return { kind: 'literal', literal: undefined, usage: usageOf(SCALARS.unknown) };
}

export function bindName(path: readonly string[], span: Span, at: Position): Value {
  const [head] = path;
  if (head === undefined) return at.scope.value;
  const declared = findDeclared(path, at, true) ?? findDeclared(path, at, false);
  if (!declared) return bindUndeclared(head, path, span, at);

  const [first, taken, scope] = declared;
  const yields = at.scope.unknowns > 0 && yieldsToFields(scope.value.usage.shape, head);
  if (yields && path.length > taken) return bindUndeclared(head, path, span, at);
  const value = bindMembers(first, path, taken, span, at);
  const floor = yields ? 0 : scope.unknowns;
  if (floor === at.scope.unknowns) return value;
  const bind: Inner['bind'] = (names, start) =>
    bindMembers(start ?? search(head, floor), names, start ? 0 : 1, span, at);
  return innerOr(value, { path, floor, bind }, at);
}

function findDeclared(path: readonly string[], at: Position, fields: boolean): [Value, number, Scope] | undefined {
  for (let scope: Scope | undefined = at.scope; scope; scope = scope.parent) {
    const argument = fields ? scope.extras?.fields?.get(path[0] ?? '') : undefined;
    if (argument) return [argument, 1, scope];
    if (isUnknown(scope.value) || (scope.value.usage.shape.kind === 'object') !== fields) continue;
    const member = findMember(scope.value, path, at);
    if (member) return [member[0], member[1], scope];
  }
  return undefined;
}

function search(name: string, floor: number): Value {
  return { kind: 'search', name, floor, usage: usageOf(SCALARS.unknown, name) };
}

function bindUndeclared(head: string, path: readonly string[], span: Span, at: Position): Value {
  if (head === '@partial-block' && path.length === 1 && at.source.syntax !== mustache)
    return at.content?.nodes.length ? { kind: 'literal', literal: true, usage: usageOf(SCALARS.boolean) } : leftOut();
  if (head === '@theme') return bindToken(path, span, at);
  if (head === '@field' && at.checker.fieldContext.finishedShapes) return bindField(path, span, at);
  if (isGiven(head) && (at.scope.inLoop || !LOOP_NAMES.includes(head))) {
    return bindMembers({ kind: 'given', name: head, usage: usageOf(GIVEN[head]) }, path, 1, span, at);
  }
  const isMeantAsGiven = head.startsWith('@') && !at.checker.fieldContext.lenient;
  if (at.scope.unknowns > 0 && !isMeantAsGiven) {
    for (let scope: Scope | undefined = at.scope; scope; scope = scope.parent)
      if (isUnknown(scope.value)) scope.value.usage.isSearched = true;
    return bindMembers(search(head, 0), path, 1, span, at);
  }
  if (at.checker.problems.full) return placeholder();
  if (isGiven(head)) return unknownVariable(`"${head}" is known only inside a section on a list`, span, at, undefined);
  const place = { start: span.start, end: span.start + head.length };
  return unknownVariable(`Unknown variable "${head}"`, place, at, hintForUndeclared(head, at));
}

function hintForUndeclared(name: string, { scope, source, checker }: Position): string | undefined {
  if (name.startsWith('@')) return suggest(name, [...Object.keys(GIVEN), '@theme', '@field']);
  const isPartial =
    [...checker.fieldContext.partialNames()].includes(name) || (name === 'content' && source.label !== '');
  return isPartial ? `did you mean {{>${name}}}?` : hintForName(name, scope);
}

function isGiven(name: string): name is GivenName {
  return Object.hasOwn(GIVEN, name);
}

export function hintForName(name: string, innermost: Scope): string | undefined {
  const known: string[] = [];
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const { shape } = scope.value.usage;
    known.push(...memberNames(shape), ...(scope.extras?.fields?.keys() ?? []));
    for (const [outer, inner] of shape.kind === 'object' ? shape.fields : []) {
      if (inner.kind === 'object' && inner.fields.has(name)) return `did you mean "${outer}.${name}"?`;
      if (inner.kind === 'list' && inner.item.kind === 'object' && inner.item.fields.has(name)) {
        return `it is known only inside {{#${outer}}}…{{/${outer}}}`;
      }
    }
  }
  return suggest(name, known);
}

function bindToken(path: readonly string[], span: Span, at: Position): Value {
  const name = path.slice(1).join('.');
  const { tokens } = at.checker.fieldContext;
  if (tokens.has(name)) return { kind: 'token', name, usage: usageOf(SCALARS.string) };
  const hint = suggest(name, tokens) ?? 'give it a value in the tokens of the first installed theme';
  return unknownVariable(`Unknown theme token "${name}"`, span, at, hint);
}

function bindField(path: readonly string[], span: Span, at: Position): Value {
  const name = path.slice(1).join('.');
  const { fieldContext, readFields } = at.checker;
  const shapes = fieldContext.finishedShapes?.();
  const shape = shapes?.get(name);
  if (!shape) {
    const names = [...(shapes?.keys() ?? [])];
    const hint = didYouMean(name, names) ?? `its fields are ${names.join(', ')}`;
    return unknownVariable(`The document has no field "${name}"`, span, at, hint);
  }
  readFields.set(name, { source: at.source, span });
  return { kind: 'finished', name, usage: usageOf(shape) };
}

/** Follows `path` from the name at `from`. */
export function bindMembers(start: Value, path: readonly string[], from: number, span: Span, at: Position): Value {
  let value = start;
  for (let index = from; index < path.length; ) {
    const member = findMember(value, path.slice(index), at) ?? findItem(value, path[index] ?? '', at.source.syntax);
    if (!member) {
      const { shape } = value.usage;
      const owner = path.slice(0, index).join('.');
      const name = shape.kind === 'object' ? (path[index] ?? '') : path.slice(index).join('.');
      const message = `Unknown variable "${path.join('.')}": ${owner ? `"${owner}"` : 'the result'} is ${nounOf(shape)}, which has no "${name}"`;
      const start = Math.min(span.end, span.start + (owner ? owner.length + 1 : 0));
      return unknownVariable(message, { start, end: start + name.length }, at, suggest(name, memberNames(shape)));
    }
    value = member[0];
    index += member[1];
  }
  return value;
}

export function unknownVariable(
  message: string,
  span: Span,
  { checker, source }: Position,
  hint: string | undefined,
): Value {
  const hidden = new Set(message.match(INVISIBLE));
  const note = hidden.size > 0 ? `; the name holds the invisible ${[...hidden].map(codePointOf).join(', ')}` : '';
  checker.problems.add('unknown-variable', message + note, { source, span }, hint);
  return placeholder();
}

const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
