/** A data type as the type-level check sees it. It is worked out a level at a time, so a schema may be recursive. */
import type { EnumType, ListType, ObjectType, OptionalType, ScalarType } from '../data-types.js';
import type { IsLiteral } from './text.js';

/** A value of which the types know nothing. Every name in it or under it passes. */
export type Unsure = ScalarType<'unknown'>;

/** A schema's string, which its format may make an instant, a date or a duration. */
export interface SchemaText {
  readonly kind: 'schemaText';
}

/** A part of a schema, by the types that it gives and takes. `Outer` holds the outputs of the objects around it. */
interface SchemaPart<Output, Input, Outer> {
  readonly output: Output;
  readonly input: Input;
  readonly outer: Outer;
}

interface Schema<Output = unknown, Input = unknown> {
  readonly '~standard': { readonly types?: { readonly output: Output; readonly input: Input } | undefined };
}

interface DescribedSchema {
  readonly '~standard': { readonly jsonSchema: object };
}

type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never;

/** False for `any`, `never` and a union. */
type IsOneType<Type> = 0 extends 1 & Type
  ? false
  : [IsUnion<Type>] extends [false]
    ? [Type] extends [never]
      ? false
      : true
    : false;

/** The shape of a DocumentData's `fields`. */
export type ShapeOfFields<Fields> = ShapeOf<[Fields] extends [Schema] ? Fields : ObjectType<Fields>>;

export type ShapeOf<Type> = IsOneType<Type> extends true ? ShapeOfOne<Type> : Unsure;

type ShapeOfOne<Type> =
  Type extends Schema<infer Output, infer Input>
    ? Type extends DescribedSchema
      ? ShapeOfPart<Output, Input, never>
      : Unsure
    : Type extends SchemaPart<infer Output, infer Input, infer Outer>
      ? ShapeOfPart<Output, Input, Outer>
      : Type extends OptionalType<infer Inner>
        ? ShapeOf<Inner>
        : Type extends ObjectType<infer Fields>
          ? HasKnownKeys<Fields> extends true
            ? Type
            : Unsure
          : Type extends EnumType<infer Member>
            ? string extends Member
              ? Unsure
              : Type
            : Type extends ListType<unknown>
              ? Type
              : Type extends ScalarType<infer Kind>
                ? IsOneType<Kind> extends true
                  ? Type
                  : Unsure
                : Unsure;

type HasKnownKeys<Fields> = unknown extends Fields
  ? false
  : string extends keyof Fields
    ? false
    : number extends keyof Fields
      ? false
      : IsOneType<Fields>;

type ShapeOfPart<Output, Input, Outer> = unknown extends Output
  ? Unsure
  : [NonNullable<Output>] extends [never]
    ? Unsure
    : ShapeOfPresent<NonNullable<Output>, NonNullable<Input>, Outer>;

type ShapeOfPresent<Output, Input, Outer> = [Output] extends [string]
  ? Untransformed<Input, string, IsLiteral<Output & string> extends true ? EnumType<Output & string> : SchemaText>
  : [Output] extends [number]
    ? Untransformed<Input, number, ScalarType<'number'>>
    : [Output] extends [boolean]
      ? Untransformed<Input, boolean, ScalarType<'boolean'>>
      : IsOneType<Output> extends false
        ? Unsure
        : Output extends readonly (infer Item)[]
          ? number extends Output['length']
            ? Untransformed<Input, readonly unknown[], ListType<SchemaPart<Item, At<Input, number>, Outer>>>
            : Unsure
          : ShapeOfObject<Output, Input, Outer>;

/** An output of another sort than its input comes from a transform, which no JSON Schema describes. */
type Untransformed<Input, Sort, Shape> = [Input] extends [Sort] ? Shape : [Sort] extends [Input] ? Shape : Unsure;

type At<Input, Key> = Key extends keyof Input ? Input[Key] : unknown;

/** At run time these are unknown: a record, an instance such as a `Date`, a transform, and a type within itself. */
type ShapeOfObject<Output, Input, Outer> = false extends HasKnownKeys<Output> | HasSameKeys<Output, Input>
  ? Unsure
  : true extends HasMethod<Output> | IsAmong<Output, Outer> | ([keyof Output] extends [never] ? true : false)
    ? Unsure
    : ObjectType<{ [Name in keyof Output]-?: SchemaPart<Output[Name], At<Input, Name>, Outer | [Output]> }>;

type HasSameKeys<A, B> = [keyof A & string, keyof B & string] extends [keyof B, keyof A] ? true : false;

type HasMethod<Type, Name extends keyof Type = keyof Type> = Name extends unknown
  ? unknown extends Type[Name]
    ? false
    : Type[Name] extends (...args: never) => unknown
      ? true
      : false
  : never;

type IsAmong<Type, Outer> = Outer extends [infer Each] ? ([Type, Each] extends [Each, Type] ? true : false) : never;
