/** Has `@handlebars/parser` read what a tag holds, and gives each term its exact place. */
import { checkDepth, limitError, type Span, syntaxError } from '@barbershop/core/syntax';
import { parseWithoutProcessing } from '@handlebars/parser';
import type { Parsed, ParsedArguments, ParsedBlock, ParsedPath } from './parsed.js';
import { readPlainNames } from './plain-names.js';
import { sliceOf, type Tag } from './scan.js';

export type Term = { readonly span: Span } & (
  | { readonly kind: 'path'; readonly path: ParsedPath; readonly parts: readonly string[] }
  | { readonly kind: 'literal'; readonly value: string | number | boolean | null; readonly spelling: string }
  | ({ readonly kind: 'call' } & Phrase)
);

/** A helper with its arguments, or a lone name. */
export interface Phrase {
  readonly head: Term;
  readonly args: readonly Term[];
  readonly hash: readonly { readonly name: string; readonly value: Term; readonly span: Span }[];
  /** Its block parameters. */
  readonly aliases: readonly string[];
  readonly span: Span;
}

/** Words and brackets in the order of the parser's tree, whose own places are wrong after a `[`. */
const WORD = /"(?:\\"|[^"])*"|'(?:\\'|[^'])*'|[()]|(?:\[(?:\\\]|[^\]])*\]|[^\s()="'[])+/g;

/** The parser takes tens of microseconds a tag, so a megabyte of different ones would take seconds. */
const MAX_PARSES = 5000;

export class TagReader {
  /** Templates repeat their tags, and the parser is the costly step. */
  readonly #parsed = new Map<string, ParsedBlock>();
  #parses = 0;
  #words: Span[] = [];
  #next = 0;

  constructor(readonly text: string) {}

  read(tag: Tag): Phrase {
    const content = sliceOf(this.text, tag.content);
    const { start } = tag.content;
    let depth = 0;
    this.#next = 0;
    this.#words = [];
    WORD.lastIndex = 0;
    for (let found = WORD.exec(content); found; found = WORD.exec(content)) {
      const { 0: word, index } = found;
      this.#words.push({ start: start + index, end: start + index + word.length });
      if (word === ')') depth--;
      if (word === '(') checkDepth(++depth, this.text, tag.span);
    }
    const { params, hash, program } = this.#parse(content, tag);
    const [head] = params;
    if (!head) throw syntaxError('Expected a name in this tag', this.text, tag.span);
    return this.#phrase(head, params.slice(1), hash, program?.blockParams);
  }

  #parse(content: string, tag: Tag): ParsedBlock {
    const block = this.#parsed.get(content) ?? readPlainNames(content) ?? this.#parseInFull(content, tag);
    this.#parsed.set(content, block);
    return block;
  }

  /** As a helper's arguments, where any term is allowed. Only block parameters need a block, which is slower. */
  #parseInFull(content: string, tag: Tag): ParsedBlock {
    if (++this.#parses > MAX_PARSES) {
      throw limitError(
        'A text may hold at most 5,000 different tags that are more than plain names',
        this.text,
        tag.span,
      );
    }
    const wrapped = content.includes('|') ? `{{#_ ${content} }}{{/_}}` : `{{_ ${content}}}`;
    try {
      return parseWithoutProcessing(wrapped).body[0] as ParsedBlock;
    } catch (error) {
      const message = error instanceof Error ? error.message : '';
      const cause = /^Invalid path: \S+/.exec(message)?.[0] ?? `Handlebars cannot read "${content.trim()}"`;
      const hint = 'write a helper as {{name argument key=value}}, and an odd name as [odd name]';
      throw syntaxError(cause, this.text, tag.span, hint);
    }
  }

  #word(): Span {
    return this.#words[this.#next++] ?? this.#words.at(-1) ?? { start: 0, end: 0 };
  }

  #phrase(
    name: Parsed,
    params: readonly Parsed[],
    pairs: ParsedArguments['hash'],
    aliases: readonly string[] = [],
  ): Phrase {
    const head = this.#term(name);
    const args = params.map((param) => this.#term(param));
    const hash = (pairs?.pairs ?? []).map(({ key, value }) => ({
      name: key,
      span: this.#word(),
      value: this.#term(value),
    }));
    const twice = hash.find(({ name: key }, index) => hash.findIndex((other) => other.name === key) < index);
    if (twice) throw syntaxError(`The argument "${twice.name}" is given twice`, this.text, twice.span);
    const { end } = (hash.at(-1)?.value ?? args.at(-1) ?? head).span;
    return { head, args, hash, aliases, span: { start: head.span.start, end } };
  }

  #term(node: Parsed): Term {
    const span = this.#word();
    if (node.type === 'SubExpression') {
      const phrase = this.#phrase(node.path, node.params, node.hash);
      return { ...phrase, kind: 'call', span: { start: span.start, end: this.#word().end } };
    }
    if (node.type === 'PathExpression') {
      const parts = node.parts.filter((part) => typeof part === 'string');
      if (parts.length === node.parts.length) return { kind: 'path', path: node, parts, span };
      throw syntaxError(
        'A path that starts with a subexpression is not supported',
        this.text,
        span,
        'use {{#with (…)}}',
      );
    }
    if (node.type === 'HashLiteral') throw syntaxError('Hash literals are not supported', this.text, span);
    const spelling = node.type === 'UndefinedLiteral' ? 'undefined' : String(node.value);
    return { kind: 'literal', value: node.value ?? null, spelling, span };
  }
}
