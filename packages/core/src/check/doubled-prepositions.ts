/** Finds "on {{at.when}}", which would be sent as "on on June 1" or "on tomorrow". */
import { dateWordingOf } from '../format/date-wording.js';
import type { Problems } from './problems.js';
import type { PrintStep, Step } from './typed-tree.js';

const FACETS: readonly string[] = ['when', 'onDay', 'onWeekday'];
const KINDS: readonly string[] = ['instant', 'dateTime', 'date'];
/** These also end a sound clause: "Hent den", "We halen het op". */
const AMBIGUOUS: readonly string[] = ['den', 'på', 'op', 'om'];
const PHRASAL_VERB =
  /\b(?:(?:turn|switch|log|sign|carr|mov)\w*(?: \S+){0,3}|back|go|goes|went|comes?|came|is|are|was|be) on$/;

/** Gives the text that the steps end in. */
export function checkPrepositions(steps: readonly Step[], locale: string, problems: Problems, start = ''): string {
  let before = start;
  for (const step of steps) {
    if (step.kind === 'anchor') {
      before = checkPrepositions(step.body, locale, problems, before);
      continue;
    }
    if (step.kind === 'print') checkPrint(step, before, locale, problems);
    else if ('branches' in step)
      for (const branch of step.branches) checkPrepositions(branch, locale, problems, before);
    before = step.kind === 'text' ? before + step.text : '';
  }
  return before;
}

function checkPrint({ value, place }: PrintStep, before: string, locale: string, problems: Problems): void {
  if (value.kind !== 'derived' || !FACETS.includes(value.name) || !KINDS.includes(value.of.usage.shape.kind)) return;
  // Emphasis may open between the word and the value.
  const words = before
    .slice(-80)
    .replace(/ (?:[*_]|<(?:b|strong|em|i)>)*$/, '')
    .toLowerCase();
  const word = prepositionsOf(locale).find(
    (each) => /\s/.test(` ${words}`.at(-each.length - 1) ?? '') && words.endsWith(each),
  );
  if (word === undefined || PHRASAL_VERB.test(words)) return;
  const message = `"${word}" stands before "${value.name}", which brings its own preposition`;
  problems.add('doubled-preposition', message, place, `remove "${word}"`);
}

/** What the language's table puts before a date, a weekday and a time. */
function prepositionsOf(locale: string): string[] {
  const { onDate, onWeekday, atTime } = dateWordingOf(locale);
  return [onDate?.('5'), onWeekday?.('5', 0), atTime?.('5')]
    .map((text = '') => text.replace(/\s*\S+$/, ''))
    .filter((word) => /^\p{L}/u.test(word) && !AMBIGUOUS.includes(word));
}
