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

export const isName = (text: string): boolean => !/^$|^\.|[^\p{L}\p{M}\p{N}_$@.-]/u.test(text);
const isPadded = (text: string): boolean => /^\s/.test(text);
const BARE_COLON = /(?<!\\):/;

/** A parameter's word is as it was written, with `\:` for a colon. */
export const paramText = ({ text }: Word): string => text.replaceAll('\\:', ':');

/** `{key|pipe:param:param}` in any number of braces. */
export const grammar: Grammar<Placeholder> = /* @__PURE__ */ grammarOf(isName, () => false);

/** Also reads `{key:pipe:param}` where `isPipe` knows the pipe. Otherwise that is text, as `p{color:red}` must be. */
export function grammarOf(isKey: (text: string) => boolean, isPipe: (name: string) => boolean): Grammar<Placeholder> {
  return {
    escapes: false,
    greedy: true,
    depth: Math.min,
    read(body, start) {
      const keyEnd = body.search(/[|:]|$/);
      const key = trimmed({ text: body.slice(0, keyEnd), start });
      if (!isKey(key.text)) return undefined;
      const rest = { text: body.slice(keyEnd + 1), start: start + keyEnd + 1 };
      const pipes: PipeCall[] = [];
      for (const pipe of keyEnd < body.length ? splitAt(rest, '|') : []) {
        // The last space of `{{ a | wrap:x }}` is layout, and that of `{a|join:, }` is meant.
        const [first, ...params] = splitAt(isPadded(body) || isPadded(pipe.text) ? trimmed(pipe) : pipe, BARE_COLON);
        const name = first && trimmed(first);
        if (!name || !isName(name.text)) return undefined;
        // CSS and object literals put a space after the colon, as in `{ color: red }`, and a pipe may be named `red`.
        if (pipes.length === 0 && body[keyEnd] === ':' && (isPadded(pipe.text) || !isPipe(name.text))) return undefined;
        pipes.push({ name, params });
      }
      return { key, pipes };
    },
  };
}
