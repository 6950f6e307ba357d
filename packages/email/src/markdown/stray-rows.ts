/** Warns of a table's row that Markdown took for a paragraph, and that would be sent with its bars. */
import type { ConversionContext, Part } from '@barbershop/core/tools';
import type { Token } from 'markdown-it';
import { allParts } from '../parts.js';

const ROW = /^\|[^|\n]*\|.*\|$/m;

export function checkRows(tokens: readonly Token[], parts: readonly Part[], context: ConversionContext): void {
  const isStray = ({ content }: Token, index: number): boolean =>
    tokens[index - 1]?.type === 'paragraph_open' && ROW.test(content);
  if (!tokens.some(isStray)) return;
  const at = allParts(parts).find((part) => part.kind === 'text' && part.text.includes('|'));
  context.report({
    code: 'markup-in-text',
    message: 'A row is not part of a table, and would be sent with its bars',
    hint: 'put |---|---| under the heading, with a cell for each column, and no blank line between rows',
    at,
    offset: at?.kind === 'text' ? at.text.indexOf('|') : undefined,
  });
}
