/** Shows a typed tree to a document's conversion as plain parts, and takes them back. */

import type { MappedPart, Part, UrlPart, ValuePart } from '../model/conversion.js';
import { SCALARS } from '../model/shape.js';
import { identityOf } from './choices.js';
import type { Problems } from './problems.js';
import { append, isLoop, type Place, type PrintStep, type Step, type Value } from './typed-tree.js';

/** A branch that a step stands in, within those around it. */
interface Branch {
  readonly of: Step;
  readonly index: number;
  readonly outer: Branch | undefined;
}

/** A symbol, which a spread copies and no conversion can name. */
const ORIGIN: unique symbol = /* @__PURE__ */ Symbol('origin');

type Shown = Part & { [ORIGIN]?: { readonly step: Step; readonly within: Branch | undefined } };

export function partsOf(steps: readonly Step[], within?: Branch): Part[] {
  return steps.map((step) => {
    const part: Shown = partOf(step, within);
    part[ORIGIN] = { step, within };
    return part;
  });
}

function partOf(step: Step, within: Branch | undefined): Part {
  const branchesOf = (branches: readonly (readonly Step[])[]): Part[][] =>
    branches.map((branch, index) => partsOf(branch, { of: step, index, outer: within }));
  switch (step.kind) {
    case 'print': {
      const { value, raw } = step;
      const literal = value.kind === 'literal' && typeof value.literal === 'string' && { literal: value.literal };
      const type = raw ? 'html' : value.usage.shape.kind;
      const markup = step.markup && { mayBeMarkup: true };
      return {
        kind: 'value',
        type,
        identity: identityOf(value),
        canMove: canMove(step, within),
        ...literal,
        ...markup,
      };
    }
    case 'section':
    case 'choice':
      return { kind: 'section', repeats: isLoop(step), branches: branchesOf(step.branches) };
    case 'anchor':
      return step.included
        ? { kind: 'included', role: step.included.role, name: step.included.name, parts: partsOf(step.body, within) }
        : { kind: 'section', repeats: true, branches: branchesOf([step.body]) };
    case 'recur':
      return { kind: 'value', type: 'html', identity: `recur:${step.id}` };
    default:
      return { kind: 'text', text: 'text' in step ? step.text : '' };
  }
}

/** Where the author wrote a part. */
export function placeOfPart(part: Part, offset = 0): Place | undefined {
  const step = (part as Shown)[ORIGIN]?.step;
  if (step?.kind === 'anchor') return step.included?.place;
  if (step?.kind !== 'text') return step && 'place' in step ? step.place : undefined;
  const origin = step.origins?.findLast(({ at }) => at <= offset);
  if (!origin) return undefined;
  const { source, span } = origin.place;
  const start = Math.min(span.start + offset - origin.at, span.end - 1);
  return { source, span: { start, end: start + 1 } };
}

interface Reading {
  readonly problems: Problems;
  readonly within: Branch | undefined;
  readonly inMap: boolean;
  encodeUrl(steps: readonly Step[]): readonly Step[];
}

export function stepsOfParts(parts: readonly Part[], reading: Reading, steps: Step[] = []): Step[] {
  for (const part of parts) {
    if (part.kind === 'text') append(steps, { kind: 'text', text: part.text });
    else if (part.kind === 'included') stepsOfParts(part.parts, reading, steps);
    else if (part.kind === 'url') steps.push(...tested(reading.encodeUrl(stepsOfParts(part.parts, reading)), part));
    else if (part.kind === 'mapped') steps.push(stepOfMapped(part, { ...reading, inMap: true }));
    else if (part.kind === 'value') steps.push(...tested(stepOfTag(part, reading), part));
    else if (part.kind === 'section' && part.map)
      steps.push({ kind: 'anchor', id: -1, body: stepsOfParts(part.branches[0] ?? [], reading), map: part.map });
    else steps.push(...stepOfTag(part, reading));
  }
  return steps;
}

function stepOfMapped({ parts, map, shortcut }: MappedPart, reading: Reading): Step {
  const mapped: Step = { kind: 'anchor', id: -1, body: stepsOfParts(parts, reading), map };
  if (!shortcut) return mapped;
  // In an anchor too, so that the text around it bears on both ways alike.
  return {
    kind: 'shortcut',
    branches: [[{ kind: 'anchor', id: -1, body: stepsOfParts(shortcut, reading) }], [mapped]],
  };
}

/** Gives the part's test to the step that prints it, which is the last. */
function tested(steps: readonly Step[], { fits }: ValuePart | UrlPart): readonly Step[] {
  const last = steps.at(-1);
  return fits && (last?.kind === 'print' || last?.kind === 'urlEnd') ? steps.with(-1, { ...last, fits }) : steps;
}

function stepOfTag(part: Shown, reading: Reading): Step[] {
  const origin = part[ORIGIN];
  if (!origin) throw new TypeError(`A ${part.kind} must be one that the conversion was given, or a spread of one`);
  const { step, within } = origin;
  const isMoved = part.kind === 'value' && part.isMoved && canMove(step, within);
  if (!isMoved && !isSameBranch(within, reading.within)) {
    const place = placeOfPart(part);
    const hint = 'start and end the section within one block or one element';
    if (place)
      reading.problems.add('syntax', 'This tag would end up in another section than it is written in', place, hint);
    return [];
  }
  if (part.kind === 'value' && part.type !== 'html' && step.kind === 'print')
    return [{ ...asText(step), raw: false, ...(part.mapMarkup && { markup: part.mapMarkup }) }];
  if (part.kind !== 'section') return [step.kind === 'print' && reading.inMap ? asText(step) : step];
  const branchAt = (index: number): Step[] =>
    stepsOfParts(part.branches[index] ?? [], { ...reading, within: { of: step, index, outer: reading.within } });
  if (step.kind === 'anchor') return [{ ...step, body: branchAt(0) }];
  return 'branches' in step ? [{ ...step, branches: step.branches.map((_, index) => branchAt(index)) }] : [];
}

function canMove(step: Step, within: Branch | undefined): boolean {
  return !within && step.kind === 'print' && ignoresScope(step.value);
}

function ignoresScope(value: Value): boolean {
  if ('of' in value) return ignoresScope(value.of);
  if ('args' in value) return value.args.every(ignoresScope);
  if (value.kind === 'given') return value.name === '@locale' || value.name === '@dir';
  return value.kind === 'register' ? value.register === 0 : value.kind === 'token' || value.kind === 'literal';
}

function isSameBranch(a: Branch | undefined, b: Branch | undefined): boolean {
  return a && b ? a.of === b.of && a.index === b.index && isSameBranch(a.outer, b.outer) : a === b;
}

function asText(step: PrintStep): PrintStep {
  const { value } = step;
  if (value.usage.shape.kind !== 'html') return step;
  return { ...step, value: { ...value, usage: { ...value.usage, shape: SCALARS.string } } };
}
