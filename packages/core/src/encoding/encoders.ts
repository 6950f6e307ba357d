import { encodeCss } from './css.js';
import type { Escape } from './definition.js';
import { escapeHtml } from './html.js';
import { escapeJson, escapeJsonInScript } from './json.js';
import { encodeUrlComponent } from './url.js';

export type Encode = (text: string) => string;

const withBreaks: Encode = (text) => text.replace(/\r\n?|[\n\u0085\u2028\u2029]/g, '<br>');

export const ENCODERS: Readonly<Record<Extract<Escape, string>, Encode>> = {
  none: (text) => text,
  html: escapeHtml,
  lines: (text) => withBreaks(escapeHtml(text)),
  commentLines: (text) => withBreaks(ENCODERS.comment(text)),
  json: escapeJson,
  scriptJson: escapeJsonInScript,
  jsonLiteral: (text) => text,
  omit: () => '',
  // Dashes at the end could join with the template's next character and close the comment.
  comment: (text) => escapeHtml(text).replace(/-(?=!?$)/, '&#45;'),
  css: encodeCss,
  cssAttribute: (text) => escapeHtml(encodeCss(text)),
  component: (text) => escapeHtml(encodeUrlComponent(text)),
};
