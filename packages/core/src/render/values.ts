import type { GivenName, Value } from '../check/typed-tree.js';
import type { Usage } from '../check/usage.js';
import { barberError } from '../diagnostics/error.js';
import { directionOf } from '../format/locale-tag.js';
import { admit, hasOwn } from '../format/unknown.js';
import type { Frame } from './frame.js';
import { compileInstalledCall, strictReader } from './installed-call.js';
import { askLoop } from './loops.js';

/** Gives undefined for a value that is absent. */
export type Evaluate = (frame: Frame) => unknown;

/** An object as its reader left it. */
export type Slots = readonly unknown[] | undefined;

const GIVEN: Readonly<Record<GivenName, Evaluate>> = {
  '@index': (frame) => frame.loop?.index ?? 0,
  '@first': (frame) => !frame.loop?.index,
  '@last': ({ loop }) => loop !== undefined && loop.index === loop.count - 1,
  '@locale': (frame) => frame.locale,
  '@dir': (frame) => directionOf(frame.locale),
};

export function compileValue(value: Value): Evaluate {
  switch (value.kind) {
    case 'literal':
      return constant(value.literal);
    case 'register':
      return register(value.register);
    case 'field':
      return value.of.kind === 'register'
        ? scopeField(value.of.register, value.usage.slot)
        : field(compileValue(value.of), value.usage.slot);
    case 'given':
      return GIVEN[value.name];
    case 'loop':
      return askLoop(value);
    case 'outer':
      return outer(value.registers, value.up);
    case 'token':
      return token(value.name);
    case 'finished':
      return finished(value.name);
    case 'derived':
      return derived(compileValue(value.of), value.derive);
    case 'call':
      return call(value.args.map(compileValue), value.run);
    case 'installed':
      return call(value.args.map(compileValue), compileInstalledCall(value, value.usage));
    case 'search':
      return search(value.name, value.floor);
    case 'either':
      return either(value.name, value.floor, compileFound(value), compileValue(value.declared));
  }
}

/** Where the declared type is kept, the inner value is read as that type. */
function compileFound({ name, found, usage }: Value & { readonly kind: 'either' }): Evaluate {
  const { kind } = usage.shape;
  if (kind === 'unknown') return compileValue(found);
  const what = `The inner "${name}", which hides a declared one,`;
  return derived(compileValue(found), holdsMarkup(usage) ? refuseMarkup(what) : strictReader(usage, what));
}

function holdsMarkup({ shape, item, fields }: Usage): boolean {
  return shape.kind === 'html' || [...(item ? [item] : []), ...(fields?.values() ?? [])].some(holdsMarkup);
}

const refuseMarkup = (what: string) => (value: unknown) => {
  if (Array.isArray(value) && value.length === 0) return value;
  throw barberError('invalid-data', `${what} cannot stand for trusted HTML`, {
    hint: 'declare its type, or rename it',
  });
};

// Each closure is made by a function of its own, so that it keeps alive what it needs and not the typed tree.

const constant =
  (literal: unknown): Evaluate =>
  () =>
    literal;
const finished =
  (name: string): Evaluate =>
  (frame) =>
    frame.finished?.get(name);
const register =
  (index: number): Evaluate =>
  (frame) =>
    frame.registers[index];
const scopeField =
  (index: number, slot: number): Evaluate =>
  (frame) =>
    (frame.registers[index] as Slots)?.[slot];
const field =
  (of: Evaluate, slot: number): Evaluate =>
  (frame) =>
    (of(frame) as Slots)?.[slot];
const token =
  (name: string): Evaluate =>
  (frame) =>
    frame.constants.tokens.get(name);

const outer =
  (indexes: readonly number[], up: number): Evaluate =>
  ({ registers }) => {
    const values = indexes.map((index) => registers[index]);
    return values.filter((value, at) => at === 0 || value !== values[at - 1])[up];
  };

const derived =
  (of: Evaluate, derive: (value: unknown, frame: Frame) => unknown): Evaluate =>
  (frame) => {
    const value = of(frame);
    return value === undefined ? undefined : derive(value, frame);
  };

const call =
  (args: readonly Evaluate[], run: (values: readonly unknown[], frame: Frame) => unknown): Evaluate =>
  (frame) =>
    run(
      args.map((argument) => argument(frame)),
      frame,
    );

const search =
  (name: string, floor: number): Evaluate =>
  (frame) =>
    admit(holderOf(name, floor, frame)?.[name]);

const either =
  (name: string, floor: number, found: Evaluate, declared: Evaluate): Evaluate =>
  (frame) =>
    holderOf(name, floor, frame) ? found(frame) : declared(frame);

function holderOf(name: string, floor: number, frame: Frame): Readonly<Record<string, unknown>> | undefined {
  const { unknowns = [] } = frame;
  for (let index = unknowns.length - 1; index >= floor; index--) {
    const scope = unknowns[index];
    if (hasOwn(scope, name)) return scope;
    frame.steps++;
  }
  return undefined;
}

const CALL_STEPS = 4;

/** What evaluating a value costs, apart from the work that depends on the size of the data. */
export function stepsOf(value: Value): number {
  switch (value.kind) {
    case 'derived':
      return value.steps + stepsOf(value.of);
    case 'field':
      return value.of.kind === 'register' ? 0 : 1 + stepsOf(value.of);
    case 'call':
    case 'installed':
      return value.args.reduce((sum, argument) => sum + 1 + stepsOf(argument), CALL_STEPS);
    case 'outer':
      return CALL_STEPS + value.registers.length;
    case 'either':
      return stepsOf(value.found) + stepsOf(value.declared);
    default:
      return 0;
  }
}
