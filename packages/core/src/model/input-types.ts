/** What callers may pass for a data type, and what an installed function receives. */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type {
  DataType,
  EnumType,
  ListType,
  ObjectType,
  OptionalType,
  ScalarArguments,
  ScalarInputs,
  ScalarType,
} from './data-types.js';

/** A schema may leave out `types`; then anything may be passed. */
export type SchemaInput<Schema> = Schema extends { readonly '~standard': { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly input: infer Input }
    ? Input
    : unknown
  : unknown;

/** What a caller may pass for a value of this type. `DataType` itself has no end, so it is not unfolded. */
export type InputOf<Type, Scalars extends ScalarInputs = ScalarInputs> = DataType extends Type
  ? unknown
  : Type extends StandardSchemaV1
    ? SchemaInput<Type>
    : Type extends ScalarType<infer Kind>
      ? Scalars[Kind]
      : Type extends EnumType<infer Member>
        ? Member
        : Type extends OptionalType<infer Inner>
          ? InputOf<Inner, Scalars> | null | undefined
          : Type extends ListType<infer Item>
            ? readonly InputOf<Item, Scalars>[]
            : Type extends ObjectType<infer Fields>
              ? FieldsInput<Fields, Scalars>
              : unknown;

type OptionalNames<Fields> = {
  [Name in keyof Fields]: undefined extends InputOf<Fields[Name]> ? Name : never;
}[keyof Fields];

/** Shows an intersection as one object in hovers and messages. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

export type FieldsInput<Fields, Scalars extends ScalarInputs = ScalarInputs> = Flat<
  { [Name in Exclude<keyof Fields, OptionalNames<Fields>>]: InputOf<Fields[Name], Scalars> } & {
    [Name in OptionalNames<Fields>]?: InputOf<Fields[Name], Scalars>;
  }
>;

/** What an installed function receives for a value of this type: one form, whichever the caller passed. */
export type ArgumentOf<Type> = DataType extends Type
  ? unknown
  : Type extends ScalarType<infer Kind>
    ? ScalarArguments[Kind]
    : Type extends EnumType<infer Member>
      ? Member
      : Type extends OptionalType<infer Inner>
        ? ArgumentOf<Inner> | undefined
        : Type extends ListType<infer Item>
          ? ArgumentOf<Item>[]
          : Type extends ObjectType<infer Fields>
            ? { [Name in keyof Fields]: ArgumentOf<Fields[Name]> }
            : unknown;
