import type { Node, SectionNode } from '../syntax/tree.js';

/** Visits every node: a section, then its `body`, then its `otherwise`; a partial, then its content. `parents` has the outermost section first. */
export function walkTree(nodes: readonly Node[], visit: (node: Node, parents: readonly SectionNode[]) => void): void {
  const walk = (siblings: readonly Node[], parents: readonly SectionNode[]): void => {
    for (const node of siblings) {
      visit(node, parents);
      if (node.kind === 'section') walk([...node.body, ...node.otherwise], [...parents, node]);
      else if (node.kind === 'partial' && node.body) walk(node.body, parents);
    }
  };
  walk(nodes, []);
}

/**
 * A new tree, with each node replaced by the nodes that `replace` gives for it. A section comes after its children,
 * and already holds their replacements. What `replace` gives is not visited.
 */
export function mapTree(nodes: readonly Node[], replace: (node: Node) => Node | readonly Node[]): Node[] {
  return nodes.flatMap((node) =>
    replace(
      node.kind === 'section'
        ? { ...node, body: mapTree(node.body, replace), otherwise: mapTree(node.otherwise, replace) }
        : node.kind === 'partial' && node.body
          ? { ...node, body: mapTree(node.body, replace) }
          : node,
    ),
  );
}
