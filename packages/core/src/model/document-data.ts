import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FieldTypes, ScalarInputs } from './data-types.js';
import type { FieldsInput, SchemaInput } from './input-types.js';

/** The typed data of one kind of message. */
export interface DocumentData<Fields = unknown> {
  readonly token: string;
  readonly fields: Fields;
}

/** Programs read a `DataOf` date as a string, so it stays one. */
interface WithTextDates extends ScalarInputs {
  date: string;
}

/** What a Barber of this DocumentData takes: `DataOf<typeof Receipt>`. */
export type DataOf<Data extends DocumentData> = unknown extends Data['fields']
  ? unknown
  : Data['fields'] extends StandardSchemaV1
    ? SchemaInput<Data['fields']>
    : FieldsInput<Data['fields'], WithTextDates>;

/** {@link DataOf}, or the same with a `Temporal.PlainDate` for a date. Data with no date gets the first alone. */
export type BarberInput<Data extends DocumentData> =
  DataOf<Data> | (Data['fields'] extends StandardSchemaV1 ? never : Exclude<FieldsInput<Data['fields']>, DataOf<Data>>);

/**
 * Declares the data of a message. Definitions that share a token are the same data at different times.
 * Any field, or the whole of `fields`, may be a Standard Schema: callers pass its input and templates see its output.
 *
 * @example
 * const Receipt = defineDocumentData('receipt', { sender: t.string(), amount: t.money() });
 */
export function defineDocumentData<Fields extends FieldTypes | StandardSchemaV1>(
  token: string,
  fields: Fields,
): DocumentData<Fields> {
  return { token, fields };
}
