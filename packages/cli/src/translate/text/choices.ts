/** The plural choices of a Mustache text that need other branches in another language, as they are written. */
import type { Node, SectionNode, Span } from '@barbershop/core/syntax';
import { type MustacheTag, pluralChoiceAt } from '@barbershop/core/tools';
import { lookUp, type Scope } from './scope.js';

/** A text's tags, by where they start. */
export type Tags = ReadonlyMap<number, MustacheTag>;

/** Spans the section with both its tags. */
export interface Branch extends Span {
  readonly tag: MustacheTag;
  readonly subject: string;
  /** A category, or an exact number as in `=0`. */
  readonly key: string;
  readonly isOrdinal: boolean;
  readonly body: Body;
  /** Of the section, among its siblings. */
  readonly index: number;
}

export interface Body extends Span {
  readonly nodes: readonly Node[];
}

export const PLURAL = /^(.+?)(\.ordinal)?\.(zero|one|two|few|many|other|=-?\d+(?:\.\d+)?)$/s;

export const isExact = ({ key }: Branch): boolean => key.startsWith('=');
export const pathOf = (name: string): string[] => (name === '.' ? [] : name.split('.'));
export const childrenOf = ({ body, otherwise }: SectionNode): Node[] => [...body, ...otherwise];

/** The branches of the choice that starts at that node. Empty if none does, or if it names no category. */
export function choiceAt(nodes: readonly Node[], from: number, tags: Tags, scope: Scope): Branch[] {
  const first = branchAt(nodes, from, tags);
  if (!first) return [];
  const found = lookUp(scope, pathOf(first.subject));
  const kind = found?.type.kind ?? 'unknown';
  // An enum may have a member called `other`, and an object a field called `one`.
  if (kind !== 'integer' && kind !== 'number' && kind !== 'unknown') return [];
  const run = first.tag.role === 'open' ? runFrom(first, nodes, tags) : [first];
  if (run.every(isExact)) return [];
  if (run.length > 1) return run;
  if (kind === 'unknown') return [];
  // "One" against "not one" is a choice between two forms too. An absent number takes the inverse, and no branch.
  const second = branchAt(nodes, from + 1, tags);
  const isInverse =
    second?.start === first.end && second.tag.content === first.tag.content && second.tag.role !== first.tag.role;
  const pair = isInverse ? [first, second] : run;
  return found?.isOptional && pair.some(({ tag }) => tag.role === 'inverse') ? [] : pair;
}

/** The tree shows neither a change of delimiters nor that an empty section is inverted. Either ends the run. */
function runFrom(first: Branch, nodes: readonly Node[], tags: Tags): Branch[] {
  const run = [first];
  for (const { index } of pluralChoiceAt(nodes, first.index)?.branches.slice(1) ?? []) {
    const branch = branchAt(nodes, index, tags);
    if (branch?.tag.role !== 'open' || branch.tag.delimiters.join(' ') !== first.tag.delimiters.join(' ')) break;
    run.push(branch);
  }
  return run;
}

function branchAt(nodes: readonly Node[], index: number, tags: Tags): Branch | undefined {
  const node = nodes[index];
  if (node?.kind !== 'section') return undefined;
  const tag = tags.get(node.span.start);
  const [, subject, ordinal, key] = PLURAL.exec(tag?.content ?? '') ?? [];
  if (!tag?.closing || !subject || !key) return undefined;
  const body = { nodes: childrenOf(node), start: tag.end, end: tag.closing.start };
  return { tag, subject, key, isOrdinal: ordinal !== undefined, body, index, start: tag.start, end: tag.closing.end };
}
