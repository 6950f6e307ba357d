/** A template as one text, and what its markers say of a stretch of it. */
import type { Part } from '@barbershop/core/tools';
import { depthChange, type Marked, Markers } from '../markers.js';

/** Stands for whatever a value prints. */
export const ANY = '\0';
const MAX_VARIANTS = 32;

export interface Mark extends Marked {
  readonly start: number;
}

/** One way through a section. The template itself is the branch that has no `outer`. */
export interface Branch {
  readonly outer?: Branch;
  /** The same for all branches of one section. */
  readonly section?: { readonly repeats: boolean };
}

export class MarkedText {
  readonly markers: Markers;
  readonly text: string;
  readonly pattern: RegExp;
  readonly marks: readonly Mark[];

  constructor(parts: readonly Part[]) {
    this.markers = new Markers(parts);
    this.text = this.markers.write(parts);
    this.pattern = this.markers.pattern;
    this.marks = this.marksIn(this.text);
  }

  has(text: string): boolean {
    return text.search(this.pattern) >= 0;
  }

  marksIn(text: string): Mark[] {
    if (!this.has(text)) return [];
    return [...text.matchAll(this.pattern)].flatMap((match) => {
      const marked = this.markers.at(match[1] ?? '');
      return marked ? [{ ...marked, start: match.index }] : [];
    });
  }

  withoutEdges(text: string): string {
    return text.replace(this.pattern, (marker, number) => (this.markers.at(number)?.last ? '' : marker));
  }

  /** Whether every section with an edge in the text is there whole. */
  isBalanced(text: string): boolean {
    let depth = 0;
    for (const { index, last } of this.marksIn(text)) {
      if (last > 0 && index > 0 && depth === 0) return false;
      depth += depthChange({ index, last });
    }
    return depth === 0;
  }

  /** Whether the text may be copied into a section. */
  canMove(text: string): boolean {
    return this.marksIn(text).every(({ part }) => part.kind === 'value' && part.canMove);
  }

  /** All that the text may print. */
  variants(text: string): readonly string[] {
    if (!this.has(text)) return [text];
    return this.isBalanced(text) ? variantsOf(this.markers.read(text, () => {})) : [ANY];
  }
}

function variantsOf(parts: readonly Part[]): string[] {
  let variants = [''];
  for (const part of parts) {
    let ends = [part.kind === 'text' ? part.text : part.kind === 'value' ? (part.literal ?? ANY) : ANY];
    if (part.kind === 'section' && !part.repeats) ends = part.branches.flatMap(variantsOf);
    if (variants.length * ends.length > MAX_VARIANTS) ends = [ANY];
    variants = variants.flatMap((start) => ends.map((end) => start + end));
  }
  return variants;
}
