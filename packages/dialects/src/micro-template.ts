import type { Expression, Syntax } from '@barbershop/core/syntax';
import { entryOf, fill, isObject, wrongArgument } from './braces/fill.js';
import { flatSyntax, nameAt, output, textNodes } from './braces/lower.js';
import { type Grammar, scan, withoutEscapes } from './braces/scan.js';

export interface Options {
  /** For a missing value whose tag has no default of its own. */
  default?: string | undefined;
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

function print(value: unknown): string {
  const isList = Array.isArray(value) || value instanceof Set;
  return isList ? Array.from(value).join(',') : String(value);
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
  return (context) => {
    if (!isObject(context)) throw wrongArgument('an `object` or `Map` as the context', context);
    return fill(template, plainNames, tags, ({ content }) =>
      print(entryOf(context, content.name) ?? content.fallback ?? spare),
    );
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
