import { isPluralKey } from '../format/plural.js';
import { type BranchTest, gatherChoice, isOrdinal } from '../syntax/choices.js';
import type { Expression, Node, SectionNode } from '../syntax/tree.js';

export interface PluralChoice {
  /** The count, as `n` is of `n.ordinal.one`. Its span is that of the first branch's whole name. */
  readonly subject: Expression;
  readonly ordinal: boolean;
  readonly branches: readonly PluralBranch[];
}

export interface PluralBranch {
  /** A category, or an exact number as in `=0`. */
  readonly key: string;
  readonly section: SectionNode;
  /** Of the section, among its siblings. */
  readonly index: number;
}

type Candidate = PluralBranch & BranchTest & { readonly subject: Expression };

/**
 * The plural choice that starts at that one of some sibling nodes, with the branches that the checker gives it: one
 * or more. The next choice starts after its last branch. A tree has no types, so see that the subject is a number:
 * an enum may have a member called `other`. For that reason a bare `one`, which names no subject, starts no choice.
 */
export function pluralChoiceAt(siblings: readonly Node[], index: number): PluralChoice | undefined {
  const first = candidateAt(siblings, index, false);
  if (!first) return undefined;
  const branches = gatherChoice(first, (last) => {
    let next = last.index + 1;
    while (isBlank(siblings[next])) next++;
    return candidateAt(siblings, next, next > last.index + 1);
  });
  return {
    subject: first.subject,
    ordinal: isOrdinal(branches),
    branches: branches.map(({ key, section, index }) => ({ key, section, index })),
  };
}

function isBlank(node: Node | undefined): boolean {
  return node?.kind === 'text' && node.text.trim() === '';
}

function candidateAt(siblings: readonly Node[], index: number, hasGap: boolean): Candidate | undefined {
  const section = siblings[index];
  if (section?.kind !== 'section' || section.otherwise.length > 0) return undefined;
  const { value, mode } = section;
  if (mode === 'each' || (value.kind !== 'name' && value.kind !== 'member')) return undefined;
  const key = value.path.at(-1) ?? '';
  if (!isPluralKey(key)) return undefined;
  const shortest = value.kind === 'name' && !value.from ? 1 : 0;
  if (value.path.length <= shortest) return undefined;
  const ordinal = value.path.length > shortest + 1 && value.path.at(-2) === 'ordinal';
  const path = value.path.slice(0, ordinal ? -2 : -1);
  const subject = value.kind === 'member' && path.length === 0 ? value.of : { ...value, path };
  const identity = JSON.stringify(subject, (name, part) => (name === 'span' ? undefined : part));
  return { key, section, index, subject, identity, ordinal, hasGap };
}
