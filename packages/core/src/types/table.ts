import type { ScalarKind } from '../model/data-types.js';
import type { Kind, Shape } from '../model/shape.js';
import { booleanType } from './boolean.js';
import { dateType } from './date.js';
import { dateTimeType } from './date-time.js';
import type { Condition, Print, ScalarDefinition, TypeDefinition } from './definition.js';
import { durationType } from './duration.js';
import { htmlType } from './html.js';
import { instantType } from './instant.js';
import { integerType } from './integer.js';
import { moneyType } from './money.js';
import { numberType } from './number.js';
import { stringType } from './string.js';
import { unknownType } from './unknown.js';
import { urlType } from './url.js';

/** Every data type. A value whose type is not declared is tried against them in this order. */
export const TYPES: { readonly [K in Kind]: K extends ScalarKind ? ScalarDefinition : TypeDefinition } = {
  number: numberType,
  integer: integerType,
  instant: instantType,
  dateTime: dateTimeType,
  date: dateType,
  duration: durationType,
  money: moneyType,
  url: urlType,
  string: stringType,
  html: htmlType,
  boolean: booleanType,
  unknown: unknownType,
  // These are read by their members, items or fields, in `render/reader.ts`.
  enum: { noun: 'an enum', narrows: 'string', print: String, isText: true, comparison: { family: 'string' } },
  list: { noun: 'a list' },
  object: { noun: 'an object', isAlwaysTrue: true },
};

export function kindsWhere(holds: (type: TypeDefinition, kind: Kind) => unknown): Kind[] {
  // `Object.keys` forgets which keys the table has.
  return (Object.keys(TYPES) as Kind[]).filter((kind) => holds(TYPES[kind], kind));
}

export function facetOf({ facets }: TypeDefinition, name: string): Print | undefined {
  return facets && Object.hasOwn(facets, name) ? facets[name] : undefined;
}

export function conditionOf({ conditions }: TypeDefinition, name: string): Condition | undefined {
  return conditions && Object.hasOwn(conditions, name) ? conditions[name] : undefined;
}

/** With its conditions. */
export function facetNamesOf({ facets, conditions }: TypeDefinition): string[] {
  return Object.keys({ ...facets, ...conditions });
}

/** What a message calls a type. */
export function nounOf(shape: Shape): string {
  return shape.kind === 'list' && shape.item.kind !== 'unknown'
    ? `a list (each ${nounOf(shape.item)})`
    : TYPES[shape.kind].noun;
}

/** A value that fits a type without parts, as plain JSON of the caller's own. It is the same every time. */
export function sampleOf(kind: ScalarKind): unknown {
  return JSON.parse(JSON.stringify(TYPES[kind].sample));
}
