/** Looks at how sections and elements nest in the HTML that Markdown gave. */
import type { Part } from '@barbershop/core/tools';
import { VOID } from '../html-names.js';
import type { Markers } from '../markers.js';
import { edgesOf } from './source.js';

const NEEDS_CONTENT = /^(p|ul|ol|tbody|blockquote)$/;
const EMPTY = /^<(\w+)(?: [^<>]*)?>\s*<\/\1>$/;

/** The length is asked first, since a pattern would have to copy a long text into one piece. */
const dropIfEmpty = (html: string): string => (html.length < 500 && EMPTY.test(html) ? '' : html);

interface Open {
  /** Of an element. */
  readonly name?: string;
  readonly section?: Part;
  /** Its place among the pieces. */
  readonly at: number;
  hasSection?: boolean;
  hasContent?: boolean;
}

/**
 * Gives the first section that would leave an element open or close one of another's. Else gives the HTML, where a
 * paragraph or list that holds nothing but sections is left out of a message in which they print nothing.
 */
export function settleElements(html: string, markers: Markers): string | Part {
  const pieces = html.split(new RegExp(`(</?[a-zA-Z][^<>]*>|${markers.pattern.source.replace(/[()]/g, '')})`));
  const open: Open[] = [{ at: -1 }];
  const sections: Part[] = [];
  for (const [at, piece] of pieces.entries()) {
    if (piece === '') continue;
    const inner = open.at(-1) ?? { at };
    const name = at % 2 === 1 ? /^<\/?([^\s/>]+)/.exec(piece)?.[1]?.toLowerCase() : undefined;
    const marked = at % 2 === 1 && !name ? markers.at(piece.slice(piece.lastIndexOf('q') + 1, -1)) : undefined;
    if (name && piece.includes('zq')) {
      const stray = strayIn(piece, markers);
      if (stray) return stray;
    }
    if (marked?.last) {
      if (marked.index === 0) {
        inner.hasSection = true;
        open.push({ section: marked.part, at });
        sections.push(marked.part);
      } else if (inner.section !== marked.part) return marked.part;
      else if (marked.index === marked.last) {
        open.pop();
        sections.pop();
      }
    } else if (!name || VOID.has(name) || piece.endsWith('/>')) inner.hasContent ||= /\S/.test(piece);
    else if (piece[1] !== '/') open.push({ name, at });
    else if (inner.name !== name) {
      // Outside any section, the author's own HTML is as the author wants it.
      const section = sections.at(-1);
      if (section) return section;
    } else {
      open.pop();
      const mayBeEmpty = NEEDS_CONTENT.test(name) && inner.hasSection && !inner.hasContent;
      const outer = open.at(-1);
      if (outer) outer[mayBeEmpty ? 'hasSection' : 'hasContent'] = true;
      if (!mayBeEmpty) continue;
      const [before, after] = edgesOf({ kind: 'section', repeats: false, branches: [[]], map: dropIfEmpty }, markers);
      pieces[inner.at] = `${before}${pieces[inner.at]}`;
      pieces[at] = `${piece}${after}`;
    }
  }
  return pieces.join('');
}

/** A section with only some of its edges within the tag. */
function strayIn(tag: string, markers: Markers): Part | undefined {
  const open: Part[] = [];
  for (const [, number = ''] of tag.matchAll(markers.pattern)) {
    const marked = markers.at(number);
    if (!marked?.last) continue;
    if (marked.index === 0) open.push(marked.part);
    else if (open.at(-1) !== marked.part) return marked.part;
    else if (marked.index === marked.last) open.pop();
  }
  return open[0];
}
