/** Puts a URL together from the template's text and from values, and judges it whole. */
import type { Place, Value } from '../check/typed-tree.js';
import type { UrlHost } from '../encoding/definition.js';
import { escapeHtml } from '../encoding/html.js';
import {
  encodeForCssUrl,
  encodeUrlComponent,
  encodeWholeUrl,
  holdsCode,
  isEncodedTwice,
  isPlainWord,
  isRasterData,
  schemeOf,
  startsQuery,
  tidyUrl,
  trimUrl,
} from '../encoding/url.js';
import {
  hostFaultOf,
  isDomainEnd,
  isOrigin,
  isPastHost,
  isSubdomain,
  withOneLeadingSlash,
} from '../encoding/url-host.js';
import type { Frame, OpenUrl } from './frame.js';
import { noteReplacement } from './replacements.js';

/** Goes nowhere, and tells whoever looks that it was put there on purpose. */
const INVALID_URL = 'about:invalid';
const BEFORE_PHONE_NUMBER = /^\s*(?:tel|sms):(?!.*body=)[^?&#]*$/i;
/** A loop may add any number of pieces, and no host is made of more. */
const MAX_PIECES = 64;

/** A tag that prints into a URL. */
export interface UrlTag {
  /**
   * `url` keeps its structure before any query, and `piece` anywhere. `component` is encoded already.
   * `text` is whole only as the start of the URL, or as a path after its origin.
   */
  readonly role: 'url' | 'piece' | 'component' | 'text';
  readonly host: UrlHost;
  readonly place: Place;
}

export function roleOf(value: Value): UrlTag['role'] {
  if (value.kind === 'call' && value.name === 'urlencode') return 'component';
  if (value.kind === 'call' && value.name === 'encoded') return 'piece';
  return value.usage.shape.kind === 'url' ? 'url' : 'text';
}

function openUrl(frame: Frame, pastHost: boolean): OpenUrl {
  frame.url ??= {
    text: '',
    started: false,
    inQuery: false,
    firstValue: -1,
    firstTag: undefined,
    pieces: pastHost ? undefined : [],
  };
  return frame.url;
}

export function compileUrlText(text: string): (frame: Frame) => string {
  const [started, inQuery, pastHost] = [text.trim() !== '', startsQuery(text), isPastHost(text)];
  const piece = { text, isValue: false };
  const endsHost = /^[/?#]/.test(text);
  const endsDomain = isDomainEnd(text);
  return (frame) => {
    const url = openUrl(frame, pastHost);
    // The usual `{{site}}/path` and `{{link}}?a=b` are sound whatever follows, and need not be judged.
    if (started && url.pieces?.length === 1 && ((endsHost && isOrigin(url.text)) || isPastHost(url.text)))
      url.pieces = undefined;
    // So is `https://{{team}}.example.com/`.
    if (endsDomain && url.pieces && isSubdomain(url.pieces)) url.pieces = undefined;
    url.pieces?.push(piece);
    url.text += text;
    url.started ||= started;
    url.inQuery ||= inQuery;
    return '';
  };
}

export function addUrlValue(value: string, tag: UrlTag, frame: Frame): void {
  const url = openUrl(frame, false);
  // One character may become nine.
  frame.spend(value.length * 4);
  const isWord = url.started && isPlainWord(value);
  let encoded = isWord ? value : encodeValue(value, tag, url, frame);
  url.pieces?.push({ text: encoded, isValue: true, place: tag.place });
  if (encoded === '') return;
  if (url.firstValue === -1) {
    url.firstValue = url.text.length;
    url.firstTag = tag;
  }
  url.started = true;
  if (!isWord) {
    url.inQuery ||= /[?#]/.test(encoded);
    if (tag.host.css) encoded = encodeForCssUrl(encoded);
    if (tag.host.attribute) encoded = escapeHtml(encoded);
  }
  frame.write(encoded.length);
  url.text += encoded;
}

function encodeValue(value: string, { role, place }: UrlTag, url: OpenUrl, frame: Frame): string {
  if (role !== 'component') {
    if (!url.started) return tidyUrl(value);
    const path = url.pieces && !url.inQuery ? pathAfterSite(value, url) : undefined;
    if (path !== undefined) return encodeWholeUrl(path);
    if (role === 'piece' || (role === 'url' && !url.inQuery)) return tidyUrl(value);
    if (role === 'url') return encodeUrlComponent(trimUrl(value));
    if (url.pieces && url.pieces.length < MAX_PIECES && BEFORE_PHONE_NUMBER.test(url.text))
      return encodeUrlComponent(trimUrl(value)).replaceAll('%2B', '+');
  }
  const encoded = role === 'component' ? value : encodeUrlComponent(value);
  if (isEncodedTwice(encoded)) noteReplacement(frame, 'encoded-twice', place);
  return encoded;
}

/** The value as the rest of the URL, if it is that. A site that is itself a value may have a path, or a last slash. */
function pathAfterSite(value: string, { text, pieces = [] }: OpenUrl): string | undefined {
  if (pieces.length >= MAX_PIECES || !/^[\0- ]*[/?#]/.test(value)) return undefined;
  const path = trimUrl(value);
  if (isOrigin(text)) return path;
  const [site, other] = pieces.filter((piece) => piece.text.trim() !== '');
  if (other || !site?.isValue || !path.startsWith('/')) return undefined;
  if (!text.endsWith('/')) return text.includes('//') && isPastHost(text) ? path : undefined;
  return isOrigin(text.slice(0, -1)) ? path.slice(1) : undefined;
}

export function endUrl(frame: Frame): string {
  const url = openUrl(frame, true);
  const { text, pieces, firstTag } = url;
  frame.url = undefined;
  if (firstTag && !hasAllowedScheme(url, frame)) {
    noteReplacement(frame, 'url-scheme', firstTag.place);
    return INVALID_URL;
  }
  const fault = pieces && pieces.length > 1 ? hostFaultOf(pieces) : undefined;
  if (fault === undefined) return text;
  if (fault.kind === 'doubled-slash') return withOneLeadingSlash(text);
  const place = pieces?.[fault.piece]?.place ?? pieces?.find((piece) => piece.place)?.place;
  // Without a value, all of it is the author's own text.
  if (!place) return text;
  noteReplacement(frame, 'url-host', place);
  return INVALID_URL;
}

function hasAllowedScheme({ text, firstValue, firstTag }: OpenUrl, { constants }: Frame): boolean {
  const scheme = schemeOf(text);
  if (scheme === undefined || constants.urlSchemes.has(scheme)) return true;
  if (constants.rasterData && firstTag?.host.image && isRasterData(text)) return true;
  // A scheme that the template's own text spells out is its author's choice, but no value goes into code.
  return schemeOf(text.slice(0, firstValue)) === scheme && !holdsCode(text);
}
