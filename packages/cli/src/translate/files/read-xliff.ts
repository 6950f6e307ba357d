/** Reads XLIFF 1.x and 2.x by element names, which the two do not share where their meanings differ. */
import { canonicalLocale } from '@barbershop/core/syntax';
import { contentOf, type OriginalData, plainText } from './inline.js';
import { undoPrettyPrinting } from './pretty-printing.js';
import { hasEmptySegment, lostSpace, withSourceGaps } from './segments.js';
import { type IncomingUnit, isBlank } from './unit.js';
import { childrenOf, type Element, parseXml } from './xml.js';

const SPACE_RESTORED = 'the space between two of its segments was lost, and has been put back';

export function readXliff(text: string): IncomingUnit[] {
  const root = parseXml(text);
  if (root?.name !== 'xliff') throw new Error(`its root element is <${root?.name}>, not <xliff>`);
  undoPrettyPrinting(root);
  return childrenOf(root, 'file').flatMap((file) => {
    const from = file.attributes['source-language'] || root.attributes.srcLang;
    const to = file.attributes['target-language'] || root.attributes.trgLang;
    return unitsIn(file)
      .filter(({ attributes }) => attributes.restype !== 'x-gettext-domain-header')
      .map((unit) => readUnit(unit, from, to));
  });
}

function unitsIn(parent: Element): Element[] {
  return childrenOf(parent, 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    child.name.endsWith('unit') ? [child] : unitsIn(child),
  );
}

function readUnit(unit: Element, from: string | undefined, to: string | undefined): IncomingUnit {
  const entries = childrenOf(childrenOf(unit, 'originalData')[0], 'data');
  const data: OriginalData = new Map(entries.map((each) => [each.attributes.id, plainText(each)]));
  const warnings = new Set<string>();
  const onLostSpace = (): void => void warnings.add(SPACE_RESTORED);
  const parts = (unit.name === 'unit' ? childrenOf(unit, 'segment', 'ignorable') : [unit]).map((part, index) => {
    const [element] = childrenOf(part, 'target');
    const source = contentOf(childrenOf(part, 'source')[0], data);
    const given = contentOf(element && withSourceGaps(element, part, onLostSpace), data);
    const needsNoWork = part.name === 'ignorable' || source.every((each) => typeof each !== 'string' || !each.trim());
    const isOpen = !needsNoWork && (isBlank(given) || hasEmptySegment(part));
    const state = needsNoWork && !element ? undefined : stateOf({ ...part.attributes, ...element?.attributes });
    const order = Number(element?.attributes.order ?? index + 1);
    const stated = isBlank(given) ? undefined : element?.attributes['xml:lang'];
    return { source, given, target: needsNoWork && given.length === 0 ? source : given, isOpen, state, order, stated };
  });
  const isWhole = parts.some(({ given }) => !isBlank(given)) && !parts.some(({ isOpen }) => isOpen);
  const ordered = parts.toSorted((a, b) => a.order - b.order);
  const done = ordered.flatMap(({ target }, index) => {
    const [before, after] = [ordered.slice(0, index), ordered.slice(index)];
    const joint = (side: 'source' | 'target') =>
      [before.flatMap((each) => each[side]), after.flatMap((each) => each[side])] as const;
    const space = isWhole && target.length > 0 ? lostSpace(joint('source'), joint('target')) : '';
    if (space) onLostSpace();
    return space ? [space, ...target] : target;
  });
  const stated = parts.flatMap((part) => part.stated || []);
  // A tool that was never told the language writes the source's.
  const language = (!to || to === from ? stated[0] : undefined) ?? (to || undefined);
  const foreign = stated.find((each) => primaryOf(each) !== primaryOf(language));
  const { id = '', resname, name } = unit.attributes;
  return {
    // Some tools number the units, and keep the id that they were given as the name.
    id: (/^\d*$/.test(id) && (resname || name)) || id,
    references: childrenOf(unit, 'context-group').flatMap(locationOf),
    language,
    source: parts.flatMap(({ source }) => source),
    target: isWhole && !foreign ? done : [],
    state: parts.find(({ state }) => state)?.state ?? 'translated',
    isXml: true,
    warnings: foreign
      ? [`it is skipped, since its target is in ${foreign} and the file in ${language}`]
      : [...warnings],
  };
}

const primaryOf = (tag = ''): string | undefined => (canonicalLocale(tag) ?? tag).split('-')[0];

/** `po2xliff` cuts a reference at a colon, and calls the rest its line. */
function locationOf(group: Element): string[] {
  const parts = childrenOf(group, 'context').filter(({ attributes }) =>
    /^(sourcefile|linenumber)$/.test(attributes['context-type'] ?? ''),
  );
  return parts.length > 0 ? [parts.map((part) => plainText(part).trim()).join(':')] : [];
}

/** Undefined for finished work. XLIFF 2's default is `initial`, but many tools never write a state. */
function stateOf(attributes: Element['attributes']): IncomingUnit['state'] | undefined {
  const { state = '', subState = '', 'state-qualifier': qualifier = '' } = attributes;
  if (/^(new|initial|needs-translation)$/.test(state)) return 'untranslated';
  const isRejected = [qualifier, subState].some((each) => /(^|:|^x-)rejected/i.test(each));
  return isRejected || /^(needs-|x-(fuzzy|rejected))/.test(state) ? 'fuzzy' : undefined;
}
