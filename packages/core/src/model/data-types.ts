/** All that the compiler knows of each data type. What a type does at run time is in its file in `types/`. */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { DateFacet, MomentFacet } from './date-facets.js';
import type {
  DecimalMoney,
  DecimalObjectMoney,
  LuxonDateTime,
  LuxonDuration,
  MinorMoney,
  MomentLike,
  MomentLikeDuration,
  MoneySnapshot,
  TemporalDuration,
  TemporalInstant,
  TemporalPlainDate,
  TemporalZonedDateTime,
} from './library-values.js';

export type ScalarKind =
  | 'string'
  | 'boolean'
  | 'integer'
  | 'number'
  | 'url'
  | 'html'
  | 'money'
  | 'instant'
  | 'dateTime'
  | 'date'
  | 'duration'
  | 'unknown';

/** What a caller may pass. */
export interface ScalarInputs {
  string: string;
  boolean: boolean;
  integer: number | bigint;
  number: number;
  url: string | { readonly href: string; readonly protocol: string };
  html: string;
  money: DecimalMoney | DecimalObjectMoney | MinorMoney | MoneySnapshot | { toJSON(): MoneySnapshot };
  instant: Date | TemporalInstant | LuxonDateTime | MomentLike | string;
  dateTime: TemporalZonedDateTime | LuxonDateTime | MomentLike | string;
  date: TemporalPlainDate | string;
  duration: TemporalDuration | LuxonDuration | MomentLikeDuration | string;
  unknown: unknown;
}

/** What an installed function receives, where a caller may pass several forms. */
export interface ScalarArguments
  extends Omit<ScalarInputs, 'url' | 'money' | 'instant' | 'dateTime' | 'date' | 'duration'> {
  url: string;
  money: DecimalMoney;
  instant: Date;
  dateTime: string;
  date: string;
  duration: string;
}

/** The names that may follow a dot. A definition in `types/` compiles only with exactly these facets. */
export interface Facets {
  integer: 'formatted' | 'bytes';
  number: 'formatted' | 'percent' | 'bytes';
  money: 'full' | 'casual' | 'rounded' | 'code' | 'decimal' | 'currency';
  instant: MomentFacet;
  dateTime: MomentFacet;
  date: DateFacet;
  duration: 'iso' | 'fromNow';
  list: 'length';
  schemaText: MomentFacet;
}

export interface ScalarType<Kind extends ScalarKind = ScalarKind> {
  readonly kind: Kind;
}

export interface EnumType<Member extends string = string> {
  readonly kind: 'enum';
  readonly members: readonly Member[];
}

export interface ListType<Item = DataType> {
  readonly kind: 'list';
  readonly item: Item;
}

export interface ObjectType<Fields = { readonly [name: string]: DataType }> {
  readonly kind: 'object';
  readonly fields: Fields;
}

export interface OptionalType<Inner = DataType> {
  readonly kind: 'optional';
  readonly inner: Inner;
}

/** The type of a value, as plain data. Make one with {@link t}. */
export type DataType = ScalarType | EnumType | ListType<DataType> | ObjectType<DataFields> | OptionalType<DataType>;

export interface DataFields {
  readonly [name: string]: DataType;
}

/** What may describe a field: a data type, a Standard Schema (Zod, Valibot, ArkType), or a mix of the two. */
export type FieldType =
  ScalarType | EnumType | ListType<FieldType> | ObjectType<FieldTypes> | OptionalType<FieldType> | StandardSchemaV1;

export interface FieldTypes {
  readonly [name: string]: FieldType;
}

/** The types of a DocumentData's fields. */
export const t = {
  string: (): ScalarType<'string'> => ({ kind: 'string' }),
  boolean: (): ScalarType<'boolean'> => ({ kind: 'boolean' }),
  /** A safe integer or a bigint. Prints plain digits, as suits codes and years; `formatted` groups them. */
  integer: (): ScalarType<'integer'> => ({ kind: 'integer' }),
  /** A finite number. Prints localized, and plain inside a URL or CSS. */
  number: (): ScalarType<'number'> => ({ kind: 'number' }),
  /** One of the members. Each is a section: `{{#status.paid}}`. */
  enum: <const Member extends string>(members: readonly Member[]): EnumType<Member> => ({ kind: 'enum', members }),
  /** An absolute or relative URL, as text or a `URL`. It keeps its structure in a link. */
  url: (): ScalarType<'url'> => ({ kind: 'url' }),
  /** Markup that you trust. It prints unescaped, and may stand only between HTML tags. */
  html: (): ScalarType<'html'> => ({ kind: 'html' }),
  /** `{ value: '12.50', currency: 'USD' }`, `{ minor: 1250, currency: 'USD' }` or a Dinero. Only `rounded` rounds it. */
  money: (): ScalarType<'money'> => ({ kind: 'money' }),
  /** A `Date`, a time of Temporal, Luxon, dayjs or moment, or ISO text with an offset. It shows in the reader's time zone. */
  instant: (): ScalarType<'instant'> => ({ kind: 'instant' }),
  /** A zoned time of Temporal, Luxon, dayjs or moment, or ISO text with an offset. It shows in its own zone. */
  dateTime: (): ScalarType<'dateTime'> => ({ kind: 'dateTime' }),
  /** `YYYY-MM-DD` or a `Temporal.PlainDate`: the same day in every zone. */
  date: (): ScalarType<'date'> => ({ kind: 'date' }),
  /** A duration of Temporal, Luxon, dayjs or moment, or ISO text such as `PT1H30M`. */
  duration: (): ScalarType<'duration'> => ({ kind: 'duration' }),
  list: <Item extends FieldType>(item: Item): ListType<Item> => ({ kind: 'list', item }),
  /** An object or a class instance. Only the declared fields can be reached; they may be getters. */
  object: <Fields extends FieldTypes>(fields: Fields): ObjectType<Fields> => ({ kind: 'object', fields }),
  /** Also null or absent, which prints as nothing. */
  optional: <Inner extends FieldType>(inner: Inner): OptionalType<Inner> => ({ kind: 'optional', inner }),
  /** Any JSON-like value. Names within it are looked up at render, so no slip in them is found early. */
  unknown: (): ScalarType<'unknown'> => ({ kind: 'unknown' }),
} as const;
