/** Opens the scope of a partial that is given a context, named arguments or an indent. */
import { SCALARS, type Shape } from '../model/shape.js';
import { mustache } from '../syntax/mustache.js';
import type { PartialNode } from '../syntax/tree.js';
import { nounOf } from '../types/table.js';
import { bindComponent } from './arguments.js';
import { checkExpression } from './expressions.js';
import { PLAIN_KINDS } from './inner-values.js';
import { placeholder } from './names.js';
import { isUnknown, openScope, type Position, type Scope } from './scope.js';
import type { Step, Value } from './typed-tree.js';
import { usageOf } from './usage.js';

interface Entry {
  readonly scope: Scope;
  wrap(body: Step[]): Step[];
}

/**
 * The arguments are read at the tag. `around` is the scope whose names the included text sees: that of the tag, or for
 * a partial's content that of its caller.
 */
export function enterPartial(
  node: PartialNode,
  at: Position,
  declared?: ReadonlyMap<string, Shape>,
  around = at.scope,
): Entry {
  const { context, indent = '', span } = node;
  const top = at.scope.value.register;
  const staysPut = !context && indent === '' && around.value.register === top;
  if (staysPut && !node.named?.length && !declared?.size) return { scope: around, wrap: (body) => body };
  const given = context ? checkExpression(context, at) : around.value;
  const own = context ? at.scope : around;
  const inherited = given === own.value ? own.extras?.fields : undefined;
  const mayRepeat = given === own.value && (own.extras?.mayRepeat ?? false);
  const named = argumentsOf(node, at, declared);
  const [names, values] = [[...named.keys()], [...named.values()]];
  // Where no type is lost they become one unknown value, which lets a partial pass them to itself.
  const merges =
    names.length > 0 &&
    !inherited &&
    !declared &&
    at.source.syntax !== mustache &&
    isUnknown(given) &&
    values.every(isPlain);

  const fields = new Map(inherited);
  const args: Value[] = [];
  for (const [name, value] of merges ? [] : named)
    fields.set(
      name,
      isSteady(value) ? value : { kind: 'register', register: top + args.push(value), usage: value.usage },
    );
  const repeats = around !== at.scope && given === around.value;
  const extras = { fields: merges || names.length === 0 ? inherited : fields, mayRepeat, repeats };
  // An unknown value needs a register of its own, which a partial that includes itself replaces.
  const keepsValue = staysPut || (given === around.value && around === at.scope && indent === '' && !isUnknown(given));
  // Nothing is left to do at render.
  if (keepsValue && !merges && args.length === 0) {
    // A copy, so that `@root` is told from the value with its arguments.
    const value = context ? { ...around.value } : around.value;
    return { scope: { ...around, value, parent: around, extras }, wrap: (body) => body };
  }

  const value = merges ? merged(given, names, values) : given;
  const register = top + args.length + 1;
  const leaves =
    around === at.scope
      ? undefined
      : { unknowns: at.scope.unknowns - around.unknowns, register: around.value.register };
  const place = { source: at.source, span };
  return {
    scope: openScope(value.usage, around, extras, register),
    wrap: (body) => [{ kind: 'section', mode: 'let', value, args, indent, leaves, register, branches: [body], place }],
  };
}

function argumentsOf(
  { name, named = [], span }: PartialNode,
  at: Position,
  declared: ReadonlyMap<string, Shape> | undefined,
): Map<string, Value> {
  const given = named.map((each) => {
    const forwards = at.partial && !declared && each.value.kind === 'name';
    return { ...each, value: checkExpression(each.value, forwards ? { ...at, forwards } : at) };
  });
  const bound = declared ? bindComponent(given, declared) : new Map(given.map((each) => [each.name, each.value]));
  if (bound instanceof Map) return bound;
  const place = { source: at.source, span: bound.span ?? span };
  const wanted = [...(declared ?? [])].map(([argument, shape]) => `${argument} (${nounOf(shape)})`).join(', ');
  at.checker.problems.add(
    'type-mismatch',
    `The component "${name}" ${bound.problem}`,
    place,
    bound.hint ?? `it takes ${wanted || 'none'}`,
  );
  return new Map([...(declared?.keys() ?? [])].map((argument) => [argument, placeholder()]));
}

/** Whether it is as cheap to read as a register, and the same anywhere within the partial. */
function isSteady(value: Value): boolean {
  return value.kind === 'field' ? isSteady(value.of) : ['literal', 'register', 'token'].includes(value.kind);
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
