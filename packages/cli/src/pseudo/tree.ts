/** Rewrites the text nodes of a tree, whatever syntax it came from. */
import type { Node, Span } from '@barbershop/core/syntax';
import type { PseudoLocale } from './locales.js';
import { HOLE, isCode, ROLE, rolesOf } from './roles.js';
import { disguise } from './words.js';

/** What a text is. A `custom` field and a `partial` are in a format or a place unknown, so they get no brackets. */
export type TextKind = 'html' | 'plain' | 'url' | 'custom' | 'partial';

/** A node, or a stretch of a text node that has one role. */
interface Piece {
  readonly node: Node;
  readonly role: number;
}

interface Walk {
  readonly roles: Uint8Array;
  readonly locale: PseudoLocale;
  /** Whether each run of text between tags gets brackets. */
  readonly bracketsRuns: boolean;
  at: number;
}

export function pseudoTree(nodes: readonly Node[], kind: TextKind, locale: PseudoLocale): readonly Node[] {
  const flat = flatten(nodes);
  if (kind === 'url' || (kind === 'partial' && isCode(flat))) return nodes;
  const roles = rolesOf(flat, kind !== 'plain');
  const hasBrackets = locale === 'en-XA';
  const pieces = rewrite(nodes, { roles, locale, bracketsRuns: hasBrackets && kind === 'html', at: 0 });
  const hasProse = [...flat.matchAll(/\p{L}/gu)].some(({ index }) => roles[index] === ROLE.prose);
  if (!hasBrackets || kind !== 'plain' || !hasProse) return joined(pieces);
  const span = { start: 0, end: 0 };
  // A value at the end may be a URL, and a phone would take the bracket for a part of it.
  const close = flat.endsWith(HOLE) || roles.at(-1) === ROLE.address ? ' ]' : ']';
  return joined([prose(roles[0] === ROLE.address ? '[ ' : '[', span), ...pieces, prose(close, span)]);
}

function flatten(nodes: readonly Node[]): string {
  return nodes
    .map((node) => {
      if (node.kind === 'section') return flatten(node.body) + flatten(node.otherwise);
      return node.kind === 'text' ? node.text : HOLE;
    })
    .join('');
}

function prose(text: string, span: Span): Piece {
  return { node: { kind: 'text', text, span }, role: ROLE.prose };
}

function rewrite(nodes: readonly Node[], walk: Walk): Piece[] {
  const pieces = nodes.flatMap((node): Piece[] => {
    if (node.kind === 'text') return stretchesOf(node.text, node.span, walk);
    if (node.kind !== 'section') return [{ node, role: walk.roles[walk.at++] ?? ROLE.prose }];
    const body = joined(rewrite(node.body, walk));
    return [{ node: { ...node, body, otherwise: joined(rewrite(node.otherwise, walk)) }, role: ROLE.markup }];
  });
  return walk.bracketsRuns ? withBrackets(pieces) : pieces;
}

function stretchesOf(text: string, span: Span, walk: Walk): Piece[] {
  const roles = walk.roles.subarray(walk.at, walk.at + text.length);
  walk.at += text.length;
  const pieces: Piece[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    const role = roles[start] ?? ROLE.prose;
    while (roles[end] === role) end++;
    const stretch = text.slice(start, end);
    if (role !== ROLE.prose) pieces.push({ node: { kind: 'text', text: stretch, span }, role });
    // White space is a piece of its own, so that brackets go inside it.
    else for (const part of stretch.split(/(\s+)/)) if (part) pieces.push(prose(disguise(part, walk.locale), span));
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
