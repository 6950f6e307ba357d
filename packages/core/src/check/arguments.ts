/** Fits the arguments of a call to what an installed function declares. */

import type { Span } from '../diagnostics/location.js';
import { suggest } from '../diagnostics/suggestion.js';
import { SCALARS, type Shape } from '../model/shape.js';
import { nounOf } from '../types/table.js';
import { isUnknown } from './scope.js';
import { mismatchBetween } from './type-mismatch.js';
import type { InstalledFunction, Value } from './typed-tree.js';
import { readAll, usageOf } from './usage.js';

/** Says why a call does not fit its function. */
export interface CallProblem {
  readonly problem: string;
  readonly argument?: number;
  readonly span?: Span;
  readonly hint?: string | undefined;
}

export interface NamedValue {
  readonly name: string;
  readonly value: Value;
  readonly span: Span;
}

export function checkArity(found: number, least: number, most: number): CallProblem | undefined {
  if (found >= least && found <= most) return undefined;
  const range =
    least === most ? `${least}` : most === Number.POSITIVE_INFINITY ? `${least} or more` : `${least} to ${most}`;
  return { problem: `takes ${range} argument${most === 1 ? '' : 's'}, found ${found}` };
}

/** A misspelt member would else make a test that never holds. */
export function notAMember(value: Value, shape: Shape, argument: number): CallProblem | undefined {
  if (shape.kind !== 'enum' || value.kind !== 'literal' || typeof value.literal !== 'string') return undefined;
  if (shape.members.includes(value.literal)) return undefined;
  return {
    argument,
    problem: `is given "${value.literal}", which is not a member of the enum`,
    hint: suggest(value.literal, shape.members),
  };
}

export function requiredOf({ parameters }: InstalledFunction): number {
  return (
    parameters.findLastIndex(
      (parameter, index) => !parameter.optional && !(index === parameters.length - 1 && needsNoField(parameter)),
    ) + 1
  );
}

function needsNoField(shape: Shape): boolean {
  return shape.kind === 'object' && [...shape.fields.values()].every(({ optional }) => optional);
}

export function bindInstalled(
  name: string,
  definition: InstalledFunction,
  given: readonly Value[],
  named: readonly NamedValue[],
): Value | CallProblem {
  const { parameters } = definition;
  const last = parameters.at(-1);
  const takesNamed =
    last?.kind === 'object' &&
    (named.length > 0 || (given.length < parameters.length && !last.optional && needsNoField(last)));
  if (!takesNamed && named[0]) {
    const hint = 'declare a t.object({ … }) as its last argument';
    return { problem: `takes no named arguments, found "${named[0].name}"`, span: named[0].span, hint };
  }
  const positional = takesNamed ? parameters.slice(0, -1) : parameters;
  const problem = checkArity(
    given.length,
    positional.findLastIndex(({ optional }) => !optional) + 1,
    positional.length,
  );
  if (problem) return problem;
  for (const [index, argument] of given.entries()) {
    const unfit = fit(argument, parameters[index] ?? SCALARS.unknown, `argument ${index + 1}`);
    if (unfit) return { ...unfit, argument: index };
  }
  const gathered = takesNamed ? gather(named, last) : undefined;
  if (gathered && 'problem' in gathered) return gathered;
  const args = gathered ? [...positional.map((shape, index) => given[index] ?? absent(shape)), gathered] : given;
  return { kind: 'installed', name, args, definition, usage: usageOf(definition.result) };
}

/** A component reads of its arguments what its text names, so nothing is noted as read here. */
export function bindComponent(
  given: readonly NamedValue[],
  declared: ReadonlyMap<string, Shape>,
): Map<string, Value> | CallProblem {
  const problem = checkNamed(given, declared, (value, shape, label) =>
    // A literal is the template's own text, which is trusted.
    shape.kind === 'html' && value.kind === 'literal'
      ? undefined
      : shape.kind === 'html' && isUnknown(value)
        ? { problem: `takes ${nounOf(shape)} as ${label}, found ${nounOf(SCALARS.unknown)}` }
        : misfit(value, shape, label),
  );
  if (problem) return problem;
  const values = new Map<string, Value>();
  for (const [name, shape] of declared) {
    const value = given.find((each) => each.name === name)?.value ?? absent(shape);
    // These are held alike, so the component's text sees the type that it declared.
    const isHeldAlike =
      value.kind === 'literal'
        ? shape.kind !== 'unknown'
        : shape.kind === 'number' && value.usage.shape.kind === 'integer';
    values.set(name, isHeldAlike ? { ...value, usage: { ...value.usage, shape } } : value);
  }
  return values;
}

const absent = (shape: Shape): Value => ({ kind: 'literal', literal: undefined, usage: usageOf(shape) });

function checkNamed(
  named: readonly NamedValue[],
  declared: ReadonlyMap<string, Shape>,
  check: typeof fit,
): CallProblem | undefined {
  for (const { name, value, span } of named) {
    const parameter = declared.get(name);
    const unfit = parameter
      ? check(value, parameter, `"${name}"`)
      : { problem: `has no argument named "${name}"`, hint: suggest(name, declared.keys()) };
    if (unfit) return { ...unfit, span };
  }
  const [lacking] =
    [...declared].find(([name, { optional }]) => !optional && !named.some((each) => each.name === name)) ?? [];
  return lacking === undefined
    ? undefined
    : { problem: `needs the named argument "${lacking}"`, hint: `add ${lacking}=…` };
}

function fit(argument: Value, parameter: Shape, label: string): CallProblem | undefined {
  const problem = misfit(argument, parameter, label);
  if (!problem) readAll(argument.usage, parameter);
  return problem;
}

function misfit(argument: Value, parameter: Shape, label: string): CallProblem | undefined {
  const nonMember = notAMember(argument, parameter, 0);
  if (nonMember) return nonMember;
  const isMember = parameter.kind === 'enum' && argument.kind === 'literal' && typeof argument.literal === 'string';
  const mismatch = isMember ? undefined : mismatchBetween(argument.usage.shape, parameter, '');
  if (mismatch) {
    const where = `${label}${mismatch.path && ` at "${mismatch.path.replace(/^\./, '')}"`}`;
    return { problem: `takes ${mismatch.expected} as ${where}, found ${mismatch.found}` };
  }
  return undefined;
}

/** Makes one object of named arguments, held in slots as a reader would leave it. */
function gather(named: readonly NamedValue[], shape: Shape & { readonly kind: 'object' }): Value | CallProblem {
  const names = named.map(({ name }) => name);
  const problem = checkNamed(named, shape.fields, fit);
  if (problem) return problem;
  const required = [...shape.fields].filter(([, { optional }]) => !optional).map(([name]) => name);
  const slots = required.map((name) => names.indexOf(name));
  return {
    kind: 'call',
    name: `{${names.join()}}`,
    args: named.map(({ value }) => value),
    run: (values) => (slots.every((slot) => values[slot] !== undefined) ? values : undefined),
    usage: {
      ...usageOf(shape),
      fields: new Map(named.map(({ name, value }, slot) => [name, { ...value.usage, slot }])),
    },
  };
}
