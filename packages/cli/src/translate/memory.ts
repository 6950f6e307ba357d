/** Tells which unit each stretch of an existing translation translates, so that it is not paid for twice. */
import type { Span } from '@barbershop/core/syntax';
import type { OriginalText, Owner } from './original-text.js';
import type { Entry, Line, State } from './state-file.js';
import { paragraphsOf, withParagraphs } from './text/paragraphs.js';
import { fingerprintOf } from './unit-id.js';
import { unitsOf } from './units.js';

export interface Pair {
  /** The fingerprint of the unit. */
  readonly source: string;
  readonly text: string;
  readonly by: Line['by'];
}

/** A translation of a text, in this version or an earlier one. */
export interface Earlier {
  readonly text: OriginalText;
  readonly translated: string;
  readonly entry: Entry;
  readonly version: number | undefined;
}

/** What a file inherits with `extends` is no translation, unless it was imported or accepted as one. */
export function translatedOf({ stored }: Owner, text: OriginalText, state: State): string | undefined {
  const isInherited = stored?.original && !text.isPhrase && text.translated === text.text;
  return isInherited && !state.has(text.key) && unitsOf(text).length > 0 ? undefined : text.translated;
}

export function isStale(text: OriginalText, state: State): boolean {
  const source = state.get(text.key)?.[0]?.source;
  if (source === undefined || text.translated === undefined || source === fingerprintOf(text.text)) return false;
  return text.translated !== text.text || unitsOf(text).length > 0;
}

export function markupOf(text: string, spans: readonly Span[]): string {
  return fingerprintOf(
    withParagraphs(
      text,
      spans,
      spans.map(() => '\0'),
    ),
  );
}

export function spansOf({ format }: OriginalText, translated: string): Span[] {
  try {
    return paragraphsOf(translated, format) ?? [];
  } catch {
    // The builder reports a text that does not parse.
    return [];
  }
}

/** Says that the translation is one of the text as it is now. `parts` are those of its units, where they are known. */
export function entryOf(text: OriginalText, translated: string, by: Line['by'], parts?: readonly Pair[]): Entry {
  const units = unitsOf(text);
  const source = fingerprintOf(text.text);
  const spans = units[0]?.isWhole === false ? spansOf(text, translated) : [];
  if (units[0]?.isWhole !== false || (!parts && spans.length !== units.length))
    return [{ source, target: fingerprintOf(translated), by: parts?.[0]?.by ?? by }];
  const lines = units.map(({ hash }, index): Line => {
    const part = parts?.[index] ?? { text: translated.slice(spans[index]?.start, spans[index]?.end), by };
    return { source: hash, target: fingerprintOf(part.text), by: part.by };
  });
  return [{ source, target: markupOf(text.text, units), by: 'markup' }, ...lines];
}

/** The newest first. A translation that the state does not know is taken to be of its original as it is now. */
export function earlierOf(owner: Owner, { name, isPhrase, format }: OriginalText, state: State): Earlier[] {
  return [owner, ...owner.versions.slice(owner.versions.indexOf(owner) + 1)].flatMap((each) => {
    const text = each.texts.find((other) => other.name === name && other.isPhrase === isPhrase);
    const translated = text && translatedOf(each, text, state);
    if (!text || translated === undefined || text.format.syntax !== format.syntax) return [];
    const entry = state.get(text.key) ?? entryOf(text, translated, 'hand');
    return { text, translated, entry, version: each.original?.version };
  });
}

export function pairsOf({ text, translated, entry }: Earlier): Pair[] {
  const pair = ({ source, target, by }: Line, part: string): Pair => ({
    source,
    text: part,
    by: target === fingerprintOf(part) ? by : 'hand',
  });
  const [first, ...lines] = entry;
  if (first?.by !== 'markup') return first ? [pair(first, translated)] : [];
  const parts = spansOf(text, translated).map(({ start, end }) => translated.slice(start, end));
  const hashes = parts.map(fingerprintOf);
  // A paragraph that was changed by hand is known by its place, as long as no other has moved.
  const isInPlace =
    parts.length === lines.length &&
    lines.every(({ target }, index) => target === hashes[index] || !hashes.includes(target));
  return lines.flatMap((line, index) => {
    const part = parts[isInPlace ? index : hashes.indexOf(line.target)];
    return part === undefined ? [] : pair(line, part);
  });
}

/** For each unit of the text, the translation that still holds. */
export function keptOf(owner: Owner, text: OriginalText, state: State): (Pair | undefined)[] {
  const pairs = earlierOf(owner, text, state).flatMap(pairsOf);
  const units = unitsOf(text);
  return units.map(({ hash }, index) => {
    const found = pairs.filter(({ source }) => source === hash);
    return found[units.slice(0, index).filter((each) => each.hash === hash).length] ?? found[0];
  });
}
