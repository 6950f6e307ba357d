/** What the three file formats have in common. */
import type { Piece } from '../text/pieces.js';

export interface OutgoingUnit {
  readonly id: string;
  /** A code's id is its place among the codes, from 1. The end of a pair has the id of its start. */
  readonly pieces: readonly Piece[];
  /** From the index of an opening piece to that of its closing one. They must nest. By default, HTML elements. */
  readonly pairs?: ReadonlyMap<number, number>;
  readonly notes: readonly string[];
}

export interface OutgoingFile {
  readonly from: string;
  readonly to: string;
  readonly units: readonly OutgoingUnit[];
}

export interface InlineCode {
  readonly id: string;
  /** The end of the pair that starts with that id. */
  readonly isEnd: boolean;
  /** What it stands for, where the file says. */
  readonly data: string | undefined;
  /** What the file shows in its place. */
  readonly label: string | undefined;
}

export type Inline = string | InlineCode;

export interface IncomingUnit {
  readonly id: string;
  /** PO's `#:` comments, or XLIFF's locations. Converters keep the id there. */
  readonly references: readonly string[];
  /** As the file spells it. */
  readonly language: string | undefined;
  readonly source: readonly Inline[];
  readonly target: readonly Inline[];
  readonly state: 'translated' | 'untranslated' | 'fuzzy' | 'obsolete';
  /** Whether white space may be a tool's indentation. */
  readonly isXml: boolean;
  /** What was mended or left out in reading it. */
  readonly warnings: readonly string[];
}

export function isBlank(content: readonly Inline[]): boolean {
  return content.every((part) => typeof part === 'string' && part.trim() === '');
}
