/** Tools cut a unit into sentences, and may lose or indent the white space between them. */
import { contentOf } from './inline.js';
import { type Inline, isBlank } from './unit.js';
import { childrenOf, type Element } from './xml.js';

/** What comes before a place, and what comes after. */
type Joint = readonly [readonly Inline[], readonly Inline[]];

const CODE = '\ufffc';
/** Scripts and punctuation that need no space between sentences. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Tibetan}\u3000-\u303f\uff00-\uff65]/u;

const flat = (content: readonly Inline[]): string =>
  content.map((each) => (typeof each === 'string' ? each : CODE)).join('');
const contentIn = (...children: (Element | string)[]): Inline[] =>
  contentOf({ name: '', attributes: {}, children }, new Map());
const isSegment = (node: Element | string | undefined): node is Element =>
  typeof node === 'object' && node.attributes.mtype === 'seg';

/** The white space that the source has at a joint, if the target has none and needs it. */
export function lostSpace(source: Joint, target: Joint): string {
  const [left, right] = [flat(source[0]), flat(source[1])];
  const space = left.slice(left.trimEnd().length) + right.slice(0, right.length - right.trimStart().length);
  return isGlued(target, space) ? space : '';
}

function isGlued([before, after]: Joint, space: string): boolean {
  const edges = flat(before).replaceAll(CODE, '').slice(-1) + flat(after).replaceAll(CODE, '').charAt(0);
  const isTouching = /\S/.test(flat(before).slice(-1)) && /\S/.test(flat(after).charAt(0));
  return space !== '' && isTouching && !/\s/.test(edges) && (space.includes('\n') || !UNSPACED.test(edges));
}

/** XLIFF 1.2's target, with the source's white space wherever that between its segments is lost or is indentation. */
export function withSourceGaps(target: Element, unit: Element, onLostSpace: () => void): Element {
  const segments = target.children.filter(isSegment);
  if (segments.length === 0) return target;
  const source = flat(contentIn(...childrenOf(unit, 'source')));
  const gaps = gapsOf(source, childrenOf(unit, 'seg-source').flatMap(segmentsIn));
  const lines = (text: string): number => text.split('\n').length;
  const hasAllLines = lines(flat(contentIn(...segments))) >= lines(source.trim());
  const children = target.children.flatMap((child, index, all): (Element | string)[] => {
    const [last, next] = [all[index - 1], all[index + 1]];
    const gapBefore = ({ attributes }: Element): string | undefined => gaps.get(attributes.mid);
    if (isSegment(child) && isSegment(last)) {
      const gap = gapBefore(child) ?? (/[.!?:]$/.test(flat(contentIn(last))) && /[.!?:]\s/.test(source) ? ' ' : '');
      if (!isGlued([contentIn(last), contentIn(child)], gap)) return [child];
      onLostSpace();
      return [gap, child];
    }
    if (typeof child !== 'string' || !/^\s*\n[ \t]+$/.test(child)) return [child];
    if (last === undefined && isSegment(next)) return [source.slice(0, source.length - source.trimStart().length)];
    if (next === undefined && isSegment(last)) return [source.slice(source.trimEnd().length)];
    if (!isSegment(last) || !isSegment(next)) return [child];
    const gap = gapBefore(next) ?? (hasAllLines ? ' ' : '\n');
    return isGlued([contentIn(last), contentIn(next)], gap) ? [gap] : [];
  });
  return { ...target, children };
}

/** The white space before each segment, by `mid`. It is read from `source`, since `seg-source` gets indented too. */
function gapsOf(source: string, segments: readonly Element[]): Map<string | undefined, string> {
  const gaps = new Map<string | undefined, string>();
  let at = 0;
  for (const segment of segments) {
    const text = flat(contentIn(segment)).trim();
    const start = source.indexOf(text, at);
    if (start === -1) break;
    const between = source.slice(at, start);
    gaps.set(segment.attributes.mid, between.slice(between.trimEnd().length));
    at = start + text.length;
  }
  return gaps;
}

function segmentsIn(parent: Element): Element[] {
  return childrenOf(parent, 'mrk', 'g').flatMap((child) =>
    child.attributes.mtype === 'seg' ? [child] : segmentsIn(child),
  );
}

/** Whether XLIFF 1.2's target lacks the text of a segment that `seg-source` marks. */
export function hasEmptySegment(unit: Element): boolean {
  const isFilled = (segment: Element): boolean => !isBlank(contentIn(segment));
  const targets = childrenOf(unit, 'target').flatMap(segmentsIn);
  const sources = childrenOf(unit, 'seg-source').flatMap(segmentsIn);
  if (targets.length === 0) return false;
  const filled = new Set(targets.filter(isFilled).map(({ attributes }) => attributes.mid));
  return (sources.length > 0 ? sources.filter(isFilled) : targets).some(
    ({ attributes }) => !filled.has(attributes.mid),
  );
}
