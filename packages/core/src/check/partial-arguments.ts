/** Opens the scope of a partial that is given a context, named arguments or an indent. */
import { SCALARS } from '../model/shape.js';
import type { PartialNode } from '../syntax/tree.js';
import { checkExpression } from './expressions.js';
import { PLAIN_KINDS } from './inner-values.js';
import { isUnknown, openScope, type Position, type Scope } from './scope.js';
import type { Step, Value } from './typed-tree.js';
import { usageOf } from './usage.js';

interface Entry {
  readonly scope: Scope;
  wrap(body: Step[]): Step[];
}

export function enterPartial({ context, named = [], indent = '', span }: PartialNode, at: Position): Entry {
  if (!context && named.length === 0 && indent === '') return { scope: at.scope, wrap: (body) => body };
  const given = context ? checkExpression(context, at) : at.scope.value;
  const inherited = given === at.scope.value ? at.scope.extras?.fields : undefined;
  const names = named.map(({ name }) => name);
  const values = named.map(({ value }) => checkExpression(value, at));
  // Where no type is lost they become one unknown value, which lets a partial pass them to itself.
  const merges = names.length > 0 && !inherited && isUnknown(given) && values.every(isPlain);
  const value = merges ? merged(given, names, values) : given;
  const args = merges ? [] : values;

  const first = at.scope.value.register + 1;
  const fields = new Map(inherited);
  for (const [index, { usage }] of args.entries())
    fields.set(names[index] ?? '', { kind: 'register', register: first + index, usage });
  const register = first + args.length;
  const mayRepeat = given === at.scope.value && (at.scope.extras?.mayRepeat ?? false);
  const scope = openScope(value.usage, at.scope, { fields: fields.size > 0 ? fields : undefined, mayRepeat }, register);
  const place = { source: at.source, span };
  return {
    scope,
    wrap: (body) => [{ kind: 'section', mode: 'let', value, args, indent, register, branches: [body], place }],
  };
}

function isPlain({ kind, usage }: Value): boolean {
  return kind === 'literal' || PLAIN_KINDS.includes(usage.shape.kind);
}

const STEPS_TO_COPY = 16;

function merged(context: Value, names: readonly string[], values: readonly Value[]): Value {
  return {
    kind: 'call',
    name: `{${names.join()}}`,
    args: [context, ...values],
    usage: usageOf(SCALARS.unknown),
    run([base, ...given], environment) {
      const entries = typeof base === 'object' && base !== null ? Object.entries(base) : [];
      environment.spend((entries.length + names.length) * STEPS_TO_COPY);
      return Object.fromEntries([...entries, ...names.map((name, index) => [name, given[index]])]);
    },
  };
}
