/** Follows an HTML field through its sections and partials, and picks for each value the escape that suits its place. */
import { BETWEEN_TAGS, type HtmlContext, hazardOf, joinContexts } from '../encoding/html-context.js';
import { scanHtml } from '../encoding/html-scanner.js';
import { schemeOf } from '../encoding/url.js';
import type { Problems } from './problems.js';
import type { Escape, PrintStep, Step } from './typed-tree.js';

interface Placer {
  context: HtmlContext;
  /** The start of the open URL, as far as the template's text gives it. */
  urlHead: string;
  readonly anchors: Map<number, HtmlContext>;
  readonly problems: Problems;
}

const URL_HEAD_LENGTH = 100;
const SCRIPT_SCHEMES: readonly (string | undefined)[] = ['javascript', 'vbscript'];

export function placeInHtml(steps: readonly Step[], problems: Problems): Step[] {
  const placer: Placer = { context: BETWEEN_TAGS, urlHead: '', anchors: new Map(), problems };
  const placed = placeAll(steps, placer);
  if (placer.context.url !== '') placed.push({ kind: 'urlEnd' });
  return placed;
}

function placeAll(steps: readonly Step[], placer: Placer): Step[] {
  const placed: Step[] = [];
  for (const step of steps) {
    if (step.kind === 'text') placed.push(...placeText(step.text, placer));
    else placed.push(placeStep(step, placer));
  }
  return placed;
}

function placeStep(step: Step, placer: Placer): Step {
  const { context: before, urlHead } = placer;
  switch (step.kind) {
    case 'print':
      return { ...step, escape: escapeFor(step, placer) };
    case 'section':
    case 'choice': {
      const ends: HtmlContext[] = [];
      let longestHead = urlHead;
      const branches = step.branches.map((branch) => {
        Object.assign(placer, { context: before, urlHead });
        const placed = placeAll(branch, placer);
        ends.push(placer.context);
        if (placer.urlHead.length > longestHead.length) longestHead = placer.urlHead;
        return placed;
      });
      // A loop's second round starts where its first ended.
      if (step.kind === 'section' && (step.mode === 'each' || step.mode === 'dynamic')) ends.push(before);
      const joined = ends.reduce<HtmlContext | undefined>((a, b) => a && joinContexts(a, b), ends[0]);
      if (!joined) {
        const message = 'This section ends in a different HTML context than its other branch, or than leaving it out';
        placer.problems.add('unsafe-context', message, step.place, 'close every tag, quote and comment that it opens');
      }
      Object.assign(placer, { context: joined ?? before, urlHead: longestHead });
      return { ...step, branches };
    }
    case 'anchor': {
      placer.anchors.set(step.id, before);
      const body = placeAll(step.body, placer);
      return { ...step, body };
    }
    case 'recur':
      if (before.state !== 'text' || !joinContexts(before, placer.anchors.get(step.id) ?? before)) {
        placer.problems.add('unsafe-context', 'A partial may include itself only between tags', step.place);
      }
      return step;
    default:
      return step;
  }
}

function placeText(text: string, placer: Placer): Step[] {
  const wasInUrl = placer.context.url !== '';
  const { context, urlEnd, urlStart } = scanHtml(placer.context, text);
  placer.context = context;
  if (wasInUrl && urlEnd === undefined) {
    if (placer.urlHead.length < URL_HEAD_LENGTH) placer.urlHead += text.slice(0, URL_HEAD_LENGTH);
    return [{ kind: 'urlText', text }];
  }
  const steps: Step[] = [];
  if (urlEnd !== undefined) steps.push({ kind: 'urlText', text: text.slice(0, urlEnd) }, { kind: 'urlEnd' });
  steps.push({ kind: 'text', text: text.slice(urlEnd, urlStart) });
  if (urlStart !== undefined) steps.push({ kind: 'urlText', text: text.slice(urlStart) });
  placer.urlHead = urlStart === undefined ? '' : text.slice(urlStart, urlStart + URL_HEAD_LENGTH);
  return steps.filter((step) => !('text' in step) || step.text !== '');
}

function escapeFor({ value, raw, place }: PrintStep, placer: Placer): Escape {
  const { context, problems, urlHead } = placer;
  const isMarkup = value.usage.shape.kind === 'html';
  const runsCode =
    context.url !== '' &&
    (SCRIPT_SCHEMES.includes(schemeOf(urlHead)) || /^\s*data:[^,]*(html|xml|script)/i.test(urlHead));
  const hazard = runsCode ? 'a URL that holds code' : hazardOf(context);
  if (hazard) {
    problems.add('unsafe-context', `No value is safe in ${hazard}`, place, HINTS[hazard]);
    // As the parser would, so that one slip gives one error.
    placer.context = scanHtml(context, 'x').context;
    return 'html';
  }
  const betweenTags = context.state === 'text' && context.enclosing === '';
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
  if (context.url !== '') return { url: { attribute: context.state === 'value', css: context.content === 'css' } };
  if (context.content === 'css') return 'css';
  if (context.content === 'srcset') return 'component';
  return context.state === 'comment' ? 'comment' : 'html';
}

export const MISPLACED_MARKUP = 'A t.html() value may stand only between the tags of an HTML field';

const HINTS: Readonly<Record<string, string>> = {
  'an unquoted attribute': 'put quotes around it',
  'a tag name': 'write &lt; if you mean a less-than sign, or make the field plain text',
  'an attribute name': 'write the attribute out, with a section around it if it is optional',
};
