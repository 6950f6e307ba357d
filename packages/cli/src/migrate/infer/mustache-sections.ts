/** A Mustache section may test, enter or loop, and a name within it may be its value's or an outer one. */
import type { Expression, Node, SectionNode } from '@barbershop/core/syntax';
import { isPluralKey, soundsLikeFlag, soundsLikeList } from './names.js';
import type { Use } from './use.js';

export type Trees = (partial: string) => readonly Node[] | undefined;

/** The names that stand in one scope. */
export interface Names {
  /** The first name of each path. The current value is the empty one. */
  readonly heads: Set<string>;
  readonly paths: Set<string>;
  readonly printed: Set<string>;
}

export interface Reading {
  readonly mode: 'if' | 'each' | 'with';
  /** Names within it that only the data can place. */
  readonly undecided: readonly string[];
}

/** Leaves out the bodies of sections that may open a scope. */
export function namesIn(nodes: readonly Node[], trees: Trees): Names {
  const names: Names = { heads: new Set(), paths: new Set(), printed: new Set() };
  const included = new Set<string>();
  const visit = (node: Node, given: readonly string[]): void => {
    const add = (expression: Expression): void => {
      if (expression.kind === 'call') expression.args.forEach(add);
      if (expression.kind !== 'name') return;
      const [head = ''] = expression.path;
      if (head.startsWith('@') || given.includes(head)) return;
      names.heads.add(head);
      names.paths.add(expression.path.join('.'));
      if (node.kind === 'output') names.printed.add(expression.path.join('.'));
    };
    if (node.kind === 'output' || node.kind === 'section') add(node.value);
    if (node.kind === 'section')
      for (const child of [...(onlyTests(node) ? node.body : []), ...node.otherwise]) visit(child, given);
    if (node.kind !== 'partial') return;
    for (const { value } of node.named ?? []) add(value);
    for (const child of node.body ?? []) visit(child, given);
    if (included.has(node.name)) return;
    included.add(node.name);
    const inner = [...given, ...(node.named ?? []).map(({ name }) => name)];
    for (const child of trees(node.name) ?? []) visit(child, inner);
  };
  for (const node of nodes) visit(node, []);
  return names;
}

function onlyTests({ value, mode }: SectionNode): boolean {
  if (mode || value.kind !== 'name') return mode === undefined || mode === 'if';
  const { path } = value;
  const name = path.at(-1) ?? '';
  return name.startsWith('@') || soundsLikeFlag(name) || (path.length > 1 && (name === 'length' || isPluralKey(name)));
}

/** `around` holds the names of each enclosing scope. */
export function readSection(node: SectionNode, around: readonly Names[], trees: Trees): Reading {
  const test: Reading = { mode: 'if', undecided: [] };
  if (node.value.kind !== 'name' || onlyTests(node)) return test;
  const { path } = node.value;
  const written = path.join('.');
  const { heads, paths, printed } = namesIn(node.body, trees);
  const isPrinted = printed.has(written) || around.some((names) => names.printed.has(written));
  const namesItself = [...paths].some((inner) => inner.startsWith(`${written}.`));
  const isList =
    path.length === 0 ||
    soundsLikeList(path.at(-1) ?? '') ||
    around.some((names) => names.paths.has(`${written}.length`));
  if (heads.has('')) return { mode: isList && !isPrinted ? 'each' : 'with', undecided: [] };
  if (heads.size === 0 || isPrinted || namesItself) return test;
  const outer = [...heads].filter((head) => around.some((names) => names.heads.has(head)));
  if (isList) return { mode: 'each', undecided: outer };
  return outer.length === 0 ? { mode: 'with', undecided: [] } : { mode: 'if', undecided: outer };
}

export interface Search {
  readonly name: string;
  /** The values that it is searched for in, innermost first. */
  readonly values: readonly Use[];
  /** The one that it was taken to belong to. */
  readonly owner: Use;
}

export function undecidedRemark(names: readonly string[]): string {
  return `Its section reads ${names.map((name) => `"${name}"`).join(', ')}, from it or from further out.`;
}

/** A build binds a name to the innermost value that declares it. Where other tags gave it to several, the data must decide. */
export function settleSearch({ name, values, owner }: Search): void {
  const holders = [...new Set(values.map((value) => value.item ?? value))].filter(({ fields }) => fields.has(name));
  const outermost = holders.pop();
  for (const holder of holders) if (holder.parent) holder.untyped ??= undecidedRemark([name]);
  const [declared, meant] = [outermost?.fields.get(name), owner.fields.get(name)];
  if (!declared || !meant || declared === meant) return;
  // The name may yet turn out to be the outer one, which must not then count as markup.
  for (const fact of meant.facts) declared.facts.add(fact);
  if ([declared, meant].some(({ item, fields }) => item || fields.size > 0)) declared.untyped ??= '';
}
