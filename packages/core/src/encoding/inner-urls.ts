/** Finds the URLs that stand within something else: CSS, a `srcset` or a `meta` element's content. */
import type { HtmlContext } from './html-context.js';

const SINGLE = "'|&#0*39;|&#x27;|&apos;";
const DOUBLE = '"|&#0*34;|&#x22;|&quot;';
const QUOTE = `(?:(${DOUBLE})|(${SINGLE}))?`;

const STARTS: Partial<Record<HtmlContext['content'], RegExp>> = {
  css: new RegExp(String.raw`url\(\s*${QUOTE}`, 'gi'),
  // Each word of a srcset counts as a URL, so that a section may end before or after a comma.
  srcset: /\s*(?:[\d.]*[wx]\s*)?,\s*|\s+/g,
  meta: new RegExp(String.raw`(?:^|[\d;,]\s*)url\s*=\s*${QUOTE}`, 'gi'),
  refresh: new RegExp(String.raw`(?:[;,]\s*|\s(?=url))(?:url\s*=\s*)?${QUOTE}`, 'gi'),
};

const ENDS = {
  listed: /\s|(?<=^[wx]?),$/g,
  bare: /[\s)]/g,
  single: new RegExp(SINGLE, 'gi'),
  double: new RegExp(DOUBLE, 'gi'),
} as const;

interface UrlStart {
  readonly at: number;
  readonly url: HtmlContext['url'];
}

export function nextUrlStart(content: HtmlContext['content'], text: string, from: number): UrlStart | undefined {
  const pattern = STARTS[content];
  if (!pattern) return undefined;
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  if (!match) return undefined;
  const unquoted = content === 'css' ? 'bare' : content === 'srcset' ? 'listed' : 'whole';
  // A refresh has one URL, so nothing is looked for after it.
  const quoted = content === 'css' && (match[1] ? 'double' : match[2] && 'single');
  return { at: pattern.lastIndex, url: quoted || unquoted };
}

export function nextUrlEnd(url: keyof typeof ENDS, text: string, from: number): number | undefined {
  ENDS[url].lastIndex = from;
  return ENDS[url].exec(text)?.index;
}
