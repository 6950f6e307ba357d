import { checkTagLength, type Node, type Span } from '@barbershop/core/syntax';
import { scan } from './scan.js';

/** Gives core's tree for a dialect without sections. */
export function lower<Content>(
  text: string,
  read: (body: string) => Content | undefined,
  nodeOf: (content: Content, span: Span) => Node,
): Node[] {
  const nodes: Node[] = [];
  let end = 0;
  let afterText = false;
  for (const piece of scan(text, read)) {
    if (typeof piece === 'string') {
      const start = afterText ? end + 1 : end;
      end = start + piece.length;
      if (piece) nodes.push({ kind: 'text', text: piece, span: { start, end } });
    } else {
      end = piece.start + piece.source.length;
      const braces = piece.doubled ? 2 : 1;
      checkTagLength(text, { start: piece.start + braces, end: end - braces });
      nodes.push(nodeOf(piece.content, { start: piece.start, end }));
    }
    afterText = typeof piece === 'string';
  }
  return nodes;
}
