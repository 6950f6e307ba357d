/** Finds the values of a right-to-left template that stand in prose. Each is judged at render, by `encoding/bidi.ts`. */

import { type BidiPlace, type Lead, RIGHT_TO_LEFT_LETTER } from '../encoding/bidi.js';
import { BETWEEN_TAGS, type HtmlContext } from '../encoding/html-context.js';
import { scanHtml } from '../encoding/html-scanner.js';
import type { Encoding } from '../encoding/table.js';
import { directionOf, writtenLanguage } from '../format/locale-tag.js';
import { isFormatter } from '../functions/for-syntaxes.js';
import { mayBeFacet } from '../types/recognition.js';
import { TYPES } from '../types/table.js';
import { endsInLink } from './links.js';
import type { PrintStep, Step, Value } from './typed-tree.js';

/** Stand for a value, and for a `t.url()`, in the text around a tag. */
const [VALUE, URL_VALUE] = ['\ufffc', '\ufffb'];
/** How far the text around a tag is read, in characters and in steps. */
const [REACH, STEPS_AHEAD] = [300, 12];

const PROSE_ATTRIBUTE = /^(?:alt|title|placeholder|label|aria-(?:label|description))$/;
/** Of a word's start: besides a link, it may be a mailbox, or go on from a value that is one of the two. */
const ADDRESS = /\b(?:tel|sms):|\ufffc(?:[/?#@]|\.[a-z]{2,24}\/)|\w@|\ufffb/i;
const GOES_ON_AS_ADDRESS = /^(?::\/\/|@|[\w.-]*\.[a-z]{2,24}\b)/i;
const AUTHORS_DIRECTION =
  /(?:<bdi>|\bdir\s*=\s*["']?(?:ltr|auto)\b[^<>]*>|[\u202a\u202d\u2066\u2068])[^<\u202c\u2069]*$/i;

interface Walk {
  readonly encoding: Encoding;
  readonly lead: Lead;
  /** The end of the output so far. */
  before: string;
  html: HtmlContext | undefined;
}

export function placeInRightToLeft(steps: readonly Step[], encoding: Encoding, locale: string): readonly Step[] {
  if (directionOf(locale) === 'ltr' || encoding === 'url' || typeof encoding === 'function') return steps;
  // Plain text takes its direction from its letters, and a lone value is no sentence.
  const text = encoding === 'html' ? undefined : outline(steps);
  if (text !== undefined && !RIGHT_TO_LEFT_LETTER.test(text) && /\p{L}|^\s*\S\s*$/u.test(text)) return steps;
  const lead = /-(?:Arab|Aran|Thaa|Syrc|Rohg)$/.test(writtenLanguage(locale)) ? 'AL' : 'R';
  const html = encoding === 'html' || encoding === 'escape' ? BETWEEN_TAGS : undefined;
  return placeAll(steps, '', { encoding, lead, before: '', html });
}

function outline(steps: readonly Step[]): string {
  return steps
    .map((step) => {
      if ('branches' in step) return step.branches.map(outline).join('');
      if (step.kind === 'print') return step.value.usage.shape.kind === 'url' ? URL_VALUE : VALUE;
      return step.kind === 'anchor' ? outline(step.body) : 'text' in step ? step.text : '';
    })
    .join('');
}

function placeAll(steps: readonly Step[], afterAll: string, walk: Walk): Step[] {
  return steps.map((step, index) => {
    const after = (): string => (outline(steps.slice(index + 1, index + STEPS_AHEAD)) + afterAll).slice(0, REACH);
    if (step.kind === 'anchor') return { ...step, body: placeAll(step.body, after(), walk) };
    // A partial with arguments is always entered, so its text reads on as if it were written out.
    if (step.kind === 'section' && step.mode === 'let')
      return { ...step, branches: step.branches.map((branch) => placeAll(branch, after(), walk)) };
    if ('branches' in step) {
      const [start, next] = [{ ...walk }, after()];
      const branches = step.branches.map((branch, at) => placeAll(branch, next, at === 0 ? walk : { ...start }));
      // Which letter came last now depends on the data.
      if (leadOf(walk) !== leadOf(start)) walk.before += VALUE + (/\s$/.test(walk.before) ? ' ' : '');
      return { ...step, branches };
    }
    const bidi = step.kind === 'print' && placeOf(step, after(), walk);
    walk.before = (walk.before + outline([step])).slice(-REACH);
    if (walk.html && 'text' in step) walk.html = scanHtml(walk.html, step.text).context;
    return bidi ? { ...step, bidi } : step;
  });
}

function placeOf(step: PrintStep, after: string, walk: Walk): BidiPlace | undefined {
  const { value } = step;
  const word = /[^\s<>"]*$/.exec(walk.before)?.[0] ?? '';
  if (value.usage.shape.kind === 'url' || (value.kind === 'call' && /^(?:url)?encoded?$/.test(value.name)))
    return undefined;
  if (!isProse(step, after, walk) || endsInLink(word) || ADDRESS.test(word) || GOES_ON_AS_ADDRESS.test(after))
    return undefined;
  const directed = AUTHORS_DIRECTION.exec(walk.before)?.[0];
  if (directed && !RIGHT_TO_LEFT_LETTER.test(directed)) return undefined;
  return { lead: leadOf(walk), formatted: isFormatted(value), glued: word.endsWith(VALUE) };
}

function isProse({ escape: how }: PrintStep, after: string, { encoding, before, html }: Walk): boolean {
  if (encoding === 'json') {
    // Only a string with words of the language is a sentence. Any other is data, as a key is.
    const start = /(?:\\.|[^"\\])*$/.exec(before)?.[0] ?? '';
    const [, end = '', colon] = /^((?:\\.|[^"\\])*)("\s*:)?/.exec(after) ?? [];
    return how === 'json' && !colon && RIGHT_TO_LEFT_LETTER.test(start + end);
  }
  if (!html) return true;
  if (how !== 'html' && how !== 'comment' && how !== 'lines') return false;
  if (html.state === 'value') return PROSE_ATTRIBUTE.test(html.attribute);
  return html.state === 'text' && html.enclosing !== 'textarea';
}

function leadOf({ before, lead, html, encoding }: Walk): Lead {
  // An entity's name and an escape's letter are not shown.
  const shown = before.replace(encoding === 'json' ? /\\(?:u....|.)/g : /&#?\w+;/g, '\n');
  const last = [...shown].findLast((each) => /[\p{L}\n\u200f\ufffb\ufffc"]/u.test(each) || (html && /['>]/.test(each)));
  if (last === undefined || !/\p{L}/u.test(last)) return lead;
  if (!RIGHT_TO_LEFT_LETTER.test(last)) return 'L';
  return /\p{sc=Arabic}/u.test(last) ? 'AL' : lead;
}

function isFormatted(value: Value): boolean {
  if (value.kind === 'call' && isFormatter(value.name)) return true;
  if (value.kind === 'derived' && mayBeFacet(value.name)) return true;
  const { print, isText } = TYPES[value.usage.shape.kind];
  return print !== undefined && print !== String && !isText;
}
