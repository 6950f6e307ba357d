import { suggest } from '../diagnostics/suggestion.js';
import type { BuiltIn } from '../functions/built-in.js';
import { LIST_FUNCTIONS } from '../functions/lists.js';
import { LOGIC_FUNCTIONS } from '../functions/logic.js';
import { TEXT_FUNCTIONS } from '../functions/text.js';
import { type Kind, nounOf, SCALARS, type Shape } from '../model/shape.js';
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
    const gap = isMember ? undefined : gapBetween(argument.usage.shape, parameter, '');
    if (gap) {
      const where = `argument ${index + 1}${gap.path && ` at "${gap.path.replace(/^\./, '')}"`}`;
      return { argument: index, problem: `takes ${gap.expected} as ${where}, found ${gap.found}` };
    }
    readAll(argument.usage, parameter);
  }
  return { kind: 'installed', name, args, definition, usage: usageOf(definition.result) };
}

/** The first place where a value does not fit a declared parameter. */
interface Gap {
  readonly path: string;
  readonly expected: string;
  readonly found: string;
}

/** What a parameter takes besides its own kind. */
const ALSO_TAKEN: { readonly [K in Kind]?: readonly Kind[] } = {
  string: ['url', 'enum'],
  url: ['string', 'enum'],
  number: ['integer'],
  instant: ['dateTime'],
};

function gapBetween(given: Shape, wanted: Shape, path: string): Gap | undefined {
  if (given.kind === 'unknown' || wanted.kind === 'unknown') return undefined;
  const gap = (found: string): Gap => ({ path, expected: nounOf(wanted), found });
  if (given.kind !== wanted.kind && !ALSO_TAKEN[wanted.kind]?.includes(given.kind)) return gap(nounOf(given));
  // An absent argument skips the call, but an absent part would reach code that was promised a value.
  if (path && given.optional && !wanted.optional) return gap('one that may be absent');
  if (given.kind === 'enum' && wanted.kind === 'enum') {
    const extra = given.members.find((member) => !wanted.members.includes(member));
    return extra === undefined ? undefined : gap(`one with the further member "${extra}"`);
  }
  if (given.kind === 'list' && wanted.kind === 'list') return gapBetween(given.item, wanted.item, `${path}[]`);
  if (given.kind !== 'object' || wanted.kind !== 'object') return undefined;
  for (const [name, shape] of wanted.fields) {
    const field = given.fields.get(name);
    if (!field && !shape.optional) return gap(`one without "${name}"`);
    const inner = field && gapBetween(field, shape, `${path}.${name}`);
    if (inner) return inner;
  }
  return undefined;
}
