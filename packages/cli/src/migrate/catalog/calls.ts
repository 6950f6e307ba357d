/** Rewrites a template's calls of its translation helper. */
import { brief, escapeHtml } from '@barbershop/core/tools';
import { COMMENT } from '../partial-tags.js';
import type { Catalog, Request } from './catalog.js';
import { type Message, mapPieces, piecesOf, Unconvertible, variablesOf } from './message.js';

export const HELPER_NAMES = ['t', '__', '_', 'i18n', 'translate', 'tr', '$t', 'formatMessage'] as const;

export const HELPER = `(?:${HELPER_NAMES.join('|').replace('$', '\\$')})`;
const STRING = String.raw`"(?:\\"|[^"])*"|'(?:\\'|[^'])*'`;
/** Mustache has no helpers, so there the key is the body of a section. */
const SECTION = String.raw`\{\{#\s*(?<lambda>${HELPER})\s*\}\}(?<body>[^]*?)\{\{/\s*\k<lambda>\s*\}\}`;
const TAG = String.raw`\{\{(?<before>~?)(?<raw>[{&]?)(?<content>(?:${STRING}|[^"'}])*?)\}?(?<after>~?)\}\}`;
const TAGS = new RegExp(String.raw`(?<!\\)\\\{\{|${COMMENT}|${SECTION}|${TAG}`, 'g');
const CALL = new RegExp(String.raw`^\s*${HELPER}\s+(\S[^]*)`);
const INNER_CALL = new RegExp(String.raw`(?:\(|^#)\s*${HELPER}\s+\S`);
const WORD = new RegExp(String.raw`${STRING}|[()=]|(?:\[[^\]]*\]|[^\s()="'])+`, 'g');

const LOCALE_OPTIONS = ['lng', 'lang', 'language', 'locale'];
const OTHER_OPTIONS = ['lngs', 'fallbackLng', 'keyPrefix', 'postProcess', 'returnObjects', 'joinArrays', 'replace'];
export const ELEMENT =
  /<\/?(a|b|br|code|div|em|h\d|hr|i|img|li|ol|p|s|small|span|strong|su[bp]|u|ul)(\s[^<>]*)?(\/?>|$)|&#?\w+;/i;

/** `isHtml` says whether the old engine's escaping mattered. A call that cannot be converted stays, with a note. */
export function withPhrases(
  text: string,
  syntax: 'mustache' | 'handlebars',
  catalog: Catalog,
  isHtml = /<[a-z]/i.test(text),
): { text: string; notes: string[] } {
  const notes = new Set<string>();
  let rewritten = '';
  let at = 0;
  for (const { 0: tag, index, groups = {} } of text.matchAll(TAGS)) {
    const { body, before = '', raw, content = '', after = '' } = groups;
    const args = CALL.exec(content)?.[1];
    const end = index + tag.length;
    try {
      if (INNER_CALL.test(content.replace(new RegExp(STRING, 'g'), '""')))
        throw new Unconvertible('a phrase can be neither an argument nor a block');
      if (body === undefined && args === undefined) continue;
      const call = body === undefined ? callOf(args ?? '') : { key: body.trim(), named: new Map() };
      const remark = (message: string): void => void notes.add(`${brief(tag)} ${message}`);
      const reference = referenceTo(call, catalog, isHtml && body === undefined && !raw, remark);
      const name = syntax === 'mustache' || isPlain(reference.name) ? reference.name : `"${reference.name}"`;
      // Alone on its line, a phrase would have its own lines indented, and its last line break count as the line's.
      const line = text.slice(text.lastIndexOf('\n', index) + 1, index) + (/.*/.exec(text.slice(end))?.[0] ?? '');
      const guard = line.trim() === '' && reference.hasLines ? `{{!${after}}}` : '';
      rewritten += `${text.slice(at, index)}{{${before}> ${[name, ...reference.args].join(' ')}${after}}}${guard}`;
      at = end;
    } catch (error) {
      if (!(error instanceof Unconvertible)) throw error;
      notes.add(`${brief(tag)} is not converted, because ${error.message}`);
    }
  }
  return { text: rewritten + text.slice(at), notes: [...notes] };
}

const isPlain = (name: string): boolean =>
  name.split('.').every((part) => /^(?!(this|true|false|null|undefined|else)$)[a-z_][\w-]*$/i.test(part));

interface Call {
  readonly key: string;
  /** As they are written. */
  readonly named: ReadonlyMap<string, string>;
}

function literalOf(term: string | undefined): string | undefined {
  const quote = term?.[0];
  return quote === '"' || quote === "'" ? term?.slice(1, -1).replaceAll(`\\${quote}`, quote) : undefined;
}

function callOf(args: string): Call {
  const terms: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: word, index } of args.matchAll(WORD)) {
    if (depth === 0) start = index;
    depth += word === '(' ? 1 : word === ')' ? -1 : 0;
    if (depth === 0) terms.push(args.slice(start, index + word.length));
  }
  const count = terms.includes('=') ? terms.indexOf('=') - 1 : terms.length;
  const [first, ...rest] = terms.slice(0, count);
  const key = literalOf(first);
  if (key === undefined) throw new Unconvertible('its key is computed');
  // A phrase sees the current value anyway.
  if (rest.some((term) => term !== 'this' && term !== '.')) throw new Unconvertible('it has arguments without names');
  const named = new Map<string, string>();
  for (let index = count; index < terms.length; index += 3) {
    const [name, equals, value] = terms.slice(index, index + 3);
    if (!name || equals !== '=' || !value) throw new Unconvertible('its arguments cannot be read');
    named.set(name, value);
  }
  return { key, named };
}

function requestOf({ key, named }: Call): Request {
  const fixed = (option: string): string | undefined => literalOf(named.get(option));
  const option =
    OTHER_OPTIONS.find((each) => named.has(each)) ??
    (named.has('ns') && fixed('ns') === undefined ? 'ns' : undefined) ??
    (/^(true|false)$/.test(named.get('ordinal') ?? 'false') ? undefined : 'ordinal');
  if (option) throw new Unconvertible(`a phrase has nothing like its option "${option}"`);
  return {
    key,
    namespace: fixed('ns'),
    counted: named.has('count'),
    ordinal: named.get('ordinal') === 'true',
    context: fixed('context'),
    anyContext: named.has('context') && fixed('context') === undefined,
    given: [...named.keys()],
  };
}

function referenceTo(
  call: Call,
  catalog: Catalog,
  isEscaped: boolean,
  remark: (message: string) => void,
): { name: string; args: string[]; hasLines: boolean } {
  const request = requestOf(call);
  let phrase = catalog.phraseFor(request);
  const pieces = [...phrase.messages.values()].flatMap(piecesOf);
  if (isEscaped) {
    const texts = pieces.flatMap((piece) => (piece.kind === 'text' ? [piece.text] : []));
    // Such a text makes sense only if the helper returned a SafeString.
    if (texts.some((text) => ELEMENT.test(text)))
      remark(`now prints the HTML in "${phrase.name}" as markup. Check that the old helper did too`);
    else if (texts.some((text) => /<[a-z/!?]|<$/i.test(text)) || pieces.some((piece) => 'raw' in piece && piece.raw))
      phrase = catalog.phraseFor(request, escaped);
  }
  const read = new Set([...phrase.messages.values()].flatMap((message) => [...variablesOf(message)]));
  for (const option of LOCALE_OPTIONS) {
    if (!read.has(option) && literalOf(call.named.get(option)) !== undefined)
      throw new Unconvertible("it names a language, and a phrase is in the template's");
  }
  const args = [...call.named].filter(([name]) => read.has(name)).map(([name, value]) => `${name}=${value}`);
  const hasLines = pieces.some((piece) => piece.kind === 'text' && piece.text.includes('\n'));
  return { name: phrase.name, args, hasLines };
}

/** Two braces escaped the whole result, but a phrase's own text is never escaped. */
function escaped(message: Message): Message {
  return mapPieces(message, (piece) => {
    if (piece.kind === 'value') return [{ ...piece, raw: false }];
    return [piece.kind === 'text' ? { ...piece, text: piece.text.replace(/[<>&]/g, escapeHtml) } : piece];
  });
}
