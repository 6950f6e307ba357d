import type { Expression, Syntax } from '@barbershop/core/syntax';
import { entryOf, fill, isObject, wrongArgument } from './braces/fill.js';
import { flatSyntax, nameAt, output, textNodes } from './braces/lower.js';
import { type Grammar, scan, withoutEscapes } from './braces/scan.js';

export interface Options {
  /** For a missing value whose tag has no default of its own. */
  default?: string | undefined;
  /** Goes between the items of a list; `','` by default. */
  separator?: string | undefined;
}

interface Token {
  readonly name: string;
  readonly fallback: string | undefined;
}

function grammarOf(notName: RegExp): Grammar<Token> {
  return {
    escapes: true,
    depth: () => 1,
    read(body) {
      const colon = body.indexOf(':');
      const name = colon < 0 ? body : body.slice(0, colon);
      if (notName.test(name)) return undefined;
      return { name, fallback: colon < 0 ? undefined : withoutEscapes(body.slice(colon + 1)) };
    },
  };
}

const plainNames = /* @__PURE__ */ grammarOf(/^$|[^\p{L}\p{M}\p{N}_]/u);
/** Fields and facets need dots. */
const dottedNames = /* @__PURE__ */ grammarOf(/^$|^\.|\.$|[^\p{L}\p{M}\p{N}_.]/u);

/** Any iterable, except one with a text of its own, such as a Buffer or URLSearchParams. */
function isList(value: unknown): value is Iterable<unknown> {
  if (Array.isArray(value) || value instanceof Set) return true;
  if (!isObject(value) || !(Symbol.iterator in value)) return false;
  return [undefined, Object.prototype.toString, Array.prototype.toString].includes(value.toString);
}

/**
 * Reads a template once, and gives the function that fills its `{name}` and `{name:default}`. A value that is null or
 * absent takes the tag's default, then the template's, then `''`. Nothing is escaped.
 *
 * @example
 * microTemplate<{ name?: string }>('Hi {name:there}')({}); // 'Hi there'
 */
export function microTemplate<Context extends object = object>(
  template: string,
  options: Options = {},
): (context: Context) => string {
  const tags = scan(template, plainNames);
  if (!isObject(options)) throw wrongArgument('options such as `{ default }` in the second argument', options);
  const spare = options.default ?? '';
  const separator = options.separator ?? ',';
  return (context) => {
    if (!isObject(context)) throw wrongArgument('an `object` or `Map` as the context', context);
    // An iterator gives its items once, and several tags may print it.
    let joined: Map<unknown, string> | undefined;
    return fill(template, plainNames, tags, ({ content }) => {
      const value = entryOf(context, content.name) ?? content.fallback ?? spare;
      if (!isList(value)) return String(value);
      joined ??= new Map();
      const text = joined.get(value) ?? Array.from(value).join(separator);
      joined.set(value, text);
      return text;
    });
  };
}

/** A default is template text, which translators see. It stands in for an absent value, not for an empty one. */
export const syntax: Syntax = /* @__PURE__ */ flatSyntax('micro-template', dottedNames, (tag, text) => {
  const name = nameAt(tag.body.start, tag.content.name);
  if (tag.content.fallback === undefined) return output(name, tag);
  const value: Expression = { kind: 'call', name: 'present', args: [name], span: name.span };
  const opening = { start: tag.start, end: name.span.end + 1 };
  const otherwise = textNodes(text, { start: opening.end, end: tag.body.end }, true);
  return { kind: 'section', value, body: [output(name, opening)], otherwise, span: opening };
});
