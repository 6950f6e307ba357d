/** Longer keys are computed each time, so that a cache is bounded in bytes as well as in entries. */
const MAX_KEY_LENGTH = 256;

type Memoizer = <Key extends string | number, Answer>(compute: (key: Key) => Answer) => (key: Key) => Answer;

/**
 * Makes memos of pure functions that hold at most `capacity` answers between them, so that a memo for each locale or
 * zone does not multiply the bound. When full, all start afresh, which keeps a hit at one look-up.
 */
export function memoPool(capacity: number): Memoizer {
  const inUse: Map<unknown, unknown>[] = [];
  let size = 0;
  return <Key, Answer>(compute: (key: Key) => Answer) => {
    const answers = new Map<Key, Answer>();
    const learn = (key: Key): Answer => {
      const answer = compute(key);
      if (answer === undefined || (typeof key === 'string' && key.length > MAX_KEY_LENGTH)) return answer;
      if (size >= capacity) {
        for (const each of inUse.splice(0)) each.clear();
        size = 0;
      }
      if (answers.size === 0) inUse.push(answers);
      answers.set(key, answer);
      size++;
      return answer;
    };
    return (key: Key): Answer => {
      const known = answers.get(key);
      return known === undefined ? learn(key) : known;
    };
  };
}

/** Remembers at most `capacity` answers of a pure function. Nothing observable depends on what is remembered. */
export function memoize<Key extends string | number, Answer>(
  capacity: number,
  compute: (key: Key) => Answer,
): (key: Key) => Answer {
  return memoPool(capacity)(compute);
}

/** Spares a memo's look-up where the key is mostly the same as the last, as a shop's currency or zone is. */
export function keepLast<Answer>(lookUp: (key: string) => Answer): (key: string) => Answer {
  let last: { readonly key: string; readonly answer: Answer } | undefined;
  return (key) => {
    if (last === undefined || last.key !== key) last = { key, answer: lookUp(key) };
    return last.answer;
  };
}

/** A memo for the whole numbers from zero to below `size`, such as the hours of a day. An array beats a `Map`. */
export function tabulate<Answer>(size: number, compute: (index: number) => Answer): (index: number) => Answer {
  const answers = new Array<Answer | undefined>(size);
  return (index) => (answers[index] ??= compute(index));
}

/** Puts off costly work, such as making an `Intl` formatter, until its first use. */
export function lazy<Answer>(compute: () => Answer): () => Answer {
  let answer: Answer | undefined;
  return () => {
    answer ??= compute();
    return answer;
  };
}
