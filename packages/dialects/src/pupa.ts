import { checkDepth, type Expression, type Syntax } from '@barbershop/core/syntax';
import { lower } from './braces/lower.js';
import { scan, type Tag } from './braces/scan.js';
import { ownProperty } from './own-property.js';

export class MissingValueError extends Error {
  override readonly name = 'MissingValueError';
  readonly key: string;
  constructor(key: string) {
    super(`Missing a value for ${key ? `the placeholder: ${key}` : 'a placeholder'}`);
    this.key = key;
  }
}

export class MissingFilterError extends Error {
  override readonly name = 'MissingFilterError';
  readonly filterName: string;
  constructor(filterName: string) {
    super(`Missing filter: ${filterName}`);
    this.filterName = filterName;
  }
}

export interface Options {
  /** Leaves a tag as written, and does not throw, when its value or filter is missing. */
  ignoreMissing?: boolean;
  /** Runs after the filters, for missing values too. */
  transform?: (data: { value: unknown; key: string }) => unknown;
  filters?: Record<string, (value: unknown) => unknown>;
}

interface Placeholder {
  readonly key: string;
  readonly path: readonly string[];
  readonly filters: readonly string[];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
// Together these bound the memory that scanned templates hold.
const MOST_CACHED = 256;
const LONGEST_CACHED = 4096;
const cache = new Map<string, readonly (string | Tag<Placeholder>)[]>();

function read(body: string): Placeholder | undefined {
  const [head = '', ...tail] = body.split('|');
  const key = head.trimEnd();
  const filters = tail.map((name) => name.trim());
  if (!/^(?:\d+|[A-Za-z_$][\w$.\\-]*)$/.test(key)) return undefined;
  if (!filters.every((name) => /^[A-Za-z_$][\w$]*$/.test(name))) return undefined;
  return { key, filters, path: key.split(/(?<!\\)\./).map((step) => step.replaceAll('\\.', '.')) };
}

function piecesOf(template: string): readonly (string | Tag<Placeholder>)[] {
  const known = cache.get(template);
  if (known) return known;
  const pieces = scan(template, read);
  if (template.length <= LONGEST_CACHED) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(template, pieces);
  }
  return pieces;
}

function fill({ content, doubled, source }: Tag<Placeholder>, data: object, options: Options): string {
  let value: unknown = data;
  for (const step of content.path) value = ownProperty(value, step);
  for (const name of content.filters) {
    const filter = ownProperty(options.filters, name);
    if (typeof filter !== 'function') {
      if (options.ignoreMissing) return source;
      throw new MissingFilterError(name);
    }
    if (value !== undefined) value = filter(value);
  }
  if (options.transform) value = options.transform({ value, key: content.key });
  if (value === undefined) {
    if (options.ignoreMissing) return source;
    throw new MissingValueError(content.key);
  }
  return doubled ? String(value).replace(/[&<>"']/g, (mark) => ENTITIES[mark] ?? mark) : String(value);
}

/** Fills `{key}` and, escaped for HTML, `{{key}}`. Unlike pupa 3, it reads own properties only. */
export default function pupa(template: string, data: object, options: Options = {}): string {
  if (typeof template !== 'string') {
    throw new TypeError(`Expected a \`string\` in the first argument, got \`${typeof template}\``);
  }
  if (typeof data !== 'object' || data === null) {
    const found = data === null ? 'null' : typeof data;
    throw new TypeError(`Expected an \`object\` or \`Array\` in the second argument, got \`${found}\``);
  }
  let output = '';
  for (const piece of piecesOf(template)) output += typeof piece === 'string' ? piece : fill(piece, data, options);
  return output;
}

/** Filters are built-in or installed functions. The field's encoding decides escaping, whatever the braces. */
export const syntax: Syntax = {
  name: 'pupa',
  parse: (text) =>
    lower(text, read, ({ path, filters }, span) => {
      checkDepth(filters.length, text, span);
      let value: Expression = { kind: 'name', path, span };
      for (const name of filters) value = { kind: 'call', name, args: [value], span };
      return { kind: 'output', value, raw: false, span };
    }),
};
