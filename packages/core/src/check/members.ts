/** What may follow a dot: a declared field, a facet, an enum member, a plural key, or anything on an unknown value. */

import { isPluralKey, PLURAL_CATEGORIES, pluralChooser, pluralRules } from '../format/plural.js';
import { isCount } from '../format/unknown.js';
import { stepsToFormat } from '../functions/built-in.js';
import { SCALARS, type Shape } from '../model/shape.js';
import { mustache } from '../syntax/mustache.js';
import type { Syntax } from '../syntax/tree.js';
import { mayBeFacet, memberOf } from '../types/recognition.js';
import { conditionOf, facetNamesOf, facetOf, TYPES } from '../types/table.js';
import { type Position, pluralLocaleAt } from './scope.js';
import type { Derived, PluralTest, Value } from './typed-tree.js';
import { readField, readItems, usageOf } from './usage.js';

/** The member that `path` starts with, and how many of its names that took. */
export function findMember(of: Value, path: readonly string[], at: Position): [Value, number] | undefined {
  const { shape } = of.usage;
  const [name = ''] = path;
  const derived = (result: Shape, steps: number, derive: Derived['derive'], from = ''): [Value, number] => [
    { kind: 'derived', of, name, steps, derive, usage: usageOf(result, from) },
    1,
  ];

  const field = readField(of.usage, name);
  if (field) return [{ kind: 'field', of, usage: field }, 1];
  const facet = facetOf(TYPES[shape.kind], name);
  if (facet) return derived(SCALARS.string, stepsToFormat(shape.kind), facet);
  const condition = conditionOf(TYPES[shape.kind], name);
  if (condition) return derived(SCALARS.boolean, stepsToFormat(shape.kind), condition);
  if (shape.kind === 'list' && name === 'length') return derived(SCALARS.integer, 1, (list: unknown[]) => list.length);
  if (shape.kind === 'enum') {
    // A member may hold dots of its own, as `invoice.paid` does.
    const member = path.join('.');
    if (!shape.members.includes(member)) return undefined;
    return [
      {
        kind: 'derived',
        of,
        name: member,
        steps: 1,
        derive: (value) => value === member,
        usage: usageOf(SCALARS.boolean),
      },
      path.length,
    ];
  }

  const test = pluralTestOf(path, at);
  if (test && (shape.kind === 'integer' || shape.kind === 'number' || shape.kind === 'unknown')) {
    const choose = pluralChooser(pluralRules(test.locale, test.ordinal), [test.key]);
    return [pluralValue(of, test, (count) => choose(count) === 0), path.length];
  }
  if (shape.kind !== 'unknown') return undefined;
  const isFacet = mayBeFacet(name);
  if (!isFacet) of.usage.isSearched = true;
  const derive: Derived['derive'] = (value, environment) => memberOf(value, name, environment);
  return derived(shape, isFacet ? stepsToFormat('instant') : 1, derive, isFacet ? '' : `${of.usage.path}.${name}`);
}

/** An item of a declared list, by its index. Mustache has `first` and `slice` for that. */
export function findItem(of: Value, name: string, syntax: Syntax): [Value, number] | undefined {
  if (syntax === mustache || of.usage.shape.kind !== 'list' || !/^(?:0|[1-9]\d*)$/.test(name)) return undefined;
  const index = Number(name);
  const derive = (list: unknown[]): unknown => list[index];
  return [{ kind: 'derived', of, name, steps: 1, derive, usage: readItems(of.usage) }, 1];
}

function pluralTestOf(path: readonly string[], at: Position): PluralTest | undefined {
  const ordinal = path.length === 2 && path[0] === 'ordinal';
  const key = path.at(-1) ?? '';
  return (ordinal || path.length === 1) && isPluralKey(key) ? { key, ordinal, locale: pluralLocaleAt(at) } : undefined;
}

/** A plural key as a condition. An unknown value that is no count is asked for that member. */
export function pluralValue(of: Value, test: PluralTest, holds: (count: number | bigint) => boolean): Value {
  const path = test.ordinal ? ['ordinal', test.key] : [test.key];
  return {
    kind: 'derived',
    of,
    name: path.join('.'),
    steps: PLURAL_STEPS,
    plural: test,
    usage: usageOf(of.usage.shape.kind === 'unknown' ? SCALARS.unknown : SCALARS.boolean),
    derive: (value, environment) =>
      isCount(value) ? holds(value) : path.reduce((inner, name) => memberOf(inner, name, environment), value),
  };
}

/** These hide a field of an unknown value further out, and templates rely on that. No facet may be added here. */
const HIDING_FACETS: ReadonlySet<string> = new Set(
  'formatted percent full casual code decimal currency date time day weekday relative zone iso'.split(' '),
);

/** Whether a name is a facet that gives way to a field of any enclosing value, even one of unknown type. */
export function yieldsToFields({ kind }: Shape, name: string): boolean {
  return !HIDING_FACETS.has(name) && (facetOf(TYPES[kind], name) ?? conditionOf(TYPES[kind], name)) !== undefined;
}

export const PLURAL_STEPS = 10;

/** For "did you mean". */
export function memberNames(shape: Shape): string[] {
  const facets = facetNamesOf(TYPES[shape.kind]);
  switch (shape.kind) {
    case 'object':
      return [...shape.fields.keys()];
    case 'enum':
      return [...shape.members];
    case 'list':
      return ['length'];
    case 'integer':
    case 'number':
      return [...facets, ...PLURAL_CATEGORIES, ...PLURAL_CATEGORIES.map((category) => `ordinal.${category}`)];
    default:
      return facets;
  }
}
