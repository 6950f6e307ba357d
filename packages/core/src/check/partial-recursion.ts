/** Finds where a partial includes itself to follow data of unknown depth. */

import type { PartialNode } from '../syntax/tree.js';
import { type Inclusion, isUnknown, type Position, type Scope } from './scope.js';
import type { Step } from './typed-tree.js';

/** With content a partial is another text each time, and so never stands for itself. */
export function recursionOf(
  { body, context, span }: PartialNode,
  name: Inclusion['name'],
  scope: Scope,
  at: Position,
): Step[] | undefined {
  const { inclusions, source } = at;
  const isSame = (outer: Inclusion): boolean =>
    outer.name === name && followsUnknownData(outer.scope, scope) && (!context || hasSameSlots(at, outer.caller));
  const id = body ? -1 : inclusions.findLastIndex(isSame);
  const outer = inclusions[id];
  if (!outer) return undefined;
  outer.recurs = true;
  return [{ kind: 'recur', id, place: { source, span } }];
}

function hasSameSlots({ content, inlines }: Position, other: Position | undefined): boolean {
  return (
    content === other?.content &&
    inlines?.size === other?.inlines?.size &&
    [...(inlines ?? [])].every(([name, { nodes }]) => other?.inlines?.get(name)?.nodes === nodes)
  );
}

/** Whether only unknown values lie between the scopes, so that a partial means the same in both. */
function followsUnknownData(outer: Scope, inner: Scope): boolean {
  const opened = inner.value.register - outer.value.register;
  return (
    isUnknown(outer.value) &&
    !outer.extras?.fields &&
    !inner.extras?.fields &&
    opened > 0 &&
    inner.unknowns - outer.unknowns === opened
  );
}
