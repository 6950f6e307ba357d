/** FormatJS's tree to core's. A plural becomes core's own choice, so that its checks apply. */
import {
  checkDepth,
  checkTagLength,
  type Expression,
  type NameExpression,
  type Node,
  type SectionNode,
  type Span,
  suggest,
  syntaxError,
} from '@barbershop/core/syntax';
import {
  type MessageFormatElement,
  type PluralElement,
  type SelectElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { spanOf } from './parse.js';
import { optionsOf } from './styles.js';

interface Context {
  readonly text: string;
  readonly depth: number;
  /** What `#` prints. */
  readonly count?: Expression;
}

interface Branch {
  readonly key: string;
  readonly keySpan: Span;
  /** All that stands between the text before and its own: `{n, plural, one {` or `} other {`. */
  readonly span: Span;
  readonly elements: readonly MessageFormatElement[];
}

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

export function lower(elements: readonly MessageFormatElement[], text: string): Node[] {
  return lowerInto([], elements, { text, depth: 0 });
}

function lowerInto(nodes: Node[], elements: readonly MessageFormatElement[], context: Context): Node[] {
  const { text, count } = context;
  for (const element of elements) {
    const span = spanOf(element);
    const print = (value: Expression): void => {
      checkTagLength(text, { start: span.start + 1, end: span.end - 1 });
      nodes.push({ kind: 'output', value, raw: false, span });
    };
    switch (element.type) {
      case TYPE.literal:
        nodes.push({ kind: 'text', text: element.value, span });
        break;
      case TYPE.pound:
        if (count) print(count);
        break;
      case TYPE.argument:
        print(nameOf(element, text));
        break;
      case TYPE.number:
      case TYPE.date:
      case TYPE.time: {
        checkTagLength(text, { start: span.start + 1, end: span.end - 1 });
        const name = element.type === TYPE.number ? '@number' : '@date';
        print(call(name, span, nameOf(element, text), [JSON.stringify(optionsOf(element, text))]));
        break;
      }
      case TYPE.select:
        addSelect(nodes, element, { text, depth: context.depth + 1 });
        break;
      case TYPE.plural:
        addPlural(nodes, element, { text, depth: context.depth + 1 });
        break;
    }
  }
  return nodes;
}

function addSelect(nodes: Node[], element: SelectElement, context: Context): void {
  const subject = nameOf(element, context.text);
  const branches = branchesOf(element, context);
  const keys = branches.map(({ key }) => key).filter((key) => key !== 'other');
  // FormatJS matches an absent value by its name in JavaScript. Core has one absent value for both.
  const absent = ['undefined', 'null'].find((key) => keys.includes(key));
  const valuesOf = (key: string): (string | null)[] => (key === absent ? [key, null] : [key]);
  for (const branch of branches) {
    const test =
      branch.key === 'other'
        ? call('@selectOther', branch.keySpan, subject, keys.flatMap(valuesOf))
        : call('@select', branch.keySpan, subject, valuesOf(branch.key));
    nodes.push(section(test, branch, context));
  }
}

function addPlural(nodes: Node[], element: PluralElement, outer: Context): void {
  const { offset, pluralType } = element;
  const name = nameOf(element, outer.text);
  const shifted = offset === 0 ? undefined : call('@count', name.span, name, [offset]);
  const member = (...path: string[]): Expression =>
    shifted
      ? { kind: 'member', of: shifted, path, span: name.span }
      : { ...name, path: [...name.path, ...path], counts: true };
  const context = { ...outer, count: shifted ? call('@number', name.span, shifted, ['{}']) : member('formatted') };
  const branches = branchesOf(element, context);
  if (branches.length === 1) {
    // To core a lone `other` is a condition, which fails for a count of another category.
    lowerInto(nodes, branches[0]?.elements ?? [], context);
    return;
  }
  // Only a key that comes again parts a choice from one just before it, and every choice has `other`.
  if (nodes.findLast((node) => node.kind !== 'text' || node.text.trim() !== '')?.kind === 'section')
    branches.sort((a, b) => Number(b.key === 'other') - Number(a.key === 'other'));
  for (const branch of branches) {
    const key = pluralKeyOf(branch, offset, context.text);
    nodes.push(section(pluralType === 'ordinal' ? member('ordinal', key) : member(key), branch, context));
  }
}

/** ICU compares an exact number before it takes the offset away. */
function pluralKeyOf({ key, keySpan }: Branch, offset: number, text: string): string {
  if (CATEGORIES.includes(key)) return key;
  if (/^=(?:0|-?[1-9]\d*)$/.test(key)) return `=${BigInt(key.slice(1)) - BigInt(offset)}`;
  const exact = Number(key.replace('=', ''));
  const hint = Number.isInteger(exact) ? `write =${exact}` : suggest(key, CATEGORIES);
  throw syntaxError(`No number takes the branch "${key}"`, text, keySpan, hint ?? `write ${CATEGORIES.join(', ')}`);
}

/** In the order written, which an object does not keep for keys that are numbers. */
function branchesOf(element: PluralElement | SelectElement, { text, depth }: Context): Branch[] {
  const whole = spanOf(element);
  checkDepth(depth, text, whole);
  const options = Object.entries(element.options).sort(([, a], [, b]) => spanOf(a).start - spanOf(b).start);
  if (!options.some(([key]) => key === 'other'))
    throw syntaxError('This choice has no "other" branch', text, whole, 'add other {…}');
  let { start } = whole;
  return options.map(([key, option]) => {
    const braces = spanOf(option);
    const span = { start, end: braces.start + 1 };
    checkTagLength(text, span);
    start = braces.end - 1;
    const at = text.lastIndexOf(key, braces.start - key.length);
    return { key, keySpan: { start: at, end: at + key.length }, span, elements: option.value };
  });
}

function section(value: Expression, { elements, span }: Branch, context: Context): SectionNode {
  return { kind: 'section', mode: 'if', value, body: lowerInto([], elements, context), otherwise: [], span };
}

function nameOf(element: Parameters<typeof spanOf>[0] & { readonly value: string }, text: string): NameExpression {
  const start = text.indexOf(element.value, spanOf(element).start);
  return { kind: 'name', path: [element.value], span: { start, end: start + element.value.length } };
}

function call(name: string, span: Span, first: Expression, rest: readonly (string | number | null)[]): Expression {
  const literals = rest.map((value): Expression => ({ kind: 'literal', value, span }));
  return { kind: 'call', name, args: [first, ...literals], span };
}
