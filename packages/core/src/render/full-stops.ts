/**
 * A formatted time that ends in a full stop absorbs one that follows: "at 3 p.m." and not "at 3 p.m..".
 * Where a full stop is sure to follow, the value drops its own. Where that depends on the data, the value leaves a
 * note in the frame for the steps that may come next. It does so across closing tags too, so that its full stop stays
 * within them. Every other step stays as it is.
 */

import { someLeaf } from '../check/step-walks.js';
import { isLoop, type PrintStep, type Step, type TextStep, type Value } from '../check/typed-tree.js';
import { hasOwn } from '../format/unknown.js';
import { FORMAT_FUNCTIONS } from '../functions/formats.js';
import type { Kind } from '../model/shape.js';
import { mayBeFacet } from '../types/recognition.js';
import { TYPES } from '../types/table.js';
import type { Frame, Render } from './frame.js';
import { compileValue } from './values.js';

/** What may come next, as bits. */
const [STOP, OTHER] = [1, 2];
const CLOSING_TAGS =
  /^(?:<\/(?:a|abbr|b|bdi|big|cite|code|del|em|font|i|ins|mark|s|small|span|strike|strong|time|u)\s*>)*/i;
const LONE_STOP = /^\.(?! ?\.)/;

/** A text from the first thing that a reader sees of it. */
const shown = (text: string): string => text.replace(CLOSING_TAGS, '');

export function markFullStops(steps: readonly Step[]): readonly Step[] {
  if (!someLeaf(steps, (step) => step.kind === 'text' && LONE_STOP.test(shown(step.text)))) return steps;
  const marked = markValues(steps, OTHER);
  return hasNote(marked) ? markWatchers(marked, false).steps : marked;
}

const hasNote = (steps: readonly Step[]): boolean => someLeaf(steps, (step) => 'stop' in step && step.stop === 'note');

/** What the output may start with, from this step on. */
function startOf(step: Step, next: number): number {
  if (step.kind === 'text') {
    const text = shown(step.text);
    return (text === '' ? next : LONE_STOP.test(text) ? STOP : OTHER) | (text === step.text ? 0 : OTHER);
  }
  if (step.kind === 'print') return next | OTHER;
  if (!('branches' in step)) return OTHER;
  return step.branches.reduce((all, branch) => all | branch.reduceRight((after, s) => startOf(s, after), next), 0);
}

function markValues(steps: readonly Step[], afterAll: number): Step[] {
  let next = afterAll;
  const mark = (step: Step): Step => {
    if (step.kind === 'anchor') return { ...step, body: markValues(step.body, OTHER) };
    if ('branches' in step) {
      const after = isLoop(step) ? next | startOf(step, next) : next;
      return { ...step, branches: step.branches.map((branch) => markValues(branch, after)) };
    }
    if (step.kind !== 'print' || !(next & STOP) || typeof step.escape === 'object' || !timeTest(step.value))
      return step;
    return { ...step, stop: next === STOP ? 'drop' : 'note' };
  };
  return steps
    .toReversed()
    .map((step) => {
      const marked = mark(step);
      next = startOf(step, next);
      return marked;
    })
    .reverse();
}

/** `noted` says whether the frame may hold a note, before the steps and then after them. */
function markWatchers(steps: readonly Step[], notedBefore: boolean): { steps: Step[]; noted: boolean } {
  let noted = notedBefore;
  const marked = steps.flatMap((step): Step | Step[] => {
    if ('branches' in step) {
      const before = noted || (isLoop(step) && hasNote([step]));
      const branches = step.branches.map((branch) => markWatchers(branch, before));
      noted = branches.some((branch) => branch.noted);
      return { ...step, branches: branches.map((branch) => branch.steps) };
    }
    if (step.kind === 'print') {
      noted ||= step.stop === 'note';
      return noted && !step.stop ? { ...step, stop: 'watch' } : step;
    }
    if (step.kind === 'text' && shown(step.text) === '') return step;
    const watches = noted;
    noted = false;
    if (step.kind === 'text') return watches ? { ...step, stop: 'watch' } : step;
    const inner = step.kind === 'anchor' ? { ...step, body: markWatchers(step.body, false).steps } : step;
    return watches ? [{ kind: 'text', text: '', stop: 'watch' }, inner] : inner;
  });
  return { steps: marked, noted };
}

export function watchingText({ text }: TextStep): Render {
  const rest = shown(text);
  const absorbed = LONE_STOP.test(rest) ? text.slice(0, -rest.length) + rest.slice(1) : text;
  return (frame) => {
    const { endsInStop } = frame;
    frame.endsInStop = false;
    return endsInStop ? absorbed : text;
  };
}

export function withFullStop(render: Render, { stop, value }: PrintStep): Render {
  const isTime = stop === 'watch' ? undefined : timeTest(value);
  return (frame) => {
    const text = render(frame);
    if (text === '') return text;
    const absorbs = isTime !== undefined && text[text.length - 1] === '.' && isTime(frame);
    frame.endsInStop = absorbs && stop === 'note';
    return absorbs && stop === 'drop' ? text.slice(0, -1) : text;
  };
}

type Test = (frame: Frame) => boolean;

const TIME_KINDS = ['instant', 'dateTime', 'date', 'duration'] as const;
const isTimeKind = (kind: Kind): boolean => TIME_KINDS.some((each) => each === kind);
const isTime = (held: unknown): boolean => TIME_KINDS.some((kind) => TYPES[kind].recognise?.(held) !== undefined);
const always: Test = () => true;

/** Whether a value prints as a time that we format. Undefined if it never does. */
function timeTest(value: Value): Test | undefined {
  const { kind } = value.usage.shape;
  if (isTimeKind(kind)) return always;
  if (value.kind === 'either') return firstPresent(value.found, value.declared);
  if (value.kind === 'derived' && isTimeKind(value.of.usage.shape.kind)) return always;
  if (value.kind === 'call' && value.args[0]) {
    const [first, second = first] = value.args;
    const { shape } = first.usage;
    if (Object.hasOwn(FORMAT_FUNCTIONS, value.name)) return always;
    if (value.name === 'default') return firstPresent(first, second);
    if (['lowercase', 'uppercase', 'trim'].includes(value.name)) return timeTest(first);
    if (['join', 'list'].includes(value.name) && shape.kind === 'list' && isTimeKind(shape.item.kind)) return always;
  }
  if (kind !== 'unknown') return undefined;
  const isBare = holds(value, (held) => typeof held === 'object' && isTime(held));
  if (value.kind !== 'derived' || !mayBeFacet(value.name)) return isBare;
  const { name } = value;
  const isFacet = holds(value.of, (held) => !hasOwn(held, name) && isTime(held));
  return (frame) => isFacet(frame) || isBare(frame);
}

function holds(value: Value, test: (held: unknown) => boolean): Test {
  const evaluate = compileValue(value);
  return (frame) => test(evaluate(frame));
}

function firstPresent(first: Value, second: Value): Test | undefined {
  const [a, b] = [timeTest(first), timeTest(second)];
  if (!a && !b) return undefined;
  const isFilled = holds(first, (held) => held !== undefined && held !== '');
  return (frame) => (isFilled(frame) ? a : b)?.(frame) ?? false;
}
