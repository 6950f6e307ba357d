import type { EncodingDefinition } from './definition.js';

export const urlEncoding: EncodingDefinition = { escape: { url: { attribute: false, css: false } } };

export const DEFAULT_URL_SCHEMES: readonly string[] = ['http', 'https', 'mailto', 'tel', 'sms', 'cid', 'webcal'];

/** Everything outside RFC 3986, and a percent sign that starts no escape. */
const NOT_IN_URLS = /[^\w\-.~:/?#[\]@!$&'()*+,;=%]+|%(?![\da-f]{2})/gi;

/** A lone surrogate, as is left of an emoji that was cut in half, makes `encodeURIComponent` throw. */
function percentEncode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
}

/** Most URLs need no encoding, and a test is far cheaper than a replacement that finds nothing. */
const MAY_NEED_ENCODING = /[^\w\-.~:/?#[\]@!$&'()*+,;=]/;

/** Such as an id. No encoding changes it, in any part of a URL, and it starts no new part. */
export const isPlainWord = (value: string): boolean => !/[^\w.~-]/.test(value);

export function encodeWholeUrl(value: string): string {
  return MAY_NEED_ENCODING.test(value) ? value.replace(NOT_IN_URLS, percentEncode) : value;
}

/**
 * As the URL standard does: spaces and controls go from the ends, and tabs and line breaks from anywhere.
 * In a mail or an SMS to be composed, those within are the body's own.
 */
export function trimUrl(value: string): string {
  if (!/[\0- ]/.test(value)) return value;
  let [start, end] = [0, value.length];
  while (start < end && value.charCodeAt(start) <= 0x20) start++;
  while (start < end && value.charCodeAt(end - 1) <= 0x20) end--;
  const trimmed = value.slice(start, end);
  return /^(?:mailto|sms):/i.test(trimmed) ? trimmed : trimmed.replace(/[\t\n\r]/g, '');
}

/** Is `encodeWholeUrl(trimUrl(value))`. What needs no encoding has nothing to trim either. */
export function tidyUrl(value: string): string {
  return MAY_NEED_ENCODING.test(value) ? encodeWholeUrl(trimUrl(value)) : value;
}

/** Of a component. A URL or a path within another rightly has its escapes encoded, and text with spaces has none. */
export function isEncodedTwice(encoded: string): boolean {
  return (
    encoded.includes('%25') &&
    /%25[\da-f]{2}/i.test(encoded) &&
    !/^(?:[a-z][a-z\d.-]*%3A|%2F)|%20|%25(?![\da-f]{2})/i.test(encoded)
  );
}

export function isRasterData(url: string): boolean {
  return /^\s*data:image\/(?:png|jpe?g|gif|webp)[;,]/i.test(url);
}

/** Whether a URL in this attribute is loaded as an image. */
export function isImageSource(element: string, attribute: string): boolean {
  if (/^(?:background|poster|(?:image)?srcset)$/.test(attribute)) return true;
  if (attribute === 'src') return /^(?:(?:amp-)?img|image|input|v:(?:fill|image|imagedata))$/.test(element);
  return element === 'image' && attribute.endsWith('href');
}

/** `@` stays, so that `mailto:{{address}}` reads as an address. */
export function encodeUrlComponent(value: string): string {
  return /^[\w.~@-]*$/.test(value) ? value : percentEncode(value).replaceAll('%40', '@');
}

/** Within `url()`, quotes and parentheses would end the URL, and `/*` might start a comment. */
export function encodeForCssUrl(encoded: string): string {
  return encoded.replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A `#` after `&` starts a character reference, not a fragment. */
export function startsQuery(text: string): boolean {
  return /\?|(?<!&)#/.test(text);
}

const NAMED_REFERENCES: Readonly<Record<string, string>> = { colon: ':', period: '.', plus: '+', Tab: '', NewLine: '' };

/**
 * The scheme as the most forgiving mail client would read it, in lower case.
 * A refresh skips a quote before its URL, and a `srcset` skips commas.
 */
export function schemeOf(url: string): string | undefined {
  if (url.startsWith('https:')) return 'https';
  const plain = /^([a-z][a-z\d+.-]*):/i.exec(url)?.[1];
  if (plain !== undefined) return plain.toLowerCase();
  const read = url
    .replace(/&#(x[\da-f]+|\d+);?/gi, (_, code: string) => String.fromCharCode(Math.min(Number(`0${code}`), 0xffff)))
    .replace(/&(colon|period|plus|Tab|NewLine);/g, (_, name: string) => NAMED_REFERENCES[name] ?? '')
    .replace(/[\t\n\r]|%0[9AD]/gi, '')
    .replace(/^(?:[\0- '",]|%[01][\dA-F]|%20)+/i, '');
  return /^([a-z][a-z\d+.-]*):/i.exec(read)?.[1]?.toLowerCase();
}

/** Whether what follows the scheme is a script or a document, which percent-encoding does not make harmless. */
export function holdsCode(url: string): boolean {
  const scheme = schemeOf(url);
  if (scheme === 'data') return /^[^,]*(?:html|xml|script)/i.test(url);
  return scheme === 'javascript' || scheme === 'vbscript';
}
