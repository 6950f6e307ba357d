import { encodeCss } from './css.js';
import type { Escape } from './definition.js';
import { escapeHtml } from './html.js';
import { encodeUrlComponent } from './url.js';

export type Encode = (text: string) => string;

export const ENCODERS: Readonly<Record<Extract<Escape, string>, Encode>> = {
  none: (text) => text,
  html: escapeHtml,
  // Dashes at the end could join with the template's next character and close the comment.
  comment: (text) => escapeHtml(text).replace(/-(?=!?$)/, '&#45;'),
  css: encodeCss,
  component: (text) => escapeHtml(encodeUrlComponent(text)),
};
