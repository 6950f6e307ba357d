/** Checks the part of the data that a template reads, and copies it into slots. Each getter runs once. */

import type { Usage } from '../check/usage.js';
import { describeValue } from '../format/describe-value.js';
import type { Environment } from '../functions/built-in.js';
import { isObject, type Shape } from '../model/shape.js';
import { isInvalidMoment } from '../types/library-times.js';
import { faultOfMoney, type MoneyFault } from '../types/money-faults.js';
import { TYPES } from '../types/table.js';

/** Takes a value that is present. Gives it as the stages hold it, or undefined if it does not fit. */
export type Read = (input: unknown, budget: Pick<Environment, 'spend'>) => unknown;

export function compileReader(usage: Usage): Read {
  const { shape } = usage;
  switch (shape.kind) {
    case 'object':
      return objectReader([...(usage.fields ?? [])]);
    case 'list':
      return listReader(usage.item);
    case 'enum': {
      const members = new Set<unknown>(shape.members);
      return (input) => (members.has(input) ? input : undefined);
    }
    default:
      return TYPES[shape.kind].read;
  }
}

/** A field named like `constructor` or `valueOf` is absent where the data only inherits a function of that name. */
export function fieldOf(input: Readonly<Record<string, unknown>>, name: string): unknown {
  const value = input[name];
  const inherited =
    name in Object.prototype && !Object.hasOwn(input, name) && (typeof value === 'function' || name === '__proto__');
  return inherited ? undefined : value;
}

function objectReader(used: readonly (readonly [string, Usage])[]): Read {
  const fields = used.map(([name, usage]) => ({
    name,
    plain: !(name in Object.prototype),
    isString: usage.shape.kind === 'string',
    optional: usage.shape.optional,
    read: compileReader(usage),
  }));
  return (input, budget) => {
    if (!isObject(input)) return undefined;
    const slots = new Array<unknown>(fields.length);
    for (let slot = 0; slot < fields.length; slot++) {
      const { name, plain, isString, optional, read } = fields[slot] as (typeof fields)[number];
      const given = plain ? input[name] : fieldOf(input, name);
      if (isString && typeof given === 'string') {
        slots[slot] = given;
        continue;
      }
      const absent = given === undefined || given === null;
      const held = absent ? undefined : read(given, budget);
      if (held === undefined && !(absent && optional)) return undefined;
      slots[slot] = held;
    }
    return slots;
  };
}

function listReader(item: Usage | undefined): Read {
  if (!item) return (input) => (Array.isArray(input) ? input : undefined);
  const read = compileReader(item);
  const { optional } = item.shape;
  const steps = stepsToRead(item);
  return (input, budget) => {
    if (!Array.isArray(input)) return undefined;
    budget.spend(input.length * steps);
    const items = new Array<unknown>(input.length);
    for (let index = 0; index < items.length; index++) {
      const given: unknown = input[index];
      const absent = given === undefined || given === null;
      const held = absent ? undefined : read(given, budget);
      if (held === undefined && !(absent && optional)) return undefined;
      items[index] = held;
    }
    return items;
  };
}

/** An inner list counts its own items. */
function stepsToRead({ shape, fields }: Usage): number {
  if (shape.kind !== 'object' && shape.kind !== 'list') return TYPES[shape.kind].readSteps ?? 2;
  return [...(fields?.values() ?? [])].reduce((sum, field) => sum + stepsToRead(field), 8);
}

export interface Mismatch {
  readonly path: string;
  readonly message: string;
  readonly hint?: string | undefined;
}

export function pathTo(path: string, key: PropertyKey): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  return path ? `${path}.${String(key)}` : String(key);
}

/** What a message calls the value at a path. */
export const named = (path: string): string => (path ? `"${path}"` : 'the data');

const UNCOUNTED = { spend() {} };

/** The slow twin of a reader, run only after it has refused: every place where the input does not fit. */
export function* mismatchesOf(usage: Usage, input: unknown, path = ''): Generator<Mismatch> {
  const { shape } = usage;
  const absent = input === undefined || input === null;
  if (absent && shape.optional) return;
  if (shape.kind === 'object' && isObject(input)) {
    for (const [name, field] of usage.fields ?? [])
      yield* mismatchesOf(field, fieldOf(input, name), pathTo(path, name));
  } else if (shape.kind === 'list' && Array.isArray(input)) {
    if (!usage.item) return;
    const read = compileReader(usage.item);
    for (let index = 0; index < input.length; index++) {
      const item: unknown = input[index];
      if (item === undefined || item === null || read(item, UNCOUNTED) === undefined)
        yield* mismatchesOf(usage.item, item, pathTo(path, index));
    }
  } else if (absent || compileReader(usage)(input, UNCOUNTED) === undefined) {
    yield mismatchOf(shape, input, path);
  }
}

function mismatchOf(shape: Shape, input: unknown, path: string): Mismatch {
  const { part, hint }: MoneyFault = shape.kind === 'money' ? faultOfMoney(input) : {};
  if (!part) {
    return {
      path,
      hint,
      message: `Expected ${named(path)} to be ${expectationOf(shape)}, found ${foundOf(shape, input)}`,
    };
  }
  const inner = pathTo(path, part.name);
  const found = typeof part.found === 'string' ? 'a string that is not one' : describeValue(part.found);
  return { path: inner, message: `Expected ${named(inner)} to be ${part.expected}, found ${found}` };
}

function expectationOf(shape: Shape): string {
  if (shape.kind === 'enum') return `one of ${shape.members.map((member) => JSON.stringify(member)).join(', ')}`;
  if (shape.kind === 'list' || shape.kind === 'object') return TYPES[shape.kind].noun;
  return TYPES[shape.kind].expected;
}

function foundOf({ kind }: Shape, input: unknown): string {
  if (isInvalidMoment(input)) return 'an invalid dayjs or moment object';
  const { narrows } = TYPES[kind];
  const isNear = narrows === 'number' ? Number.isFinite(input) : typeof input === narrows;
  return isNear ? `a ${narrows} that is not one` : describeValue(input);
}
