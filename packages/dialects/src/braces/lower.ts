/** What the `syntax` of each brace dialect shares: its way to core's tree. */
import { checkTagLength, type Expression, type Node, type Span, type Syntax } from '@barbershop/core/syntax';
import { ESCAPE, type Grammar, scan, type Tag } from './scan.js';

/** The syntax of a dialect in which each tag is one node. */
export function flatSyntax<Content>(
  name: string,
  grammar: Grammar<Content>,
  nodeOf: (tag: Tag<Content>, text: string) => Node,
): Syntax {
  return {
    name,
    parse(text): Node[] {
      const nodes: Node[] = [];
      let start = 0;
      const takeText = (end: number): void => {
        for (const node of textNodes(text, { start, end }, grammar.escapes)) nodes.push(node);
      };
      for (const tag of scanWithinLimits(text, grammar)) {
        takeText(tag.start);
        nodes.push(nodeOf(tag, text));
        start = tag.end;
      }
      takeText(text.length);
      return nodes;
    },
  };
}

/** Length is checked once a body is known to be a tag's, since a block of CSS may be as long as it likes. */
export function scanWithinLimits<Content>(text: string, grammar: Grammar<Content>): Tag<Content>[] {
  const tags = scan(text, grammar);
  for (const { body } of tags) checkTagLength(text, body);
  return tags;
}

/** Each node holds just what its span covers, so the backslash of an escape lies between two. */
export function textNodes(text: string, span: Span, escapes: boolean): Node[] {
  const written = text.slice(span.start, span.end);
  const nodes: Node[] = [];
  let { start } = span;
  for (const piece of escapes ? written.split(ESCAPE) : [written]) {
    if (piece) nodes.push({ kind: 'text', text: piece, span: { start, end: start + piece.length } });
    start += piece.length + 1;
  }
  return nodes;
}

export const spanAt = (start: number, written: string): Span => ({ start, end: start + written.length });

export function nameAt(start: number, name: string, path: readonly string[] = name.split('.')): Expression {
  return { kind: 'name', path, span: spanAt(start, name) };
}

/** Never raw, whatever the braces: the field decides. A list prints as JavaScript would print it, with commas. */
export function output(value: Expression, { start, end }: Span): Node {
  return { kind: 'output', value, raw: false, separator: ',', span: { start, end } };
}
