/** Parses a file as YAML in which every scalar is the text that was typed. */
import { BarberError, type Diagnostic } from '@barbershop/core';
import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  parseAllDocuments,
  type YAMLMap,
} from 'yaml';
import { problemAt, refusal } from './problem.js';
import { explainError, QUOTE_IT, unquotedTag } from './quoting.js';
import { placeIn, type TextFile } from './text-file.js';

export interface YamlFile extends TextFile {
  /** Absent where the file holds only comments and white space. */
  readonly top: ParsedNode | undefined;
  /** The nodes that an alias stands for. */
  readonly aliased: ReadonlySet<ParsedNode>;
  /** Follows an alias. */
  resolve(node: ParsedNode): ParsedNode;
}

export type YamlMap = YAMLMap.Parsed;
export type YamlPair = YamlMap['items'][number];

/** The parser's time and memory go by tokens, of which a text of any length is one or two. */
const MAX_TOKENS = 100_000;
/** Counted with every alias spelled out. */
const MAX_NODES = 50_000;
const MAX_ALIASES = 100;
const MAX_DEPTH = 200;
const MAX_PROBLEMS = 20;
const ESCAPE = /\\(?:[0abtnvfre "/\\N_LP\t\n]|(?:x|u\p{AHex}{2}|U00(?:0\p{AHex}|10)\p{AHex}{2})\p{AHex}{2})/gu;

export function parseYamlFile(source: TextFile): YamlFile {
  if (source.text.length > MAX_TOKENS / 4) checkTokens(source);
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, logLevel: 'silent' } as const;
  const [document, second] = [...parseAllDocuments(source.text, options)].filter(hasContent);
  const top = document?.contents ?? undefined;
  const [error] = document?.errors ?? [];
  if (error?.code === 'RESOURCE_EXHAUSTION') throw tooComplex(source);

  const { origins, slips, problems } = inspectYaml(source, top);
  // After its first error the parser only guesses, so what else it finds would mislead.
  if (slips.length > 0) throw new BarberError(slips);
  if (error) throw new BarberError([explainError(source, error)]);
  if (problems.length > 0) throw new BarberError(problems);
  if (second) {
    const hint = 'give each locale and version a file of its own';
    throw refusal(placeIn(source, second.range[0]), 'The file holds several YAML documents', hint, 'syntax');
  }
  return {
    ...source,
    top,
    aliased: new Set(origins.values()),
    resolve: (node) => (isAlias(node) && origins.get(node)) || node,
  };
}

function hasContent({ contents, errors }: Document.Parsed): boolean {
  return errors.length > 0 || (contents !== null && contents.range[0] < contents.range[1]);
}

function checkTokens(source: TextFile): void {
  let tokens = 0;
  for (const token of new Lexer().lex(source.text)) {
    // The parser makes an error object for each bad escape.
    tokens += token.startsWith('"') ? token.replace(ESCAPE, '').split('\\').length : 1;
    if (tokens > MAX_TOKENS) throw tooComplex(source);
  }
}

function tooComplex({ file }: TextFile): BarberError {
  return refusal({ file }, 'The YAML has too many entries, aliases or levels for one file', undefined, 'limit');
}

interface YamlFindings {
  readonly origins: Map<Alias, ParsedNode>;
  /** Unquoted tags, which explain the parser's errors better than it does. */
  readonly slips: Diagnostic[];
  readonly problems: Diagnostic[];
}

/** Binds the aliases, and finds what YAML would accept but read otherwise than it was meant. */
function inspectYaml(source: TextFile, top: ParsedNode | undefined): YamlFindings {
  const found: YamlFindings = { origins: new Map(), slips: [], problems: [] };
  const anchors = new Map<string, { node: ParsedNode; size: number }>();
  const report = (start: number, end: number, message: string, hint: string): void => {
    if (found.problems.length < MAX_PROBLEMS)
      found.problems.push(problemAt(placeIn(source, start, end), message, hint, 'syntax'));
  };
  const reportMark = (node: ParsedNode, mark: string, kind: string): void => {
    const start = Math.max(0, source.text.lastIndexOf(mark, node.range[0]));
    report(start, node.range[0], `YAML takes the leading ${mark[0]} for ${kind}, and drops it from the text`, QUOTE_IT);
  };

  const sizeOfAlias = (alias: Alias.Parsed): number => {
    const origin = anchors.get(alias.source);
    if (origin) found.origins.set(alias, origin.node);
    else
      report(
        alias.range[0],
        alias.range[1],
        `YAML takes the leading * for an alias, but no anchor &${alias.source} comes before it`,
        QUOTE_IT,
      );
    if (found.origins.size > MAX_ALIASES) throw tooComplex(source);
    return origin?.size ?? 1;
  };

  const checkKeys = ({ items }: YamlMap): void => {
    const seen = new Map<unknown, number>();
    for (const { key } of items) {
      if (!isScalar(key)) continue;
      const first = seen.get(key.value);
      if (first === undefined) seen.set(key.value, key.range[0]);
      else if (found.problems.length < MAX_PROBLEMS) {
        const message = `Duplicate key "${key.value}": it is also on line ${placeIn(source, first).line}`;
        report(key.range[0], key.range[1], message, 'keep one of them');
      }
    }
  };

  const sizeOf = (node: ParsedNode | null, depth: number): number => {
    if (!isNode(node)) return 0;
    if (isAlias(node)) return sizeOfAlias(node);
    if (!isScalar(node) && source.text.startsWith('{{', node.range[0])) {
      if (found.slips.length < MAX_PROBLEMS) found.slips.push(unquotedTag(source, node.range[0]));
      return 1;
    }
    if (depth > MAX_DEPTH) throw tooComplex(source);
    if (node.tag && !/^tag:yaml\.org,2002:(str|map|seq)$/.test(node.tag))
      reportMark(node, node.tag.replace(/^tag:.*:/, '!!'), 'a tag');
    if (isMap(node)) checkKeys(node);
    const children = isMap(node) ? node.items.flatMap(({ key, value }) => [key, value]) : isSeq(node) ? node.items : [];
    const size = children.reduce((sum: number, child) => sum + sizeOf(child, depth + 1), 1);
    if (size > MAX_NODES) throw tooComplex(source);
    // An anchor counts from its end, so that nothing can hold itself.
    if (node.anchor) anchors.set(node.anchor, { node, size });
    if (node.anchor?.includes(';')) reportMark(node, `&${node.anchor}`, 'an anchor');
    return size;
  };

  sizeOf(top ?? null, 0);
  return found;
}

export function nameOf({ key }: YamlPair): string {
  return isScalar(key) ? String(key.value ?? '') : String(key);
}

/** The node as texts, lists and objects. */
export function plainValueOf(yaml: YamlFile, given: ParsedNode | null): unknown {
  const node = given && yaml.resolve(given);
  if (isMap(node)) return Object.fromEntries(node.items.map((pair) => [nameOf(pair), plainValueOf(yaml, pair.value)]));
  if (isSeq(node)) return node.items.map((item) => plainValueOf(yaml, item));
  return isScalar(node) ? String(node.value ?? '') : '';
}
