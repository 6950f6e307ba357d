/** Follows an HTML or JSON field through its sections and partials, and picks for each value the escape that suits its place. */

import { BETWEEN_TAGS, type HtmlContext, IN_JSON, isBetweenTags, joinContexts } from '../encoding/html-context.js';
import { escapeFor, guardComment } from './html-escapes.js';
import { placeText } from './html-text.js';
import { joinOutputStates, type OutputState, outputStateOf, type Placement } from './placement-state.js';
import { Problems } from './problems.js';
import { escapeWords } from './quoted-words.js';
import {
  type ChoiceStep,
  isLoop,
  printedCallOf,
  type SectionStep,
  type Step,
  type TextStep,
  withEscape,
} from './typed-tree.js';

export function placeInHtml(steps: readonly Step[], problems: Problems): Step[] {
  const found: Parameters<Problems['add']>[] = [];
  const held = {
    failed: false,
    add(...problem: Parameters<Problems['add']>) {
      held.failed ||= problem[0] === 'unsafe-context';
      found.push(problem);
    },
  };
  const placed = placeFrom(BETWEEN_TAGS, steps, held);
  if (held.failed && isSafeAsPlainHtml(steps)) return placeWithWarnings(steps, problems);
  for (const problem of found) problems.add(...problem);
  return placed;
}

function isSafeAsPlainHtml(steps: readonly Step[]): boolean {
  const problems = new Problems({});
  placeFrom({ ...BETWEEN_TAGS, foreign: undefined }, steps, problems);
  return !problems.failed;
}

/** What only the rules of SVG, MathML and `noscript` find does not stop a build. The value is left out instead. */
function placeWithWarnings(steps: readonly Step[], problems: Problems): Step[] {
  const add: Problems['add'] = (code, message, ...rest) => {
    const outcome = message.startsWith('No value is safe') ? ', so this one is left out' : '';
    problems.add(code === 'unsafe-context' ? 'value-replaced' : code, message + outcome, ...rest);
  };
  return placeFrom(BETWEEN_TAGS, steps, { add, failed: false, goesOn: true });
}

/** For a field that escapes without regard to context: its steps as HTML would place them, whatever is wrong with it. */
export function placeRegardless(steps: readonly Step[]): Step[] {
  return placeFrom(BETWEEN_TAGS, steps, { add() {}, failed: false, goesOn: true });
}

export function placeInJson(steps: readonly Step[], problems: Problems): Step[] {
  return placeFrom(IN_JSON, steps, problems);
}

function placeFrom(context: HtmlContext, steps: readonly Step[], problems: Placement['problems']): Step[] {
  const placement: Placement = {
    context,
    urlHeads: [],
    dash: false,
    place: undefined,
    words: [],
    recursions: new Map(),
    problems,
    inSecondRound: false,
  };
  const placed = placeAll(steps, placement);
  if (placement.context.url !== '') placed.push({ kind: 'urlEnd' });
  return placed;
}

function placeAll(steps: readonly Step[], placement: Placement): Step[] {
  const placed: Step[] = [];
  for (const [index, step] of steps.entries()) {
    if (step.kind === 'text') placed.push(...placeText(textOf(step, placement), placement));
    else placed.push(placeStep(step, steps[index + 1], placement));
  }
  return placed;
}

function textOf(step: TextStep, placement: Placement): string {
  if (!step.words && placement.words.length === 0) return step.text;
  const { text, open } = escapeWords(step, placement.context, placement.words);
  placement.words = open;
  return text;
}

function placeStep(step: Step, next: Step | undefined, placement: Placement): Step {
  const { context: before, problems, recursions } = placement;
  if ('place' in step) placement.place = step.place;
  switch (step.kind) {
    case 'print': {
      const print = withEscape(step, guardComment(escapeFor(step, placement), next, placement));
      if (!printedCallOf(step.value) || print.escape === 'omit') return print;
      return { ...print, markup: isBetweenTags(before) ? 'trusted' : 'escaped' };
    }
    case 'section':
    case 'choice':
      return placeBranches(step, placement);
    case 'anchor': {
      const body = placeAll(step.body, placement);
      const place = recursions.get(step.id);
      recursions.delete(step.id);
      if (place && (!mayRecur(before) || joinContexts(before, placement.context)?.json !== 'bare'))
        problems.add('unsafe-context', 'A partial that includes itself must start and end between tags', place);
      return { ...step, body };
    }
    case 'recur':
      if (mayRecur(before) && before.enclosing === '') recursions.set(step.id, step.place);
      else problems.add('unsafe-context', 'A partial may include itself only between tags', step.place);
      return step;
    default:
      return step;
  }
}

function mayRecur({ state, content, json }: HtmlContext): boolean {
  return state === 'text' || (content === 'json' && json === 'bare');
}

function placeBranches(step: SectionStep | ChoiceStep, placement: Placement): Step {
  const start = outputStateOf(placement);
  const loops = step.kind === 'section' && isLoop(step);
  const ends: OutputState[] = [];
  const branches = step.branches.map((branch) => {
    const placed = placeAll(branch, Object.assign(placement, start));
    ends.push(outputStateOf(placement));
    return placed;
  });
  if (loops) ends.push(start);
  const joined = ends.reduce<OutputState | undefined>((a, b) => a && joinOutputStates(a, b), ends[0]);
  Object.assign(placement, joined ?? start, { place: step.place });
  if (!joined) {
    const message = 'This section ends in a different HTML context than its other branch, or than leaving it out';
    placement.problems.add('unsafe-context', message, step.place, 'close every tag, quote and comment that it opens');
  } else if (loops && !repeatsSafely(step, start, placement)) {
    const message = 'The end of this loop runs into its start, where no value is safe';
    placement.problems.add('unsafe-context', message, step.place, 'end it with a space');
  } else return { ...step, branches };
  if (!placement.problems.goesOn || start.context.ambiguous) return { ...step, branches };
  // No place is known from here on, nor in a later round.
  placement.context = { ...placement.context, ambiguous: true };
  return { ...step, branches: step.branches.map((branch) => placeAll(branch, { ...placement })) };
}

/** A loop's second round starts where its first ended, which may be within a name. */
function repeatsSafely({ branches: [body = []] }: SectionStep, start: OutputState, placement: Placement): boolean {
  const unchanged =
    placement.dash === start.dash &&
    (['attribute', 'json', 'foreign', 'noscript', 'ambiguous'] as const).every(
      (key) => placement.context[key] === start.context[key],
    );
  if (unchanged || placement.inSecondRound || placement.problems.failed) return true;
  const problems = new Problems({});
  const second = { ...placement, problems, inSecondRound: true };
  placeAll(body, second);
  const opensForeign = placement.context.foreign !== start.context.foreign;
  return !problems.failed && !(opensForeign && !joinContexts(second.context, placement.context));
}
