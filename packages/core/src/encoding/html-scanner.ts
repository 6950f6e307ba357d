import { afterTag, isForeign, UNSURE } from './foreign-content.js';
import {
  BETWEEN_TAGS,
  CODE_SCRIPT,
  contentOf,
  type HtmlContext,
  isSpecialElement,
  JSON_SCRIPT,
  REFRESHING_META,
} from './html-context.js';
import { nextUrlEnd, nextUrlStart } from './inner-urls.js';
import { scanJson } from './json.js';
import { skipPlainMarkup } from './plain-markup.js';

/** A text's effect on the context, and where it leaves and enters a URL that values may be part of. */
interface Scan {
  readonly context: HtmlContext;
  /** Where the URL that was open at the start of the text ends, if it does. */
  readonly urlEnd: number | undefined;
  /** Where the URL that is open at the end of the text starts, if it starts in this text. */
  readonly urlStart: number | undefined;
}

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

interface Scanner {
  readonly context: Mutable<HtmlContext>;
  readonly whole: string;
  /** `whole`, cut where a conditional comment or an enclosing element ends. */
  text: string;
  at: number;
  /** Where each closing mark was last found, so that looking for them stays linear. */
  readonly closers: Map<string, number>;
  urlEnd: number | undefined;
  urlStart: number | undefined;
}

const TAG_OPEN = /<(?:(\/?[a-z])|!--(-?>|\[if\b)?|(?:\/|!-?)?$|[!?/])/gi;
const TAG_NAME_END = /[\t\n\f\r />]/g;
const ATTRIBUTE_START = /[^\t\n\f\r /]/g;
const ATTRIBUTE_NAME_END = /[\t\n\f\r />=]/g;
const NOT_SPACE = /[^\t\n\f\r ]/g;
const UNQUOTED_END = /[\t\n\f\r >]/g;
const COMMENT_END = /--!?>/g;
const DECLARATION_END = />/g;
const REFRESH = /["']?refresh\b/iy;
const JSON_TYPE = /(["']?)\s*application\/(?:ld\+)?json\s*\1(?<=["']|json(?=[\s>]))/iy;
const CDATA_END = /\]\]>/g;
const MARKUP_START = /<(?:!\[CDATA\[|!--(?!-?>)|[a-z!?]|\/(?![a-z]*$))/gi;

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

/** Moves to the next match and gives its first character, which is empty at the end of the text. */
function advance(scanner: Scanner, pattern: RegExp): string {
  pattern.lastIndex = scanner.at;
  scanner.at = pattern.test(scanner.text) ? pattern.lastIndex - 1 : scanner.text.length;
  return scanner.text.charAt(scanner.at);
}

function takeName(scanner: Scanner, end: RegExp): string {
  const from = scanner.at;
  advance(scanner, end);
  return scanner.text.slice(from, scanner.at).toLowerCase();
}

function step(scanner: Scanner): void {
  const { context, text } = scanner;
  switch (context.state) {
    case 'text':
    case 'tagOpen':
      openTag(scanner);
      break;
    case 'tagName':
      context.element += takeName(scanner, TAG_NAME_END);
      if (scanner.at < text.length) context.state = 'tag';
      break;
    case 'tag': {
      const from = scanner.at;
      const next = advance(scanner, ATTRIBUTE_START);
      const afterSlash = scanner.at > from && text[scanner.at - 1] === '/';
      // Whether the tag closes itself is left to the next text.
      if (
        next === '' &&
        afterSlash &&
        (context.foreign || (context.foreign === '' && /^(?:svg|math)$/.test(context.element)))
      )
        context.foreign = UNSURE;
      if (next === '') break;
      scanner.at++;
      context.attribute = next.toLowerCase();
      context.state = 'attributeName';
      if (next === '>') closeTag(context, afterSlash);
      break;
    }
    case 'attributeName':
      context.attribute += takeName(scanner, ATTRIBUTE_NAME_END);
      if (scanner.at < text.length) context.state = 'afterName';
      break;
    case 'afterName': {
      const next = advance(scanner, NOT_SPACE);
      if (next === '=') scanner.at++;
      if (next !== '') context.state = next === '=' ? 'beforeValue' : 'tag';
      break;
    }
    case 'beforeValue':
      openValue(scanner);
      break;
    case 'unquoted':
      if (advance(scanner, UNQUOTED_END) !== '') context.state = 'tag';
      break;
    case 'value':
      scanValue(scanner);
      break;
    case 'rawText':
      if (context.foreign === UNSURE || isForeign(context.foreign ?? '')) watchForMarkup(scanner);
      if (context.content === 'json') context.json = scanJson(context.json, text.slice(scanner.at));
      scanContent(scanner, text.length);
      break;
    case 'cdata':
      if (advance(scanner, CDATA_END) !== '') context.state = 'text';
      else context.ambiguous ||= text.endsWith(']');
      break;
    case 'comment':
    case 'declaration':
      if (advance(scanner, context.state === 'comment' ? COMMENT_END : DECLARATION_END) !== '') context.state = 'text';
      break;
  }
}

/** In SVG a `style` or `script` holds markup. It reads as in HTML while all of that is in CDATA or comments. */
function watchForMarkup({ context, text, at: from }: Scanner): void {
  for (let at = from; !context.ambiguous; ) {
    if (context.awaited !== '') at = text.indexOf(context.awaited, at);
    if (at === -1) return;
    MARKUP_START.lastIndex = at;
    const mark = MARKUP_START.exec(text)?.[0];
    context.awaited = mark === '<![CDATA[' ? ']]>' : mark === '<!--' ? '-->' : '';
    if (!mark) return;
    context.ambiguous = context.awaited === '';
    at = MARKUP_START.lastIndex;
  }
}

function openTag(scanner: Scanner): void {
  const { context, text } = scanner;
  TAG_OPEN.lastIndex = context.foreign ? scanner.at : skipPlainMarkup(text, scanner.at);
  const match = TAG_OPEN.exec(text);
  scanner.at = match ? TAG_OPEN.lastIndex : text.length;
  if (!match) return;
  const [mark, nameStart, afterDashes] = match;
  if (nameStart) {
    context.state = 'tagName';
    context.element = nameStart.toLowerCase();
  } else if (afterDashes?.startsWith('[')) {
    context.state = 'declaration';
    context.conditional = true;
    context.foreign &&= UNSURE;
  } else if (mark.startsWith('<!--')) {
    context.state = afterDashes ? 'text' : 'comment';
  } else if (context.foreign && text.startsWith('<![CDATA[', match.index)) {
    // To HTML it is a comment, which the first `>` ends.
    context.state = isForeign(context.foreign) ? 'cdata' : 'declaration';
    if (context.state !== 'cdata') context.ambiguous ||= !text.endsWith(']]', text.indexOf('>', scanner.at));
  } else if (scanner.at === text.length) {
    context.state = 'tagOpen';
    context.pending = mark;
  } else {
    context.state = 'declaration';
  }
}

function closeTag(context: Mutable<HtmlContext>, selfClosing: boolean): void {
  const { element: named, foreign, enclosing } = context;
  const [element = ''] = named.split(' ');
  context.state = 'text';
  context.element = '';
  context.attribute = '';
  const isSpecial = element !== 'meta' && isSpecialElement(element);
  if (foreign !== undefined) {
    if (enclosing === '') context.foreign = afterTag(foreign, element, selfClosing);
    if (foreign === UNSURE) context.ambiguous ||= isSpecial && (selfClosing || enclosing !== '');
    if (isForeign(foreign) && (selfClosing || (element !== 'script' && element !== 'style'))) return;
    if (element === 'noscript' && enclosing === '') context.noscript ||= context.conditional ? 'conditional' : 'plain';
  }
  if (!isSpecial) return;
  context.enclosing ||= element;
  if (element !== 'script' && element !== 'style') return;
  context.state = 'rawText';
  context.content = element === 'style' ? 'css' : named === JSON_SCRIPT ? 'json' : 'script';
}

function openValue(scanner: Scanner): void {
  const { context } = scanner;
  const next = advance(scanner, NOT_SPACE);
  if (next === '') return;
  if (context.element === 'meta' && context.attribute === 'http-equiv') {
    REFRESH.lastIndex = scanner.at;
    if (REFRESH.test(scanner.text)) context.element = REFRESHING_META;
  }
  if (context.element === 'script' && context.attribute === 'type') {
    JSON_TYPE.lastIndex = scanner.at;
    context.element = JSON_TYPE.test(scanner.text) ? JSON_SCRIPT : CODE_SCRIPT;
  }
  if (next !== '"' && next !== "'") {
    context.state = 'unquoted';
    return;
  }
  scanner.at++;
  context.state = 'value';
  context.quote = next;
  context.content = contentOf(context.element, context.attribute);
  if (context.content === 'url') openUrl(scanner, 'whole', scanner.at);
  if (context.content === 'srcset') openUrl(scanner, 'listed', scanner.at);
}

function scanValue(scanner: Scanner): void {
  const { context, text } = scanner;
  const end = text.indexOf(context.quote, scanner.at);
  // Of a value that opens and closes in this text, and so holds no tag, nothing needs to be known.
  if (end === -1 || scanner.at === 0) scanContent(scanner, end === -1 ? text.length : end);
  if (end === -1) return;
  closeUrl(scanner, end);
  scanner.at = end + 1;
  context.state = 'tag';
  context.attribute = '';
  context.quote = '';
  context.content = 'plain';
}

/** Finds the URLs within CSS, a `srcset` or a refresh, up to `end`. */
function scanContent(scanner: Scanner, end: number): void {
  const { context } = scanner;
  const text = scanner.text.slice(0, end);
  let at = scanner.at;
  scanner.at = end;
  while (context.url !== 'whole') {
    if (context.url !== '') {
      const urlEnd = nextUrlEnd(context.url, text, at);
      if (urlEnd === undefined) return;
      at = urlEnd;
      closeUrl(scanner, at);
    }
    const start = nextUrlStart(context.content, text, at);
    if (!start) return;
    at = start.at;
    openUrl(scanner, start.url, at);
  }
}

function openUrl(scanner: Scanner, url: HtmlContext['url'], at: number): void {
  scanner.context.url = url;
  scanner.urlStart = at;
}

function closeUrl(scanner: Scanner, at: number): void {
  if (scanner.context.url !== '') scanner.urlEnd ??= at;
  scanner.context.url = '';
}
