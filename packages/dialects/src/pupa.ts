import { checkDepth, type Syntax } from '@barbershop/core/syntax';
import { fill, isObject, valueAt, wrongArgument } from './braces/fill.js';
import { flatSyntax, nameAt, output, spanAt } from './braces/lower.js';
import { type PlaceholderOptions, printPlaceholder } from './braces/placeholders.js';
import { type Grammar, scan } from './braces/scan.js';
import { splitAt, trimmed, type Word } from './braces/words.js';
import { ownProperty } from './own-property.js';

export { MissingValueError } from './braces/placeholders.js';

/** A tag names a filter that `filters` lacks, and `ignoreMissing` is off. */
export class MissingFilterError extends Error {
  override name = 'MissingFilterError' as const;
  filterName: string;
  constructor(filterName: string) {
    super(`Missing filter: ${filterName}`);
    this.filterName = filterName;
  }
}

export interface Options extends PlaceholderOptions {
  /** For `{name | trim | upper}`. They run from left to right, before `transform`, and never on `undefined`. */
  filters?: Record<string, (value: unknown) => unknown> | undefined;
}

interface Placeholder {
  readonly key: string;
  readonly path: readonly string[];
  readonly filters: readonly Word[];
}

const KEY = /^(?:\d+|[A-Za-z_$][\w$.\\-]*)$/;
const FILTER = /^[A-Za-z_$][\w$]*$/;

function pathOf(key: string): string[] {
  if (!key.includes('.')) return [key];
  return key.includes('\\') ? key.split(/(?<!\\)\./).map((step) => step.replaceAll('\\.', '.')) : key.split('.');
}

const grammar: Grammar<Placeholder> = {
  escapes: true,
  // `{{a}` is text, but `{a}}` is a tag and a brace.
  depth: (opening, closing) => (opening === 1 ? 1 : closing === 1 ? 0 : 2),
  read(body, start) {
    const pipe = body.indexOf('|');
    const key = (pipe < 0 ? body : body.slice(0, pipe)).trimEnd();
    if (!KEY.test(key)) return undefined;
    const filters = pipe < 0 ? [] : splitAt({ text: body, start }, '|').slice(1).map(trimmed);
    return filters.every(({ text }) => FILTER.test(text)) ? { key, path: pathOf(key), filters } : undefined;
  },
};

/**
 * Fills `{key}` and, escaped for HTML, `{{key}}`. Unlike pupa 3, it reads own properties only.
 *
 * @example
 * pupa('Hi {user.name}', { user: { name: 'Ada' } }); // 'Hi Ada'
 */
export default function pupa(template: string, data: object, options: Options = {}): string {
  const tags = scan(template, grammar);
  if (!isObject(data)) throw wrongArgument('an `object` or `Array` in the second argument', data);
  return fill(template, grammar, tags, (tag) => {
    let value = valueAt(data, tag.content.path);
    for (const { text: name } of tag.content.filters) {
      const filter = ownProperty(options.filters, name);
      if (typeof filter !== 'function') {
        if (options.ignoreMissing) return template.slice(tag.start, tag.end);
        throw new MissingFilterError(name);
      }
      if (value !== undefined) value = filter(value);
    }
    return printPlaceholder(value, tag, template, options);
  });
}

/** Filters are built-in or installed functions. The field's encoding decides escaping, whatever the braces. */
export const syntax: Syntax = /* @__PURE__ */ flatSyntax('pupa', grammar, (tag, text) => {
  const { key, path, filters } = tag.content;
  checkDepth(filters.length + 1, text, tag.body);
  let value = nameAt(tag.body.start, key, path);
  for (const { text: name, start } of filters) value = { kind: 'call', name, args: [value], span: spanAt(start, name) };
  return output(value, tag);
});
