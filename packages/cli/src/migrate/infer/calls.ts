/** Tells the helpers that need a declaration from those that a built-in function stands for. */
import type { CallExpression, Expression, Node } from '@barbershop/core/syntax';
import { walkTree } from '@barbershop/core/tools';

const COMPARISONS: readonly string[] = ['eq', 'ne', 'gt', 'gte', 'lt', 'lte'];
export const CONNECTIVES: readonly string[] = ['and', 'or', 'not'];
export const TEXT_FUNCTIONS: readonly string[] = ['lowercase', 'uppercase', 'trim'];

export function isComparison(name: string): boolean {
  return COMPARISONS.includes(name);
}

/**
 * Only names that mean the same in every helper library count. A team's `truncate` or `format` need not be ours, and
 * an `or` that is printed gives one of its arguments.
 */
function isBuiltIn({ name, args, named }: CallExpression, isTested: boolean): boolean {
  if (named?.length) return false;
  const literals = args.flatMap((argument) => (argument.kind === 'literal' ? [argument.value] : []));
  const takesCall = args.some((argument) => argument.kind === 'call' && !isTested);
  if (TEXT_FUNCTIONS.includes(name)) return args.length === 1 && literals.length === 0 && !takesCall;
  if (!isTested) return false;
  if (CONNECTIVES.includes(name)) return name === 'not' ? args.length === 1 : args.length > 1;
  if (!isComparison(name) || args.length !== 2 || literals.length > 1) return false;
  return name === 'eq' || name === 'ne' || literals.every((value) => typeof value === 'number');
}

/** One call that a built-in cannot stand for makes its name a helper everywhere. */
export function helperNamesIn(trees: Iterable<readonly Node[]>): Set<string> {
  const names = new Set<string>();
  const visit = (expression: Expression, isTested: boolean): void => {
    if (expression.kind === 'member') visit(expression.of, false);
    if (expression.kind !== 'call') return;
    const { name, args, named = [] } = expression;
    if (name !== 'lookup' && !isBuiltIn(expression, isTested)) names.add(name);
    for (const argument of args) visit(argument, isTested && CONNECTIVES.includes(name));
    for (const { value } of named) visit(value, false);
  };
  for (const tree of trees) {
    walkTree(tree, (node) => {
      if (node.kind === 'output') visit(node.value, false);
      if (node.kind === 'section') visit(node.value, node.mode === 'if');
      if (node.kind !== 'partial') return;
      if (node.context) visit(node.context, false);
      for (const { value } of node.named ?? []) visit(value, false);
    });
  }
  return names;
}
