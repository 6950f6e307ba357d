/** Tells which messages a change under `.translations` bears on. */
import { Failure } from '../../terminal/failure.js';
import { localesWithState, readState, type State } from '../../translate/state-file.js';
import { escapeName } from '../../translate/unit-id.js';

/** By locale. Undefined for a file that has a bad line. */
export type TranslationStates = ReadonlyMap<string, State | undefined>;

export function translationStatesOf(folder: string | undefined): TranslationStates {
  return new Map(
    localesWithState(folder).map((locale) => {
      try {
        return [locale, readState(folder, locale)];
      } catch (error) {
        if (error instanceof Failure) return [locale, undefined];
        throw error;
      }
    }),
  );
}

export function changedTokens(before: TranslationStates, after: TranslationStates): (token: string) => boolean {
  const stemOf = (key: string): string | undefined => key.split('.', 1)[0];
  const stems = new Set<string | undefined>();
  for (const locale of new Set([...before.keys(), ...after.keys()])) {
    const [old, now] = [before.get(locale), after.get(locale)];
    if (old === now) continue;
    if (!old || !now) return () => true;
    for (const key of new Set([...old.keys(), ...now.keys()])) {
      if (JSON.stringify(old.get(key)) !== JSON.stringify(now.get(key))) stems.add(stemOf(key));
    }
  }
  return (token) => stems.size > 0 && stems.has(stemOf(escapeName(token)));
}
