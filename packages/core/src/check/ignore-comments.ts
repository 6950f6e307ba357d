/** Reads `{{! barber-ignore code other-code: a reason }}`, in any syntax whose comments start with `!`. */

import { LIMITS } from '../diagnostics/limits.js';
import type { Span } from '../diagnostics/location.js';
import { childrenOf } from '../syntax/children.js';
import type { Node } from '../syntax/tree.js';

/** A word after `barber-ignore`. It is empty where the comment has none. */
export interface IgnoredName {
  readonly name: string;
  readonly span: Span;
}

const KEYWORD = 'barber-ignore';
const COMMENT = /!(?:--)?\s*barber-ignore(?!-?\w)((?:[\s,"']+\w+(?:-\w+)*)*)/g;
const NONE: readonly IgnoredName[] = [];

export function ignoredNamesIn(text: string, treeOf: () => readonly Node[]): readonly IgnoredName[] {
  if (!text.includes(KEYWORD)) return NONE;
  const sent = spansWithKeyword(treeOf());
  const names: IgnoredName[] = [];
  for (const { 0: comment, 1: list = '', index } of text.matchAll(COMMENT)) {
    if (names.length >= LIMITS.problems) break;
    while ((sent[0]?.end ?? Number.POSITIVE_INFINITY) <= index) sent.shift();
    if (sent[0] && sent[0].start <= index) continue;
    const from = index + comment.length - list.length;
    if (list === '') names.push({ name: '', span: { start: from - KEYWORD.length, end: from } });
    for (const { 0: name, index: at } of list.matchAll(/[\w-]+/g))
      names.push({ name, span: { start: from + at, end: from + at + name.length } });
  }
  return names;
}

/** Where the word is part of the message, as in an HTML comment. */
function spansWithKeyword(nodes: readonly Node[]): Span[] {
  return nodes
    .flatMap((node) => {
      if (node.kind !== 'text') return spansWithKeyword(childrenOf(node));
      return node.text.includes(KEYWORD) ? [node.span] : [];
    })
    .sort((a, b) => a.start - b.start);
}
