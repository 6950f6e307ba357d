/** Partials that a text defines for itself, and for the partials that it includes. */

import { LIMITS } from '../diagnostics/limits.js';
import type { Node, PartialNode } from '../syntax/tree.js';
import { PARTIALS_TOO_LARGE } from './expansion.js';
import { aliasScopes, reachableScopes } from './origins.js';
import type { Inline, Position } from './scope.js';

const isDefinition = (node: Node): node is PartialNode => node.kind === 'partial' && node.inline === true;

/**
 * They hold throughout the nodes that they stand among, even before their tag.
 * `owner` is at the tag that those nodes belong to, whose scopes `../` reaches from within them.
 */
export function withInlines(nodes: readonly Node[], at: Position, owner?: Position): Position {
  if (!nodes.some(isDefinition)) return at;
  const inlines = new Map(at.inlines);
  define(nodes, { ...at, inlines }, owner, inlines);
  return { ...at, inlines };
}

/** Adds those that `caller` passes in a partial's block. They see what is around the block, so one may include the partial that it hides. */
export function withSlots(
  inlines: Position['inlines'],
  block: readonly Node[] | undefined,
  caller: Position,
): Position['inlines'] {
  if (!block?.some(isDefinition)) return inlines;
  const filled = new Map(inlines);
  define(block, caller, caller, filled);
  return filled;
}

function define(nodes: readonly Node[], at: Position, owner: Position | undefined, into: Map<string, Inline>): void {
  const { source, inlines, checker } = at;
  // The copy counts, since each use of a partial makes one.
  checker.expanded += into.size;
  const [first] = nodes;
  if (first && checker.expanded > LIMITS.fieldBytes)
    checker.problems.add('limit', PARTIALS_TOO_LARGE, { source, span: first.span });
  const outer = owner ? reachableScopes(owner) : [];
  const aliases = aliasScopes(at);
  for (const { name, body = [] } of nodes.filter(isDefinition))
    into.set(name, { nodes: body, source, outer, aliases, inlines });
}
