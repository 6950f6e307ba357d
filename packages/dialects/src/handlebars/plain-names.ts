/** Reads a tag that holds only dotted names, as most do. The parser gives the same, many times slower. */
import type { ParsedBlock, ParsedPath } from './parsed.js';

const NAMES = /^ *[a-z_][\w-]*(?:(?:\.| +)[a-z_][\w-]*)* *$/i;
const KEYWORD = /(?<![\w-])(?:this|true|false|null|undefined|else)(?![\w-])/;

export function readPlainNames(content: string): ParsedBlock | undefined {
  if (!NAMES.test(content) || KEYWORD.test(content)) return undefined;
  const params = content
    .trim()
    .split(/ +/)
    .map(
      (original): ParsedPath => ({
        type: 'PathExpression',
        data: false,
        depth: 0,
        parts: original.split('.'),
        original,
      }),
    );
  return { params, program: {} };
}
