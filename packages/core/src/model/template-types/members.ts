/** What may follow a dot, as in `check/members.ts`. */
import type { EnumType, Facets, ObjectType, ScalarType } from '../data-types.js';
import type { DayCondition } from '../date-facets.js';
import type { NoSuchMember } from './messages.js';
import type { ShapeOf, Unsure } from './shapes.js';
import type { Head } from './text.js';

type FacetsOf<Shape> = Shape extends { readonly kind: infer Kind extends keyof Facets }
  ? Facets[Kind] | ('onDay' extends Facets[Kind] ? DayCondition : never)
  : never;

type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';
type PluralKey = PluralCategory | `=${number}`;
type Count = ScalarType<'integer' | 'number'>;

/** The whole paths that test a value. An enum's member may hold dots of its own. */
type TestsOf<Shape> =
  Shape extends EnumType<infer Member> ? Member : Shape extends Count ? PluralKey | `ordinal.${PluralKey}` : never;

export type FieldNames<Shape> = Shape extends ObjectType<infer Fields> ? `${keyof Fields & (string | number)}` : never;

/** For messages. */
export type MemberNames<Shape> =
  | FieldNames<Shape>
  | (Shape extends { readonly kind: 'schemaText' } ? never : FacetsOf<Shape>)
  | (Shape extends EnumType<infer Member> ? Member : Shape extends Count ? PluralCategory : never);

/** Whether the path starts with a facet or a test of this value. */
export type HasFacet<Shape, Path> =
  Path extends TestsOf<Shape> ? true : Head<Path> extends FacetsOf<Shape> ? true : false;

/** The shape at the end of the path, or a message. `Owner` is the part of the path that led here. */
export type Follow<Shape, Path extends string, Owner extends string = ''> = Shape extends Unsure
  ? Unsure
  : Path extends TestsOf<Shape>
    ? ScalarType<'boolean'>
    : Head<Path> extends FieldNames<Shape> | FacetsOf<Shape>
      ? Path extends `${infer Name}.${infer Rest}`
        ? Follow<MemberOf<Shape, Name>, Rest, Owner extends '' ? Name : `${Owner}.${Name}`>
        : MemberOf<Shape, Path>
      : NoSuchMember<Owner, Path, MemberNames<Shape>>;

type MemberOf<Shape, Name> =
  Shape extends ObjectType<infer Fields>
    ? ShapeOf<Name extends keyof Fields ? Fields[Name] : unknown>
    : ScalarType<Name extends 'length' ? 'integer' : Name extends DayCondition ? 'boolean' : 'string'>;
