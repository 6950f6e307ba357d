/** A data type as the type-level check sees it. It is worked out a level at a time, so a schema may be recursive. */
import type { EnumType, ListType, ObjectType, OptionalType, ScalarType } from '../data-types.js';

/** A value of which the types know nothing. Every name in it or under it passes. */
export type Unsure = ScalarType<'unknown'>;

/** A schema's string, which its format may make an instant, a date or a duration. */
export interface SchemaText {
  readonly kind: 'schemaText';
}

/** A part of a schema, by the types that it gives and takes. */
interface SchemaPart<Output, Input> {
  readonly output: Output;
  readonly input: Input;
}

interface Schema<Output = unknown, Input = unknown> {
  readonly '~standard': { readonly types?: SchemaPart<Output, Input> | undefined };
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
      ? ShapeOfPart<Output, Input>
      : Unsure
    : Type extends SchemaPart<infer Output, infer Input>
      ? ShapeOfPart<Output, Input>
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

type ShapeOfPart<Output, Input> = unknown extends Output
  ? Unsure
  : [NonNullable<Output>] extends [never]
    ? Unsure
    : ShapeOfPresent<NonNullable<Output>, NonNullable<Input>>;

/** An output of another sort than its input comes from a transform, which no JSON Schema describes. */
type ShapeOfPresent<Output, Input> = [Output] extends [string]
  ? Fits<Input, string, ShapeOfText<Output & string>>
  : [Output] extends [number]
    ? Fits<Input, number, ScalarType<'number'>>
    : [Output] extends [boolean]
      ? Fits<Input, boolean, ScalarType<'boolean'>>
      : IsOneType<Output> extends false
        ? Unsure
        : Output extends readonly (infer Item)[]
          ? number extends Output['length']
            ? Fits<Input, readonly unknown[], ListType<SchemaPart<Item, At<Input, number>>>>
            : Unsure
          : IsPlainObject<Output> extends true
            ? Fits<Input, object, ShapeOfObject<Output, Input>>
            : Unsure;

/** A coercing schema takes anything, and still describes its output. */
type Fits<Input, Sort, Shape> = [Input] extends [Sort] ? Shape : [Sort] extends [Input] ? Shape : Unsure;

type At<Input, Key> = Key extends keyof Input ? Input[Key] : unknown;

type ShapeOfText<Output extends string> =
  Record<never, never> extends Record<Output, 0> ? SchemaText : EnumType<Output>;

/** Not a record, an instance with methods such as a `Date`, or what a render would take for money. */
type IsPlainObject<Output> = Output extends { currency: unknown } & (
  | { value: unknown }
  | { amount: object | bigint }
  | { currency: object }
)
  ? false
  : [keyof Output] extends [never]
    ? false
    : [Extract<Output[keyof Output], (...args: never) => unknown>] extends [never]
      ? HasKnownKeys<Output>
      : false;

type ShapeOfObject<Output, Input> = [Exclude<keyof Output & string, keyof Input>] extends [never]
  ? ObjectType<{ [Name in keyof Output]-?: SchemaPart<Output[Name], At<Input, Name>> }>
  : Unsure;
