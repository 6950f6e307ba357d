/** Makes the text part from the parts of the HTML. */
import { type ConversionContext, directionOf, type Part } from '@barbershop/core/tools';
import { Markers } from '../markers.js';
import { allParts, branchesOf, type Fields, isTemplate, mapBranches, mapTemplate, withBranches } from '../parts.js';
import { hiddenSelectorsOf } from './hidden.js';
import { layOut } from './lay-out.js';
import { outline } from './outline.js';
import { shortcutOf } from './shortcut.js';
import { CODES, SIGNAL, SIGNAL_LENGTH, signal } from './signals.js';

const GAPS = new RegExp(
  `(?:${SIGNAL}[${String.fromCharCode(CODES.space, CODES.line, CODES.paragraph)}]\\s){2,64}`,
  'g',
);
const ROW_EDGE = `(?:${signal('row')}|${signal('cell')}|${signal('endRow')})`;
/** Signals that change nothing, and that a loop of rows would meet again and again. */
const IDLE = new RegExp(
  `${signal('space')}(?=${ROW_EDGE})|(?<=${ROW_EDGE})${signal('space')}|(?<=${signal('row')}(?:${signal('space')})?)${signal('cell')}`,
  'g',
);

const ROW = new RegExp(`${signal('row')}((?:[^\x7f]|${signal('cell')}){0,2000})${signal('endRow')}`, 'g');
const BEFORE_PLAIN_ROW = new RegExp(`${signal('line')}(?=${signal('plainRow')})`, 'g');
const ONE_ROW = new RegExp(`^${signal('plainRow')}[^\x7f]*${signal('line')}$`);

export function withText(fields: Fields, context: ConversionContext): Fields {
  const { html, text } = fields;
  return html && context.writtenAs.text === undefined ? { ...fields, text: deriveText(html, text, context) } : fields;
}

/** With a `layout` around its empty template, the text is that of the template's own HTML within it. */
function deriveText(
  html: readonly Part[],
  layout: readonly Part[] | undefined,
  { report, locale, isFinal }: ConversionContext,
): readonly Part[] {
  const hasLayout = layout !== undefined && !layout.every(isTemplate);
  const section =
    layout && allParts(layout).find((part) => part.kind === 'section' && allParts([part]).some(isTemplate));
  if (section) {
    const hint = "move {{>content}} out of it in the text layout, or write the template's text";
    report({
      code: 'syntax',
      message: 'A derived text cannot stand within a section or a component',
      hint,
      at: section,
    });
    return [];
  }
  const shown = unwrapped(hasLayout ? ownParts(html) : html);
  const markers = new Markers(shown);
  const source = markers.write(shown);
  const selectors = hiddenSelectorsOf(!hasLayout ? source : /\b(?:class|id)\s*=/i.test(source) ? textOf(html) : '');
  const signalled = outline(source, selectors, markers)
    .replace(GAPS, widest)
    .replace(IDLE, '')
    .replace(ROW, (row, cells) => plainRow(cells, markers) ?? row)
    .replace(BEFORE_PLAIN_ROW, '');
  const parts = withoutEmptySections(markers.read(signalled, report));
  // In a right-to-left text, core needs to see where each line ends.
  const isLtr = directionOf(locale) === 'ltr';
  const laidOut = isFinal && isLtr && parts.length > 0 ? shortcutOf(signalled, markers) : undefined;
  const shortcut = laidOut === undefined ? undefined : withoutEmptySections(markers.read(laidOut, report));
  const text: Part[] = [{ kind: 'mapped', parts: isLtr ? parts.map(withOpenRow) : parts, map: layOut, shortcut }];
  return hasLayout ? mapTemplate(layout, () => text) : text;
}

/** Most rows hold only words and values. One signal then stands for all of a row's, which a long table saves often. */
function plainRow(cells: string, markers: Markers): string | undefined {
  const isPlain = ({ 1: number = '' }: RegExpMatchArray): boolean => {
    const part = markers.at(number)?.part;
    return part?.kind === 'value' && part.type !== 'html' && !part.mayBeMarkup;
  };
  if (![...cells.matchAll(markers.pattern)].every(isPlain)) return undefined;
  return signal('plainRow') + cells.replaceAll(signal('cell'), ' | ') + signal('line');
}

/** A row ends at any signal. So where a section is one row and a signal follows it, the row needs no end of its own. */
function withOpenRow(part: Part, index: number, parts: readonly Part[]): Part {
  const next = parts[index + 1];
  if (part.kind !== 'section' || next?.kind !== 'text' || !next.text.startsWith(SIGNAL)) return part;
  const open = (branch: readonly Part[]): readonly Part[] => {
    const last = branch.at(-1);
    const written = branch.map((each) => (each.kind === 'text' ? each.text : each.kind === 'value' ? 'x' : SIGNAL));
    if (last?.kind !== 'text' || !ONE_ROW.test(written.join(''))) return branch;
    return branch.with(-1, { ...last, text: last.text.slice(0, -SIGNAL_LENGTH) });
  };
  return { ...part, branches: part.branches.map(open) };
}

/** Without the sections that drop an empty element, which would take words that look like one for it. */
function unwrapped(parts: readonly Part[]): readonly Part[] {
  const result: Part[] = [];
  const add = (part: Part): void => {
    if (part.kind === 'section' && part.map) part.branches[0]?.forEach(add);
    else result.push(mapBranches(part, unwrapped));
  };
  parts.forEach(add);
  return result;
}

/** The template, within such sections as its layout has around it. */
function ownParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => {
    if (isTemplate(part)) return part;
    if (part.kind === 'text' || part.kind === 'value') return [];
    const branches = branchesOf(part).map(ownParts);
    return branches.some((branch) => branch.length > 0) ? withBranches(part, branches) : [];
  });
}

function textOf(parts: readonly Part[]): string {
  return allParts(parts).reduce((text, part) => (part.kind === 'text' ? text + part.text : text), '');
}

/** Of gaps in a row only the widest shows, so a render need not meet the others. */
function widest(gaps: string): string {
  return SIGNAL + gaps.split(SIGNAL).sort().at(-1);
}

function withoutEmptySections(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => {
    if (part.kind !== 'section') return part;
    const branches = part.branches.map(withoutEmptySections);
    return branches.some((branch) => branch.length > 0) ? { ...part, branches } : [];
  });
}
