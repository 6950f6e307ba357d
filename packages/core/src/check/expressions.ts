import { suggest } from '../diagnostics/suggestion.js';
import { type BuiltIn, builtInName } from '../functions/built-in.js';
import { SYNTAX_FUNCTIONS, subtraction } from '../functions/for-syntaxes.js';
import { FORMAT_FUNCTIONS } from '../functions/formats.js';
import { LIST_FUNCTIONS } from '../functions/lists.js';
import { LOGIC_FUNCTIONS } from '../functions/logic.js';
import { TEXT_FUNCTIONS } from '../functions/text.js';
import { SCALARS, type Shape } from '../model/shape.js';
import { mustache } from '../syntax/mustache.js';
import type { CallExpression, Expression, LiteralExpression, NameExpression } from '../syntax/tree.js';
import { nounOf } from '../types/table.js';
import { bindInstalled, type CallProblem, checkArity, notAMember, requiredOf } from './arguments.js';
import { bindLookup, lookupAsPath } from './lookup.js';
import { bindMembers, bindName, placeholder } from './names.js';
import { bindFrom } from './origins.js';
import { isUnknown, type Position } from './scope.js';
import type { Derived, Value } from './typed-tree.js';
import { readItems, usageOf } from './usage.js';

const BUILT_INS: ReadonlyMap<string, BuiltIn> = /* @__PURE__ */ new Map(
  Object.entries({
    ...LOGIC_FUNCTIONS,
    ...TEXT_FUNCTIONS,
    ...LIST_FUNCTIONS,
    ...FORMAT_FUNCTIONS,
    subtract: subtraction('subtract'),
  }),
);

export function checkExpression(expression: Expression, at: Position): Value {
  switch (expression.kind) {
    case 'name':
      return checkName(expression, at);
    case 'literal':
      return { kind: 'literal', literal: expression.value ?? undefined, usage: usageOf(shapeOfLiteral(expression)) };
    case 'member':
      return bindMembers(checkExpression(expression.of, at), expression.path, 0, expression.span, at);
    case 'call':
      return checkCall(expression, at);
  }
}

/** Gives any other value as it is, and so a list whose items do not print. */
export function joinedIfList(value: Value, separator: string): Value {
  if (value.usage.shape.kind === 'list') return joined(value, separator) ?? value;
  if (!isUnknown(value)) return value;
  const derive: Derived['derive'] = (held, environment) =>
    Array.isArray(held) ? joined(placeholder(), separator)?.run([held, separator], environment) : held;
  return { kind: 'derived', of: value, name: 'join', steps: 1, derive, usage: value.usage };
}

function joined(value: Value, separator: string): (Value & { kind: 'call' }) | undefined {
  const join = BUILT_INS.get('join');
  const between: Value = { kind: 'literal', literal: separator, usage: usageOf(SCALARS.string) };
  const call = join && bindBuiltIn('join', join, [value, between]);
  return call && !('problem' in call) && call.kind === 'call' ? call : undefined;
}

function checkName({ path, from, callable, counts, span }: NameExpression, at: Position): Value {
  const [name = ''] = path;
  if (counts)
    return bindMembers(checkCount({ kind: 'name', path: [name], span, ...(from && { from }) }, at), path, 1, span, at);
  const installed = callable ? at.checker.fieldContext.functions.get(name) : undefined;
  if (installed && requiredOf(installed) === 0) return checkCall({ kind: 'call', name, args: [], span }, at);
  return from ? bindFrom(from, path, span, at) : bindName(path, span, at);
}

function checkCount(name: NameExpression, at: Position): Value {
  const value = checkName(name, at);
  const { kind } = value.usage.shape;
  if (kind === 'integer' || kind === 'number' || (value.kind === 'literal' && isUnknown(value))) return value;
  const { span } = name;
  return checkCall({ kind: 'call', name: '@count', args: [name, { kind: 'literal', value: 0, span }], span }, at);
}

function shapeOfLiteral({ value }: LiteralExpression): Shape {
  if (value === null) return SCALARS.unknown;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? SCALARS.integer : SCALARS.number;
  return typeof value === 'string' ? SCALARS.string : SCALARS.boolean;
}

function checkCall(call: CallExpression, at: Position): Value {
  const { name } = call;
  const { problems, fieldContext } = at.checker;
  const isLookup = name === 'lookup' && at.source.syntax !== mustache && !fieldContext.functions.has(name);
  const path = isLookup && lookupAsPath(call);
  if (path) return checkExpression(path, at);
  const args = call.args.map((argument) => checkExpression(argument, at));
  // An installed function comes first, so that a new built-in never changes an existing template.
  const installed = fieldContext.functions.get(name);
  const isForSyntax = at.source.syntax !== mustache && Object.hasOwn(SYNTAX_FUNCTIONS, name);
  const plain = isForSyntax ? name : builtInName(name);
  const builtIn = isForSyntax ? SYNTAX_FUNCTIONS[name] : BUILT_INS.get(plain);
  const named = call.named?.map((argument) => ({ ...argument, value: checkExpression(argument.value, at) })) ?? [];
  const refused = named[0] && { problem: `takes no named arguments, found "${named[0].name}"`, span: named[0].span };
  const checked: Value | CallProblem | undefined = installed
    ? bindInstalled(name, installed, args, named)
    : isLookup
      ? (refused ?? bindLookup(args, at.scope))
      : builtIn && (refused ?? bindBuiltIn(plain, builtIn, args));
  if (!checked) {
    const hint = suggest(name, [...fieldContext.functions.keys(), ...BUILT_INS.keys()]);
    problems.add('unknown-function', `Unknown function "${name}"`, { source: at.source, span: call.span }, hint);
  } else if ('problem' in checked) {
    const span = checked.span ?? (call.args[checked.argument ?? -1] ?? call).span;
    const written = isForSyntax ? name.slice(1) : name;
    problems.add('type-mismatch', `"${written}" ${checked.problem}`, { source: at.source, span }, checked.hint);
  } else {
    return checked;
  }
  return placeholder();
}

function wrongArgument(argument: number, expected: string, found: Value): CallProblem {
  return { argument, problem: `takes ${expected} as argument ${argument + 1}, found ${nounOf(found.usage.shape)}` };
}

function bindBuiltIn(name: string, builtIn: BuiltIn, args: readonly Value[]): Value | CallProblem {
  const { parameters, required = parameters.length, variadic } = builtIn;
  const [first, second] = args;
  const problem = checkArity(args.length, required, variadic ? Number.POSITIVE_INFINITY : parameters.length);
  if (problem || !first) return problem ?? placeholder();
  for (const [index, argument] of args.entries()) {
    const parameter = parameters[index] ?? parameters.at(-1);
    if (parameter && !isUnknown(argument) && !parameter.kinds.includes(argument.usage.shape.kind)) {
      return wrongArgument(index, parameter.noun, argument);
    }
    if (parameter?.isLiteral && (argument.kind !== 'literal' || typeof argument.literal !== 'string')) {
      return { argument: index, problem: `takes a text in quotes as argument ${index + 1}, so that it can be checked` };
    }
    const words = parameter?.words;
    if (
      words &&
      argument.kind === 'literal' &&
      typeof argument.literal === 'string' &&
      !words.includes(argument.literal)
    ) {
      const choice = words.map((word) => `"${word}"`).join(' or ');
      return { argument: index, problem: `takes ${choice} as argument ${index + 1}, found "${argument.literal}"` };
    }
  }
  const stranger =
    second &&
    (name === 'eq' || name === 'ne') &&
    (notAMember(second, first.usage.shape, 1) ?? notAMember(first, second.usage.shape, 0));
  if (stranger) return stranger;

  const literals = args.map((argument) => (argument.kind === 'literal' ? argument.literal : undefined));
  const binding = builtIn.bind([first.usage.shape, ...args.slice(1).map(({ usage }) => usage.shape)], literals);
  if (typeof binding === 'string') return { problem: binding };
  const { result, run } = binding;
  // What reads the items of a list, as `join` does, needs them checked.
  const item = readItems(first.usage);
  const usage = result === 'same' ? first.usage : result === 'item' ? item : usageOf(result);
  return { kind: 'call', name, args, run, usage };
}
