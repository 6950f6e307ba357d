import Mustache, { type TemplateSpans } from 'mustache';
import type { Span } from '../diagnostics/location.js';
import { parseExpression } from './expression.js';
import { OUTLINE_DELIMITERS, type Outline, outlineOf, standaloneOf, type Tag } from './outline.js';
import { checkDepth, checkParts, partsOf, syntaxError } from './parse.js';
import type { Expression, Node, PartialNode, Syntax } from './tree.js';

/** Mustache's six required modules, with pipes and calls inside tags. The default syntax. */
export const mustache: Syntax = {
  name: 'mustache',
  parse(text) {
    const outline = outlineOf(text);
    let parts = 0;
    const read = (tag: Tag): Expression => {
      const expression = parseExpression(text, tag.content);
      parts += partsOf(expression);
      checkParts(parts, text, tag);
      return expression;
    };
    return lower(tokenize(text, outline), text, outline, read, 0);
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

function lower(
  tokens: TemplateSpans,
  text: string,
  outline: Outline,
  read: (tag: Tag) => Expression,
  depth: number,
): Node[] {
  const nodes: Node[] = [];
  for (const [type, , start, end, children] of tokens) {
    const tag = outline.tags.get(start);
    if (tag === undefined) {
      const span = { start: outline.offsets.get(start) ?? 0, end: outline.offsets.get(end) ?? text.length };
      nodes.push({ kind: 'text', text: text.slice(span.start, span.end), span });
      continue;
    }
    const span: Span = { start: tag.start, end: tag.end };
    if (tag.sigil === '>') {
      nodes.push(lowerPartial(text, tag, span));
    } else if (type === '&') {
      nodes.push({ kind: 'output', value: read(tag), raw: tag.sigil !== '', span });
    } else if (Array.isArray(children)) {
      checkDepth(depth + 1, text, span);
      const inner = lower(children, text, outline, read, depth + 1);
      const [body, otherwise] = type === '#' ? [inner, []] : [[], inner];
      nodes.push({ kind: 'section', value: read(tag), body, otherwise, span });
    }
  }
  return nodes;
}

function lowerPartial(text: string, { content }: Tag, span: Span): PartialNode {
  const partial = { kind: 'partial', name: text.slice(content.start, content.end), span } as const;
  const standalone = standaloneOf(text, span);
  return standalone ? { ...partial, standalone } : partial;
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
