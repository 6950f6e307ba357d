/** Values whose type is not declared: at render, each is tried against the types that can recognise one. */
import { barberError } from '../diagnostics/error.js';
import { describeValue } from '../format/describe-value.js';
import type { FormatContext } from '../format/formats.js';
import { admit, hasOwn } from '../format/unknown.js';
import type { ScalarDefinition } from './definition.js';
import { conditionOf, facetNamesOf, facetOf, TYPES } from './table.js';

type Recognisable = ScalarDefinition & Required<Pick<ScalarDefinition, 'recognise'>>;

/** In the order tried: a `Date` or an ISO text is an instant, and so on. */
export const RECOGNISABLE: readonly Recognisable[] = /* @__PURE__ */ (() =>
  Object.values(TYPES).filter((type): type is Recognisable => 'recognise' in type))();

interface Candidate<Result> {
  readonly recognise: Recognisable['recognise'];
  readonly print: (held: unknown, context: FormatContext) => Result;
}

function candidates<Result>(
  printOf: (type: Recognisable) => Candidate<Result>['print'] | undefined,
): Candidate<Result>[] {
  return RECOGNISABLE.flatMap((type) => {
    const print = printOf(type);
    return print ? [{ recognise: type.recognise, print }] : [];
  });
}

const BARE = /* @__PURE__ */ candidates((type) => type.print);
const BY_FACET: ReadonlyMap<string, readonly Candidate<string | boolean>[]> = /* @__PURE__ */ (() =>
  new Map(
    RECOGNISABLE.flatMap(facetNamesOf).map((name) => [
      name,
      candidates<string | boolean>((type) => facetOf(type, name) ?? conditionOf(type, name)),
    ]),
  ))();

function printFirst<Result>(
  tried: readonly Candidate<Result>[],
  value: unknown,
  context: FormatContext,
): Result | undefined {
  for (const { recognise, print } of tried) {
    const held = recognise(value);
    if (held !== undefined) return print(held, context);
  }
  return undefined;
}

export function mayBeFacet(name: string): boolean {
  return BY_FACET.has(name);
}

/** An own property, else a facet of what the value turns out to be. */
export function memberOf(value: unknown, name: string, context: FormatContext): unknown {
  if (hasOwn(value, name)) return admit(value[name]);
  if (name === 'length' && typeof value === 'string') return value.length;
  const tried = BY_FACET.get(name);
  return tried && printFirst(tried, value, context);
}

/** What has no text prints as nothing if `lenient`, and is an error otherwise. */
export function printUnknown(value: unknown, context: FormatContext, lenient: boolean): string {
  if (typeof value !== 'object') return String(value);
  const text = printFirst(BARE, value, context);
  if (text !== undefined) return text;
  if (lenient) return '';
  throw barberError('invalid-data', `Expected a value that can be printed, found ${describeValue(value)}`, {
    hint: 'print one of its fields, or loop over it with a section',
  });
}
