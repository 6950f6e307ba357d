/** Reads a tag that holds only dotted names, as most do. The parser gives the same, many times slower. */
import type { ParsedBlock, ParsedPath } from './parsed.js';

const NAME = /^(@|this\.|(?:\.\.\/)*)([a-zA-Z_][\w-]*(?:\.[a-zA-Z_][\w-]*)*)$/;
const KEYWORDS: readonly string[] = ['this', 'true', 'false', 'null', 'undefined', 'else'];

export function readPlainNames(content: string): ParsedBlock | undefined {
  const params: ParsedPath[] = [];
  for (const original of content.trim().split(/\s+/)) {
    const [, prefix = '', path] = NAME.exec(original) ?? [];
    const parts = path?.split('.');
    if (!parts || parts.some((part) => KEYWORDS.includes(part))) return undefined;
    const depth = prefix.startsWith('.') ? prefix.length / '../'.length : 0;
    params.push({ type: 'PathExpression', data: prefix === '@', depth, parts, original });
  }
  return { params };
}
