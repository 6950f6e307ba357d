/** Checks a tree against the data's type, and puts partials in place. */
import { LIMITS } from '../diagnostics/limits.js';
import { suggest } from '../diagnostics/suggestion.js';
import { mustache } from '../syntax/mustache.js';
import { ParseError, partsOf, partsOfNamed, TOO_MANY_PARTS } from '../syntax/parse.js';
import type { Node, OutputNode, PartialNode, SectionNode } from '../syntax/tree.js';
import { nounOf } from '../types/table.js';
import { joinChoices } from './choices.js';
import { checkExpression, joinedIfList } from './expressions.js';
import { checkEitherWay } from './inner-values.js';
import { enterPartial } from './partial-arguments.js';
import { isUnknown, type Position, type Scope } from './scope.js';
import { COPY_COST, checkSection } from './sections.js';
import { findStrayBraces } from './stray-braces.js';
import type { Step, Value } from './typed-tree.js';

/** The name by which a layout includes the template's own text. */
export const CONTENT = 'content';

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
  const strays = !checker.fieldContext.lenient && source.syntax === mustache ? findStrayBraces(source.text, tree) : [];
  if (strays.length > 0 && !/\{\{\s*=/.test(source.text)) {
    for (const { message, span, hint } of strays) checker.problems.add('stray-brace', message, { source, span }, hint);
  }
  return checkNodes(tree, at);
}

function checkNodes(nodes: readonly Node[], at: Position): Step[] {
  const steps: Step[] = [];
  for (const node of nodes) {
    if (at.checker.problems.full || at.checker.expanded > LIMITS.fieldBytes) break;
    if (node.kind !== 'text' && !countParts(node, at)) break;
    switch (node.kind) {
      case 'text':
        append(steps, { kind: 'text', text: node.text });
        break;
      case 'output':
        steps.push(checkEitherWay(at, { source: at.source, span: node.span }, (each) => checkOutput(node, each)));
        break;
      case 'section':
        steps.push(
          checkEitherWay(at, { source: at.source, span: node.span }, (each) => checkSection(node, each, checkNodes)),
        );
        break;
      case 'partial':
        for (const step of checkPartial(node, at)) append(steps, step);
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

function append(steps: Step[], step: Step): void {
  const last = steps.at(-1);
  if (step.kind === 'text' && last?.kind === 'text')
    steps[steps.length - 1] = { kind: 'text', text: last.text + step.text };
  else steps.push(step);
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

function checkPartial(node: PartialNode, at: Position): Step[] {
  const { scope, wrap } = enterPartial(node, at);
  return wrap(includePartial(node, scope === at.scope ? at : { ...at, scope }));
}

function includePartial({ name, standalone, span }: PartialNode, at: Position): Step[] {
  const { checker, inclusions, scope } = at;
  const { problems, fieldContext } = checker;
  const place = { source: at.source, span };
  const partial = fieldContext.partial(name, at.source);
  if (!partial) {
    if (fieldContext.lenient) return [];
    const hint = suggest(name, fieldContext.partialNames()) ?? 'add it to the partials of a theme';
    problems.add('unknown-partial', `Unknown partial "${name}"`, place, hint);
    return [];
  }

  const id = inclusions.findLastIndex(
    (inclusion) => inclusion.name === name && followsUnknownData(inclusion.scope, scope),
  );
  const outer = inclusions[id];
  if (outer) {
    outer.recurs = true;
    return [{ kind: 'recur', id, place }];
  }
  if (inclusions.length >= LIMITS.depth) {
    problems.add(
      'limit',
      `Partials may be nested at most ${LIMITS.depth} deep`,
      place,
      `does "${name}" include itself?`,
    );
    checker.expanded = Number.POSITIVE_INFINITY;
    return [];
  }
  const indent = standalone?.indent ?? '';
  // The template's own text has its own allowance, once.
  const isContent = partial.label === '';
  checker.expanded +=
    Math.max(COPY_COST, partial.lengthIndented(indent)) - (isContent && !checker.hasContent ? partial.text.length : 0);
  checker.hasContent ||= isContent;
  if (checker.expanded > LIMITS.fieldBytes) {
    problems.add('limit', 'The partials of one field may expand to at most 1 MiB', place);
    return [];
  }

  const inclusion = { name, scope, recurs: false };
  const body = checkSource({ ...at, source: partial.indented(indent), inclusions: [...inclusions, inclusion] });
  // A field seldom ends in a line break, and the layout's next line must not run into its last.
  if (isContent && standalone && !partial.text.endsWith('\n'))
    append(body, { kind: 'text', text: standalone.lineBreak });
  return inclusion.recurs ? [{ kind: 'anchor', id: inclusions.length, body }] : body;
}

/** Whether only unknown values lie between the scopes, so that a partial means the same in both. */
function followsUnknownData(outer: Scope, inner: Scope): boolean {
  const opened = inner.value.register - outer.value.register;
  return (
    isUnknown(outer.value) &&
    !outer.extras?.fields &&
    !inner.extras?.fields &&
    opened > 0 &&
    inner.unknowns - outer.unknowns === opened
  );
}
