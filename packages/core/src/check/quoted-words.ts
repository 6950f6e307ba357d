/** Escapes the words of a phrase that stands within quotes: in an attribute, or in a JSON string. */

import { BETWEEN_TAGS, type HtmlContext } from '../encoding/html-context.js';
import { scanHtml } from '../encoding/html-scanner.js';
import { someLeaf } from './step-walks.js';
import { append, type Step, type TextStep } from './typed-tree.js';

type Escape = (text: string) => string;

/** For each phrase that is open, outermost first, the escape that the place of its start calls for. */
export type OpenWords = readonly (Escape | undefined)[];

function escapeAt({ state, quote, content, json }: HtmlContext): Escape | undefined {
  if (content === 'json' && json === 'string')
    return (text) => JSON.stringify(text).slice(1, -1).replaceAll('<', '\\u003c');
  return state === 'value' ? (text) => text.replaceAll(quote, quote === '"' ? '&quot;' : '&#39;') : undefined;
}

export function escapeWords(
  { text, words = [] }: TextStep,
  before: HtmlContext,
  outer: OpenWords,
): { text: string; open: OpenWords } {
  const open = [...outer];
  let [escaped, from, context] = ['', 0, before];
  const take = (to: number): string => (open.at(-1) ?? String)(text.slice(from, to));
  for (const { at, starts } of words) {
    const piece = take(at);
    context = scanHtml(context, piece).context;
    escaped += piece;
    from = at;
    if (starts) open.push(escapeAt(context));
    else open.pop();
  }
  return { text: escaped + take(text.length), open };
}

/** For a text that a conversion reads before it is placed. Each branch of a section starts and ends alike, or is refused later. */
export function withWordsEscaped(steps: readonly Step[]): readonly Step[] {
  if (!someLeaf(steps, (step) => step.kind === 'text' && step.words !== undefined)) return steps;
  let [context, open]: [HtmlContext, OpenWords] = [BETWEEN_TAGS, []];
  const visit = (step: Step): Step => {
    if (step.kind === 'anchor') return { ...step, body: step.body.map(visit) };
    if ('branches' in step) {
      const start = context;
      const branches = step.branches.map((branch) => {
        context = start;
        return branch.map(visit);
      });
      return { ...step, branches };
    }
    if (step.kind !== 'text') return step;
    const escaped = escapeWords(step, context, open);
    [context, open] = [scanHtml(context, escaped.text).context, escaped.open];
    return { kind: 'text', text: escaped.text, origins: step.origins };
  };
  return steps.map(visit);
}

/** Whoever writes words cannot know that they will stand in an attribute or a JSON string, so their ends are marked. */
export function asWords(steps: Step[]): Step[] {
  if (!someLeaf(steps, (step) => step.kind === 'text' && /["'\\\p{Cc}<]/u.test(step.text))) return steps;
  const marked: Step[] = [];
  const mark = (starts: boolean): Step => ({ kind: 'text', text: '', words: [{ at: 0, starts }] });
  for (const step of [mark(true), ...steps, mark(false)]) append(marked, step);
  return marked;
}
