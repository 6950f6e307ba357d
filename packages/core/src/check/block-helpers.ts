/** A section that a function decides, as in Handlebars' `{{#same a "x"}}`. */
import type { SectionNode } from '../syntax/tree.js';
import { nounOf } from '../types/table.js';
import { requiredOf } from './arguments.js';
import type { Position } from './scope.js';
import type { Value } from './typed-tree.js';

/** Makes a call of a lone name that means an installed function. Data that can answer to it keeps a function that cannot. */
export function withHelperCalled(node: SectionNode, { checker: { fieldContext }, scope }: Position): SectionNode {
  const { helper, value } = node;
  if (!helper || value.kind !== 'name') return node;
  const [name = ''] = value.path;
  const installed = fieldContext.functions.get(name);
  if (!installed) return node;
  const { shape } = scope.value.usage;
  const declared =
    scope.extras?.fields?.get(name)?.usage.shape ?? (shape.kind === 'object' ? shape.fields.get(name) : undefined);
  const decides = installed.result.kind === 'boolean' && requiredOf(installed) === 0;
  const isData = decides ? declared && declared.kind !== 'boolean' : declared || shape.kind !== 'object';
  if (isData && !fieldContext.lenient) return node;
  return { ...node, mode: 'if', value: { kind: 'call', name, args: [], span: value.span } };
}

/** Handlebars would print any other result in place of the block. */
export function checkHelperDecides({ helper, value: call }: SectionNode, value: Value, at: Position): void {
  const { shape } = value.usage;
  // A literal stands in for a call that is already reported.
  if (!helper || call.kind !== 'call' || shape.kind === 'boolean' || value.kind === 'literal') return;
  at.checker.problems.add(
    'type-mismatch',
    `The block helper "${call.name}" must return a boolean, and returns ${nounOf(shape)}`,
    { source: at.source, span: call.span },
    `it cannot change its content; to use its result, write {{#with (${call.name} …)}} or {{#each (${call.name} …)}}`,
  );
}
