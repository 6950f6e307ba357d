/** Checks a tree against the data's type, and puts partials in place. */
import { LIMITS } from '../diagnostics/limits.js';
import { mustache } from '../syntax/mustache.js';
import { ParseError, partsOf, partsOfNamed, TOO_MANY_PARTS } from '../syntax/parse.js';
import type { Node, OutputNode, PartialNode, SectionNode } from '../syntax/tree.js';
import { nounOf } from '../types/table.js';
import { joinChoices } from './choices.js';
import { checkExpression, joinedIfList } from './expressions.js';
import { withInlines } from './inline-partials.js';
import { checkEitherWay } from './inner-values.js';
import { checkPartial } from './partials.js';
import { isUnknown, type Position } from './scope.js';
import { checkSection, settled } from './sections.js';
import type { Source } from './source.js';
import { findStrayBraces } from './stray-braces.js';
import { append, type Step, type Value } from './typed-tree.js';

const knownStrays = /* @__PURE__ */ new WeakMap<Source, ReturnType<typeof findStrayBraces>>();

/** A layout or a partial is read once, however many templates include it. */
function straysOf(source: Source, tree: readonly Node[]): ReturnType<typeof findStrayBraces> {
  const strays = knownStrays.get(source) ?? findStrayBraces(source.text, tree);
  if (source.label) knownStrays.set(source, strays);
  return strays;
}

export function checkSource(at: Position): Step[] {
  const { source, checker } = at;
  const { tree } = source;
  checker.sources.add(source);
  if (tree instanceof ParseError) {
    checker.problems.add(tree.code, tree.problem, { source, span: tree.span }, tree.hint);
    return [];
  }
  checker.problems.readComments(source);
  // Who uses another syntax, or changes the delimiters, has other uses for braces.
  const strays = !checker.fieldContext.lenient && source.syntax === mustache ? straysOf(source, tree) : [];
  if (strays.length > 0 && !/\{\{\s*=/.test(source.text)) {
    for (const { message, span, hint } of strays) checker.problems.add('stray-brace', message, { source, span }, hint);
  }
  return checkNodes(tree, withInlines(tree, at));
}

function checkNodes(nodes: readonly Node[], at: Position): Step[] {
  const steps: Step[] = [];
  for (const node of nodes) {
    if (at.checker.problems.full || at.checker.expanded > LIMITS.fieldBytes) break;
    if (node.kind !== 'text' && !countParts(node, at)) break;
    switch (node.kind) {
      case 'text':
        append(
          steps,
          at.checker.fieldContext.keepsOrigins
            ? { kind: 'text', text: node.text, origins: [{ at: 0, place: { source: at.source, span: node.span } }] }
            : { kind: 'text', text: node.text },
        );
        break;
      case 'output':
        steps.push(checkEitherWay(at, { source: at.source, span: node.span }, (each) => checkOutput(node, each)));
        break;
      case 'section':
        for (const step of settled(
          checkEitherWay(at, { source: at.source, span: node.span }, (each) => checkSection(node, each, checkNodes)),
        ))
          append(steps, step);
        break;
      case 'partial':
        for (const step of checkPartial(node, at, checkSource, checkNodes)) append(steps, step);
        break;
    }
  }
  return steps.some(({ kind }) => kind === 'section') ? joinChoices(steps, at.checker) : steps;
}

/** False past the limit. Partials count each time they are included. */
function countParts(node: OutputNode | SectionNode | PartialNode, { checker, source }: Position): boolean {
  checker.parts +=
    node.kind === 'partial'
      ? partsOfNamed(node.named) + (node.context ? partsOf(node.context) : 1)
      : partsOf(node.value);
  if (checker.parts <= LIMITS.parts) return true;
  checker.problems.add('limit', TOO_MANY_PARTS, { source, span: node.span });
  checker.expanded = Number.POSITIVE_INFINITY;
  return false;
}

function checkOutput({ value: expression, raw, separator, span }: OutputNode, at: Position): Step {
  const given = checkExpression(expression, at);
  const value = separator === undefined ? given : joinedIfList(given, separator);
  const { shape, path } = value.usage;
  const place = { source: at.source, span };
  if (shape.kind === 'list' || shape.kind === 'object') {
    const hint = shape.kind === 'list' ? 'loop over it with a section, or use join or list' : 'print one of its fields';
    at.checker.problems.add(
      'type-mismatch',
      `"${path || '.'}" is ${nounOf(shape)}, which cannot be printed`,
      place,
      hint,
    );
  }
  notePrinted(value, at.checker.printed);
  return { kind: 'print', value, raw: raw && !(at.untrusted && isUnknown(value)), escape: 'none', place };
}

function notePrinted(value: Value, printed: Set<string>): void {
  if (value.usage.path) printed.add(value.usage.path);
  else if (value.kind === 'derived') notePrinted(value.of, printed);
  else if (value.kind === 'either') notePrinted(value.declared, printed);
  else if ('args' in value) for (const argument of value.args) notePrinted(argument, printed);
}
