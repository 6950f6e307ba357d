import { closest, distance } from 'fastest-levenshtein';

const MAX_LISTED = 12;

/** A hint for a name that is not among `known`: the nearest if it looks like a slip, else the choices. */
export function suggest(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const nearest = closest(name, known);
  if (distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, name.length / 4)) {
    return `did you mean "${nearest}"?`;
  }
  return `use one of: ${known.slice(0, MAX_LISTED).join(', ')}${known.length > MAX_LISTED ? ', …' : ''}`;
}
