/** Puts partials, phrases, components and their content in place. */

import { didYouMean, nearestName, suggest } from '../diagnostics/suggestion.js';
import type { IncludedPart } from '../model/conversion.js';
import { mustache } from '../syntax/mustache.js';
import type { Node, PartialNode } from '../syntax/tree.js';
import { COPY_COST, mayExpand, sizeOf } from './expansion.js';
import { withInlines, withSlots } from './inline-partials.js';
import { notePassed } from './optional-arguments.js';
import { aliasScopes, reachableScopes } from './origins.js';
import { enterPartial } from './partial-arguments.js';
import { recursionOf } from './partial-recursion.js';
import { asWords } from './quoted-words.js';
import type { Content, Included, Inline, Position, Scope } from './scope.js';
import { append, type Step } from './typed-tree.js';

/** The name by which a layout includes the template's own text, and a partial what stands between its tags. */
export const CONTENT = 'content';

/** Handlebars' name for what stands between a partial's tags, which then sees the partial's current value. */
const BLOCK = '@partial-block';

type CheckSource = (at: Position) => Step[];
type CheckNodes = (nodes: readonly Node[], at: Position) => Step[];

export function checkPartial(
  node: PartialNode,
  at: Position,
  checkSource: CheckSource,
  checkNodes: CheckNodes,
): Step[] {
  if (node.inline) return [];
  const { fieldContext } = at.checker;
  if (node.indent && fieldContext.indentsSource) {
    const standalone = { indent: node.indent, lineBreak: node.standalone?.lineBreak ?? '' };
    return checkPartial({ ...node, indent: '', standalone }, at, checkSource, checkNodes);
  }
  const inline = at.inlines?.get(node.name);
  if (inline) return includeInline(node, inline, at, checkNodes);
  if (at.content && node.name === BLOCK && node.context) return includeBlock(node, at.content, at, checkNodes);
  if (at.content && asksForContent(node, at)) return includeContent(node, at.content, at, checkNodes);
  const { spelling, named: _, ...bare } = node;
  const spelt = spelling === undefined ? undefined : fieldContext.partial(spelling, at.source);
  const included = spelt ?? fieldContext.partial(node.name, at.source);
  const call = spelt && spelling ? { ...bare, name: spelling } : node;
  if (!included && node.failover && !isMisspelt(node, at))
    return includeBlock(node, { nodes: node.body ?? [], caller: at, isIncluded: true }, at, checkNodes);
  const { scope, wrap } = enterPartial(call, at, included?.args);
  if (!included) return unknownPartial(node, at);
  const steps = wrap(include(call, included, at, scope, checkSource));
  // Mustache drops the line break after a partial that stands alone. Texts that seldom end in one get it back.
  const endsLine = (included.role !== 'partial' || node.body !== undefined) && !included.source.text.endsWith('\n');
  return placed(steps, included.role, node, endsLine, at);
}

/** In Handlebars, `content` is also a common name for a slot with a failover, or for a partial. */
function asksForContent(
  { name, failover, context }: PartialNode,
  { checker: { fieldContext }, source }: Position,
): boolean {
  return name === CONTENT && !failover && !(context && fieldContext.lenient && fieldContext.partial(name, source));
}

/** No caller can fill a slot in a template's own text, so there a name that is close to a partial's is misspelt. */
function isMisspelt({ name }: PartialNode, { checker: { fieldContext }, source }: Position): boolean {
  return !fieldContext.lenient && source.label === '' && nearestName(name, fieldContext.partialNames()) !== undefined;
}

function unknownPartial(
  { name, span, body }: PartialNode,
  { checker: { fieldContext, problems }, source }: Position,
): Step[] {
  if (fieldContext.lenient) return [];
  const hint =
    name === BLOCK
      ? `call this partial as a block, or write {{#> ${BLOCK}}}{{/${BLOCK}}}`
      : /\s/.test(name)
        ? 'write each argument as name=value, with a text in quotes and no braces inside it'
        : body
          ? (didYouMean(name, fieldContext.partialNames()) ??
            'install a theme that has this component, or add it to yours')
          : (suggest(name, fieldContext.partialNames()) ?? "add it to the template's phrases, or to a theme");
  problems.add('unknown-partial', `Unknown partial "${name}"`, { source, span }, hint);
  return [];
}

function include(
  node: PartialNode,
  { role, source }: Included,
  caller: Position,
  scope: Scope,
  checkSource: CheckSource,
): Step[] {
  const { name, standalone, body: nodes } = node;
  const { checker, inclusions } = caller;
  const again = recursionOf(node, name, scope, caller);
  if (again) return again;
  const indent = standalone?.indent ?? '';
  // The template's own text has its own allowance, once.
  const allowance = role === 'template' && !checker.hasContent ? source.text.length : 0;
  checker.hasContent ||= role === 'template';
  if (!mayExpand(node, Math.max(COPY_COST, source.lengthIndented(indent)) - allowance, caller)) return [];

  const given: Content | undefined =
    nodes || role === 'component' ? { nodes: nodes ?? [], caller, isIncluded: false } : undefined;
  const content = given ?? (role === 'template' ? undefined : caller.content);
  const inclusion = { name: nodes ? '' : name, scope, caller, recurs: false };
  const partial = role === 'partial' ? { name, scope } : undefined;
  const at = {
    ...caller,
    source: source.indented(indent),
    scope,
    inclusions: [...inclusions, inclusion],
    content,
    partial,
    inlines: withSlots(caller.inlines, nodes, caller),
    entered: undefined,
  };
  for (const argument of node.named ?? []) notePassed(argument.name, at);
  const steps = checkSource(at);
  const body = role === 'phrase' ? asWords(steps) : steps;
  if (given && !given.isIncluded && (role === 'component' || caller.source.syntax === mustache))
    checkNoneIsLost(node, caller);
  return inclusion.recurs ? [{ kind: 'anchor', id: inclusions.length, body }] : body;
}

function includeInline(node: PartialNode, inline: Inline, at: Position, checkNodes: CheckNodes): Step[] {
  const { body: given } = node;
  const { scope, wrap } = enterPartial(node, at);
  const again = recursionOf(node, inline.nodes, scope, at);
  if (again) return wrap(again);
  if (!mayExpand(node, sizeOf(inline.nodes), at)) return [];
  const inclusion = { name: given ? '' : inline.nodes, scope, caller: at, recurs: false };
  const around = within(inline, scope, at);
  const inner = {
    ...around,
    inclusions: [...at.inclusions, inclusion],
    content: given ? { nodes: given, caller: at, isIncluded: false } : at.content,
    inlines: withSlots(around.inlines, given, at),
    partial: { name: node.name, scope, nodes: inline.nodes, definedIn: inline.source },
  };
  const body = checkNodes(inline.nodes, withInlines(inline.nodes, inner));
  return wrap(inclusion.recurs ? [{ kind: 'anchor', id: at.inclusions.length, body }] : body);
}

function includeBlock(node: PartialNode, content: Content, at: Position, checkNodes: CheckNodes): Step[] {
  const { nodes, caller } = content;
  content.isIncluded = true;
  if (!mayExpand(node, sizeOf(nodes), at)) return [];
  const { scope, wrap } = enterPartial(node, at);
  const { source, inlines, partial } = caller;
  const inline = { nodes, source, outer: reachableScopes(caller), aliases: aliasScopes(caller), inlines };
  const inclusions = [...at.inclusions, { name: '', scope, recurs: false }];
  const inner = { ...within(inline, scope, at), inclusions, content: caller.content, partial };
  return wrap(asWords(checkNodes(nodes, withInlines(nodes, inner, caller))));
}

/** Within its own text it sees the inline partials of the moment, and from another those that it was written among. */
function within(inline: Inline, scope: Scope, at: Position): Position {
  const { source } = inline;
  return {
    ...at,
    source,
    scope,
    entered: { inline, scope },
    inlines: source === at.source ? at.inlines : inline.inlines,
  };
}

function includeContent(node: PartialNode, content: Content, at: Position, checkNodes: CheckNodes): Step[] {
  const { nodes, caller } = content;
  content.isIncluded = true;
  if (nodes.length === 0 || !mayExpand(node, sizeOf(nodes), at)) return [];
  // Handlebars gives every partial a context, which is none of the author's where it is the tag itself.
  const { context, ...bare } = node;
  const { scope, wrap } = enterPartial(context?.span === node.span ? bare : node, at, undefined, caller.scope);
  // Those that were entered since the caller count for the depth alone.
  const between = at.inclusions
    .slice(caller.inclusions.length)
    .map(() => ({ name: '', scope: reachOf(caller), recurs: false }));
  const inclusions = [...caller.inclusions, ...between];
  const body = asWords(
    checkNodes(nodes, withInlines(nodes, { ...caller, scope, inclusions, sections: at.sections }, caller)),
  );
  return placed(wrap(body), 'content', node, true, at);
}

/** The outermost scope that a relative name may reach. */
function reachOf({ inclusions, scope }: Position): Scope {
  let root = scope;
  while (root.parent) root = root.parent;
  return inclusions.at(-1)?.scope ?? root;
}

function checkNoneIsLost({ name, body = [], span }: PartialNode, { checker, source }: Position): void {
  if (checker.problems.failed || checker.fieldContext.lenient) return;
  if (body.every((node) => node.kind === 'text' && node.text.trim() === '')) return;
  const hint = `write it as {{>${name}}}, or put {{>${CONTENT}}} in its text`;
  checker.problems.add(
    'type-mismatch',
    `"${name}" has no place for content, which would be lost`,
    { source, span },
    hint,
  );
}

function placed(body: Step[], role: IncludedPart['role'], node: PartialNode, endsLine: boolean, at: Position): Step[] {
  const { name, span, standalone } = node;
  const included = { role, name, place: { source: at.source, span } };
  const steps: Step[] = at.checker.fieldContext.keepsOrigins ? [{ kind: 'anchor', id: -1, body, included }] : body;
  if (standalone && endsLine && (role === 'template' || !endsInLineBreak(body)))
    append(steps, { kind: 'text', text: standalone.lineBreak });
  return steps;
}

function endsInLineBreak(steps: readonly Step[]): boolean {
  const last = steps.findLast((step) => step.kind !== 'text' || step.text !== '');
  if (last?.kind === 'anchor') return endsInLineBreak(last.body);
  if (last?.kind === 'section' && last.mode === 'let') return endsInLineBreak(last.branches.flat());
  return last?.kind === 'text' && last.text.endsWith('\n');
}
