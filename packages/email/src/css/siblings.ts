/** Which elements may stand beside one, whatever the data. */
import type { Spend } from './budget.js';
import type { Branch } from './marked-text.js';
import type { Element } from './tree.js';

export interface Siblings {
  /** Those that are always there, nearest first. */
  readonly sure: readonly Element[];
  /** Those that are there for some data. One in a loop is among its own. */
  readonly possible: readonly Element[];
}

/** With `isNearest`, it looks no further than the first that is sure. */
export function siblingsOf(element: Element, step: 1 | -1, isNearest: boolean, spend: Spend): Siblings {
  const all = element.parent?.children ?? [];
  const own = branchesAround(element, spend);
  const sure: Element[] = [];
  const possible: Element[] = [];
  for (let at = element.index + step, next = all[at]; next; at += step, next = all[at]) {
    spend();
    if (own.includes(next.branch)) {
      sure.push(next);
      if (isNearest) break;
    } else possible.push(next);
  }
  const shared = [element.parent, isNearest ? sure[0] : undefined].flatMap((each) =>
    each ? branchesAround(each, spend) : [],
  );
  // Other turns of a loop print its elements on either side.
  const loop = own.findLast((branch) => branch.section?.repeats && !shared.includes(branch))?.section;
  if (!loop) return { sure, possible };
  const looped = all.filter((each) => branchesAround(each, spend).some((branch) => branch.section === loop));
  return { sure, possible: [...possible, ...looped] };
}

function branchesAround(element: Element, spend: Spend): Branch[] {
  const branches: Branch[] = [];
  for (let at: Branch | undefined = element.branch; at; at = at.outer) branches.push(at);
  spend(branches.length);
  return branches;
}
