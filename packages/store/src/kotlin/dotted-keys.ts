/** Barber flattens nested data into dotted keys. */

/** The depth to which core reads a type. */
const MAX_DEPTH = 64;

type KeyTree<Value> = Map<string, KeyTree<Value> | { readonly leaf: Value }>;

/** Nests the entries, making each inner group with `group`. A key that cannot be placed is reported and left out. */
export function nest<Value>(
  entries: Iterable<readonly [key: string, value: Value]>,
  group: (members: Record<string, Value>) => Value,
  report: (problem: string) => void,
): Record<string, Value> {
  const root: KeyTree<Value> = new Map();
  for (const [key, value] of entries) {
    const problem = place(root, key.split('.'), value);
    if (problem) report(`has the key "${key}", ${problem}`);
  }
  const membersOf = (branch: KeyTree<Value>): Record<string, Value> =>
    Object.fromEntries(
      [...branch].map(([name, child]) => [name, child instanceof Map ? group(membersOf(child)) : child.leaf]),
    );
  return membersOf(root);
}

/** Gives the reason where it cannot. */
function place<Value>(root: KeyTree<Value>, names: readonly string[], leaf: Value): string | undefined {
  if (names.includes('')) return 'in which a name is empty';
  if (names.includes('__proto__')) return 'and no field may be named __proto__';
  if (names.length >= MAX_DEPTH) return `which has ${MAX_DEPTH} or more levels`;
  let branch = root;
  for (const [index, name] of names.entries()) {
    const isLast = index === names.length - 1;
    const child = branch.get(name);
    if (child && isLast) return child instanceof Map ? 'which also holds nested fields' : 'which it has already';
    const next = child ?? (isLast ? { leaf } : new Map());
    branch.set(name, next);
    if (next instanceof Map) branch = next;
    else if (!isLast) return `but "${names.slice(0, index + 1).join('.')}" is a value and cannot hold fields`;
  }
  return undefined;
}
