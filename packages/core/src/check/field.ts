import { lazy } from '../cache/memoize.js';
import type { EncodingDefinition } from '../encoding/definition.js';
import { definitionOf, type Encoding } from '../encoding/table.js';
import { SYNTAX_FORMATS } from '../functions/for-syntaxes.js';
import { FORMAT_FUNCTIONS } from '../functions/formats.js';
import { placeInRightToLeft } from './bidi-placement.js';
import { MISPLACED_MARKUP, placeInHtml, placeInJson, placeRegardless, printsLines } from './html-placement.js';
import { withLinkNumbers } from './link-numbers.js';
import { checkSource } from './nodes.js';
import type { Problems } from './problems.js';
import { type Checker, type FieldContext, openScope } from './scope.js';
import type { Source } from './source.js';
import { type PrintStep, printedCallOf, type Step, type Value, withEscape } from './typed-tree.js';
import type { Usage } from './usage.js';
import { checkWrittenText } from './written-text.js';

export interface CheckedField {
  readonly steps: readonly Step[];
  readonly encoding: Encoding;
  /** The data paths that it prints. */
  readonly printed: ReadonlySet<string>;
  readonly readFields: Checker['readFields'];
  readonly hasContent: boolean;
}

/** A field whose names are bound, and whose values have no escape yet. */
export type BoundField = Omit<CheckedField, 'encoding'>;

/** Checks one field's text for one encoding. What it reads is noted in `data`, and what is wrong in `problems`. */
export function checkField(
  source: Source,
  encoding: Encoding,
  data: Usage,
  fieldContext: FieldContext,
  problems: Problems,
): CheckedField {
  return encodeField(
    bindField(source, encoding, data, fieldContext, problems),
    encoding,
    fieldContext.locale,
    problems,
  );
}

export function bindField(
  source: Source,
  encoding: Encoding,
  data: Usage,
  fieldContext: FieldContext,
  problems: Problems,
): BoundField {
  const checker: Checker = {
    fieldContext,
    problems,
    printed: new Set(),
    sources: new Set(),
    readFields: new Map(),
    expanded: 0,
    parts: 0,
    hasContent: false,
  };
  // With all that a section sets, since V8 is slow to add a property after a spread.
  const at = { checker, source, scope: openScope(data), sections: 0, inclusions: [], fork: undefined, forks: 0 };
  const steps = checkSource(at);
  checkWrittenText(steps, encoding, checker);
  const { printed, readFields, hasContent } = checker;
  return { steps, printed, readFields, hasContent };
}

export function encodeField(
  { steps, printed, readFields, hasContent }: BoundField,
  encoding: Encoding,
  locale: string,
  problems: Problems,
): CheckedField {
  const encoded = encode(withLinkNumbers(steps), definitionOf(encoding), problems);
  return { steps: placeInRightToLeft(encoded, encoding, locale), encoding, printed, readFields, hasContent };
}

export function encode(
  steps: readonly Step[],
  { escape: how, raw, formatted }: EncodingDefinition,
  problems: Problems,
): readonly Step[] {
  if (how === 'byHtmlContext') return placeInHtml(steps, problems);
  if (how === 'byJsonContext') return placeInJson(steps, problems);
  const isUrl = typeof how === 'object';
  const trusted = lazy(() => trustedIn(steps));
  const encoded = mapLeaves(steps, (step) => {
    if (step.kind === 'text' && isUrl) return { kind: 'urlText', text: step.text };
    // A conversion has encoded its URLs already.
    if (step.kind !== 'print' || typeof step.escape === 'object') return step;
    const isMarkup = step.value.usage.shape.kind === 'html';
    if (isMarkup && how === 'html' && trusted().has(step.value)) return withEscape(step, 'none');
    if (isMarkup) problems.add('unsafe-context', MISPLACED_MARKUP, step.place);
    if (printedCallOf(step.value) && how === 'html' && !step.raw)
      return { ...withEscape(step, how), markup: trusted().has(step.value) ? 'trusted' : 'escaped' };
    if (step.raw && raw === 'warned') {
      problems.add('raw-output', "This value skips the field's encoder", step.place, 'use two braces');
    }
    const wanted = step.raw && raw ? 'none' : how === 'html' && printsLines(step.value) ? 'lines' : how;
    const print = formatted ? { ...step, value: withFormatted(step.value, formatted) } : step;
    return wanted === step.escape ? print : withEscape(print, wanted);
  });
  return isUrl ? [...encoded, { kind: 'urlEnd' }] : encoded;
}

/** The values that are only ever printed between tags. */
function trustedIn(steps: readonly Step[]): Set<Value> {
  const prints: PrintStep[] = [];
  mapLeaves(placeRegardless(steps), (step) => {
    if (step.kind === 'print') prints.push(step);
    return step;
  });
  const trusted = new Set(prints.map(({ value }) => value));
  for (const { value, markup, escape: how } of prints)
    if (markup !== 'trusted' && how !== 'none') trusted.delete(value);
  return trusted;
}

function withFormatted(value: Value, change: (text: string) => string): Value {
  if (value.kind !== 'call') return value;
  if (!Object.hasOwn(FORMAT_FUNCTIONS, value.name) && !Object.hasOwn(SYNTAX_FORMATS, value.name))
    return { ...value, args: value.args.map((argument) => withFormatted(argument, change)) };
  const { run } = value;
  return {
    ...value,
    run(args, environment) {
      const text = run(args, environment);
      return typeof text === 'string' ? change(text) : text;
    },
  };
}

export function mapLeaves(steps: readonly Step[], change: (step: Step) => Step): Step[] {
  return steps.map((step) => {
    if ('branches' in step) return { ...step, branches: step.branches.map((branch) => mapLeaves(branch, change)) };
    return step.kind === 'anchor' ? { ...step, body: mapLeaves(step.body, change) } : change(step);
  });
}
