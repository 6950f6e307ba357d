import { suggest } from '../diagnostics/suggestion.js';
import type { BuiltIn } from '../functions/built-in.js';
import { LIST_FUNCTIONS } from '../functions/lists.js';
import { LOGIC_FUNCTIONS } from '../functions/logic.js';
import { TEXT_FUNCTIONS } from '../functions/text.js';
import { nounOf, SCALARS, type Shape } from '../model/shape.js';
import type { CallExpression, Expression, LiteralExpression } from '../syntax/tree.js';
import { bindMembers, bindName, placeholder } from './names.js';
import { isUnknown, type Position } from './scope.js';
import type { InstalledFunction, Value } from './typed-tree.js';
import { readAll, readItems, usageOf } from './usage.js';

const BUILT_INS: ReadonlyMap<string, BuiltIn> = /* @__PURE__ */ new Map(
  Object.entries({ ...LOGIC_FUNCTIONS, ...TEXT_FUNCTIONS, ...LIST_FUNCTIONS }),
);

export function checkExpression(expression: Expression, at: Position): Value {
  switch (expression.kind) {
    case 'name':
      return bindName(expression.path, expression.span, at);
    case 'literal':
      return { kind: 'literal', literal: expression.value, usage: usageOf(shapeOfLiteral(expression)) };
    case 'member':
      return bindMembers(checkExpression(expression.of, at), expression.path, 0, expression.span, at);
    case 'call':
      return checkCall(expression, at);
  }
}

function shapeOfLiteral({ value }: LiteralExpression): Shape {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? SCALARS.integer : SCALARS.number;
  return typeof value === 'string' ? SCALARS.string : SCALARS.boolean;
}

/** Says why a call does not fit its function. */
interface Misfit {
  readonly problem: string;
  readonly argument?: number;
  readonly hint?: string | undefined;
}

function checkCall(call: CallExpression, at: Position): Value {
  const { name } = call;
  const { problems, surroundings } = at.checker;
  const args = call.args.map((argument) => checkExpression(argument, at));
  // An installed function comes first, so that a new built-in never changes an existing template.
  const installed = surroundings.functions.get(name);
  const builtIn = BUILT_INS.get(name);
  const checked = installed ? bindInstalled(name, installed, args) : builtIn && bindBuiltIn(name, builtIn, args);
  if (!checked) {
    const hint = suggest(name, [...surroundings.functions.keys(), ...BUILT_INS.keys()]);
    problems.add('unknown-function', `Unknown function "${name}"`, { source: at.source, span: call.span }, hint);
  } else if ('problem' in checked) {
    const { span } = call.args[checked.argument ?? -1] ?? call;
    problems.add('type-mismatch', `"${name}" ${checked.problem}`, { source: at.source, span }, checked.hint);
  } else {
    return checked;
  }
  return placeholder();
}

function checkArity(found: number, least: number, most: number): Misfit | undefined {
  if (found >= least && found <= most) return undefined;
  const range =
    least === most ? `${least}` : most === Number.POSITIVE_INFINITY ? `${least} or more` : `${least} to ${most}`;
  return { problem: `takes ${range} argument${most === 1 ? '' : 's'}, found ${found}` };
}

function wrongArgument(argument: number, expected: string, found: Value): Misfit {
  return { argument, problem: `takes ${expected} as argument ${argument + 1}, found ${nounOf(found.usage.shape)}` };
}

function bindBuiltIn(name: string, builtIn: BuiltIn, args: readonly Value[]): Value | Misfit {
  const { parameters, required = parameters.length, variadic } = builtIn;
  const [first, second] = args;
  const misfit = checkArity(args.length, required, variadic ? Number.POSITIVE_INFINITY : parameters.length);
  if (misfit || !first) return misfit ?? placeholder();
  for (const [index, argument] of args.entries()) {
    const parameter = parameters[index] ?? parameters.at(-1);
    if (parameter && !isUnknown(argument) && !parameter.kinds.includes(argument.usage.shape.kind)) {
      return wrongArgument(index, parameter.noun, argument);
    }
  }
  const stranger =
    second &&
    (name === 'eq' || name === 'ne') &&
    (notAMember(second, first.usage.shape, 1) ?? notAMember(first, second.usage.shape, 0));
  if (stranger) return stranger;

  const binding = builtIn.bind([first.usage.shape, ...args.slice(1).map(({ usage }) => usage.shape)]);
  if (typeof binding === 'string') return { problem: binding };
  const { result, run } = binding;
  // What reads the items of a list, as `join` does, needs them checked.
  const item = readItems(first.usage);
  const usage = result === 'same' ? first.usage : result === 'item' ? item : usageOf(result);
  return { kind: 'call', name, args, run, usage };
}

/** A misspelt member would else make a test that never holds. */
function notAMember(value: Value, shape: Shape, argument: number): Misfit | undefined {
  if (shape.kind !== 'enum' || value.kind !== 'literal' || typeof value.literal !== 'string') return undefined;
  if (shape.members.includes(value.literal)) return undefined;
  return {
    argument,
    problem: `is given "${value.literal}", which is not a member of the enum`,
    hint: suggest(value.literal, shape.members),
  };
}

function bindInstalled(name: string, definition: InstalledFunction, args: readonly Value[]): Value | Misfit {
  const { parameters } = definition;
  const misfit = checkArity(args.length, parameters.findLastIndex(({ optional }) => !optional) + 1, parameters.length);
  if (misfit) return misfit;
  for (const [index, argument] of args.entries()) {
    const parameter = parameters[index] ?? SCALARS.unknown;
    const stranger = notAMember(argument, parameter, index);
    if (stranger) return stranger;
    const isMember = parameter.kind === 'enum' && argument.kind === 'literal' && typeof argument.literal === 'string';
    if (!isMember && !fits(argument.usage.shape, parameter)) return wrongArgument(index, nounOf(parameter), argument);
    readAll(argument.usage, parameter);
  }
  return { kind: 'installed', name, args, definition, usage: usageOf(definition.result) };
}

function fits(given: Shape, wanted: Shape): boolean {
  if (given.kind === 'unknown' || wanted.kind === 'unknown') return true;
  switch (wanted.kind) {
    case 'string':
    case 'url':
      return given.kind === 'string' || given.kind === 'url' || given.kind === 'enum';
    case 'number':
      return given.kind === 'number' || given.kind === 'integer';
    case 'enum':
      return given.kind === 'enum' && given.members.every((member) => wanted.members.includes(member));
    case 'list':
      return given.kind === 'list' && fits(given.item, wanted.item);
    case 'object':
      return (
        given.kind === 'object' &&
        [...wanted.fields].every(([name, shape]) => {
          const field = given.fields.get(name);
          return field ? fits(field, shape) : shape.optional;
        })
      );
    default:
      return given.kind === wanted.kind;
  }
}
