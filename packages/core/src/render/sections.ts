import { barberError } from '../diagnostics/error.js';
import { LIMITS } from '../diagnostics/limits.js';
import { admit, isCount, isIterable } from '../format/unknown.js';
import type { Frame, Render } from './frame.js';
import { callUserCode } from './installed-call.js';
import { flatten, HEAVY, loop } from './loops.js';
import type { Evaluate, Slots } from './values.js';

interface Section {
  readonly value: Evaluate;
  readonly holds: (value: unknown) => boolean;
  readonly register: number;
  readonly body: Render;
  readonly otherwise: Render;
}

export const ifSection =
  ({ value, holds, body, otherwise }: Section): Render =>
  (frame) =>
    holds(value(frame)) ? body(frame) : otherwise(frame);

export const withSection =
  ({ value, holds, register, body, otherwise }: Section): Render =>
  (frame) => {
    const held = value(frame);
    if (!holds(held)) return otherwise(frame);
    frame.registers[register] = held;
    return body(frame);
  };

export const eachSection =
  ({ value, register, body, otherwise }: Section): Render =>
  (frame) => {
    const items = value(frame);
    return Array.isArray(items) && items.length > 0 ? loop(items, register, body, frame) : otherwise(frame);
  };

const STEPS_TO_LIST = 8;

/** Loops over an unknown list or other iterable, or over the own properties of another object. */
export const entriesSection =
  ({ value, register, body, otherwise }: Section): Render =>
  (frame) => {
    const held = value(frame);
    if (typeof held !== 'object' || held === null) return otherwise(frame);
    if (Array.isArray(held)) return held.length > 0 ? loop(held, register, body, frame) : otherwise(frame);
    const keys = isIterable(held) ? undefined : Object.keys(held);
    const items = isIterable(held) ? itemsOf(held, frame) : Object.values(held);
    if (keys) frame.spend(items.length * STEPS_TO_LIST);
    return items.length > 0 ? loop(items, register, body, frame, keys) : otherwise(frame);
  };

/** An iterator gives its items once, and a second loop or another field needs them too. */
const drained = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

function itemsOf(iterable: Iterable<unknown>, frame: Frame): readonly unknown[] {
  const known = drained.get(iterable);
  if (known) return known;
  const items: unknown[] = [];
  callUserCode('An iterable in the data', () => {
    // It may have no end.
    for (const item of iterable) {
      frame.spend(STEPS_TO_LIST);
      items.push(item);
    }
  });
  if ('next' in iterable) drained.set(iterable, items);
  return items;
}

interface FieldBody {
  readonly name: string;
  readonly slot: number;
  readonly body: Render;
}

/** Loops over the declared fields that are present. */
export const fieldsSection =
  (value: Evaluate, register: number, fields: readonly FieldBody[], otherwise: Render): Render =>
  (frame) => {
    const slots = value(frame) as Slots;
    frame.spend(STEPS_TO_LIST + fields.length);
    const present = fields.filter(({ slot }) => slots?.[slot] !== undefined);
    if (present.length === 0) return otherwise(frame);
    const items = present.map(({ slot }) => slots?.[slot]);
    const keys = present.map(({ name }) => name);
    return loop(items, register, () => present[frame.loop?.index ?? 0]?.body(frame) ?? '', frame, keys);
  };

export const letSection =
  ({ value, register, body }: Section, args: readonly Evaluate[]): Render =>
  (frame) => {
    for (let at = 0; at < args.length; at++) frame.registers[register - args.length + at] = args[at]?.(frame);
    frame.registers[register] = value(frame);
    return body(frame);
  };

/** Hides a partial's own loops and unknown values from the content that its caller gave it. */
export const leaving =
  (body: Render, left: { readonly unknowns: number; readonly register: number }): Render =>
  (frame) => {
    const { unknowns, loop: innermost } = frame;
    if (left.unknowns > 0) frame.unknowns = unknowns?.slice(0, -left.unknowns);
    while (frame.loop && frame.loop.register > left.register) frame.loop = frame.loop.outer;
    const text = body(frame);
    frame.unknowns = unknowns;
    frame.loop = innermost;
    return text;
  };

export const indented =
  (render: Render, indent: string): Render =>
  (frame) => {
    const text = render(frame);
    if (text === '') return text;
    let lines = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < text.length - 1; at = text.indexOf('\n', at + 1)) lines++;
    frame.spend(lines * 4 + text.length / 16);
    frame.write(lines * indent.length);
    return indent + text.replace(/\n(?!$)/g, () => `\n${indent}`);
  };

/** Lets names be searched for in the scope's value, whose type is unknown. */
export const searchable =
  (register: number, body: Render): Render =>
  (frame) => {
    const value = admit(frame.registers[register]);
    frame.registers[register] = value;
    frame.unknowns ??= [];
    frame.unknowns.push(value);
    const text = body(frame);
    frame.unknowns.pop();
    return text;
  };

export const dynamicSection =
  ({ value, holds, register, body, otherwise }: Section, outer: (frame: Frame) => unknown): Render =>
  (frame) => {
    const held = value(frame);
    if (!holds(held)) return otherwise(frame);
    if (Array.isArray(held)) return loop(held, register, body, frame);
    // As with a declared boolean, `{{.}}` stays what it was.
    frame.registers[register] = held === true ? outer(frame) : held;
    return body(frame);
  };

export const choiceSection =
  (value: Evaluate, choose: (count: number | bigint) => number, branches: readonly Render[]): Render =>
  (frame) => {
    const count = value(frame);
    return (isCount(count) && branches[choose(count)]?.(frame)) || '';
  };

/** Runs an enclosing partial again, on the value in register `from` in place of that in `to`. */
export const recursion =
  (anchor: { body: Render }, from: number, to: number, sections: number): Render =>
  (frame) => {
    if (++frame.recursions > LIMITS.depth)
      throw barberError('limit', `Partials may be nested at most ${LIMITS.depth} deep`);
    frame.recursiveSections += sections;
    if (frame.recursiveSections > LIMITS.recursiveSections)
      throw barberError(
        'limit',
        `A partial that includes itself may nest at most ${LIMITS.recursiveSections} sections`,
      );
    const { registers } = frame;
    frame.spend(registers.length);
    frame.registers = registers.with(to, registers[from]);
    const text = anchor.body(frame);
    frame.registers = registers;
    frame.recursions--;
    frame.recursiveSections -= sections;
    return frame.steps > HEAVY ? flatten(text) : text;
  };
