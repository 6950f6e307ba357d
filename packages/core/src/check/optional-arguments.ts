/** A partial declares no arguments, so a name that it tests is one that a caller may leave out. */
import type { Span } from '../diagnostics/location.js';
import { nearestName } from '../diagnostics/suggestion.js';
import { SCALARS } from '../model/shape.js';
import { childrenOf } from '../syntax/children.js';
import { ParseError } from '../syntax/parse.js';
import type { Expression, Node } from '../syntax/tree.js';
import { memberNames } from './members.js';
import type { EnteredPartial, Position, Scope } from './scope.js';
import type { Source } from './source.js';
import type { Value } from './typed-tree.js';
import { usageOf } from './usage.js';

export function leftOut(): Value {
  return { kind: 'literal', literal: undefined, isLeftOut: true, usage: usageOf(SCALARS.unknown) };
}

export function isLeftOut(value: Value): boolean {
  return value.kind === 'literal' && value.isLeftOut === true;
}

/** For a name that `scope` lacks. One that is close to a name which the partial has and never writes is a slip. */
export function mayBeLeftOut(name: string, scope: Scope, { partial, source, forwards }: Position): boolean {
  if (partial?.scope.value.usage !== scope.value.usage) return false;
  if (!forwards && !testedIn(partial.nodes ?? treeOf(source)).has(name)) return false;
  // Short names are all close to one another.
  if (name.length < 4) return true;
  const written = new Set(source.text.match(/[\p{L}\p{N}_$-]+/gu));
  const known = [...memberNames(scope.value.usage.shape), ...(scope.extras?.fields?.keys() ?? [])];
  return !nearestName(
    name,
    known.filter((each) => !written.has(each)),
    name.length < 8 ? 1 : 2,
  );
}

export function notePassed(name: string, at: Position): void {
  if (at.partial) at.checker.problems.argumentUses.push({ id: idOf(name, at.partial, at) });
}

export function noteLeftOut(name: string, span: Span, at: Position): void {
  const { partial, source } = at;
  if (!partial || source.ignores('unpassed-argument')) return;
  const { argumentUses, subject } = at.checker.problems;
  argumentUses.push({ id: idOf(name, partial, at), leftOut: { name, partial: partial.name, source, span, subject } });
}

/** Inline partials of one name are distinct from one token or theme's text to the next. */
function idOf(argument: string, { name, definedIn }: EnteredPartial, { checker }: Position): string {
  const owner = definedIn ? definedIn.label || checker.problems.subject.token : '';
  return `${owner}\n${name}\n${argument}`;
}

function treeOf({ tree }: Source): readonly Node[] {
  return tree instanceof ParseError ? [] : tree;
}

const tested = /* @__PURE__ */ new WeakMap<readonly Node[], ReadonlySet<string>>();

/** The names in a section's tag, and those that are given a default. */
function testedIn(tree: readonly Node[]): ReadonlySet<string> {
  const known = tested.get(tree);
  if (known) return known;
  const names = new Set<string>();
  const note = (value: Expression, isTest: boolean): void => {
    if (value.kind === 'name' && isTest) names.add(value.path[0] ?? '');
    if (value.kind !== 'call') return;
    for (const [index, argument] of value.args.entries())
      note(argument, isTest || (value.name === 'default' && index === 0));
  };
  const visit = (node: Node): void => {
    if (node.kind === 'section' || node.kind === 'output') note(node.value, node.kind === 'section');
    if (node.kind === 'partial') for (const { value } of node.named ?? []) note(value, false);
    childrenOf(node).forEach(visit);
  };
  tree.forEach(visit);
  tested.set(tree, names);
  return names;
}
