/** Gives each value of a field the escape that the field's encoding asks for. */

import { lazy } from '../cache/memoize.js';
import type { EncodingDefinition } from '../encoding/definition.js';
import { isFormatter } from '../functions/for-syntaxes.js';
import { MISPLACED_MARKUP, printsLines } from './html-escapes.js';
import { placeInHtml, placeInJson, placeRegardless } from './html-placement.js';
import type { Problems } from './problems.js';
import { leavesOf, mapLeaves } from './step-walks.js';
import { printedCallOf, type Step, type Value, withEscape } from './typed-tree.js';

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
  const prints = leavesOf(placeRegardless(steps)).filter((step) => step.kind === 'print');
  const trusted = new Set(prints.map(({ value }) => value));
  for (const { value, markup, escape: how } of prints)
    if (markup !== 'trusted' && how !== 'none') trusted.delete(value);
  return trusted;
}

function withFormatted(value: Value, change: (text: string) => string): Value {
  if (value.kind !== 'call') return value;
  if (!isFormatter(value.name))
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
