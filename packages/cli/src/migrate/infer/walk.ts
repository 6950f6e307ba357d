/** Follows a template through its sections and partials as a build would, and notes what is done with each value. */
import type { Expression, Node, PartialNode, SectionNode } from '@barbershop/core/syntax';
import { evaluate, INDEX, KEYED } from './expressions.js';
import { openAfter, placeOf, VALUE } from './html-position.js';
import { namesIn, readSection, settleSearch, undecidedRemark } from './mustache-sections.js';
import { isPluralKey, soundsLikeFlag, soundsLikeIndex, soundsLikeList } from './names.js';
import { type Block, type Library, need, type Position, type Scope, scopesOf, type Walk } from './position.js';
import { isUntyped } from './types.js';
import { itemOf, newUse, type Use } from './use.js';

/** A build refuses a field with more tags than this, or with partials nested deeper. */
const STEPS = 250_000;
const DEPTH = 64;

export function usesOf(texts: readonly { nodes: readonly Node[]; isHtml: boolean }[], library: Library): Use {
  const value = newUse();
  const all = texts.flatMap(({ nodes }) => nodes);
  const scope = { value, names: namesIn(all, library.trees) };
  const start = { scope, guards: [], included: [], aliases: new Map(), inlines: new Map() };
  const searches: Walk['searches'] = [];
  const blocks: Walk['blocks'] = new Set();
  for (const { nodes, isHtml } of texts)
    walkNodes(nodes, { ...start, walk: { library, isHtml, open: '', stepsLeft: STEPS, searches, blocks } });
  searches.forEach(settleSearch);
  for (;;) {
    const untyped = [...blocks].filter((block) => isUntyped(block.value));
    if (untyped.length === 0) break;
    for (const block of untyped) {
      blocks.delete(block);
      block.walkUntyped();
    }
  }
  return value;
}

function walkNodes(nodes: readonly Node[], around: Position): void {
  const at = withInlines(nodes, around);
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

function withInlines(nodes: readonly Node[], at: Position): Position {
  const defined = nodes.filter((node) => node.kind === 'partial').filter(({ inline }) => inline);
  if (defined.length === 0) return at;
  const inlines = new Map(at.inlines);
  for (const { name, body = [] } of defined) inlines.set(name, { nodes: body, written: at });
  return { ...at, inlines };
}

function walkSection(node: SectionNode, at: Position): void {
  const { walk, scope } = at;
  const subject = subjectOf(node, at);
  const decides = node.helper && subject.kind === 'call';
  const value = evaluate(subject, at, decides || node.mode === 'if');
  if (decides) value.facts.add('decides');
  const mode = decides ? 'if' : (node.mode ?? modeOf(node, value, at));
  if (mode === 'each' && node.otherwise.length === 0) need(value, at);
  // A test of the first item asks whether the list has any.
  else (isIndexed(subject) && value.parent ? value.parent : value).facts.add('tested');
  if (mode === 'with') value.facts.add('entered');
  // Without its count, a plural choice would print nothing.
  if (!node.mode && isPluralKey(value.name)) need(value.parent, at);

  const { body, aliases: [alias, key] = [] } = node;
  if (mode === 'each' && key !== undefined && !soundsLikeIndex(key)) value.untyped = KEYED;
  const isSearched = !node.mode && subject.kind === 'name' && !subject.from;
  const kept = isSearched ? { ...scope, conditions: [value, ...(scope.conditions ?? [])] } : scope;
  const inner = mode === 'if' ? kept : scopeOf(mode, value, body, at);
  const aliases = new Map(at.aliases);
  if (alias !== undefined) aliases.set(alias, inner.value);
  if (key !== undefined) aliases.set(key, newUse());

  const before = walk.open;
  walkNodes(node.otherwise, { ...at, guards: [...at.guards, Symbol()] });
  const afterOtherwise = walk.open;
  walk.open = before;
  // A helper's result stands for all its calls, so it tells nothing of this one.
  const guards = [...at.guards, subject.kind === 'call' && mode === 'if' ? Symbol() : value];
  walkNodes(body, { ...at, scope: inner, aliases, guards });
  if (body.length === 0) walk.open = afterOtherwise;
  if (node.mode || subject.kind !== 'name' || !subject.from) return;
  // An unknown value may be `true`, so the names within may be those around it.
  const walkUntyped = (): void => {
    walk.open = before;
    walkNodes(body, { ...at, scope: { ...scope, parent: scope, outer: scope }, aliases, guards });
  };
  walk.blocks.add({ value, walkUntyped });
}

/** A block's lone name is a call if a helper has that name. */
function subjectOf({ value, helper }: SectionNode, { walk }: Position): Expression {
  const [name = ''] = helper && value.kind === 'name' ? value.path : [];
  return walk.library.helperNames.has(name) ? { kind: 'call', name, args: [], span: value.span } : value;
}

function scopeOf(mode: 'each' | 'with', value: Use, body: readonly Node[], { scope, walk }: Position): Scope {
  const inner = { value, parent: scope, outer: scope, names: namesIn(body, walk.library.trees) };
  if (mode === 'each') return { ...inner, value: itemOf(value), list: value };
  return value === scope.value ? { ...inner, args: scope.args, outer: scope.outer } : inner;
}

function isIndexed(expression: Expression): boolean {
  return expression.kind === 'name' && INDEX.test(expression.path.at(-1) ?? '');
}

/** What a section does that does not say so itself. */
function modeOf(node: SectionNode, value: Use, { scope, walk }: Position): 'if' | 'each' | 'with' {
  const { trees } = walk.library;
  const name = node.value.kind === 'name' ? (node.value.path.at(-1) ?? '') : '';
  if (node.value.kind !== 'name' || name.startsWith('@')) return 'if';
  if (node.value.from) {
    const isList = soundsLikeList(name) || value.item !== undefined;
    if (node.helper && node.body.length > 0 && !isList && !soundsLikeFlag(name))
      value.guess = 'Its block is read as data. If it was a helper, the block is now left out.';
    if (node.body.every(({ kind }) => kind === 'text')) return 'if';
    if (!soundsLikeFlag(name)) return isList ? 'each' : 'with';
    value.facts.add('flag');
    return 'if';
  }
  const around = scopesOf(scope).flatMap(({ names, args }) => [
    ...(names ? [names] : []),
    ...(args ? [{ heads: new Set(args.keys()), paths: new Set<string>(), printed: new Set<string>() }] : []),
  ]);
  const { mode, undecided } = readSection(node, around, trees);
  if (undecided.length > 0) (mode === 'each' ? itemOf(value) : value).untyped = undecidedRemark(undecided);
  if (mode === 'with' && !namesIn(node.body, trees).heads.has(''))
    value.guess = 'Its section would also suit a list or a boolean.';
  return mode;
}

function walkPartial(node: PartialNode, at: Position): void {
  if (node.inline || at.included.length > DEPTH) return;
  const { name, body } = node;
  const value = node.context ? evaluate(node.context, at) : at.scope.value;
  const inherited = value === at.scope.value ? at.scope.args : undefined;
  const given = (node.named ?? []).map((each) => [each.name, evaluate(each.value, at)] as const);
  const args = given.length > 0 ? new Map([...(inherited ?? []), ...given]) : inherited;
  const scope: Scope = { value, args, parent: at.scope };
  const own: Block | undefined = body && { nodes: body, written: at };

  const inline = at.inlines.get(name);
  const content = inline ? undefined : at.content;
  const tree = inline?.nodes ?? at.walk.library.trees(name);
  if (content && name === '@partial-block') walkBlock(content, scope, at);
  else if (content && name === 'content' && !node.failover) walkBlock(content, content.written.scope, at);
  else if (!tree) {
    if (own) walkBlock(own, scope, at);
  } else if (at.included.includes(tree)) {
    // No type holds itself, so the build follows such a partial only through unknown values.
    for (const each of [value, ...given.map(([, argument]) => argument)])
      if (each.parent) each.untyped = `The partial "${name}" includes itself with it.`;
  } else {
    walkNodes(tree, {
      ...withInlines(body ?? [], at),
      scope: inline ? { ...scope, outer: outerOf(scope, inline) } : scope,
      partial: inline ? inline.written.partial : name,
      included: [...at.included, tree],
      aliases: inline?.written.aliases ?? new Map(),
      content: own ?? at.content,
    });
  }
}

function walkBlock(block: Block, scope: Scope, { guards }: Position): void {
  walkNodes(block.nodes, { ...block.written, scope: { ...scope, outer: outerOf(scope, block) }, guards });
}

/** From within a block, `../` goes on from where the block was written. */
function outerOf({ value, args }: Scope, { written: { scope } }: Block): Scope | undefined {
  return value === scope.value && args === scope.args ? scope.outer : scope;
}
