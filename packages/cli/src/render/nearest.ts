import { closest, distance } from 'fastest-levenshtein';

/** The known name that `name` is a slip for, if any. Case, spaces, dashes and underscores do not count. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const bare = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const wanted = bare(name.slice(0, 100));
  const candidates = known.map(bare);
  const best = closest(wanted, candidates);
  const isNear = known.length > 0 && distance(wanted, best) <= Math.min(2, Math.floor(wanted.length / 5));
  return isNear ? known[candidates.indexOf(best)] : undefined;
}
