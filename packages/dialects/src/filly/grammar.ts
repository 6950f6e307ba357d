import type { Grammar } from '../braces/scan.js';
import { splitAt, trimmed, type Word } from '../braces/words.js';

export interface PipeCall {
  readonly name: Word;
  readonly params: readonly Word[];
}

export interface Placeholder {
  readonly key: Word;
  readonly pipes: readonly PipeCall[];
}

const isName = ({ text }: Word): boolean => !/^$|^\.|[^\p{L}\p{M}\p{N}_$@.-]/u.test(text);
const isPadded = (text: string): boolean => /^\s/.test(text);

/** `{key|pipe:param:param}` in any number of braces. */
export const grammar: Grammar<Placeholder> = {
  escapes: false,
  greedy: true,
  depth: Math.min,
  read(body, start) {
    const [head, ...tail] = splitAt({ text: body, start }, '|');
    const key = head && trimmed(head);
    if (!key || !isName(key)) return undefined;
    const pipes: PipeCall[] = [];
    for (const pipe of tail) {
      // The last space of `{{ a | wrap:x }}` is layout, and that of `{a|join:, }` is meant.
      const [first, ...params] = splitAt(isPadded(body) || isPadded(pipe.text) ? trimmed(pipe) : pipe, ':');
      const name = first && trimmed(first);
      if (!name || !isName(name)) return undefined;
      pipes.push({ name, params });
    }
    return { key, pipes };
  },
};
