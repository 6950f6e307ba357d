/** Sections that repeat, and what a template may ask of them. */
import type { LoopValue } from '../check/typed-tree.js';
import type { Frame, Loop, Render } from './frame.js';

/**
 * Joined strings are trees of their pieces until something reads them, at 32 bytes a piece. This makes the
 * engine copy one into a single run, which is what keeps millions of tiny pieces within a small heap.
 */
export function flatten(text: string): string {
  Number(text);
  return text;
}

/** Past this many steps a render is no ordinary message, and memory matters more than speed. */
export const HEAVY = 100_000;

export function loop(items: readonly unknown[], register: number, body: Render, frame: Frame, keys?: string[]): string {
  const state: Loop = { index: 0, count: items.length, keys, register, outer: frame.loop };
  let text = '';
  frame.loop = state;
  for (let at = 0; at < items.length; at++) {
    state.index = at;
    frame.registers[register] = items[at];
    const piece = body(frame);
    text += frame.steps > HEAVY ? flatten(piece) : piece;
  }
  frame.loop = state.outer;
  return frame.steps > HEAVY ? flatten(text) : text;
}

const ANSWERS: Readonly<Record<LoopValue['name'], (state: Loop) => unknown>> = {
  '@index': ({ index }) => index,
  '@key': ({ index, keys }) => keys?.[index] ?? index,
  '@first': ({ index }) => index === 0,
  '@last': ({ index, count }) => index === count - 1,
};

export function askLoop({ name, up, register }: LoopValue): (frame: Frame) => unknown {
  const answer = ANSWERS[name];
  return (frame) => {
    let state = frame.loop;
    for (let left = up; state && (register === undefined ? left > 0 : state.register !== register); left--) {
      state = state.outer;
      frame.steps++;
    }
    return state && answer(state);
  };
}
