import Mustache, { type TemplateSpans } from 'mustache';
import type { Span } from '../diagnostics/location.js';
import { parseExpression, parsePartialCall } from './expression.js';
import { OUTLINE_DELIMITERS, type Outline, outlineOf, standaloneOf } from './outline.js';
import { checkDepth, checkParts, partsOf, syntaxError } from './parse.js';
import { contentOf, isValue, pairedNameOf, scanTags, type Tag } from './tags.js';
import type { Expression, Node, PartialNode, Syntax } from './tree.js';

/** Mustache's six required modules, with pipes and calls inside tags. The default syntax. */
export const mustache: Syntax = {
  name: 'mustache',
  parse(text) {
    const tags = scanTags(text, 'strict');
    const reading: Reading = { text, values: tags.filter(isValue), taken: 0, parts: 0 };
    // Values alone leave the parser nothing to pair and no line to drop.
    if (reading.values.length === tags.length) return lowerStretch(reading, 0, text.length, []);
    const outline = outlineOf(text, tags);
    return lower(reading, tokenize(text, outline), outline, 0);
  },
};

interface Reading {
  readonly text: string;
  /** The tags that print a value, in order, and how many of them have been lowered. */
  readonly values: readonly Tag[];
  taken: number;
  parts: number;
}

function tokenize(text: string, outline: Outline): TemplateSpans {
  // The package's default writer remembers every template for ever; a private one goes with this call.
  const writer = Object.assign(new Mustache.Writer(), { templateCache: undefined });
  try {
    return writer.parse(outline.text, OUTLINE_DELIMITERS);
  } catch (error) {
    throw unpairedSection(text, outline) ?? error;
  }
}

function lower(reading: Reading, tokens: TemplateSpans, outline: Outline, depth: number): Node[] {
  const { text } = reading;
  const nodes: Node[] = [];
  for (const [type, , start, end, children, closerStart] of tokens) {
    const tag = outline.tags.get(start);
    if (tag === undefined) {
      lowerStretch(reading, outline.offsets.get(start) ?? 0, outline.offsets.get(end) ?? text.length, nodes);
      continue;
    }
    const span: Span = { start: tag.start, end: tag.end };
    if (tag.sigil === '>') {
      nodes.push(lowerPartial(reading, tag));
    } else if (Array.isArray(children)) {
      checkDepth(depth + 1, text, span);
      const inner = lower(reading, children, outline, depth + 1);
      if (tag.partialName !== undefined) {
        nodes.push(lowerPartialBlock(reading, tag, inner, outline.tags.get(Number(closerStart)) ?? tag));
        continue;
      }
      const [body, otherwise] = type === '#' ? [inner, []] : [[], inner];
      nodes.push({ kind: 'section', value: read(reading, tag), body, otherwise, span });
    }
  }
  return nodes;
}

/** Adds a stretch of text and values to `nodes`. */
function lowerStretch(reading: Reading, start: number, end: number, nodes: Node[]): Node[] {
  const { text, values } = reading;
  let at = start;
  for (let tag = values[reading.taken]; tag && tag.start < end; tag = values[++reading.taken]) {
    if (at < tag.start) nodes.push(textNode(text, at, tag.start));
    const span: Span = { start: tag.start, end: tag.end };
    nodes.push({ kind: 'output', value: read(reading, tag), raw: tag.sigil !== '', span });
    at = tag.end;
  }
  if (at < end) nodes.push(textNode(text, at, end));
  return nodes;
}

function textNode(text: string, start: number, end: number): Node {
  return { kind: 'text', text: text.slice(start, end), span: { start, end } };
}

function read(reading: Reading, tag: Tag): Expression {
  const expression = parseExpression(reading.text, tag.content);
  reading.parts += partsOf(expression);
  checkParts(reading.parts, reading.text, tag);
  return expression;
}

function lowerPartial({ text }: Reading, tag: Tag): PartialNode {
  const span: Span = { start: tag.start, end: tag.end };
  const spelling = contentOf(text, tag);
  const standalone = standaloneOf(text, span);
  const partial: PartialNode = { kind: 'partial', name: spelling, span, ...(standalone && { standalone }) };
  if (!/\s/.test(spelling)) return partial;
  try {
    return { ...partial, ...parsePartialCall(text, tag.content), spelling };
  } catch {
    // A partial's name may hold anything. If none has this one, the checker says how arguments are written.
    return partial;
  }
}

function lowerPartialBlock({ text }: Reading, tag: Tag, body: readonly Node[], closer: Tag): PartialNode {
  const call = parsePartialCall(text, { start: tag.content.start + 1, end: tag.content.end });
  const lineBreak = standaloneOf(text, closer)?.lineBreak;
  const standalone = lineBreak && { standalone: { indent: '', lineBreak } };
  return { kind: 'partial', ...call, body, span: { start: tag.start, end: tag.end }, ...standalone };
}

/** The parser's own message names neither the place of the opening tag nor the mend. */
function unpairedSection(text: string, outline: Outline): Error | undefined {
  const nameOf = (tag: Tag): string => pairedNameOf(text, tag);
  const hintFor = (tag: Tag): string =>
    /^(each|if|unless|with)\s/.test(nameOf(tag))
      ? 'this looks like Handlebars; in Mustache write {{#name}}…{{/name}}'
      : /^[\w-]+\s+[\w-]+=/.test(nameOf(tag))
        ? `a component opens with #>, as in {{#>${nameOf(tag)}}}`
        : `close it with {{/${nameOf(tag)}}}`;
  const open: Tag[] = [];
  for (const tag of outline.tags.values()) {
    if (tag.sigil === '#' || tag.sigil === '^') open.push(tag);
    if (tag.sigil !== '/') continue;
    const opener = open.pop();
    if (!opener) return syntaxError(`The section "${nameOf(tag)}" is closed but was never opened`, text, tag);
    if (nameOf(opener) !== nameOf(tag)) {
      const message = `Expected the end of the section "${nameOf(opener)}", found the end of "${nameOf(tag)}"`;
      return syntaxError(message, text, tag, hintFor(opener));
    }
  }
  const opener = open.pop();
  return opener && syntaxError(`The section "${nameOf(opener)}" is never closed`, text, opener, hintFor(opener));
}
