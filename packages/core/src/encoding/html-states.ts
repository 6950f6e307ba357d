/** The states of HTML's tokenizer. Each `step` reads up to the next change of state. */

import { afterTag, isForeign, UNSURE } from './foreign-content.js';
import { openUrl, scanRawText, scanValue } from './html-content.js';
import {
  CODE_SCRIPT,
  contentOf,
  type HtmlContext,
  isSpecialElement,
  JSON_SCRIPT,
  REFRESHING_META,
} from './html-context.js';
import { advance, type Mutable, type Scanner, takeName } from './html-cursor.js';
import { skipPlainMarkup } from './plain-markup.js';

const TAG_OPEN = /<(?:(\/?[a-z])|!--(-?>|\[if\b)?|(?:\/|!-?)?$|[!?/])/gi;
const TAG_NAME_END = /[\t\n\f\r />]/g;
const ATTRIBUTE_START = /[^\t\n\f\r /]/g;
const ATTRIBUTE_NAME_END = /[\t\n\f\r />=]/g;
const NOT_SPACE = /[^\t\n\f\r ]/g;
const UNQUOTED_END = /[\t\n\f\r >]/g;
export const COMMENT_END = /--!?>/g;
const DECLARATION_END = />/g;
const REFRESH = /["']?refresh\b/iy;
const JSON_TYPE = /(["']?)\s*application\/(?:ld\+)?json\s*\1(?<=["']|json(?=[\s>]))/iy;
const CDATA_END = /\]\]>/g;

export function step(scanner: Scanner): void {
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
    case 'tag':
      openAttribute(scanner);
      break;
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
      scanRawText(scanner);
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

/** Goes on to the next attribute's name, or past the end of the tag. */
function openAttribute(scanner: Scanner): void {
  const { context, text, at: from } = scanner;
  const next = advance(scanner, ATTRIBUTE_START);
  const afterSlash = scanner.at > from && text[scanner.at - 1] === '/';
  if (next === '') {
    // Whether the tag closes itself is left to the next text.
    const matters = context.foreign || (context.foreign === '' && /^(?:svg|math)$/.test(context.element));
    if (afterSlash && matters) context.foreign = UNSURE;
    return;
  }
  scanner.at++;
  context.attribute = next.toLowerCase();
  context.state = 'attributeName';
  if (next === '>') closeTag(context, afterSlash);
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
