const MAX_ENTRIES = 500;
const MAX_KEY_LENGTH = 200;

/** A theme's selectors and properties recur in every template. Bounded, since stored templates choose the keys. */
export function memoized<Answer>(compute: (key: string) => Answer): (key: string) => Answer {
  const known = new Map<string, Answer>();
  return (key) => {
    let answer = known.get(key);
    if (answer !== undefined) return answer;
    if (key.length > MAX_KEY_LENGTH) return compute(key);
    if (known.size >= MAX_ENTRIES) known.clear();
    // A slice would keep its whole template alive.
    const copy = [...key].join('');
    answer = compute(copy);
    known.set(copy, answer);
    return answer;
  };
}
