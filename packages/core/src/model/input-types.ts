/**
 * What callers may pass for each data type. Luxon, dinero.js and `URL` are described by structure,
 * so that any copy of them fits and users need no type packages of ours.
 */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { DataType, EnumType, ListType, ObjectType, OptionalType, ScalarType } from './data-types.js';

export interface MoneySnapshot {
  readonly amount: number | bigint;
  readonly currency: {
    readonly code: string;
    readonly base: number | bigint | readonly (number | bigint)[];
    readonly exponent: number | bigint;
  };
  readonly scale?: number | bigint;
}

/** An amount in major units, as text so that it never was a float. */
export interface DecimalMoney {
  readonly value: string;
  /** An ISO 4217 code. */
  readonly currency: string;
}

export interface LuxonDateTime {
  readonly zoneName: string | null;
  readonly offset: number;
  toMillis(): number;
}

export interface LuxonDuration {
  toISO(): string | null;
  shiftToAll(): unknown;
}

interface ScalarInputs {
  string: string;
  boolean: boolean;
  integer: number | bigint;
  number: number;
  url: string | { readonly href: string; readonly protocol: string };
  html: string;
  money: DecimalMoney | MoneySnapshot | { toJSON(): MoneySnapshot };
  instant: Date | LuxonDateTime | string;
  dateTime: LuxonDateTime | string;
  date: string;
  duration: LuxonDuration | string;
  unknown: unknown;
}

/** A schema may leave out `types`; then anything may be passed. */
export type SchemaInput<Schema> = Schema extends { readonly '~standard': { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly input: infer Input }
    ? Input
    : unknown
  : unknown;

/** What a caller may pass for a value of this type. */
export type InputOf<Type> = Type extends StandardSchemaV1
  ? SchemaInput<Type>
  : Type extends ScalarType<infer Kind>
    ? ScalarInputs[Kind]
    : Type extends EnumType<infer Member>
      ? Member
      : Type extends OptionalType<infer Inner>
        ? InputOf<Inner> | null | undefined
        : Type extends ListType<infer Item>
          ? readonly InputOf<Item>[]
          : Type extends ObjectType<infer Fields>
            ? FieldsInput<Fields>
            : unknown;

type OptionalNames<Fields> = {
  [Name in keyof Fields]: undefined extends InputOf<Fields[Name]> ? Name : never;
}[keyof Fields];

/** Shows an intersection as one object in hovers and messages. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

export type FieldsInput<Fields> = Flat<
  { [Name in Exclude<keyof Fields, OptionalNames<Fields>>]: InputOf<Fields[Name]> } & {
    [Name in OptionalNames<Fields>]?: InputOf<Fields[Name]>;
  }
>;

interface ScalarArguments extends Omit<ScalarInputs, 'url' | 'money' | 'instant' | 'dateTime' | 'duration'> {
  url: string;
  money: DecimalMoney;
  instant: Date;
  dateTime: string;
  duration: string;
}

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
