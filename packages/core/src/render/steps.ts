/** Compiles a typed tree to closures. Nothing is evaluated as code, and nothing is looked up by name. */
import { PLURAL_STEPS } from '../check/members.js';
import { fixedText } from '../check/size.js';
import type { SectionStep, Step } from '../check/typed-tree.js';
import { truthOf } from '../functions/built-in.js';
import { finished } from './finished.js';
import type { Render } from './frame.js';
import { watchingText, withFullStop } from './full-stops.js';
import { flatten } from './loops.js';
import { compilePrint, fixedTextOf } from './print.js';
import {
  choiceSection,
  dynamicSection,
  eachSection,
  entriesSection,
  fieldsSection,
  ifSection,
  indented,
  leaving,
  letSection,
  recursion,
  searchable,
  withSection,
} from './sections.js';
import { noteMisfit, shortcutOr } from './shortcuts.js';
import { forLastTheme, themeRunsOf } from './theme-runs.js';
import { compileUrlText, endUrl } from './urls.js';
import { compileValue, stepsOf } from './values.js';

/** The innermost scope, and the partials around that include themselves. */
interface Enclosing {
  readonly register: number;
  /** Whether the scope's value is held as it came, so that an unknown value may stand for it. */
  readonly plain: boolean;
  readonly sections: number;
  readonly anchors: ReadonlyMap<number, { body: Render; readonly register: number; readonly sections: number }>;
}

const NO_ANCHORS: Enclosing['anchors'] = /* @__PURE__ */ new Map();
/** Finding the scheme of a finished URL. */
const URL_STEPS = 30;
/** From about this many characters of fixed text, a field is cheaper to use when it is joined than when it is added up. */
const LONG = 1024;
const nothing: Render = () => '';

export function compileSteps(steps: readonly Step[], dataIsUnknown: boolean): Render {
  const body = compileBlock(steps, { register: 0, plain: dataIsUnknown, sections: 0, anchors: NO_ANCHORS }, true);
  return dataIsUnknown ? searchable(0, body) : body;
}

function compileBlock(steps: readonly Step[], enclosing: Enclosing, isWholeField = false): Render {
  return compileRuns(themeRunsOf(steps), enclosing, isWholeField);
}

function compileRuns(steps: readonly (Step | Step[])[], enclosing: Enclosing, isWholeField: boolean): Render {
  const texts = [''];
  const parts: Render[] = [];
  let cost = 1;
  let length = 0;
  let remembered = 0;
  for (const step of steps) {
    if (Array.isArray(step)) {
      const run = compileRuns(step, enclosing, false);
      remembered += fixedText(step).length;
      parts.push(forLastTheme((frame) => flatten(run(frame))));
      texts.push('');
      continue;
    }
    const fixed = step.kind === 'print' ? fixedTextOf(step) : undefined;
    if (fixed !== undefined) {
      length += fixed.length;
      texts[parts.length] += fixed;
      continue;
    }
    if ('text' in step) length += step.text.length;
    if (step.kind === 'text' && !step.stop) {
      texts[parts.length] += step.text;
      continue;
    }
    cost +=
      1 +
      ('value' in step ? stepsOf(step.value) : 0) +
      (step.kind === 'section' && step.args ? step.args.reduce((sum, each) => sum + 1 + stepsOf(each), 0) : 0) +
      (step.kind === 'choice' ? PLURAL_STEPS : 0) +
      (step.kind === 'urlEnd' ? URL_STEPS : 0);
    parts.push(compileStep(step, enclosing));
    texts.push('');
  }
  const [head = '', ...tails] = texts.map(flatten);
  return (isWholeField && length + remembered >= LONG ? joinedBlock : block)(
    head,
    parts.map((render, index) => ({ render, tail: tails[index] ?? '' })),
    cost,
    length,
  );
}

interface Part {
  readonly render: Render;
  /** The fixed text up to the next part. */
  readonly tail: string;
}

const block =
  (head: string, parts: readonly Part[], cost: number, length: number): Render =>
  (frame) => {
    frame.spend(cost);
    frame.write(length);
    let text = head;
    // Here and on the rest of the render path, counting is measurably faster than `for…of`.
    for (let index = 0; index < parts.length; index++) {
      const { render, tail } = parts[index] as Part;
      text = text + render(frame) + tail;
    }
    return text;
  };

/** Gives one run of characters, which Node measures and encodes faster than the tree of pieces that `+` gives. */
const joinedBlock: typeof block = (head, parts, cost, length) => (frame) => {
  frame.spend(cost);
  frame.write(length);
  const pieces = [head];
  for (const { render, tail } of parts) pieces.push(render(frame), tail);
  return pieces.join('');
};

function compileStep(step: Step, enclosing: Enclosing): Render {
  switch (step.kind) {
    case 'text':
      return watchingText(step);
    case 'print':
      return noteMisfit(step.stop ? withFullStop(compilePrint(step), step) : compilePrint(step), step.fits);
    case 'section':
      return compileSection(step, within(enclosing));
    case 'choice':
      return choiceSection(
        compileValue(step.value),
        step.choose,
        step.branches.map((branch) => compileBlock(branch, within(enclosing))),
      );
    case 'urlText':
      return compileUrlText(step.text);
    case 'urlEnd':
      return noteMisfit(endUrl, step.fits);
    case 'shortcut': {
      const [shortcut = [], plain = []] = step.branches;
      return shortcutOr(compileBlock(shortcut, enclosing), compileBlock(plain, enclosing));
    }
    case 'anchor': {
      const anchor = { body: nothing, register: enclosing.register, sections: enclosing.sections };
      anchor.body = compileBlock(step.body, { ...enclosing, anchors: new Map(enclosing.anchors).set(step.id, anchor) });
      return step.map ? finished(anchor.body, step.map) : anchor.body;
    }
    case 'recur': {
      const anchor = enclosing.anchors.get(step.id);
      return anchor
        ? recursion(anchor, enclosing.register, anchor.register, enclosing.sections - anchor.sections)
        : nothing;
    }
  }
}

function within(enclosing: Enclosing): Enclosing {
  return { ...enclosing, sections: enclosing.sections + 1 };
}

const HELD_AS_GIVEN: readonly string[] = ['string', 'enum', 'url', 'integer', 'number', 'unknown'];

function compileSection(step: SectionStep, enclosing: Enclosing): Render {
  const { mode, value, register, branches } = step;
  if (mode === 'fields') return compileFieldLoop(step, enclosing);
  const [truthy = [], falsy = []] = branches;
  const { shape } = value.usage;
  const { kind } = mode === 'each' && shape.kind === 'list' ? shape.item : shape;
  const section = {
    value: compileValue(value),
    holds: step.truthy ? orOneOf(step.truthy, truthOf(shape)) : truthOf(shape),
    register,
    body: mode === 'if' ? compileBlock(truthy, enclosing) : compileScope(truthy, register, kind, enclosing),
    otherwise: falsy.length === 0 ? nothing : compileBlock(falsy, enclosing),
  };
  switch (mode) {
    case 'if':
      return ifSection(section);
    case 'with':
      return withSection(section);
    case 'each':
      return eachSection(section);
    case 'entries':
      return entriesSection(section);
    case 'dynamic':
      return dynamicSection(section, enclosing.plain ? (frame) => frame.registers[register - 1] : () => true);
    case 'let': {
      const render = letSection(
        step.leaves ? { ...section, body: leaving(section.body, step.leaves) } : section,
        step.args?.map(compileValue) ?? [],
      );
      return step.indent ? indented(render, step.indent) : render;
    }
  }
}

function compileScope(steps: readonly Step[], register: number, kind: string, enclosing: Enclosing): Render {
  const body = compileBlock(steps, { ...enclosing, register, plain: HELD_AS_GIVEN.includes(kind) });
  return kind === 'unknown' ? searchable(register, body) : body;
}

const orOneOf =
  (values: readonly unknown[], holds: (value: unknown) => boolean) =>
  (value: unknown): boolean =>
    holds(value) || values.includes(value === 0n ? 0 : value);

function compileFieldLoop({ value, register, fields = [], branches }: SectionStep, enclosing: Enclosing): Render {
  const bodies = fields.map(({ name, slot }, index) => {
    const kind = value.usage.fields?.get(name)?.shape.kind ?? 'unknown';
    return { name, slot, body: compileScope(branches[index] ?? [], register, kind, enclosing) };
  });
  return fieldsSection(compileValue(value), register, bodies, compileBlock(branches.at(-1) ?? [], enclosing));
}
