import Mustache, { type TemplateSpans } from 'mustache';
import type { Span } from '../diagnostics/location.js';
import { parseExpression } from './expression.js';
import { OUTLINE_DELIMITERS, type Outline, outlineOf, type Tag } from './outline.js';
import { checkDepth, syntaxError } from './parse.js';
import type { Node, PartialNode, Syntax } from './tree.js';

/** Mustache's six required modules, with pipes and calls inside tags. The default syntax. */
export const mustache: Syntax = {
  name: 'mustache',
  parse(text) {
    const outline = outlineOf(text);
    return lower(tokenize(text, outline), text, outline, 0);
  },
};

function tokenize(text: string, outline: Outline): TemplateSpans {
  // The package's default writer remembers every template for ever; a private one goes with this call.
  const writer = Object.assign(new Mustache.Writer(), { templateCache: undefined });
  try {
    return writer.parse(outline.text, OUTLINE_DELIMITERS);
  } catch (error) {
    throw unpairedSection(text, outline) ?? error;
  }
}

function lower(tokens: TemplateSpans, text: string, outline: Outline, depth: number): Node[] {
  const nodes: Node[] = [];
  for (const [index, token] of tokens.entries()) {
    const [type, , start, end, children] = token;
    const tag = outline.tags.get(start);
    if (tag === undefined) {
      const span = { start: outline.offsets.get(start) ?? 0, end: outline.offsets.get(end) ?? text.length };
      nodes.push({ kind: 'text', text: text.slice(span.start, span.end), span });
      continue;
    }
    const span: Span = { start: tag.start, end: tag.end };
    if (type === '&') {
      nodes.push({ kind: 'output', value: parseExpression(text, tag.content), raw: tag.sigil !== '', span });
    } else if (type === '>') {
      nodes.push(lowerPartial(text, tag, tokens[index + 1]?.[2] === end));
    } else if (Array.isArray(children)) {
      checkDepth(depth + 1, text, span);
      const inner = lower(children, text, outline, depth + 1);
      const [body, otherwise] = type === '#' ? [inner, []] : [[], inner];
      nodes.push({ kind: 'section', value: parseExpression(text, tag.content), body, otherwise, span });
    }
  }
  return nodes;
}

const BLANK_TO_LINE_END = /[ \t]*(\r?\n|$)/y;

/** `followed` says that the parser kept what comes next, so the line was not taken for standalone. */
function lowerPartial(text: string, { start, end, content }: Tag, followed: boolean): PartialNode {
  const partial = { kind: 'partial', name: text.slice(content.start, content.end), span: { start, end } } as const;
  if (followed) return partial;
  let lineStart = start;
  while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--;
  BLANK_TO_LINE_END.lastIndex = end;
  const lineBreak = BLANK_TO_LINE_END.exec(text)?.[1];
  if (lineBreak === undefined || (lineStart > 0 && text[lineStart - 1] !== '\n')) return partial;
  return { ...partial, standalone: { indent: text.slice(lineStart, start), lineBreak } };
}

/** The parser's own message names neither the place of the opening tag nor the mend. */
function unpairedSection(text: string, outline: Outline): Error | undefined {
  const nameOf = (tag: Tag): string => text.slice(tag.content.start, tag.content.end);
  const hintFor = (tag: Tag): string =>
    /^(each|if|unless|with)\s/.test(nameOf(tag))
      ? 'this looks like Handlebars; in Mustache write {{#name}}…{{/name}}'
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
