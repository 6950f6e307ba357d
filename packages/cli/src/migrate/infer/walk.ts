/** Follows a template through its sections and partials as a build would, and notes what is done with each value. */
import type {
  CallExpression,
  Expression,
  LiteralExpression,
  NameExpression,
  Node,
  PartialNode,
  SectionNode,
} from '@barbershop/core/syntax';
import { CONNECTIVES, isComparison, TEXT_FUNCTIONS } from './calls.js';
import { openAfter, placeOf, VALUE } from './html-position.js';
import { type Names, namesIn, readSection, type Trees } from './mustache-sections.js';
import { soundsLikeFlag, soundsLikeIndex, soundsLikeList } from './names.js';
import { type Fact, fieldOf, type Guard, itemOf, lineOf, newUse, type Use } from './use.js';

export type Argument = Use | LiteralExpression;

export interface Call {
  readonly args: readonly Argument[];
  readonly named: ReadonlyMap<string, Argument>;
}

export interface Helper {
  readonly calls: Call[];
  readonly result: Use;
}

/** What all the messages share. */
export interface Library {
  readonly trees: Trees;
  readonly helperNames: ReadonlySet<string>;
  /** Grows as calls are met. */
  readonly helpers: Map<string, Helper>;
}

interface Scope {
  readonly value: Use;
  readonly parent?: Scope;
  /** A partial's named arguments. */
  readonly args?: ReadonlyMap<string, Use>;
  readonly aliases?: readonly string[];
  /** What is looped over. */
  readonly list?: Use;
  /** `../` does not count it. */
  readonly repeats?: boolean;
  /** For Mustache: the names that stand directly in it. */
  readonly names?: Names;
}

/** The state of one text's walk. */
interface Walk {
  readonly library: Library;
  readonly isHtml: boolean;
  /** The HTML that is open. */
  open: string;
  stepsLeft: number;
}

interface Position {
  readonly walk: Walk;
  readonly scope: Scope;
  readonly guards: readonly Guard[];
  readonly partials: readonly string[];
  /** What the partial was given between its tags. */
  readonly content?: { readonly nodes: readonly Node[]; readonly caller: Position } | undefined;
}

/** A build refuses a field with more tags than this. */
const STEPS = 250_000;
const INDEX = /^(?:0|[1-9]\d*)$/;
const KEYED = 'It is looped over by its keys.';

export function usesOf(texts: readonly { nodes: readonly Node[]; isHtml: boolean }[], library: Library): Use {
  const value = newUse();
  const all = texts.flatMap(({ nodes }) => nodes);
  const scope = { value, names: namesIn(all, library.trees) };
  for (const { nodes, isHtml } of texts)
    walkNodes(nodes, { walk: { library, isHtml, open: '', stepsLeft: STEPS }, scope, guards: [], partials: [] });
  return value;
}

function walkNodes(nodes: readonly Node[], at: Position): void {
  const { walk } = at;
  for (const node of nodes) {
    if (walk.stepsLeft-- <= 0) return;
    if (node.kind === 'section') walkSection(node, at);
    else if (node.kind === 'partial') walkPartial(node, at);
    else {
      if (node.kind === 'output') {
        const value = evaluate(node.value, at);
        value.facts.add(walk.isHtml ? placeOf(walk.open, node.raw) : 'text');
        need(value, at);
      }
      if (walk.isHtml) walk.open = openAfter(walk.open, node.kind === 'text' ? node.text : VALUE);
    }
  }
}

function need(value: Use | undefined, { guards }: Position): void {
  for (const each of lineOf(value)) each.needs.push(guards);
}

function walkSection(node: SectionNode, at: Position): void {
  const { walk, scope } = at;
  const value = evaluate(node.value, at, node.mode === 'if');
  const mode = node.mode ?? modeOf(node, value, at);
  if (mode === 'each' && node.otherwise.length === 0) need(value, at);
  // A test of the first item asks whether the list has any.
  else (isIndexed(node.value) && value.parent ? value.parent : value).facts.add('tested');
  if (mode === 'with') value.facts.add('entered');

  const { aliases = [], body } = node;
  if (mode === 'each' && aliases[1] !== undefined && !soundsLikeIndex(aliases[1])) value.untyped = KEYED;
  const inner: Scope = { value, parent: scope, aliases, names: namesIn(body, walk.library.trees) };
  const scopes: Record<typeof mode, () => Scope> = {
    if: () => scope,
    each: () => ({ ...inner, value: itemOf(value), list: value }),
    with: () => (value === scope.value ? { ...scope, ...inner, repeats: true } : inner),
  };
  const before = walk.open;
  walkNodes(node.otherwise, { ...at, guards: [...at.guards, Symbol()] });
  const afterOtherwise = walk.open;
  walk.open = before;
  walkNodes(body, { ...at, scope: scopes[mode](), guards: [...at.guards, value] });
  if (body.length === 0) walk.open = afterOtherwise;
}

function isIndexed(expression: Expression): boolean {
  return expression.kind === 'name' && INDEX.test(expression.path.at(-1) ?? '');
}

/** What a section does that does not say so itself. */
function modeOf(node: SectionNode, value: Use, { scope, walk }: Position): 'if' | 'each' | 'with' {
  const { trees } = walk.library;
  const name = node.value.kind === 'name' ? (node.value.path.at(-1) ?? '') : '';
  if (node.value.kind !== 'name' || name.startsWith('@')) return 'if';
  const guess = (mode: 'each' | 'with'): 'each' | 'with' => {
    if (mode === 'with') value.guess = 'Its section would also suit a list or a boolean.';
    return mode;
  };
  if (node.value.from) {
    if (node.body.every(({ kind }) => kind === 'text')) return 'if';
    if (!soundsLikeFlag(name)) return guess(soundsLikeList(name) || value.item ? 'each' : 'with');
    value.facts.add('flag');
    return 'if';
  }
  const around = scopesOf(scope).flatMap(({ names, args }) => [
    ...(names ? [names] : []),
    ...(args ? [{ heads: new Set(args.keys()), paths: new Set<string>(), printed: new Set<string>() }] : []),
  ]);
  const { mode, undecided } = readSection(node, around, trees);
  if (undecided.length > 0) {
    const names = undecided.map((each) => `"${each}"`).join(', ');
    (mode === 'each' ? itemOf(value) : value).untyped = `Its section reads ${names}, from it or from further out.`;
  }
  return mode === 'if' || undecided.length > 0 ? mode : guess(mode);
}

function walkPartial(node: PartialNode, at: Position): void {
  const { scope, content } = at;
  const value = node.context ? evaluate(node.context, at) : scope.value;
  const args = new Map(value === scope.value ? scope.args : []);
  for (const { name, value: given } of node.named ?? []) args.set(name, evaluate(given, at));

  if (node.name === 'content' && content) {
    const { caller, nodes } = content;
    const parent = caller.scope;
    const inner = node.context ? { value, args, parent, repeats: value === parent.value } : parent;
    walkNodes(nodes, { ...caller, scope: inner, guards: at.guards });
  } else if (at.partials.includes(node.name)) {
    // No type holds itself, so the build follows such a partial only through unknown values.
    if (value.parent) value.untyped = `The partial "${node.name}" includes itself with it.`;
  } else {
    const tree = at.walk.library.trees(node.name);
    if (!tree) return void walkNodes(node.body ?? [], at);
    walkNodes(tree, {
      ...at,
      scope: { value, args, parent: scope, repeats: false },
      partials: [...at.partials, node.name],
      content: node.body ? { nodes: node.body, caller: at } : content,
    });
  }
}

/** Innermost first. */
function scopesOf(scope: Scope | undefined): Scope[] {
  return scope ? [scope, ...scopesOf(scope.parent)] : [];
}

/** What belongs to no data, as a literal or `@index`, gives a use that nothing reads. */
function evaluate(expression: Expression, at: Position, isTested = false): Use {
  switch (expression.kind) {
    case 'literal':
      return newUse();
    case 'member':
      return follow(evaluate(expression.of, at), expression.path, at);
    case 'call':
      return evaluateCall(expression, at, isTested);
    case 'name':
      return evaluateName(expression, at);
  }
}

function evaluateName({ path, from, callable, span }: NameExpression, at: Position): Use {
  const [head, ...tail] = path;
  const scopes = scopesOf(at.scope);
  if (callable && head && at.walk.library.helperNames.has(head))
    return evaluateCall({ kind: 'call', name: head, args: [], span }, at, false);
  if (from?.kind === 'loop' && head === '@key') {
    const list = scopes.filter((scope) => scope.list)[from.up]?.list;
    if (list) list.untyped = KEYED;
  }
  if (head?.startsWith('@')) return newUse();

  const within = (scope: Scope | undefined): Use => {
    const argument = head === undefined ? undefined : scope?.args?.get(head);
    return follow(argument ?? scope?.value ?? newUse(), argument ? tail : path, at, from !== undefined);
  };
  switch (from?.kind) {
    case 'root':
      return within(scopes.at(-1));
    case 'scope':
      return within(from.up === 0 ? at.scope : scopes.filter(({ repeats }) => !repeats)[from.up]);
    case 'alias': {
      const scope = scopes.find(({ aliases }) => aliases?.includes(from.name));
      return within(scope?.aliases?.[0] === from.name ? scope : undefined);
    }
    default: {
      if (head === undefined) return at.scope.value;
      // A name that an outer scope has is declared there. `readSection` has left the values in between untyped.
      const owner =
        scopes.find(({ args }) => args?.has(head)) ?? scopes.findLast(({ names }) => names?.heads.has(head));
      return within(owner ?? at.scope);
    }
  }
}

function follow(start: Use, path: readonly string[], at: Position, hasIndexes = true): Use {
  let value = start;
  for (const name of path) {
    const isIndex = INDEX.test(name);
    if (isIndex && !hasIndexes) value.untyped = 'Mustache reads an item by its index only from an unknown value.';
    value = isIndex ? itemOf(value) : fieldOf(value, name);
  }
  const partial = at.partials.at(-1);
  for (const each of lineOf(value)) each.guards = (each.guards ?? at.guards).filter((one) => at.guards.includes(one));
  if (partial !== undefined) for (const each of lineOf(value).slice(0, path.length)) each.partials.add(partial);
  return value;
}

function evaluateCall(call: CallExpression, at: Position, isTested: boolean): Use {
  const { name, args, named = [] } = call;
  const { helperNames, helpers } = at.walk.library;
  if (!helperNames.has(name)) return evaluateBuiltIn(call, at);
  const pass = (expression: Expression): Argument => {
    if (expression.kind === 'literal') return expression;
    const value = evaluate(expression, at);
    value.facts.add('passed');
    value.helpers.add(name);
    // The helper may well expect the value itself to be absent.
    if (!isTested) need(value.parent, at);
    return value;
  };
  const helper = helpers.get(name) ?? { calls: [], result: newUse(name) };
  helpers.set(name, helper);
  helper.calls.push({ args: args.map(pass), named: new Map(named.map((each) => [each.name, pass(each.value)])) });
  return helper.result;
}

function evaluateBuiltIn({ name, args }: CallExpression, at: Position): Use {
  const literal = args.find((argument) => argument.kind === 'literal')?.value;
  let fact: Fact = 'passed';
  if (CONNECTIVES.includes(name)) fact = 'tested';
  else if (TEXT_FUNCTIONS.includes(name) || (isComparison(name) && typeof literal === 'string')) fact = 'string';
  else if (isComparison(name) && (typeof literal === 'number' || !['eq', 'ne'].includes(name))) fact = 'number';
  for (const argument of args) {
    const value = evaluate(argument, at, fact === 'tested');
    value.facts.add(fact);
    if (fact === 'passed') value.untyped ??= '';
    if (TEXT_FUNCTIONS.includes(name)) need(value, at);
  }
  return newUse();
}
