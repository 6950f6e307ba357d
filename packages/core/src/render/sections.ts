import { barberError } from '../diagnostics/error.js';
import { LIMITS } from '../diagnostics/limits.js';
import { admit, isCount, isTruthy } from '../format/unknown.js';
import type { Frame } from './frame.js';
import type { Render } from './print.js';
import type { Evaluate } from './values.js';

export interface Section {
  readonly value: Evaluate;
  readonly holds: (value: unknown) => boolean;
  readonly register: number;
  readonly body: Render;
  readonly otherwise: Render;
}

/**
 * Joined strings are trees of their pieces until something reads them, at 32 bytes a piece. This makes the
 * engine copy one into a single run, which is what keeps millions of tiny pieces within a small heap.
 */
export function flatten(text: string): string {
  Number(text);
  return text;
}

/** Past this many steps a render is no ordinary message, and memory matters more than speed. */
const HEAVY = 100_000;

function loop(items: readonly unknown[], register: number, body: Render, frame: Frame): string {
  const { index, count } = frame;
  let text = '';
  frame.count = items.length;
  for (let at = 0; at < items.length; at++) {
    frame.index = at;
    frame.registers[register] = items[at];
    const piece = body(frame);
    text += frame.steps > HEAVY ? flatten(piece) : piece;
  }
  frame.index = index;
  frame.count = count;
  return frame.steps > HEAVY ? flatten(text) : text;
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
  ({ value, register, body, otherwise }: Section, outer: (frame: Frame) => unknown): Render =>
  (frame) => {
    const held = value(frame);
    if (!isTruthy(held)) return otherwise(frame);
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
