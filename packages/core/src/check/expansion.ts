/** Counts the text that partials and loops copy into a field, against the limits. */

import { LIMITS } from '../diagnostics/limits.js';
import { childrenOf } from '../syntax/children.js';
import type { Node, PartialNode } from '../syntax/tree.js';
import type { Position } from './scope.js';

export const PARTIALS_TOO_LARGE = 'The partials of one field may expand to at most 1 MiB';

/** The least that a copy counts for, since empty ones can be multiplied too. */
export const COPY_COST = 16;

export function sizeOf(nodes: readonly Node[]): number {
  return nodes.reduce(
    (sum, node) =>
      sum +
      node.span.end -
      node.span.start +
      (node.kind === 'section' || node.kind === 'partial' ? sizeOf(childrenOf(node)) : 0),
    COPY_COST,
  );
}

export function mayExpand(
  { name, span }: PartialNode,
  size: number,
  { checker, inclusions, source }: Position,
): boolean {
  if (inclusions.length >= LIMITS.depth) {
    const message = `Partials may be nested at most ${LIMITS.depth} deep`;
    checker.problems.add('limit', message, { source, span }, `does "${name}" include itself?`);
    checker.expanded = Number.POSITIVE_INFINITY;
    return false;
  }
  checker.expanded += size;
  if (checker.expanded <= LIMITS.fieldBytes) return true;
  checker.problems.add('limit', PARTIALS_TOO_LARGE, { source, span });
  return false;
}
