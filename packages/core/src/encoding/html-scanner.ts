import { UNSURE } from './foreign-content.js';
import { closeUrl } from './html-content.js';
import { BETWEEN_TAGS, type HtmlContext } from './html-context.js';
import type { Mutable, Scanner } from './html-cursor.js';
import { COMMENT_END, step } from './html-states.js';

/** A text's effect on the context, and where it leaves and enters a URL that values may be part of. */
interface Scan {
  readonly context: HtmlContext;
  /** Where the URL that was open at the start of the text ends, if it does. */
  readonly urlEnd: number | undefined;
  /** Where the URL that is open at the end of the text starts, if it starts in this text. */
  readonly urlStart: number | undefined;
}

/** Follows `text` from `start`, in time linear in the text. */
export function scanHtml(start: HtmlContext, text: string): Scan {
  const whole = start.pending + text;
  const { element, attribute, quote, content, url, enclosing, conditional } = start;
  const state = start.state === 'tagOpen' ? 'text' : start.state;
  // Spelled out, since a spread of a spread takes many times as long.
  const context: Scanner['context'] = {
    state,
    element,
    attribute,
    quote,
    content,
    url,
    enclosing,
    conditional,
    pending: '',
    json: start.json,
    foreign: start.foreign,
    awaited: start.awaited,
    noscript: start.noscript,
    ambiguous: start.ambiguous,
  };
  const scanner: Scanner = {
    context,
    whole,
    text: whole,
    at: 0,
    closers: new Map(),
    urlEnd: undefined,
    urlStart: undefined,
  };
  while (scanner.at < whole.length) scanStretch(scanner);
  // The enclosing element's end tag counts even within what looks like a comment or an attribute.
  if (context.enclosing !== '' && ['rawText', 'comment', 'value'].includes(context.state))
    context.pending = /<(?:\/[a-z]*)?$/i.exec(whole.slice(-12))?.[0] ?? '';
  if (context.noscript && context.state !== 'tagOpen' && /<(?:\/(?:n[a-z]*)?)?$/i.test(whole.slice(-10)))
    context.ambiguous = true;
  const inText = (offset: number | undefined): number | undefined =>
    offset && Math.max(0, offset - start.pending.length);
  return {
    context,
    urlEnd: start.url === '' ? undefined : inText(scanner.urlEnd),
    urlStart: context.url === '' ? undefined : inText(scanner.urlStart),
  };
}

/** Scans until a conditional comment or an enclosing element opens or closes. */
function scanStretch(scanner: Scanner): void {
  const { context, whole } = scanner;
  const { conditional, enclosing, noscript } = context;
  const commentEnd = conditional ? nextCloser(scanner, COMMENT_END.source) : whole.length;
  const end = enclosing ? Math.min(commentEnd, nextCloser(scanner, `</${enclosing}[\\s/>]`)) : commentEnd;
  const noscriptEnd = noscript ? nextCloser(scanner, '</noscript[\\s/>]') : end;
  scanner.text = whole.slice(0, Math.min(end, noscriptEnd));
  while (scanner.at < scanner.text.length) {
    step(scanner);
    if (context.conditional !== conditional || context.enclosing !== enclosing || context.noscript !== noscript) return;
  }
  if (noscriptEnd < end) {
    closeNoscript(context);
    return;
  }
  if (end === whole.length) return;
  closeUrl(scanner, end);
  const { foreign, awaited, state } = context;
  const inMarkup = state !== 'text' && state !== 'rawText';
  Object.assign(context, BETWEEN_TAGS, {
    conditional: conditional && end < commentEnd,
    foreign: foreign && end === commentEnd ? UNSURE : foreign,
    noscript,
    // In SVG this end tag counts only between tags.
    ambiguous: context.ambiguous || (end < commentEnd && (awaited !== '' || (inMarkup && foreign === UNSURE))),
  });
}

/** With scripts on, the end tag counts wherever it stands. With scripts off, it counts only between tags. */
function closeNoscript(context: Mutable<HtmlContext>): void {
  const inComment = context.conditional && context.noscript === 'plain';
  context.ambiguous ||= context.state !== 'text' || context.enclosing !== '' || inComment;
  context.foreign &&= UNSURE;
  context.noscript = '';
}

function nextCloser({ closers, whole, at }: Scanner, source: string): number {
  const known = closers.get(source) ?? -1;
  if (known >= at) return known;
  const pattern = new RegExp(source, 'gi');
  pattern.lastIndex = at;
  const found = pattern.exec(whole)?.index ?? whole.length;
  closers.set(source, found);
  return found;
}
