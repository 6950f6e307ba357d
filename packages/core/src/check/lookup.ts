/** Handlebars' `lookup`: the item or field that a value names. */
import { admit, hasOwn } from '../format/unknown.js';
import type { Run } from '../functions/built-in.js';
import { dataTypeOf, SCALARS, type Shape } from '../model/shape.js';
import type { CallExpression, Expression } from '../syntax/tree.js';
import { nounOf } from '../types/table.js';
import { type CallProblem, checkArity } from './arguments.js';
import type { Scope } from './scope.js';
import type { Value } from './typed-tree.js';
import { readAll, readField, readItems, type Usage, usageOf } from './usage.js';

/** With a literal as its key, it is a path. */
export function lookupAsPath({ args: [of, key, extra], named, span }: CallExpression): Expression | undefined {
  if (!of || key?.kind !== 'literal' || extra || named?.length) return undefined;
  const name = String(key.value);
  return of.kind === 'name' ? { ...of, path: [...of.path, name], span } : { kind: 'member', of, path: [name], span };
}

const KEYS: readonly string[] = ['string', 'enum', 'integer', 'boolean', 'unknown'];

export function bindLookup(args: readonly Value[], scope: Scope): Value | CallProblem {
  const [of, key] = args;
  if (!of || !key || args.length > 2) return checkArity(args.length, 2, 2) ?? { problem: 'takes 2 arguments' };
  const { shape } = of.usage;
  if (!KEYS.includes(key.usage.shape.kind))
    return { argument: 1, problem: `takes a string or an integer as argument 2, found ${nounOf(key.usage.shape)}` };
  if (of === scope.value && scope.extras?.fields)
    return { argument: 0, problem: "cannot choose among a partial's named arguments", hint: 'pass them as one object' };
  const call = (usage: Usage, run: Run): Value => ({ kind: 'call', name: 'lookup', args, usage, run });
  if (shape.kind === 'unknown') {
    of.usage.isSearched = true;
    return call(usageOf(SCALARS.unknown), ([held, name]) => ownOf(held, nameOf(name)));
  }
  if (shape.kind === 'list')
    return call(readItems(of.usage), ([held, name]) => (name === 'length' ? undefined : ownOf(held, nameOf(name))));
  if (shape.kind !== 'object')
    return { argument: 0, problem: `takes a list or an object as argument 1, found ${nounOf(shape)}` };

  const names = key.usage.shape.kind === 'enum' ? key.usage.shape.members : [...shape.fields.keys()];
  const fields = new Map<string, Usage>();
  let first: Usage | undefined;
  for (const name of names) {
    const field = readField(of.usage, name);
    if (!field)
      return {
        argument: 1,
        problem: `may be given "${name}", which is no field`,
        hint: 'declare it, even as optional',
      };
    first ??= field;
    if (!isAlike(field.shape, first.shape)) {
      const problem = `needs fields of one type to choose among, and "${name}" differs from "${names[0]}"`;
      return { argument: 0, problem, hint: 'choose with an enum, or declare the object as t.unknown()' };
    }
    readAll(field, field.shape);
    fields.set(name, field);
  }
  const usage = usageOf({ ...(first?.shape ?? SCALARS.unknown), optional: true });
  return call(usage, ([held, name], environment) => {
    const field = fields.get(nameOf(name) ?? '');
    return field && name !== undefined
      ? moved(slotOf(held, field), field, usage, environment.spend.bind(environment))
      : undefined;
  });
}

/** An object is not asked for its text, which would run its code. */
function nameOf(key: unknown): string | undefined {
  return key === undefined || typeof key === 'object' ? undefined : String(key);
}

function ownOf(held: unknown, name: string | undefined): unknown {
  return name !== undefined && hasOwn(held, name) ? admit(held[name]) : undefined;
}

function isAlike(a: Shape, b: Shape): boolean {
  const spell = (shape: Shape): string => JSON.stringify(dataTypeOf({ ...shape, optional: false }));
  return spell(a) === spell(b);
}

/** A reader holds an object as an array of slots. */
function slotOf(held: unknown, { slot }: Usage): unknown {
  return (held as readonly unknown[] | undefined)?.[slot];
}

/** Each field has slots of its own, so its parts are put into those that the result is read by. */
function moved(held: unknown, from: Usage, to: Usage, spend: (steps: number) => void): unknown {
  const { item, fields } = to;
  spend(1);
  if (!Array.isArray(held)) return held;
  if (item) return held.map((each) => moved(each, from.item ?? item, item, spend));
  if (!fields) return held;
  return Array.from(fields, ([name, field]) => {
    const source = from.fields?.get(name);
    return source && moved(slotOf(held, source), source, field, spend);
  });
}
