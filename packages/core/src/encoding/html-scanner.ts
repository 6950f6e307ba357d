import { BETWEEN_TAGS, contentOf, type HtmlContext, isSpecialElement, REFRESHING_META } from './html-context.js';
import { nextUrlEnd, nextUrlStart } from './inner-urls.js';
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
  const { conditional, enclosing } = context;
  const commentEnd = conditional ? nextCloser(scanner, COMMENT_END.source) : whole.length;
  const end = enclosing ? Math.min(commentEnd, nextCloser(scanner, `</${enclosing}[\\s/>]`)) : commentEnd;
  scanner.text = whole.slice(0, end);
  while (scanner.at < end) {
    step(scanner);
    if (context.conditional !== conditional || context.enclosing !== enclosing) return;
  }
  if (end === whole.length) return;
  closeUrl(scanner, end);
  Object.assign(context, BETWEEN_TAGS, { conditional: conditional && end < commentEnd });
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
      const next = advance(scanner, ATTRIBUTE_START);
      if (next === '') break;
      scanner.at++;
      context.attribute = next.toLowerCase();
      context.state = 'attributeName';
      if (next === '>') closeTag(context);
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
      scanContent(scanner, text.length);
      break;
    case 'comment':
    case 'declaration':
      if (advance(scanner, context.state === 'comment' ? COMMENT_END : DECLARATION_END) !== '') context.state = 'text';
      break;
  }
}

function openTag(scanner: Scanner): void {
  const { context, text } = scanner;
  TAG_OPEN.lastIndex = skipPlainMarkup(text, scanner.at);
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
  } else if (mark.startsWith('<!--')) {
    context.state = afterDashes ? 'text' : 'comment';
  } else if (scanner.at === text.length) {
    context.state = 'tagOpen';
    context.pending = mark;
  } else {
    context.state = 'declaration';
  }
}

function closeTag(context: Mutable<HtmlContext>): void {
  const { element } = context;
  context.state = 'text';
  context.element = '';
  context.attribute = '';
  if (element.startsWith('meta') || !isSpecialElement(element)) return;
  context.enclosing ||= element;
  if (element !== 'script' && element !== 'style') return;
  context.state = 'rawText';
  context.content = element === 'style' ? 'css' : 'script';
}

function openValue(scanner: Scanner): void {
  const { context } = scanner;
  const next = advance(scanner, NOT_SPACE);
  if (next === '') return;
  if (context.element === 'meta' && context.attribute === 'http-equiv') {
    REFRESH.lastIndex = scanner.at;
    if (REFRESH.test(scanner.text)) context.element = REFRESHING_META;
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
