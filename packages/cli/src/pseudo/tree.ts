/** Rewrites the text nodes of a tree, whatever syntax it came from. */
import type { Node, Span, TextNode } from '@barbershop/core/syntax';
import { mapTree, walkTree } from '@barbershop/core/tools';
import type { PseudoLocale } from './locales.js';
import { HOLE, isCode, ROLE, rolesInJson, rolesInMarkdown, rolesOf } from './roles.js';
import { disguise } from './words.js';

/** What a text is. A `custom` field and a `partial` are in a format or a place unknown, so they get no brackets. */
export type TextKind =
  'html' | 'plain' | 'url' | 'custom' | 'json' | 'partial' | 'phrase' | 'markdown' | 'markdown-phrase';

/** A node, or a stretch of a text node that has one role. */
interface Piece {
  readonly node: Node;
  readonly role: number;
}

export function pseudoTree(nodes: readonly Node[], kind: TextKind, locale: PseudoLocale): readonly Node[] {
  const flat = flatten(nodes);
  if (
    kind === 'url' ||
    ((kind === 'partial' || kind === 'phrase') && isCode(flat)) ||
    (kind === 'markdown-phrase' && !flat.includes('](') && isCode(flat))
  )
    return nodes;
  const isMarkdown = kind === 'markdown' || kind === 'markdown-phrase';
  const roles = isMarkdown
    ? rolesInMarkdown(flat)
    : kind === 'json'
      ? rolesInJson(flat)
      : rolesOf(flat, kind !== 'plain');
  const hasBrackets = locale === 'en-XA';
  const pieces = disguised(nodes, roles, locale, hasBrackets && (isMarkdown || kind === 'html' || kind === 'phrase'));
  const hasProse = [...flat.matchAll(/\p{L}/gu)].some(({ index }) => roles[index] === ROLE.prose);
  if (!hasBrackets || kind !== 'plain' || !hasProse) return joined(pieces);
  const span = { start: 0, end: 0 };
  // A value at the end may be a URL, and a phone would take the bracket for a part of it.
  const close = flat.endsWith(HOLE) || roles.at(-1) === ROLE.address ? ' ]' : ']';
  return joined([prose(roles[0] === ROLE.address ? '[ ' : '[', span), ...pieces, prose(close, span)]);
}

function flatten(nodes: readonly Node[]): string {
  let flat = '';
  walkTree(nodes, (node) => {
    if (node.kind !== 'section' && !(node.kind === 'partial' && node.body))
      flat += node.kind === 'text' ? node.text : HOLE;
  });
  return flat;
}

function prose(text: string, span: Span): Piece {
  return { node: { kind: 'text', text, span }, role: ROLE.prose };
}

/** `roles` are those of the flattened text. `bracketsRuns` gives brackets to each run of text between tags. */
function disguised(nodes: readonly Node[], roles: Uint8Array, locale: PseudoLocale, bracketsRuns: boolean): Piece[] {
  const roleOf = new Map<Node, number>();
  const piecesOf = (siblings: readonly Node[]): Piece[] => {
    const pieces = siblings.map((node) => ({ node, role: roleOf.get(node) ?? ROLE.markup }));
    return bracketsRuns ? withBrackets(pieces) : pieces;
  };
  let at = 0;
  const tree = mapTree(nodes, (node) => {
    if (node.kind === 'section')
      return { ...node, body: joined(piecesOf(node.body)), otherwise: joined(piecesOf(node.otherwise)) };
    if (node.kind === 'partial' && node.body) return { ...node, body: joined(piecesOf(node.body)) };
    const start = at;
    at += node.kind === 'text' ? node.text.length : HOLE.length;
    const pieces =
      node.kind === 'text'
        ? stretchesOf(node, roles.subarray(start, at), locale)
        : [{ node: { ...node }, role: roles[start] ?? ROLE.prose }];
    for (const piece of pieces) roleOf.set(piece.node, piece.role);
    return pieces.map((piece) => piece.node);
  });
  return piecesOf(tree);
}

function stretchesOf({ text, span }: TextNode, roles: Uint8Array, locale: PseudoLocale): Piece[] {
  const pieces: Piece[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    const role = roles[start] ?? ROLE.prose;
    while (roles[end] === role) end++;
    const stretch = text.slice(start, end);
    if (role !== ROLE.prose) pieces.push({ node: { kind: 'text', text: stretch, span }, role });
    // White space is a piece of its own, so that brackets go inside it.
    else for (const part of stretch.split(/(\s+)/)) if (part) pieces.push(prose(disguise(part, locale), span));
  }
  return pieces;
}

/** A run ends at markup and at a section, so that brackets pair up whichever branches render. */
function withBrackets(pieces: readonly Piece[]): Piece[] {
  const runs: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.role === ROLE.markup || piece.node.kind === 'partial') runs.push([piece], []);
    else runs.at(-1)?.push(piece);
  }
  // An address at either end stays outside, since it may go on in a section.
  const isVisible = ({ node, role }: Piece): boolean =>
    role !== ROLE.address && (node.kind !== 'text' || node.text.trim() !== '');
  const isWord = ({ node, role }: Piece): boolean =>
    role === ROLE.prose && node.kind === 'text' && /\p{L}/u.test(node.text);
  return runs.flatMap((run) => {
    const first = run.find(isVisible);
    const last = run.findLast(isVisible);
    if (!first || !last || !run.some(isWord)) return run;
    return run
      .toSpliced(
        run.indexOf(last) + 1,
        0,
        prose(last === pieces.at(-1) && last.node.kind === 'output' ? ' ]' : ']', last.node.span),
      )
      .toSpliced(run.indexOf(first), 0, prose('[', first.node.span));
  });
}

function joined(pieces: readonly Piece[]): Node[] {
  const nodes: Node[] = [];
  for (const { node } of pieces) {
    const last = nodes.at(-1);
    if (node.kind === 'text' && last?.kind === 'text')
      nodes[nodes.length - 1] = { ...last, text: last.text + node.text };
    else nodes.push(node);
  }
  return nodes;
}
