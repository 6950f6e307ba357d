/** Finds the braces of tags that a translator broke, and keeps quiet on those of CSS, JSON and smileys. */

import { LIMITS } from '../diagnostics/limits.js';
import type { Span } from '../diagnostics/location.js';
import { childrenOf } from '../syntax/children.js';
import type { Node } from '../syntax/tree.js';

interface StrayBrace {
  readonly message: string;
  readonly span: Span;
  readonly hint: string;
}

const NAME = /[\p{L}\p{N}_@][\p{L}\p{M}\p{N}_.=-]{0,80}/u.source;
/** Editors add no-break spaces and direction marks that nobody sees. */
const GAP = /[\p{Zs}\p{Cf}]{0,3}/u.source;
/** A pipe or a call. Neither CSS nor JSON has one straight after the first name in a block. */
const FUNCTIONS = /(?: ?\| ?\p{L}|\()[^{}｛｝;\n]{0,80}?/u.source;
const ICU_TYPE = /, ?(?:plural|select|selectordinal|number|date|time)\b/u.source;
/** `{name}`, `{/name}`, `{name | trim}`, ICU's `{n, plural,` or any in full-width braces; else a lone brace. */
const BRACES = new RegExp(
  `[{｛]{1,3}${GAP}\\$?((?:[#^/>] ?)?${NAME}(?:${FUNCTIONS})?)${GAP}(?:[}｝]{1,3}|(?=${ICU_TYPE}))|[{}]`,
  'gu',
);
const WORD_OR_BRACE = /[\p{L}\p{M}\p{N}{}]/u;

/** Three searches take a fraction of the time of one pattern. */
function hasBrace(text: string): boolean {
  return text.includes('{') || text.includes('}') || text.includes('｛');
}

export function findStrayBraces(text: string, tree: readonly Node[]): StrayBrace[] {
  const strays: StrayBrace[] = [];
  const open: number[] = [];
  const unpaired = (at: number, neighbour: number): void => {
    // A brace that touches neither a word nor a tag is a smiley or a drawing.
    const beside =
      text[neighbour] === ' '
        ? text.slice(2 * neighbour - at, 2 * neighbour - at + 1).replace(/[^{}]/, '')
        : text.charAt(neighbour);
    // A run of braces is one slip.
    const last = strays.at(-1);
    if (!WORD_OR_BRACE.test(beside) || (last?.span.end === at && text[at - 1] === text[at])) return;
    const message = `This "${text[at]}" has no partner, and would be sent as it is`;
    strays.push({ message, span: { start: at, end: at + 1 }, hint: 'remove it, or write a tag as {{name}}' });
  };
  const visit = (nodes: readonly Node[]): void => {
    for (const node of nodes) {
      if (node.kind !== 'text') visit(childrenOf(node));
      if (node.kind !== 'text' || !hasBrace(node.text)) continue;
      for (const { 0: mark, 1: name, index } of node.text.matchAll(BRACES)) {
        if (strays.length >= LIMITS.problems) return;
        const start = node.span.start + index;
        if (name !== undefined) {
          const span = { start, end: start + mark.length };
          strays.push({
            message: `"${mark}" is not a tag, and would be sent as it is`,
            span,
            hint: `did you mean {{${name}}}?`,
          });
        } else if (mark === '{') {
          open.push(start);
        } else if (open.pop() === undefined) {
          unpaired(start, start - 1);
        }
      }
    }
  };
  visit(tree);
  for (const at of open.slice(0, LIMITS.problems)) unpaired(at, at + 1);
  return strays;
}
