/** What the drop-ins share. A value goes straight to the output, so it is never read as template text. */
import { ownProperty } from '../own-property.js';
import { type Grammar, type Tag, withoutEscapes } from './scan.js';

/** Puts what `print` gives in the place of each of the template's tags. */
export function fill<Content>(
  template: string,
  { escapes }: Grammar<Content>,
  tags: readonly Tag<Content>[],
  print: (tag: Tag<Content>) => string,
): string {
  const escaped = escapes && template.includes('\\');
  let output = '';
  let taken = 0;
  for (const tag of tags) {
    const text = template.slice(taken, tag.start);
    output += (escaped ? withoutEscapes(text) : text) + print(tag);
    taken = tag.end;
  }
  const rest = template.slice(taken);
  return output + (escaped ? withoutEscapes(rest) : rest);
}

export function valueAt(data: unknown, path: readonly string[]): unknown {
  let value = data;
  for (const step of path) value = ownProperty(value, step);
  return value;
}

/** For the dialects from Kotlin, where data is a map. */
export function entryOf(data: object, name: string): unknown {
  return data instanceof Map ? data.get(name) : ownProperty(data, name);
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export function wrongArgument(expected: string, found: unknown): TypeError {
  return new TypeError(`Expected ${expected}, got \`${found === null ? 'null' : typeof found}\``);
}
