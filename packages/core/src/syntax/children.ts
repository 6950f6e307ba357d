import type { Node } from './tree.js';

const NONE: readonly Node[] = [];

/** A section's branches, or the content that a partial is given. */
export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'section') return node.otherwise.length === 0 ? node.body : [...node.body, ...node.otherwise];
  return (node.kind === 'partial' && node.body) || NONE;
}
