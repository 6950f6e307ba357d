/** Longer keys are computed each time, so that a cache is bounded in bytes as well as in entries. */
const MAX_KEY_LENGTH = 256;

/**
 * Remembers at most `capacity` answers of a pure function. A full cache starts afresh, which keeps a hit
 * at one look-up. Nothing observable depends on what is remembered.
 */
export function memoize<Key extends string | number, Answer>(
  capacity: number,
  compute: (key: Key) => Answer,
): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined) return known;
    const answer = compute(key);
    if (answer === undefined || (typeof key === 'string' && key.length > MAX_KEY_LENGTH)) return answer;
    if (answers.size >= capacity) answers.clear();
    answers.set(key, answer);
    return answer;
  };
}

/** Puts off costly work, such as making an `Intl` formatter, until its first use. */
export function lazy<Answer>(compute: () => Answer): () => Answer {
  let answer: Answer | undefined;
  return () => {
    answer ??= compute();
    return answer;
  };
}
