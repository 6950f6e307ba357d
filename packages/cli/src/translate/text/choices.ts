/** Finds the plural choices of Mustache text as written, by the rules that the checker joins sections by. */
import { lookUp, type Scope } from './scope.js';
import { type Tag, type Token, tokensOf } from './tags.js';

export interface Block extends Token {
  /** Set for a section, whose `text` is its opening tag. */
  readonly body?: Block[];
  closing?: string;
}

export interface Branch {
  readonly tag: Tag;
  readonly subject: string;
  /** A category, or an exact number as in `=0`. */
  readonly key: string;
  readonly isOrdinal: boolean;
  readonly body: readonly Block[];
  /** The white space and comments before it. */
  readonly gap: string;
  /** The index of the block after it. */
  readonly next: number;
}

export const PLURAL = /^(.+?)(\.ordinal)?\.(zero|one|two|few|many|other|=-?\d+(?:\.\d+)?)$/s;

export const isExact = ({ key }: Branch): boolean => key.startsWith('=');
export const pathOf = (name: string): string[] => (name === '.' ? [] : name.split('.'));

export function blocksOf(text: string): Block[] {
  const top: Block[] = [];
  const open: Block[] = [];
  for (const token of tokensOf(text)) {
    const sigil = token.tag?.sigil;
    const closed = sigil === '/' ? open.pop() : undefined;
    if (closed) {
      closed.closing = token.text;
      continue;
    }
    const block: Block = sigil === '#' || sigil === '^' ? { ...token, body: [] } : token;
    (open.at(-1)?.body ?? top).push(block);
    if (block.body) open.push(block);
  }
  return top;
}

/** The branches of the choice that starts at that block. Empty if none does, or if it names no category. */
export function choiceAt(blocks: readonly Block[], from: number, scope: Scope): Branch[] {
  const first = branchAt(blocks, from, '');
  if (!first) return [];
  const found = lookUp(scope, pathOf(first.subject));
  const kind = found?.type.kind ?? 'unknown';
  // An enum may have a member called `other`, and an object a field called `one`.
  if (kind !== 'integer' && kind !== 'number' && kind !== 'unknown') return [];
  const run = first.tag.sigil === '#' ? gather(blocks, first) : [first];
  if (run.every(isExact)) return [];
  if (run.length > 1) return run;
  if (kind === 'unknown') return [];
  // "One" against "not one" is a choice between two forms too. An absent number takes the inverse, and no branch.
  const second = branchAt(blocks, first.next, '');
  const pair = second?.tag.name === first.tag.name && second.tag.sigil !== first.tag.sigil ? [first, second] : run;
  return found?.isOptional && pair.some(({ tag }) => tag.sigil === '^') ? [] : pair;
}

function branchAt(blocks: readonly Block[], index: number, gap: string): Branch | undefined {
  const { tag, body } = blocks[index] ?? {};
  const [, subject, ordinal, key] = PLURAL.exec(tag?.name ?? '') ?? [];
  if (!tag || !body || !subject || !key) return undefined;
  return { tag, subject, key, isOrdinal: ordinal !== undefined, body, gap, next: index + 1 };
}

function gather(blocks: readonly Block[], first: Branch): Branch[] {
  const run = [first];
  let gap = '';
  for (let index = first.next; index < blocks.length; index++) {
    const { text = '', tag } = blocks[index] ?? {};
    if (tag ? tag.sigil === '!' : text.trim() === '') {
      gap += text;
      continue;
    }
    const branch = branchAt(blocks, index, gap);
    if (branch?.tag.sigil !== '#' || branch.subject !== first.subject) break;
    if (!isExact(branch) && run.some((each) => !isExact(each) && each.isOrdinal !== branch.isOrdinal)) break;
    if (run.some(({ key }) => key === branch.key)) {
      // The key belongs to the next choice, which began at the one gap among branches that touch.
      const at = run.findIndex((each) => each.gap);
      return !gap && at > 1 && at === run.findLastIndex((each) => each.gap) ? run.slice(0, at) : run;
    }
    run.push(branch);
    gap = '';
  }
  return run;
}
