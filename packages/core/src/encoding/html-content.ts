/** Scans what is not markup: an attribute's value, and the text of a `style` or a `script`. */

import { isForeign, UNSURE } from './foreign-content.js';
import type { HtmlContext } from './html-context.js';
import type { Scanner } from './html-cursor.js';
import { nextUrlEnd, nextUrlStart } from './inner-urls.js';
import { scanJson } from './json.js';

const MARKUP_START = /<(?:!\[CDATA\[|!--(?!-?>)|[a-z!?]|\/(?![a-z]*$))/gi;

export function scanValue(scanner: Scanner): void {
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

export function scanRawText(scanner: Scanner): void {
  const { context, text } = scanner;
  if (context.foreign === UNSURE || isForeign(context.foreign ?? '')) watchForMarkup(scanner);
  if (context.content === 'json') context.json = scanJson(context.json, text.slice(scanner.at));
  scanContent(scanner, text.length);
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

export function openUrl(scanner: Scanner, url: HtmlContext['url'], at: number): void {
  scanner.context.url = url;
  scanner.urlStart = at;
}

export function closeUrl(scanner: Scanner, at: number): void {
  if (scanner.context.url !== '') scanner.urlEnd ??= at;
  scanner.context.url = '';
}
