/** Decides which texts a locale lacks, or has out of date. */
import type { Project } from '../project/project.js';
import { isStale, translatedOf } from './memory.js';
import type { OriginalText, Owner } from './original-text.js';
import { usesOf } from './originals.js';
import type { State } from './state-file.js';

/** An original counts while it is the newest for some document. */
export function wantedTexts({ inventory }: Project, owner: Owner, state: State): OriginalText[] {
  const { original, translation: begun, texts } = owner;
  const lacking = texts.filter((text) => translatedOf(owner, text, state) === undefined);
  const withStale = (wanted: readonly OriginalText[]): OriginalText[] =>
    texts.filter((text) => wanted.includes(text) || isStale(text, state));
  if (!original) return withStale(lacking);
  const documents = original.targets.filter(
    (each) =>
      owner.versions.find((version) => version.original?.targets.includes(each)) === owner &&
      (owner.translations.find(({ targets }) => targets.includes(each))?.version ?? 0) <= original.version,
  );
  if (documents.length === 0) return withStale([]);
  if (!begun) return [...texts];
  const isShownBy = (targets: readonly string[]) => (text: OriginalText) =>
    text.fields.some((name) => usesOf(inventory, { ...original, targets }, name).length > 0);
  const untargeted = texts.filter(isShownBy(documents.filter((each) => !begun.targets.includes(each))));
  if (begun.syntax !== original.syntax) {
    // One template has one syntax.
    const isLacking = (text: OriginalText): boolean => !text.isPhrase && !begun.fields[text.name]?.trim();
    return untargeted.length > 0 || texts.filter(isLacking).some(isShownBy(documents)) ? [...texts] : [];
  }
  // A translation that has its words in its fields needs no phrases.
  const needed = lacking.filter((text) => !text.isPhrase || begun.phrases || owner.stored?.original);
  return withStale(needed.some((text) => text.isPhrase || isShownBy(documents)(text)) ? lacking : untargeted);
}
