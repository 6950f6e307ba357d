/** Finds the braces of tags that a translator broke, and keeps quiet on those of CSS, JSON and smileys. */
import type { Span } from '../diagnostics/location.js';
import type { Node } from '../syntax/tree.js';

export interface StrayBrace {
  readonly message: string;
  readonly span: Span;
  readonly hint: string;
}

/** `{name}`, `{/name}`, ICU's `{n, plural,` or a name in full-width braces; else a lone brace. */
const BRACES =
  /[{｛]+ ?([#^/]?[\p{L}\p{N}_@][\p{L}\p{M}\p{N}_.-]{0,80}) ?(?:[}｝]+|(?=, ?(?:plural|select|number|date|time)\b))|[{}]/gu;
const WORD_OR_BRACE = /[\p{L}\p{M}\p{N}{}]/u;

export function findStrayBraces(text: string, tree: readonly Node[]): StrayBrace[] {
  const strays: StrayBrace[] = [];
  const open: number[] = [];
  const unpaired = (at: number, neighbour: number): void => {
    // A brace that touches neither a word nor a tag is a smiley or a drawing.
    const beside =
      text[neighbour] === ' '
        ? text.slice(2 * neighbour - at, 2 * neighbour - at + 1).replace(/[^{}]/, '')
        : text.charAt(neighbour);
    if (!WORD_OR_BRACE.test(beside)) return;
    const message = `This "${text[at]}" has no partner, and would be sent as it is`;
    strays.push({ message, span: { start: at, end: at + 1 }, hint: 'remove it, or write a tag as {{name}}' });
  };
  const visit = (nodes: readonly Node[]): void => {
    for (const node of nodes) {
      if (node.kind === 'section') {
        visit(node.body);
        visit(node.otherwise);
      }
      if (node.kind !== 'text' || !/[{}｛]/.test(node.text)) continue;
      for (const { 0: mark, 1: name, index } of node.text.matchAll(BRACES)) {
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
  for (const at of open) unpaired(at, at + 1);
  return strays;
}
