import { entryOf, isObject, wrongArgument } from '../braces/fill.js';
import { nest, type Part, type Rules } from '../braces/nest.js';
import { scan } from '../braces/scan.js';
import { grammarOf } from './grammar.js';

/** A text or a number prints, a boolean shows or hides its section, and a list repeats it. */
export type TagValue = string | number | bigint | boolean | null | undefined | readonly Tags[] | object;
/** An object, a `Map`, or a function that is given a tag's name without its braces. */
export type Tags = ((name: string) => TagValue) | object;
export type Renderer = (tags: Tags) => string;

/** Whatever stands between braces on one line is a tag. */
const grammar = /* @__PURE__ */ grammarOf(/[\n\r]/);

/** Rendering recurses, and names are searched for outwards. */
const MOST_DEPTH = 256;

const RULES: Rules = {
  // Like any tag without a value, it prints as nothing.
  unopened: () => {},
  depth(depth) {
    if (depth > MOST_DEPTH) throw new RangeError(`Sections may be nested at most ${MOST_DEPTH} deep`);
  },
};

interface Scope {
  readonly tags: unknown;
  readonly outer?: Scope;
}

/** Reads a template once, and gives the function that fills it. */
export function renderTemplate(template: string): Renderer;
/**
 * Fills `{name}`, and repeats or hides `{name}…{/name}`. What is missing prints as nothing, and nothing is escaped.
 *
 * @example
 * renderTemplate('{items}- {name}{/items}', { items: [{ name: 'Tea' }, { name: 'Jam' }] }); // '- Tea\n- Jam'
 */
export function renderTemplate(template: string, tags: Tags): string;
export function renderTemplate(template: string, ...given: [] | [Tags]): Renderer | string {
  const marks = scan(template, grammar);
  const parts = nest(template.length, marks, RULES);
  const renderer: Renderer = (tags) => {
    if (typeof tags !== 'function' && !isObject(tags))
      throw wrongArgument('an `object` or `function` as the tags', tags);
    return render(template, parts, { tags });
  };
  return given.length === 0 ? renderer : renderer(given[0]);
}

function render(template: string, parts: readonly Part[], scope: Scope): string {
  let text = '';
  for (const part of parts) {
    if (part.kind === 'text') {
      text += template.slice(part.span.start, part.span.end);
      continue;
    }
    const { content, start, end } = part.tag;
    const value = lookUp(content.name, scope);
    if (value === undefined || value === null) continue;
    if (part.kind === 'section') text += renderSection(template, part.body, value, scope);
    else text += Array.isArray(value) ? template.slice(start, end) : String(value);
  }
  return text;
}

function renderSection(template: string, body: readonly Part[], value: unknown, outer: Scope): string {
  if (Array.isArray(value)) return value.map((tags) => render(template, body, { tags, outer })).join('\n');
  if (typeof value === 'boolean') return value ? render(template, body, outer) : '';
  if (isObject(value) || typeof value === 'function') return render(template, body, { tags: value, outer });
  // A text fills its tag wherever that stands, and the closing tag has no value.
  return String(value) + render(template, body, outer);
}

/** An item sees the values around it but not the lists, since loops over those would multiply. */
function lookUp(name: string, innermost: Scope): unknown {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) {
    const { tags } = scope;
    const value: unknown = typeof tags === 'function' ? tags(name) : isObject(tags) ? entryOf(tags, name) : undefined;
    if (value !== undefined) return scope !== innermost && Array.isArray(value) ? undefined : value;
  }
  return undefined;
}
