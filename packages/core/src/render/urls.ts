/** Puts a URL together from the template's text and from values, and judges it whole. */
import type { UrlHost } from '../encoding/definition.js';
import { escapeHtml } from '../encoding/html.js';
import {
  encodeForCssUrl,
  encodeUrlComponent,
  encodeWholeUrl,
  holdsCode,
  schemeOf,
  startsQuery,
} from '../encoding/url.js';
import type { Frame, OpenUrl } from './frame.js';

/** Goes nowhere, and tells whoever looks that it was put there on purpose. */
const INVALID_URL = 'about:invalid';

/** `url` keeps its structure before any query; `encoded` is a component already; `text` is whole only at the start. */
export type UrlRole = 'url' | 'encoded' | 'text';

function openUrl(frame: Frame): OpenUrl {
  frame.url ??= { text: '', started: false, inQuery: false, firstValue: -1 };
  return frame.url;
}

export function compileUrlText(text: string): (frame: Frame) => string {
  const [started, inQuery] = [text.trim() !== '', startsQuery(text)];
  return (frame) => {
    const url = openUrl(frame);
    url.text += text;
    url.started ||= started;
    url.inQuery ||= inQuery;
    return '';
  };
}

export function addUrlValue(value: string, role: UrlRole, host: UrlHost, frame: Frame): void {
  const url = openUrl(frame);
  const whole = !url.started || (role === 'url' && !url.inQuery);
  // One character may become nine.
  frame.spend(value.length * 4);
  let encoded = role === 'encoded' ? value : whole ? encodeWholeUrl(value) : encodeUrlComponent(value);
  if (encoded === '') return;
  if (url.firstValue === -1) url.firstValue = url.text.length;
  url.started = true;
  url.inQuery ||= whole && /[?#]/.test(encoded);
  if (host.css) encoded = encodeForCssUrl(encoded);
  if (host.attribute) encoded = escapeHtml(encoded);
  frame.write(encoded.length);
  url.text += encoded;
}

export function endUrl(frame: Frame): string {
  const { text, firstValue } = openUrl(frame);
  frame.url = undefined;
  if (firstValue === -1) return text;
  const scheme = schemeOf(text);
  if (scheme === undefined || frame.constants.urlSchemes.has(scheme)) return text;
  // A scheme that the template's own text spells out is its author's choice, but no value goes into code.
  return schemeOf(text.slice(0, firstValue)) === scheme && !holdsCode(text) ? text : INVALID_URL;
}
