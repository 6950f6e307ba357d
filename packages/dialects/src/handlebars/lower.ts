/** Nests a template's tags into core's tree. */
import { checkDepth, type Node, type PartialNode, syntaxError } from '@barbershop/core/syntax';
import { blockConditionOf } from './blocks.js';
import { current, lowerHash, lowerPhrase, lowerTerm, type NameScope, spellingOf } from './expressions.js';
import { continuesChain, scan, sliceOf, type Tag } from './scan.js';
import { type Phrase, TagReader } from './terms.js';
import { trimWhiteSpace } from './white-space.js';

interface Block {
  readonly tag: Tag;
  /** What its closing tag must say. A block that `else` opened has none of its own. */
  readonly name: string | undefined;
  /** Where nodes go, and the block parameters that they see. */
  nodes: Node[];
  aliases: readonly string[];
  /** Where they go after an `else`, until there has been one. */
  rest: Node[] | undefined;
}

export function lower(text: string): Node[] {
  const { tokens, indents, lineBreaks } = trimWhiteSpace(text, scan(text));
  const reader = new TagReader(text);
  const root: Node[] = [];
  const blocks: Block[] = [];
  const scope: NameScope = { text, isAlias: (name) => blocks.some(({ aliases }) => aliases.includes(name)) };
  const add = (node: Node): void => void (blocks.at(-1)?.nodes ?? root).push(node);

  const read = (tag: Tag): Phrase => {
    const phrase = reader.read(tag);
    if (phrase.aliases.length > 0) throw syntaxError('Only a block can have block parameters', text, tag.span);
    return phrase;
  };

  const open = (tag: Tag): void => {
    checkDepth(blocks.length + 1, text, tag.span);
    const phrase = reader.read(tag);
    const { negated, ...meaning } = blockConditionOf(phrase, scope);
    const { aliases } = phrase;
    if (aliases.length > (meaning.mode === 'if' || tag.kind === 'inverse' ? 0 : meaning.mode === 'with' ? 1 : 2))
      throw syntaxError(`This block has no value for the block parameter "${aliases.at(-1)}"`, text, tag.span);
    const body: Node[] = [];
    const otherwise: Node[] = [];
    add({ kind: 'section', ...meaning, aliases, body, otherwise, span: tag.span });
    const [nodes, rest] = negated === (tag.kind === 'inverse') ? [body, otherwise] : [otherwise, body];
    blocks.push({ tag, name: tag.kind === 'else' ? undefined : spellingOf(phrase.head), nodes, rest, aliases });
  };

  const openPartial = (tag: Tag): void => {
    checkDepth(blocks.length + 1, text, tag.span);
    const phrase = read(tag);
    const body: Node[] = [];
    add(
      tag.kind === 'inline'
        ? inlineOf(tag, phrase, body, text)
        : { ...partialOf(tag, phrase, '', scope), body, failover: true },
    );
    blocks.push({ tag, name: spellingOf(phrase.head), nodes: body, rest: undefined, aliases: [] });
  };

  const turn = (tag: Tag): void => {
    const block = blocks.at(-1);
    if (block?.tag.kind === 'inline' || block?.tag.kind === 'partialBlock')
      throw syntaxError('A partial\'s block cannot have an "else"', text, tag.span);
    if (!block?.rest)
      throw syntaxError(block ? 'This block already has an "else"' : 'This "else" is in no block', text, tag.span);
    Object.assign(block, { nodes: block.rest, rest: undefined, aliases: [] });
    if (continuesChain(text, tag)) open(tag);
  };

  const close = (tag: Tag): void => {
    const { head, args, hash } = read(tag);
    const [block] = blocks.splice(blocks.findLastIndex(({ name }) => name !== undefined));
    if (!block) throw syntaxError(`${sliceOf(text, tag.span)} closes no block`, text, tag.span);
    if (block.name !== spellingOf(head) || args.length + hash.length > 0)
      throw syntaxError(`Expected {{/${block.name}}}, found ${sliceOf(text, tag.span)}`, text, tag.span);
  };

  for (const token of tokens) {
    const { span } = token;
    if (!('content' in token)) {
      if (span.start < span.end) add({ kind: 'text', text: sliceOf(text, span), span });
    } else if (token.kind === 'value' || token.kind === 'raw') {
      const value = lowerPhrase(read(token), scope);
      add({ kind: 'output', value, raw: token.kind === 'raw', separator: ',', span });
    } else if (token.kind === 'partial') {
      const partial = partialOf(token, read(token), indents.get(token) ?? '', scope);
      const lineBreak = lineBreaks.get(token);
      add(lineBreak ? { ...partial, standalone: { indent: '', lineBreak } } : partial);
    } else if (token.kind === 'open' || token.kind === 'inverse') open(token);
    else if (token.kind === 'partialBlock' || token.kind === 'inline') openPartial(token);
    else if (token.kind === 'else') turn(token);
    else if (token.kind === 'close') close(token);
  }
  const unclosed = blocks.findLast(({ name }) => name !== undefined);
  if (unclosed) throw syntaxError('This block is never closed', text, unclosed.tag.span, `add {{/${unclosed.name}}}`);
  return root;
}

function inlineOf({ span }: Tag, { head, args, hash }: Phrase, body: readonly Node[], text: string): PartialNode {
  if (spellingOf(head) !== 'inline')
    throw syntaxError('Decorators other than "inline" are not supported', text, head.span);
  const [name] = args;
  if (name?.kind !== 'literal' || args.length + hash.length > 1)
    throw syntaxError('An inline partial takes just its name, in quotes', text, span, 'write {{#*inline "name"}}');
  return { kind: 'partial', name: name.spelling, inline: true, body, span };
}

function partialOf({ span }: Tag, phrase: Phrase, indent: string, scope: NameScope): PartialNode {
  const { head, args } = phrase;
  const [given, extra] = args;
  const name = spellingOf(head);
  if (name === undefined)
    throw syntaxError(
      'Dynamic partials are not supported',
      scope.text,
      head.span,
      'choose between partials with {{#if}}',
    );
  if (extra) throw syntaxError(`A partial takes 1 context, found ${args.length}`, scope.text, extra.span);
  const context = given ? lowerTerm(given, scope) : current(span);
  return { kind: 'partial', name, context, named: lowerHash(phrase, scope), indent, span };
}
