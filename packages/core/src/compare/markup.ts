/** A translation may add, drop and move emphasis and breaks. Its links must stay, and its elements must close. */
import { URL_CHARACTER } from '../check/links.js';
import { brief, type TextFormat, type TranslationFinding } from './finding.js';
import { isBlank, keptByFormat, type Reading } from './reading.js';

export const HIDDEN = /<!--(?!\[if|\s?-?-?>|<!\[endif).*?(?:-->|$)|<(style|script|xml)[\s>].*?(?:<\/\1\s*>|$)/gis;
export const TAG = /<(\/?)([a-z][\w:-]*)(?=[\s/>⟦])((?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^<>=])*)>/gi;
export const ATTRIBUTE = /(?<![\w:-])([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;
export const ADDRESS = /* @__PURE__ */ new RegExp(`\\b(?:https?://|www\\.)(?:${URL_CHARACTER}|⟦[^⟦⟧]*⟧)+`, 'gi');
const MARKDOWN_LINK = /\]\(\s*<?((?:[^\s()<>]|\([^\s()]*\))+)|^ {0,3}\[[^\]\n]+\]:[ \t]*<?([^\s>]+)/gm;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const ACTIVE = /<(?:script|style|iframe|object|embed|form|base|link|meta)(?=[\s/>])/gi;

interface Markup {
  readonly links: Set<string>;
  /** Those that are written out among the words. */
  readonly addresses: Set<string>;
  /** For each element, its start tags less its end tags. */
  readonly balance: Map<string, number>;
  readonly closedEarly: Set<string>;
  readonly empty: Map<string, number>;
  /** What runs, loads or cannot be read as it was meant. */
  readonly hazards: Set<string>;
}

type Report = (message: string, hint: string, breaks?: boolean) => void;

const add = (counts: Map<string, number>, name: string, step: number): unknown =>
  counts.set(name, (counts.get(name) ?? 0) + step);
const asLink = (link: string): string => link.replaceAll('&amp;', '&').replaceAll('\f', '').trim();
const shown = (link: string): string => brief(link.replaceAll('⟦', '{{').replaceAll('⟧', '}}'));

function markupOf({ text, links }: Reading, format: TextFormat): Markup {
  const markup: Markup = {
    links: new Set(links),
    addresses: new Set(),
    balance: new Map(),
    closedEarly: new Set(),
    empty: new Map(),
    hazards: new Set(),
  };
  let words = format === 'text' ? text : readElements(text, markup);
  if (format === 'markdown') {
    for (const _ of words.matchAll(/(?<!!)\[\s*\]\(/g)) add(markup.empty, 'a', 1);
    words = words.replace(MARKDOWN_LINK, (_, inline?: string, defined?: string) => {
      markup.links.add(asLink(inline ?? defined ?? ''));
      return ' ';
    });
  }
  for (const [address] of words.matchAll(ADDRESS))
    markup.addresses.add(asLink(address).replace(/(?<![.,;:!?*])[.,;:!?*]+$/, ''));
  return markup;
}

/** Gives the text between the tags. */
function readElements(html: string, { links, balance, closedEarly, empty, hazards }: Markup): string {
  for (const [start] of html.matchAll(ACTIVE)) hazards.add(`${start.toLowerCase()}>`);
  const text = html.replace(HIDDEN, '');
  let opened: string[] = [];
  let end = 0;
  let words = '';
  for (const { 0: tag, 1: slash, 2: spelling = '', 3: attributes = '', index } of text.matchAll(TAG)) {
    const name = spelling.toLowerCase();
    const between = text.slice(end, index);
    words += `${between} `;
    end = index + tag.length;
    if (!isBlank(between.replaceAll('&nbsp;', '')) || name === 'img') opened = [];
    for (const [, key = '', double, single, bare] of attributes.matchAll(ATTRIBUTE)) {
      if (/^(?:href|src|action|background)$/i.test(key)) links.add(asLink(double ?? single ?? bare ?? ''));
      else if (/^on/i.test(key) || /^[„“”«»‘’‚＂]/.test(bare ?? '')) hazards.add(shown(tag));
    }
    if (VOID.test(name) || attributes.endsWith('/')) continue;
    add(balance, name, slash ? -1 : 1);
    if ((balance.get(name) ?? 0) < 0) closedEarly.add(name);
    if (!slash) opened.push(name);
    else if (opened.pop() === name) add(empty, name, 1);
  }
  return words + text.slice(end);
}

const originalMarkupOf = /* @__PURE__ */ keptByFormat(markupOf);
const mayHaveMarkup = ({ text, links }: Reading): boolean => links.length > 0 || /<|:\/\/|www\.|\][(:]/i.test(text);

export function compareMarkup(original: Reading, translation: Reading, format: TextFormat): TranslationFinding[] {
  if (!mayHaveMarkup(original) && !mayHaveMarkup(translation)) return [];
  const expected = originalMarkupOf(original, format);
  const found = markupOf(translation, format);
  const findings: TranslationFinding[] = [];
  const report: Report = (message, hint, breaks = true) =>
    findings.push({ code: 'markup-mismatch', message, hint, breaks });
  compareLinks(expected, found, report);
  for (const hazard of found.hazards)
    if (!expected.hazards.has(hazard))
      report(`has ${hazard}, which the original lacks`, 'keep to the markup of the original, with straight quotes');
  for (const name of new Set([...found.balance.keys(), ...expected.balance.keys()])) {
    const [wanted, open] = [expected.balance.get(name) ?? 0, found.balance.get(name) ?? 0];
    // An original that leaves elements open gives no count to hold to, but its last one may be closed elsewhere.
    if (wanted === 0 ? open !== 0 : open === 0 && !/^(?:p|li|t[dhr]|d[dt])$/.test(name) && !found.balance.has(name))
      report(`does not close <${name}> as often as it opens it`, `pair each <${name}> with a </${name}>`);
    else if (wanted === 0 && found.closedEarly.has(name) && !expected.closedEarly.has(name))
      report(`closes <${name}> before it opens it`, 'swap the two tags');
  }
  for (const [name, count] of found.empty) {
    const isOwn = expected.balance.has(name) || (name === 'a' && expected.links.size > 0);
    if (!isOwn || count <= (expected.empty.get(name) ?? 0)) continue;
    const message = `has an empty <${name}>, where the original has words`;
    findings.push({ code: 'empty-branch', message, hint: 'put its words inside it', breaks: false });
  }
  return findings;
}

function compareLinks(expected: Markup, found: Markup, report: Report): void {
  const lacks =
    ({ links, addresses }: Markup) =>
    (link: string) =>
      !links.has(link) && !addresses.has(link);

  const added = [...found.links].filter(lacks(expected));
  const keep = 'write the link as the original does, in straight quotes';
  for (const link of [...expected.links].filter((each) => !found.links.has(each))) {
    const other = added.shift();
    report(
      other === undefined ? `lost the link ${shown(link)}` : `links to ${shown(other)} in place of ${shown(link)}`,
      keep,
    );
  }
  for (const link of added) report(`has the link ${shown(link)}, which the original lacks`, 'remove it');
  // Among words, a page in the reader's language may well stand for the original's.
  for (const address of [...expected.addresses].filter(lacks(found)))
    report(
      `lost or changed the address ${shown(address)}`,
      'write it as the original does',
      [...found.addresses, ...found.links].length === 0,
    );
}
