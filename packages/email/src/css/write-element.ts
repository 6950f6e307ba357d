/** Writes an element's share of the style sheets into its tag. */
import type { Entry } from './cascade.js';
import type { MarkedText } from './marked-text.js';
import { overlaps } from './properties.js';
import type { Tag } from './tree.js';

export type Edit = readonly [start: number, end: number, text: string];

const CELLS = /^(?:t[dhr]|thead|tbody|tfoot)$/;
const COLOR = /^(#[\da-f]{3}|#[\da-f]{6}|(?!transparent|inherit|initial|unset|revert|currentcolor|none)[a-z]+)$/i;
/** For clients that read little CSS. `align` would move a table and not its text, and only pixels size an image. */
const PRESENTATIONAL: readonly (readonly [property: string, attribute: string, elements: RegExp, value: RegExp])[] = [
  ['width', 'width', /^(?:table|td|th)$/, /^(\d+(?=px$)|\d+%)(?:px)?$/],
  ['height', 'height', /^(?:table|td|th)$/, /^(\d+(?=px$)|\d+%)(?:px)?$/],
  ['width', 'width', /^img$/, /^(\d+)px$/],
  ['height', 'height', /^img$/, /^(\d+)px$/],
  ['background-color', 'bgcolor', /^(?:table|t[dhr]|thead|tbody|tfoot)$/, COLOR],
  ['text-align', 'align', CELLS, /^(left|right|center|justify)$/],
  ['vertical-align', 'valign', CELLS, /^(top|middle|bottom|baseline)$/],
];
/** Values that some client rejects, so that the declaration before them counts. */
const NEEDS_FALLBACK = /\b(?!rgb\()[a-z-]+\(|\d(?:rem|v[wh])\b|^-[a-z]|flex|grid|^(?:start|end)$/i;

export interface Writing {
  readonly source: MarkedText;
  /** Attributes that a selector asks about. To add one would change what it matches. */
  readonly selected: ReadonlySet<string>;
}

/** `entries` are settled, weakest first. */
export function writeElement(name: string, tag: Tag, entries: readonly Entry[], writing: Writing): Edit[] {
  const { source, selected } = writing;
  const inline = entries.filter((entry) => entry.isInline);
  const hides = (winner: Entry, loser: Entry): boolean => {
    const { property, value, isConditional } = winner.declaration;
    if (property !== loser.declaration.property || isConditional) return false;
    if (value === loser.declaration.value) return true;
    return winner.order !== loser.order && !source.has(value) && !NEEDS_FALLBACK.test(value);
  };
  const shown = inline.filter(
    (entry, place) => entry.origin && !inline.some((winner, at) => at > place && hides(winner, entry)),
  );
  const own = inline.filter((entry) => !entry.origin);
  const raised = own.filter((entry) => entry.isImportantInline && !entry.declaration.isImportant);
  if (shown.length === 0 && raised.length === 0) return [];

  const isAfter = (entry: Entry): boolean =>
    entry.declaration.isImportant &&
    !own.some(
      ({ declaration }) => declaration.isImportant && overlaps(declaration.property, entry.declaration.property),
    );
  // An important one that cannot go last must still beat the element's own that are not.
  const write = (entry: Entry): string => {
    const { property, value, isImportant } = entry.declaration;
    const mark = entry.isImportantInline || (isImportant && !isAfter(entry)) ? ' !important' : '';
    return `${property}: ${escaped(value)}${mark};`;
  };
  const style = tag.attributes.get('style');
  let written = style?.value ?? '';
  for (const end of raised.map((entry) => entry.declaration.end ?? 0).sort((a, b) => b - a)) {
    const at = end - (style?.valueStart ?? 0);
    written = `${written.slice(0, at)} !important${written.slice(at)}`;
  }
  written = written.trim().replaceAll('"', '&quot;');
  const after = shown.filter(isAfter).map(write);
  if (after.length > 0 && written !== '' && !written.endsWith(';')) written += ';';
  const pieces = [...shown.filter((entry) => !isAfter(entry)).map(write), written, ...after];
  const attribute = `style="${pieces.filter((piece) => piece !== '').join(' ')}"`;

  let added = '';
  for (const [property, key, elements, pattern] of PRESENTATIONAL) {
    if (!elements.test(name) || tag.attributes.has(key) || selected.has(key)) continue;
    const last = inline.findLast((entry) => overlaps(entry.declaration.property, property))?.declaration;
    const value = last?.property === property && !last.isConditional && pattern.exec(last.value)?.[1];
    if (value && !source.has(value)) added += ` ${key}="${value}"`;
  }
  return [style ? [style.start, style.end, attribute + added] : [tag.end, tag.end, ` ${attribute}${added}`]];
}

/** Some clients misread `&quot;` in CSS, so a string gets single quotes where it can. */
function escaped(value: string): string {
  return value
    .replace(/\\[\s\S]|'[^']*'|"([^"'\\]*)"|"[^"]*"|\s+/g, (found, plain) =>
      plain !== undefined ? `'${plain}'` : found.trim() || ' ',
    )
    .replaceAll('&', '&amp;')
    .replaceAll('"', '&quot;');
}
