/** Cuts an original text into units, and gives each as a translator sees it. */
import type { Span } from '@barbershop/core/syntax';
import { tagsOf } from '@barbershop/core/tools';
import type { OriginalText, Owner } from './original-text.js';
import { type SourceText, sourceTextOf } from './originals.js';
import { pathOf } from './text/choices.js';
import { paragraphsOf } from './text/paragraphs.js';
import { hasWords, piecesOf } from './text/pieces.js';
import { enter, rootScope, type Scope } from './text/scope.js';
import { fingerprintOf } from './unit-id.js';

export interface Unit extends Span {
  readonly id: string;
  readonly hash: string;
  readonly text: string;
  readonly isWhole: boolean;
}

const cut = new WeakMap<OriginalText, Unit[]>();

/** None for a text without words. */
export function unitsOf(original: OriginalText): Unit[] {
  const units = cut.get(original) ?? cutUp(original);
  cut.set(original, units);
  return units;
}

function cutUp(original: OriginalText): Unit[] {
  const { text, format, isSplit } = original;
  try {
    const withoutKeys = /^\s*\{\s*"/.test(text) ? text.replace(/"[\w-]+"\s*:/g, '') : text;
    if (!hasWords(piecesOf(withoutKeys, format))) return [];
    const spans = isSplit ? paragraphsOf(text, format) : undefined;
    return spans?.map((span) => unitAt(original, span, false)) ?? [wholeOf(original)];
  } catch {
    // The builder reports a text that does not parse.
    return [wholeOf(original)];
  }
}

/** Any text may come back as one unit, since earlier releases exported each field so. */
export function wholeOf(original: OriginalText): Unit {
  return unitAt(original, { start: 0, end: original.text.length }, true);
}

function unitAt({ key, text: all }: OriginalText, span: Span, isWhole: boolean): Unit {
  const text = all.slice(span.start, span.end);
  const hash = fingerprintOf(text);
  return { ...span, id: `${key}.${hash}`, hash, text, isWhole };
}

/** The scope inside the sections that are open at that offset. */
export function scopeAt({ text, format }: OriginalText, offset: number, root: Scope): Scope {
  if (format.syntax) return root;
  return tagsOf(text)
    .filter(({ role, end, closing }) => role === 'open' && end <= offset && offset < (closing?.start ?? 0))
    .reduce((scope, { content }) => enter(scope, pathOf(content)), root);
}

/** A paragraph's inline styles are shown as numbers, and `restore` puts them back into its translation. */
export function shownOf(
  owner: Owner,
  original: OriginalText,
  unit: Unit,
): { source: SourceText; restore(text: string): string } {
  const styles: string[] = [];
  const STYLE = /(?<=<[a-z][^<>]*\s)style="(?:\{\{.*?\}\}|[^"])*"/gi;
  const isMasked = original.format.isHtml && !unit.isWhole;
  const shown = isMasked ? unit.text.replace(STYLE, (style) => `style="${styles.push(style)}"`) : unit.text;
  const scope = scopeAt(original, unit.start, rootScope(owner.original?.source));
  return {
    source: sourceTextOf(shown, original.format, scope, owner.from, owner.locale),
    restore: (text) => text.replace(/style="(\d+)"/g, (found, place: string) => styles[Number(place) - 1] ?? found),
  };
}
