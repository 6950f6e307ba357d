/** Follows an HTML or JSON field through its sections and partials, and picks for each value the escape that suits its place. */

import type { Escape } from '../encoding/definition.js';
import { isForeign } from '../encoding/foreign-content.js';
import { BETWEEN_TAGS, type HtmlContext, hazardOf, IN_JSON, joinContexts } from '../encoding/html-context.js';
import { scanHtml } from '../encoding/html-scanner.js';
import { holdsCode, isImageSource } from '../encoding/url.js';
import { Problems } from './problems.js';
import { escapeWords, type OpenWords } from './quoted-words.js';
import {
  type ChoiceStep,
  type Place,
  type PrintStep,
  printedCallOf,
  type SectionStep,
  type Step,
  type TextStep,
  type Value,
  withEscape,
} from './typed-tree.js';

/** What is known of the output so far, whichever branches a render takes. */
interface OutputState {
  context: HtmlContext;
  /** How the open URL may start, as far as the template's text gives it. */
  urlHeads: readonly string[];
  /** Whether it may end in a dash, so that the next text could complete a `-->`. */
  dash: boolean;
}

interface Placement extends OutputState {
  /** The tag last met, which is blamed for what the text after it does. */
  place: Place | undefined;
  words: OpenWords;
  /** Where each partial that includes itself does so. */
  readonly recursions: Map<number, Place>;
  /** With `goesOn`, the field is rendered whatever is found. */
  readonly problems: Pick<Problems, 'add' | 'failed'> & { readonly goesOn?: true };
  /** Trying a loop's second round. Loops within are not tried again, which would take exponential time. */
  readonly inSecondRound: boolean;
}

/** Past these, a URL that holds code is still disarmed at render. */
const URL_HEAD_LENGTH = 40;
const URL_HEADS = 8;
const LATE_REFRESH = /^[^>]*http-equiv\s*=\s*["']?refresh\b/i;
const ENDS_COMMENT = /^-?!?>/;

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
  const loops = step.kind === 'section' && step.mode !== 'if' && step.mode !== 'with' && step.mode !== 'let';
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

function outputStateOf({ context, urlHeads, dash }: OutputState): OutputState {
  return { context, urlHeads, dash };
}

function joinOutputStates(a: OutputState, b: OutputState): OutputState | undefined {
  const context = joinContexts(a.context, b.context);
  const urlHeads = [...new Set([...a.urlHeads, ...b.urlHeads])].slice(0, URL_HEADS);
  return context && { context, urlHeads, dash: a.dash || b.dash };
}

function inComment({ state, conditional }: HtmlContext): boolean {
  return state === 'comment' || conditional;
}

/** In a comment, a value's last dash is escaped unless what follows cannot make a `-->` of it. */
function guardComment(how: Escape, next: Step | undefined, placement: Placement): Escape {
  const { context, problems, place } = placement;
  if (context.awaited && place && next?.kind === 'text' && /^[-\]]?!?>/.test(next.text)) {
    problems.add('unsafe-context', 'No value is safe where it could end a comment or CDATA in SVG', place);
    return 'omit';
  }
  if (!inComment(context) || how === 'none') return how;
  if (next?.kind === 'text' && !ENDS_COMMENT.test(next.text) && !/^-?!?$/.test(next.text)) return how;
  if (how === 'html') return 'comment';
  if (how === 'lines') return 'commentLines';
  // CSS and URLs have no escape for a dash that every client reads.
  placement.dash = true;
  return how;
}

function placeText(text: string, placement: Placement): Step[] {
  const wasInUrl = placement.context.url !== '';
  if (placement.dash && placement.place && ENDS_COMMENT.test(text)) {
    const message = 'Whether the comment ends after this tag depends on the data';
    placement.problems.add('unsafe-context', message, placement.place, 'put a space after the tag');
  }
  if (placement.context.content === 'meta' && !wasInUrl && placement.place && LATE_REFRESH.test(text)) {
    const message = 'This tag could give the refresh a URL that goes unchecked';
    placement.problems.add('unsafe-context', message, placement.place, 'write http-equiv before content');
  }
  const { context, urlEnd, urlStart } = scanHtml(placement.context, text);
  placement.context = context;
  placement.dash = inComment(context) && (/-!?$/.test(text.slice(-2)) || (placement.dash && /^!?$/.test(text)));
  if (wasInUrl && urlEnd === undefined) {
    placement.urlHeads = placement.urlHeads.map((head) => head + text.slice(0, URL_HEAD_LENGTH - head.length));
    return [{ kind: 'urlText', text }];
  }
  const steps: Step[] = [];
  const addText = (kind: 'text' | 'urlText', from: number | undefined, to: number | undefined): void => {
    const piece = text.slice(from, to);
    if (piece !== '') steps.push({ kind, text: piece });
  };
  if (urlEnd !== undefined) {
    addText('urlText', 0, urlEnd);
    steps.push({ kind: 'urlEnd' });
  }
  addText('text', urlEnd, urlStart);
  if (urlStart !== undefined) addText('urlText', urlStart, undefined);
  placement.urlHeads = urlStart === undefined ? [] : [text.slice(urlStart).trimStart().slice(0, URL_HEAD_LENGTH)];
  return steps;
}

function isBetweenTags({ state, enclosing, foreign = '' }: HtmlContext): boolean {
  return state === 'text' && enclosing === '' && !/:(?:title|textarea|xmp|iframe|no\w+)/.test(foreign);
}

function escapeFor({ value, raw, place }: PrintStep, placement: Placement): Escape {
  const { context, problems, urlHeads } = placement;
  const isMarkup = value.usage.shape.kind === 'html';
  const hazard = urlHeads.some((head) => head !== '' && holdsCode(head)) ? 'a URL that holds code' : hazardOf(context);
  if (hazard) {
    problems.add('unsafe-context', `No value is safe in ${hazard}`, place, HINTS[hazard]);
    // As the parser would, so that one slip gives one error.
    placement.context = scanHtml(context, 'x').context;
    return 'omit';
  }
  const inForeign = isForeign(context.foreign ?? '');
  const betweenTags = isBetweenTags(context);
  // A `<br>` would end an SVG.
  if (betweenTags && printsLines(value)) return inForeign ? 'html' : 'lines';
  if (betweenTags && raw && !isMarkup) {
    problems.add(
      'raw-output',
      'This value goes out unescaped',
      place,
      'use two braces, or declare it as t.html() if it is trusted markup',
    );
  }
  if (betweenTags && (raw || isMarkup)) return 'none';
  if (isMarkup) problems.add('unsafe-context', MISPLACED_MARKUP, place);
  const image = context.content === 'css' || isImageSource(context.element, context.attribute);
  if (context.url !== '')
    return { url: { attribute: context.state === 'value' || inForeign, css: context.content === 'css', image } };
  if (context.content === 'json' && context.json === 'string') return context.enclosing ? 'scriptJson' : 'json';
  if (context.content === 'json') {
    if (!isMarkup && !JSON_LITERALS.includes(value.usage.shape.kind)) {
      const message = 'Outside a JSON string, only a number or a boolean may stand';
      problems.add('unsafe-context', message, place, 'put double quotes around it');
    }
    return 'jsonLiteral';
  }
  if (context.content === 'css') return context.state === 'value' ? 'cssAttribute' : 'css';
  if (context.content === 'refresh') return 'component';
  return 'html';
}

/** Also through a function that keeps the breaks, as in `note | lines | default("None")`. */
export function printsLines(value: Value): boolean {
  return value.kind === 'call' && (value.name === 'lines' || value.args.some(printsLines));
}

const JSON_LITERALS: readonly string[] = ['number', 'integer', 'boolean', 'unknown'];

export const MISPLACED_MARKUP = 'A t.html() value may stand only between the tags of an HTML field';

const HINTS: Readonly<Record<string, string>> = {
  'an unquoted attribute': 'put quotes around it',
  'a tag name': 'write &lt; if you mean a less-than sign, or make the field plain text',
  'an attribute name': 'write the attribute out, with a section around it if it is optional',
};
