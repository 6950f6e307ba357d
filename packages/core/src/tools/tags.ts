/** A template's tags as written. The tree leaves out closing tags and comments, which a rewritten text must keep. */
import type { Span } from '../diagnostics/location.js';
import { mustache } from '../syntax/mustache.js';
import { contentOf, scanTags } from '../syntax/tags.js';
import type { Node, Syntax } from '../syntax/tree.js';
import { walkTree } from './tree.js';

/**
 * `open` and `inverse` start a section. `inverse`, `close`, `comment` and `delimiters` are told apart in Mustache alone.
 * In another syntax, `other` is whatever stands between two nodes: one or more `else`s, closing tags and comments.
 */
export type TagRole = 'value' | 'partial' | 'open' | 'inverse' | 'close' | 'comment' | 'delimiters' | 'other';

export interface Tag extends Span {
  readonly role: TagRole;
}

export interface MustacheTag extends Tag {
  /** Without the delimiters, the sigil and the white space around. */
  readonly content: string;
  /** Those that it is written with. */
  readonly delimiters: readonly [open: string, close: string];
  /** The tag that ends the section which this one starts. */
  readonly closing?: Span;
}

/** In order. A broken text has tags too: from one that is never closed, the rest is text. */
export function tagsOf(text: string): MustacheTag[];
/** In order, and none overlaps another. Throws what a syntax other than Mustache throws for the text. */
export function tagsOf(text: string, syntax: Syntax | undefined): Tag[];
export function tagsOf(text: string, syntax: Syntax = mustache): Tag[] {
  return syntax === mustache ? mustacheTags(text) : tagsOfTree(text, syntax.parse(text));
}

const SIGIL_ROLES: Readonly<Record<string, TagRole>> = {
  '>': 'partial',
  '#': 'open',
  '^': 'inverse',
  '/': 'close',
  '!': 'comment',
  '=': 'delimiters',
};

function mustacheTags(text: string): MustacheTag[] {
  const open: { closing?: Span }[] = [];
  return scanTags(text, 'lenient').map((found) => {
    const { start, end, sigil, delimiters } = found;
    const role = SIGIL_ROLES[sigil] ?? 'value';
    const tag: MustacheTag = { role, start, end, content: contentOf(text, found), delimiters };
    if (role === 'open' || role === 'inverse') open.push(tag);
    const opener = role === 'close' && open.pop();
    if (opener) opener.closing = { start, end };
    return tag;
  });
}

const NODE_ROLES = { output: 'value', partial: 'partial', section: 'open' } as const;

/** All that is not a text node, parted where a node starts or ends, and without the white space around. */
function tagsOfTree(text: string, tree: readonly Node[]): Tag[] {
  const edges = new Set([0, text.length]);
  const kinds = new Array<Node['kind'] | undefined>(text.length);
  walkTree(tree, ({ kind, span }) => {
    edges.add(span.start).add(span.end);
    kinds.fill(kind, span.start, span.end);
  });
  return [...edges]
    .sort((a, b) => a - b)
    .flatMap((from, index, sorted): Tag[] => {
      const kind = kinds[from];
      const stretch = text.slice(from, sorted[index + 1] ?? from);
      if (kind === 'text' || stretch.trim() === '') return [];
      const start = from + stretch.length - stretch.trimStart().length;
      return [{ role: kind ? NODE_ROLES[kind] : 'other', start, end: from + stretch.trimEnd().length }];
    });
}
