const MAX_LISTED = 12;
const MAX_NAME_LENGTH = 64;

/** A hint for a name that is not among `known`: the nearest one if it looks like a slip, else the choices. */
export function suggest(name: string, known: Iterable<string>): string | undefined {
  const names = [...new Set(known)];
  if (names.length === 0) return undefined;
  const choices = `${names.slice(0, MAX_LISTED).join(', ')}${names.length > MAX_LISTED ? ', …' : ''}`;
  return didYouMean(name, names) ?? `use one of: ${choices}`;
}

/** A hint only for what looks like a slip. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const nearest = nearestName(name, known);
  return nearest === undefined ? undefined : `did you mean "${nearest}"?`;
}

/**
 * The known name that `name` is a slip for, if any. Case does not count.
 *
 * @param maxEdits By default one for every three characters of `name`, from 1 to 3.
 */
export function nearestName(name: string, known: Iterable<string>, maxEdits?: 1 | 2 | 3): string | undefined {
  let nearest: string | undefined;
  let least = (maxEdits ?? Math.min(3, Math.max(1, Math.floor(name.length / 3)))) + 1;
  for (const candidate of known) {
    if (name.length > MAX_NAME_LENGTH || Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase(), least);
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** Insertions, deletions, substitutions and swaps of neighbours each count one. Gives up at `most`. */
function editDistance(a: string, b: string, most: number, fromA = 0, fromB = 0): number {
  let i = fromA;
  let j = fromB;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i === a.length || j === b.length) return Math.min(most, a.length - i + b.length - j);
  if (most <= 1) return most;
  const swapped = a[i] === b[j + 1] && a[i + 1] === b[j] ? 2 : 1;
  const replaced = editDistance(a, b, most - 1, i + swapped, j + swapped);
  return 1 + Math.min(replaced, editDistance(a, b, most - 1, i + 1, j), editDistance(a, b, most - 1, i, j + 1));
}
