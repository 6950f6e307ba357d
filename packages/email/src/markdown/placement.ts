/** Finds where the sections that hold whole lines go among Markdown's blocks. */
import type { Part } from '@barbershop/core/tools';
import type { Token } from 'markdown-it';
import type { Edge, LineSection, Source } from './source.js';

/** Blocks that go on across a tag, so that a section may hold their first item. */
const CONTINUED = new Set(['bullet_list_open', 'ordered_list_open', 'tbody_open', 'blockquote_open']);

/** Copies of a section grow with the square of its branches. */
const MOST_BRANCHES = 32;

const startOf = (token: Token | undefined): number => token?.map?.[0] ?? -1;
const endOf = (token: Token | undefined): number => token?.map?.[1] ?? -1;

/** The sections that lie within one paragraph. The tags of any other end the paragraph that they follow. */
export function withinParagraphs(tokens: readonly Token[], edges: readonly Edge[]): Set<LineSection> {
  const paragraphs: Token[] = [];
  const items = new Set<number>();
  for (const token of tokens) {
    if (token.type === 'list_item_open') items.add(startOf(token));
    if (token.type === 'paragraph_open')
      for (let line = startOf(token); line < endOf(token); ) paragraphs[line++] = token;
  }
  const isWithin = ({ start, end }: LineSection): boolean => end <= endOf(paragraphs[start]) && !items.has(start);
  return new Set(edges.map(({ section }) => section).filter(isWithin));
}

/** Puts every edge into the tokens, or gives the section that has no place. */
export function placeEdges(
  tokens: readonly Token[],
  source: Source,
  inParagraphs: ReadonlySet<LineSection>,
  makeToken: (html: string) => Token,
): Token[] | Part {
  const leaves: Token[] = [];
  for (const [index, token] of tokens.entries())
    if (['fence', 'code_block', 'html_block'].includes(token.type) || tokens[index - 1]?.type === 'paragraph_open')
      for (let line = startOf(token); line < endOf(token); ) leaves[line++] = token;

  const inLeaves = new Map<Token, Edge[]>();
  const between = new Map<LineSection, Edge[]>();
  for (const edge of source.edges) {
    const { section, line } = edge;
    if (section.start === section.end) continue;
    const first = leaves[section.start];
    const isCode = first?.type === 'code_block' && section.end <= endOf(first);
    const whole = first && (isCode || (first.type === 'inline' && inParagraphs.has(section))) ? first : undefined;
    const around = leaves[line] === leaves[line - 1] && leaves[line]?.type !== 'inline' ? leaves[line] : undefined;
    const leaf = whole ?? around;
    if (leaf) append(inLeaves, leaf, edge);
    else append(between, section, edge);
  }
  for (const [leaf, edges] of inLeaves) leaf.content = withEdges(leaf, edges, source.lines);

  const gapAt = gapsOf(tokens);
  const positions = new Map<Edge, { index: number; html: string }[]>();
  const loose = new Set<Token | undefined>();
  /** Puts each of `htmls` at the line of its edge, all within one block. */
  const place = (edges: readonly Edge[], htmls: readonly string[], repeats: boolean): boolean => {
    const [start, end] = [edges[0]?.line ?? 0, edges.at(-1)?.line ?? 0];
    const gaps = edges.map(({ line }) => gapAt(line));
    const parents = [...(gaps[0]?.keys() ?? [])].filter(
      (parent) => gaps.every((gap) => gap.has(parent)) && (parent?.type !== 'blockquote_open' || end <= endOf(parent)),
    );
    if (parents.length === 0) return false;
    const parent = parents.sort((a, b) => (b?.level ?? -1) - (a?.level ?? -1))[0];
    for (const [at, edge] of edges.entries())
      append(positions, edge, { index: gaps[at]?.get(parent) ?? 0, html: htmls[at] ?? '' });
    const isSpaced = [start, end - 1].some((line) => source.lines[line]?.trim() === '');
    if (repeats && isSpaced && parent?.type.endsWith('list_open')) loose.add(parent);
    return true;
  };
  for (const [{ part }, edges] of between) {
    const all = edges.map(({ marker }) => marker);
    if (place(edges, all, part.repeats)) continue;
    if (edges.length <= part.branches.length || edges.length > MOST_BRANCHES) return part;
    // Branches that belong in different blocks each get a copy of the section, with the others empty.
    for (let at = 1; at < edges.length; at++) {
      const pair = edges.slice(at - 1, at + 1);
      const htmls = [all.slice(0, at).join(''), all.slice(at).join('')];
      if (pair[0]?.line !== pair[1]?.line && !place(pair, htmls, part.repeats)) return part;
    }
  }

  const markers = new Map<number, string[]>();
  for (const edge of source.edges)
    for (const { index, html } of positions.get(edge) ?? []) append(markers, index, html);
  const placed: Token[] = [];
  const open: Token[] = [];
  for (let index = 0; index <= tokens.length; index++) {
    const html = markers.get(index)?.join('');
    // Nothing else parts two paragraphs of a tight item.
    if (html) placed.push(makeToken(tokens[index - 1]?.hidden ? `\n${html}` : html));
    const token = tokens[index];
    if (!token) break;
    if (token.nesting < 0) open.pop();
    if (token.tag === 'p' && open.length > 1 && loose.has(open.at(-2))) token.hidden = false;
    if (token.nesting > 0) open.push(token);
    placed.push(token);
  }
  return placed;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/**
 * Between two lines some blocks close and others open. For a line, gives each block that a tag before it could stand
 * directly in, with the index of the token that it would then precede. The top level is `undefined`.
 */
function gapsOf(tokens: readonly Token[]): (line: number) => Map<Token | undefined, number> {
  const parents: (Token | undefined)[] = [];
  const next: number[] = [];
  const open: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    parents.push(open.at(-1));
    while (next.length <= startOf(token)) next.push(index);
    if (token.nesting > 0) open.push(token);
    if (token.nesting < 0) open.pop();
  }
  return (line) => {
    const gap = new Map<Token | undefined, number>();
    const at = next[line] ?? tokens.length;
    let first = at;
    while (tokens[first - 1]?.nesting === -1) first--;
    let last = at;
    while (CONTINUED.has(tokens[last]?.type ?? '')) last++;
    // The line is in the middle of a block, such as a heading and its underline.
    for (let index = first; index < at; index++)
      if (parents[index]?.tag.match(/^h\d/) && endOf(parents[index]) > line) return gap;
    if (tokens[at - 1]?.type === 'thead_close' && startOf(tokens[at]) > line) return gap;
    for (let index = first; index <= last; index++) {
      const parent = parents[index];
      if (!parent || CONTINUED.has(parent.type) || ['li', 'table'].includes(parent.tag)) gap.set(parent, index);
    }
    return gap;
  };
}

function withEdges(leaf: Token, edges: readonly Edge[], source: readonly string[]): string {
  const start = startOf(leaf) + (leaf.type === 'fence' ? 1 : 0);
  const lines = leaf.content.split('\n');
  const isInline = leaf.type === 'inline';
  // The parser has trimmed the last line, whose break matters if a loop repeats it.
  if (isInline && edges.some(({ line }) => line === endOf(leaf)) && source[endOf(leaf) - 1]?.endsWith('  '))
    lines[lines.length - 1] += '  ';
  const before: string[] = [];
  for (const { line, marker } of edges) before[line - start] = (before[line - start] ?? '') + marker;
  if (before.length > lines.length) lines.push('');
  return lines.map((text, index) => (before[index] ?? '') + (isInline ? text.trimStart() : text)).join('\n');
}
