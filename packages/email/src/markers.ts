/**
 * Lets a tool that knows nothing of templates work on one. Each value, and each edge of a section, becomes a marker
 * of letters and digits, which Markdown, HTML, CSS and URLs all leave as it is.
 */
import type { ConversionContext, Part } from '@barbershop/core/tools';
import { allParts, branchesOf, withBranches } from './parts.js';

/** `index` counts the edges of a section or an included text: 0 opens it, and `last` closes it. */
export interface Marked {
  readonly part: Part;
  readonly index: number;
  readonly last: number;
}

/** 1 where a section opens, and -1 where it closes. */
export function depthChange({ index, last }: Pick<Marked, 'index' | 'last'>): number {
  return last === 0 ? 0 : index === 0 ? 1 : index === last ? -1 : 0;
}

export class Markers {
  readonly #marked: Marked[] = [];
  readonly #prefix: string;
  /** Finds every marker, with its number as the one group. It is shared, so `exec` and `test` must not be called on it. */
  readonly pattern: RegExp;

  /** `parts` are all that will be written, so that no marker looks like their text. */
  constructor(parts: readonly Part[]) {
    const text = allParts(parts)
      .map((part) => (part.kind === 'text' ? part.text : ''))
      .join('');
    const taken = new Set(text.toLowerCase().match(/zq\d+q/g));
    let salt = 0;
    while (taken.has(`zq${salt}q`)) salt++;
    this.#prefix = `zq${salt}q`;
    this.pattern = new RegExp(`${this.#prefix}(\\d+)z`, 'g');
  }

  /** What the marker of that number stands for. */
  at(number: string): Marked | undefined {
    return this.#marked[Number(number)];
  }

  /** The marker of that number. */
  numbered(number: string): string {
    return `${this.#prefix}${number}z`;
  }

  /** One marker for a part with all that it holds. */
  whole(part: Part): string {
    return this.#mark({ part, index: 0, last: 0 });
  }

  /** `how` says of an included text whether it gets edges, is one marker, or is written with no trace. */
  write(
    parts: readonly Part[],
    how: (part: Part & { kind: 'included' }) => 'edges' | 'whole' | 'plain' = () => 'plain',
  ): string {
    return parts
      .map((part) => {
        if (part.kind === 'text') return part.text;
        const way = part.kind === 'included' ? how(part) : part.kind === 'section' ? 'edges' : 'whole';
        if (way === 'whole') return this.whole(part);
        const branches = branchesOf(part);
        if (way === 'plain') return this.write(branches.flat(), how);
        const edge = (index: number): string => this.#mark({ part, index, last: branches.length });
        return branches.map((branch, index) => edge(index) + this.write(branch, how)).join('') + edge(branches.length);
      })
      .join('');
  }

  /** The parts of a text with markers. A section whose edges are no longer in order is reported. */
  read(text: string, report: ConversionContext['report']): Part[] {
    const top: Part[] = [];
    const open: { readonly part: Part; readonly branches: Part[][] }[] = [];
    const add = (part: Part): number => (open.at(-1)?.branches.at(-1) ?? top).push(part);
    const refuse = (at: Part): [] => {
      const hint = 'start and end it within one paragraph or element, or on lines of its own around whole ones';
      report({ code: 'syntax', message: 'This section cannot be placed', hint, at });
      return [];
    };
    for (const [place, piece] of text.split(this.pattern).entries()) {
      const marked = place % 2 === 1 ? this.at(piece) : undefined;
      if (!marked) {
        if (piece !== '') add({ kind: 'text', text: piece });
        continue;
      }
      const { part, index, last } = marked;
      const inner = open.at(-1);
      if (last === 0) add(part);
      else if (index === 0) open.push({ part, branches: [[]] });
      else if (inner?.part !== part || inner.branches.length !== index) return refuse(inner?.part ?? part);
      else if (index < last) inner.branches.push([]);
      else {
        open.pop();
        add(withBranches(part, inner.branches));
      }
    }
    return open[0] ? refuse(open[0].part) : top;
  }

  #mark(marked: Marked): string {
    return this.numbered(`${this.#marked.push(marked) - 1}`);
  }
}
