/** Reads XLIFF 1.x and 2.x by element names, which the two do not share where their meanings differ. */
import { type IncomingUnit, type Inline, type InlineCode, isBlank } from './unit.js';
import { childrenOf, type Element, parseXml } from './xml.js';

type OriginalData = ReadonlyMap<string | undefined, string>;

export function readXliff(text: string): IncomingUnit[] {
  const root = parseXml(text);
  if (root?.name !== 'xliff') throw new Error(`its root element is <${root?.name}>, not <xliff>`);
  return childrenOf(root, 'file').flatMap((file) => {
    const language = file.attributes['target-language'] || root.attributes.trgLang;
    return unitsIn(file).map((unit) => readUnit(unit, language));
  });
}

function unitsIn(parent: Element): Element[] {
  return childrenOf(parent, 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    child.name.endsWith('unit') ? [child] : unitsIn(child),
  );
}

function readUnit(unit: Element, fileLanguage: string | undefined): IncomingUnit {
  const entries = childrenOf(childrenOf(unit, 'originalData')[0], 'data');
  const data: OriginalData = new Map(entries.map((each) => [each.attributes.id, plainText(each)]));
  let language = fileLanguage;
  const parts = (unit.name === 'unit' ? childrenOf(unit, 'segment', 'ignorable') : [unit]).map((part, index) => {
    const [element] = childrenOf(part, 'target');
    language ||= element?.attributes['xml:lang'];
    const source = contentOf(childrenOf(part, 'source')[0], data);
    const given = contentOf(element, data);
    const needsNoWork = part.name === 'ignorable' || source.every((each) => typeof each !== 'string' || !each.trim());
    const isOpen = !needsNoWork && (isBlank(given) || hasEmptySegment(part));
    const state = needsNoWork && !element ? undefined : stateOf(element?.attributes.state ?? part.attributes.state);
    const order = Number(element?.attributes.order ?? index + 1);
    return { source, given, target: needsNoWork && given.length === 0 ? source : given, isOpen, state, order };
  });
  const isWhole = parts.some(({ given }) => !isBlank(given)) && !parts.some(({ isOpen }) => isOpen);
  const done = parts.toSorted((a, b) => a.order - b.order).flatMap(({ target }) => target);
  const { id = '', resname, name } = unit.attributes;
  return {
    // Some tools number the units, and keep the id that they were given as the name.
    id: (/^\d*$/.test(id) && (resname || name)) || id,
    language: language || undefined,
    source: parts.flatMap(({ source }) => source),
    target: isWhole ? done : [],
    state: parts.find(({ state }) => state)?.state ?? 'translated',
    isXml: true,
  };
}

/** Undefined for finished work. XLIFF 2's default is `initial`, but many tools never write a state. */
function stateOf(state = ''): IncomingUnit['state'] | undefined {
  if (/^(new|initial|needs-translation)$/.test(state)) return 'untranslated';
  return /^(needs-|x-(fuzzy|rejected))/.test(state) ? 'fuzzy' : undefined;
}

/** Whether XLIFF 1.2's target lacks the text of a segment that `seg-source` marks. */
function hasEmptySegment(unit: Element): boolean {
  const segmentsIn = (parent: Element): Element[] =>
    childrenOf(parent, 'mrk', 'g').flatMap((child) => (child.attributes.mtype === 'seg' ? [child] : segmentsIn(child)));
  const isFilled = (segment: Element): boolean => !isBlank(contentOf(segment, new Map()));
  const targets = childrenOf(unit, 'target').flatMap(segmentsIn);
  const sources = childrenOf(unit, 'seg-source').flatMap(segmentsIn);
  if (targets.length === 0) return false;
  const filled = new Set(targets.filter(isFilled).map(({ attributes }) => attributes.mid));
  return (sources.length > 0 ? sources.filter(isFilled) : targets).some(
    ({ attributes }) => !filled.has(attributes.mid),
  );
}

function contentOf(parent: Element | undefined, data: OriginalData): Inline[] {
  return (parent?.children ?? []).flatMap((child): Inline[] => {
    if (typeof child === 'string') return [child];
    const { name, attributes } = child;
    const code = (suffix: '' | 'Start' | 'End', isEnd = false): InlineCode => ({
      id: attributes.copyOf ?? attributes.startRef ?? attributes.id ?? '',
      isEnd,
      data: (suffix ? undefined : plainText(child)) || data.get(attributes[`dataRef${suffix}`] ?? ''),
      label: attributes['equiv-text'] || attributes[`disp${suffix}`] || attributes[`equiv${suffix}`],
    });
    if (name === 'cp') return [plainText(child)];
    if (name === 'g' || name === 'pc') return [code('Start'), ...contentOf(child, data), code('End', true)];
    if (/^(x|bx|ph|bpt|it|sc)$/.test(name)) return [code('')];
    if (/^(ex|ept|ec)$/.test(name)) return [code('', true)];
    // Markers such as `mrk` only annotate. One for tracked changes holds text that was taken out.
    return attributes.mtype === 'x-sdl-deleted' ? [] : contentOf(child, data);
  });
}

function plainText(node: Element | string): string {
  if (typeof node === 'string') return node;
  if (node.name !== 'cp') return node.children.map(plainText).join('');
  const { hex = '' } = node.attributes;
  if (!/^[\da-f]+$/i.test(hex) || Number.parseInt(hex, 16) > 0x10ffff)
    throw new Error(`<cp hex="${hex}"> names no character`);
  return String.fromCodePoint(Number.parseInt(hex, 16));
}
