/** Moves the rules of `<style>` into `style` attributes, wherever the result is the same for all data. */
import type { Part } from '@barbershop/core/tools';
import { budgetFor, CannotInline } from './budget.js';
import { type Entry, type Origin, settle } from './cascade.js';
import { MarkedText } from './marked-text.js';
import { ALWAYS, Matcher, NEVER } from './match.js';
import { type Declaration, type Rule, readRules, readStyleAttribute, withoutComments } from './read-css.js';
import { readHtml, type Sheet } from './read-html.js';
import { readSelectors, type Selector } from './selectors.js';
import { type Element, UNSEEN } from './tree.js';
import { type Edit, writeElement } from './write-element.js';

const MOST_ELEMENTS = 20_000;

/** Never fails: a template that it cannot follow, or that would take too long, is given back as it is. */
export function inlineCss(html: readonly Part[]): readonly Part[] {
  const source = new MarkedText(html);
  if (!/<style/i.test(source.text)) return html;
  try {
    const parts = source.markers.read(inline(source), ({ message }) => {
      throw new CannotInline(message);
    });
    return parts.map(moved);
  } catch (error) {
    // A selector of thousands of parts overflows the stack.
    if (error instanceof CannotInline || error instanceof RangeError) return html;
    throw error;
  }
}

function moved(part: Part): Part {
  if (part.kind === 'value') return part.canMove ? { ...part, isMoved: true } : part;
  return part.kind === 'section' ? { ...part, branches: part.branches.map((branch) => branch.map(moved)) } : part;
}

function inline(source: MarkedText): string {
  const spend = budgetFor(source.text.length);
  const { elements, sheets, outlookWords } = readHtml(source, spend);
  if (elements.length > MOST_ELEMENTS) throw new CannotInline('too many elements');
  const matcher = new Matcher(source, spend);
  const visible = elements.filter(({ name }) => name !== '' && !UNSEEN.has(name));
  const candidates = indexOf(visible, source);
  const isOwnClass = (name: string): boolean =>
    candidates(`.${name.toLowerCase()}`)[0]?.tag?.attributes.get('class')?.value.includes(name) ?? false;
  // An HTML value may bring a match for any rule, with a `style` of its own that must still win.
  const bringsElements = elements.some(({ name }) => name === '');
  const entries = new Map<Element, Entry[]>();
  const selected = new Set<string>();
  const edits: Edit[] = [];

  const rules = sheets.flatMap((sheet) => readRules(source, sheet));
  const origins = rules.map((rule, order) =>
    readSelectors(source, rule.selectors).map((selector) => {
      const stays =
        bringsElements || rule.isConditional || (!rule.sheet.isForInlining && isNamedIn(outlookWords, selector));
      const origin = { text: selector.text, specificity: selector.specificity, stays };
      for (const name of selector.attributes) selected.add(name);
      let isUsed = false;
      for (const element of candidates(selector.subject.at(-1))) {
        const match = matcher.match(selector.tokens, element);
        if (match === NEVER) continue;
        isUsed = true;
        const isCertain = match === ALWAYS && !rule.isConditional && isWritable(element, source);
        const list = entries.get(element) ?? [];
        entries.set(element, list);
        spend(rule.declarations.length + ((rule.end - rule.open) >> 1));
        for (const declaration of rule.declarations) {
          const canInline =
            isCertain && !declaration.isConditional && (!element.branch.outer || source.canMove(declaration.value));
          list.push(entryOf(declaration, origin, order, canInline));
          if (!canInline) origin.stays = true;
        }
      }
      if (!isUsed && !rule.sheet.isForInlining && mayBeForClient(selector, isOwnClass)) origin.stays = true;
      return origin;
    }),
  );
  for (const [{ tag }, list] of entries) {
    const style = tag?.attributes.get('style');
    if (!style) continue;
    for (const own of readStyleAttribute(source, style.valueStart, style.value)) {
      list.push(entryOf(style.isOptional ? { ...own, end: undefined } : own, undefined, -1, true));
    }
  }

  const promoted = settle([...entries.values()], !bringsElements, spend);
  for (const [{ name, tag }, list] of entries) {
    if (tag) edits.push(...writeElement(name, tag, list, { source, selected }));
  }
  const bySheet = new Map(sheets.map((sheet): [Sheet, Edit[]] => [sheet, []]));
  for (const [order, rule] of rules.entries()) {
    const list = bySheet.get(rule.sheet);
    for (const edit of editRule(source.text, rule, origins[order] ?? [], promoted)) list?.push(edit);
  }
  for (const [sheet, list] of bySheet) {
    if (list.length === 0) continue;
    const css = applied(source.text, list, sheet.start, sheet.end);
    edits.push(withoutComments(css).trim() === '' ? [...sheet.outer, ''] : [sheet.start, sheet.end, css]);
  }
  return applied(source.text, edits, 0, source.text.length);
}

function entryOf(declaration: Declaration, origin: Origin | undefined, order: number, isCertain: boolean): Entry {
  return { declaration, origin, order, isCertain, isInline: isCertain, isImportantInline: false };
}

function isWritable({ tag }: Element, source: MarkedText): boolean {
  const style = tag?.attributes.get('style');
  return tag !== undefined && (!style || (!style.isOptional && source.isBalanced(style.value)));
}

/**
 * A selector that matches nothing may be meant for what a mail client adds, as `#outlook a` is. Not so one that asks
 * for plain elements within a class of the template's own, unless for the links that a client makes of dates.
 */
function mayBeForClient({ tokens }: Selector, isOwnClass: (name: string) => boolean): boolean {
  const [first, ...rest] = tokens;
  const isOwn = first?.type === 'attribute' && first.name === 'class' && isOwnClass(first.value);
  const isPlain = (token: Selector['tokens'][number]): boolean =>
    token.type === 'tag' ? !/^(?:a|span)$/i.test(token.name) : !['attribute', 'pseudo-element'].includes(token.type);
  return !isOwn || !rest.every(isPlain);
}

function isNamedIn(words: ReadonlySet<string>, { subject }: Selector): boolean {
  return subject.length > 0 && subject.every((key) => words.has(key.replace('.', '')));
}

/** Gives the elements that a selector could match, so that most are never tried. */
function indexOf(elements: readonly Element[], source: MarkedText): (key: string | undefined) => readonly Element[] {
  const index = new Map<string, Element[]>();
  const anyClass: Element[] = [];
  for (const element of elements) {
    const classes = element.tag?.attributes.get('class')?.value ?? '';
    const isKnown = !source.has(classes) && !/[&\0]/.test(classes);
    if (!isKnown) anyClass.push(element);
    const keys = isKnown && classes ? classes.toLowerCase().split(/\s+/) : [];
    for (const key of new Set([element.name, ...keys.map((name) => `.${name}`)])) {
      if (!index.get(key)?.push(element)) index.set(key, [element]);
    }
  }
  return (key) => {
    const known = key === undefined ? elements : (index.get(key) ?? []);
    return key?.startsWith('.') && anyClass.length > 0 ? [...known, ...anyClass] : known;
  };
}

function editRule(
  text: string,
  rule: Rule,
  origins: readonly (Origin & Pick<Selector, 'text'>)[],
  promoted: ReadonlySet<Declaration>,
): Edit[] {
  const staying = origins.filter((origin) => origin.stays);
  if (staying.length === 0 && origins.length > 0) {
    let { start } = rule;
    while (/\s/.test(text[start - 1] ?? '')) start--;
    return [[start, rule.end, '']];
  }
  const edits = rule.declarations.flatMap((each): Edit[] =>
    promoted.has(each) && each.end !== undefined ? [[each.end, each.end, ' !important']] : [],
  );
  if (staying.length === origins.length) return edits;
  return [[rule.start, rule.open, `${staying.map((origin) => origin.text).join(', ')} `], ...edits];
}

function applied(text: string, edits: Edit[], from: number, to: number): string {
  let result = '';
  let at = from;
  for (const [start, end, replacement] of edits.sort((a, b) => a[0] - b[0])) {
    result += text.slice(at, start) + replacement;
    at = end;
  }
  return result + text.slice(at, to);
}
