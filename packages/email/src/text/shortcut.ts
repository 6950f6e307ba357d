/**
 * Lays a text out once, for the usual values: those that are not empty and bring no gap of their own. A render that
 * meets another takes `layOut`, which this must equal. So does a text with a list, a quote or a hidden element, or
 * with a gap whose width depends on which sections show.
 */
import type { Part } from '@barbershop/core/tools';
import type { Marked, Markers } from '../markers.js';
import { isUneven, layOut } from './lay-out.js';
import { spell } from './links.js';
import { CODES, SIGNAL, signal } from './signals.js';

/** The gaps that may be waiting for the next word, each as its code. */
type Gaps = readonly number[];

/** Before the first word. No gap is wider, and it shows as nothing. */
const START = 4;
const LEADS = ['', ' ', '\n', '\n\n', ''];
/** A loop's end leads back to its start, which takes one more pass to learn for each loop around it. */
const MOST_PASSES = 4;

const ENDS_LINE = `(?:${signal('space')})?(?:${signal('line')}|${signal('paragraph')})`;
const GOES_ON = `[.,;:!?)]|${signal('space')}(?!zq)[^\x7f]`;
/** A link whose line is sure to end after it, or sure to go on. */
const LINK = new RegExp(
  `${signal('link')}([^\x7f]+)${signal('nothing')}([^\x7f\n]+)${signal('endLink')}(?=(${ENDS_LINE})|${GOES_ON})`,
  'g',
);

const fitsLine = (text: string): boolean => text !== '' && text.charCodeAt(text.length - 1) !== 10;
const fitsCell = (text: string): boolean => text !== '' && text.charCodeAt(0) !== 32 && !/[\r\n|]/.test(text);
const withoutSignals =
  (fits: (text: string) => boolean) =>
  (text: string): boolean =>
    fits(text) && !text.includes(SIGNAL);
const fitsLink =
  (label: string) =>
  (href: string): boolean =>
    href.startsWith('http') && href === href.trim() && spell(href, label)?.replacesLabel === false;

/** From an outline with markers to the finished text with markers, or undefined if there is no shortcut. */
export function shortcutOf(outline: string, markers: Markers): string | undefined {
  const pieces = `${signal('line')}${withLinksSpelled(outline, markers)}`.split(SIGNAL).slice(1);
  const loopEnds = new Map<Part, Gaps>();
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const draft = new Draft(markers, loopEnds);
    if (!pieces.every((piece) => draft.take(piece.charCodeAt(0), piece.slice(2)))) return undefined;
    if (draft.isSettled) return draft.text;
  }
  return undefined;
}

/** Any other link keeps its signals, for which there is no shortcut. So does one whose full stop a time would absorb. */
function withLinksSpelled(outline: string, markers: Markers): string {
  return outline.replace(LINK, (link, href: string, label: string, ending: string | undefined) => {
    const [before, number = '', ...after] = href.split(markers.pattern);
    const part = number === '' ? undefined : markers.at(number)?.part;
    const fits = fitsLink(label);
    const isUrl = part?.kind === 'url' && before === '' && after.join('') === '';
    if (label.startsWith('.') || label.search(markers.pattern) >= 0 || !(part ? isUrl && fits('http') : fits(href)))
      return link;
    const sample = layOut(`${signal('link')}http${signal('nothing')}${label}${signal('endLink')}${ending ?? ''}.`);
    const at = sample.lastIndexOf('http');
    const closing = sample.slice(at + 'http'.length, -1).trimEnd();
    return sample.slice(0, at) + (isUrl ? markers.whole({ ...part, fits }) : href) + closing;
  });
}

/** Follows every way through the sections at once. Its methods give false where the ways differ, or it cannot tell. */
class Draft {
  text = '';
  /** False if a loop has ended in a way that its start did not reckon with. */
  isSettled = true;
  #gaps: Gaps = [START];
  readonly #sections: { readonly before: Gaps; after: Gaps }[] = [];
  readonly #markers: Markers;
  readonly #loopEnds: Map<Part, Gaps>;

  constructor(markers: Markers, loopEnds: Map<Part, Gaps>) {
    this.#markers = markers;
    this.#loopEnds = loopEnds;
  }

  take(code: number, text: string): boolean {
    const isRow = code === CODES.plainRow;
    if (code > CODES.break && !isRow) return false;
    if (isRow && isUneven(text)) return false;
    // Joined to a full stop before it, this would make an ellipsis, which no "p.m." absorbs.
    if (code === CODES.space && text.startsWith('.')) return false;
    const widen = (gap: number): number =>
      Math.max(gap, isRow ? CODES.line : code !== CODES.break ? code : gap < CODES.line ? CODES.line : CODES.paragraph);
    this.#gaps = union(this.#gaps.map(widen));
    return text.split(this.#markers.pattern).every((piece, place) => {
      if (place % 2 === 0) return piece === '' || (fitsLine(piece) && this.#write(piece));
      const marked = this.#markers.at(piece);
      if (marked?.part.kind === 'section') return this.#edge(marked, this.#markers.numbered(piece));
      if (marked?.part.kind === 'url') return this.#write(this.#markers.numbered(piece));
      if (marked?.part.kind !== 'value' || marked.part.type === 'html') return false;
      const fits = isRow ? fitsCell : fitsLine;
      return this.#write(
        this.#markers.whole({ ...marked.part, fits: marked.part.mayBeMarkup ? withoutSignals(fits) : fits }),
      );
    });
  }

  #write(words: string): boolean {
    const leads = new Set(this.#gaps.map((gap) => LEADS[gap]));
    this.text += [...leads].join('') + words;
    this.#gaps = [0];
    return leads.size === 1;
  }

  #edge({ part, index, last }: Marked, marker: string): boolean {
    this.text += marker;
    const loopEnds = this.#loopEnds.get(part) ?? [];
    // A plural without a count takes no branch.
    if (index === 0) this.#sections.push({ before: union(this.#gaps, loopEnds), after: this.#gaps });
    const section = this.#sections.at(-1);
    if (!section) return false;
    section.after = union(section.after, this.#gaps);
    this.#gaps = index < last ? section.before : section.after;
    if (index < last) return true;
    this.#sections.pop();
    if (part.kind === 'section' && part.repeats && section.after.some((gap) => !section.before.includes(gap))) {
      this.#loopEnds.set(part, union(loopEnds, section.after));
      this.isSettled = false;
    }
    return true;
  }
}

const union = (some: Gaps, others: Gaps = []): Gaps => [...new Set([...some, ...others])];
