/** Walks over a typed tree. A leaf is a step that holds no others. */
import type { Step } from './typed-tree.js';

export function mapLeaves(steps: readonly Step[], change: (step: Step) => Step): Step[] {
  return steps.map((step) => {
    if ('branches' in step) return { ...step, branches: step.branches.map((branch) => mapLeaves(branch, change)) };
    return step.kind === 'anchor' ? { ...step, body: mapLeaves(step.body, change) } : change(step);
  });
}

export function leavesOf(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => {
    if ('branches' in step) return step.branches.flatMap(leavesOf);
    return step.kind === 'anchor' ? leavesOf(step.body) : step;
  });
}

export function someLeaf(steps: readonly Step[], holds: (step: Step) => boolean): boolean {
  return steps.some((step) =>
    'branches' in step
      ? step.branches.some((branch) => someLeaf(branch, holds))
      : step.kind === 'anchor'
        ? someLeaf(step.body, holds)
        : holds(step),
  );
}
