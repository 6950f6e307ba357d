/** Spells values as YAML that the reader takes back exactly. */
import type { Scalar } from 'yaml';
import { oddEscapesIn } from './misreading.js';
import { isBlock } from './scalar-offsets.js';

/** What follows a key: the rest of its line, and the lines under it, not yet indented. */
export interface YamlSpelling {
  readonly head: string;
  readonly lines: readonly string[];
}

/** What YAML forbids, or an editor or a decoder would change. */
const FRAGILE = /[^\P{Cc}\n\t]|[\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;
/** Words that other YAML tools would not read as text. */
const KEYWORD = /^(true|false|null|yes|no|on|off|y|n)$/i;

export function survivesInFile(text: string): boolean {
  return !FRAGILE.test(text);
}

export function quoted(text: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(text).replace(new RegExp(FRAGILE, 'gu'), escaped);
  // By its code, an escape cannot be taken for a slip.
  const odd = new Set(oddEscapesIn(json));
  return json.replace(/\\./g, (pair, index: number) => (odd.has(index) ? escaped(JSON.parse(`"${pair}"`)) : pair));
}

/** On one line, as a key or inside brackets needs it. */
export function inline(value: unknown): string {
  if (typeof value === 'string') return /^[a-z][\w.-]*$/i.test(value) && !KEYWORD.test(value) ? value : quoted(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, inner]) => `${inline(key)}: ${inline(inner)}`);
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}

/** Keeps the `style` of the value that it replaces, where that can hold the new one. */
export function spell(value: unknown, style?: Scalar.Type): YamlSpelling {
  const line = (head: string): YamlSpelling => ({ head, lines: [] });
  if (typeof value !== 'string') return line(inline(value));
  if (!survivesInFile(value)) return line(quoted(value));
  if (value.includes('\n') || isBlock(style)) {
    // White space at a block's edges, or at the end of a line, is lost to YAML or to the next editor.
    const fitsBlock = value !== '' && !/^\s|\s$|[ \t]\n/.test(value);
    return fitsBlock ? { head: '|', lines: value.split('\n') } : line(quoted(value));
  }
  if (style === 'QUOTE_SINGLE') return line(`'${value.replaceAll("'", "''")}'`);
  const fitsPlain = /^\p{L}[^#\t]*$/u.test(value) && !/:\s|[:\s]$/.test(value) && !KEYWORD.test(value);
  return line(style === 'PLAIN' && fitsPlain ? value : quoted(value));
}

/** A map with a line for each entry. */
export function spellMap(map: object, spellValue: (value: unknown) => YamlSpelling): YamlSpelling {
  const lines = Object.entries(map).flatMap(([key, value]) =>
    entryText(inline(key), spellValue(value), '').split('\n'),
  );
  return { head: lines.length === 0 ? '{}' : '', lines };
}

/** An entry whose key stands after `indent`. */
export function entryText(key: string, { head, lines }: YamlSpelling, indent: string): string {
  return [`${key}:${head && ` ${head}`}`, ...lines.map((line) => line && `${indent}  ${line}`)].join('\n');
}
