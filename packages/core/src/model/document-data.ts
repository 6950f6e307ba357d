import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FieldTypes } from './data-types.js';
import type { FieldsInput, SchemaInput } from './input-types.js';

/** The typed data of one kind of message. */
export interface DocumentData<Fields = unknown> {
  readonly token: string;
  readonly fields: Fields;
}

/** What a Barber of this DocumentData takes: `DataOf<typeof Receipt>`. */
export type DataOf<Data extends DocumentData> = unknown extends Data['fields']
  ? unknown
  : Data['fields'] extends StandardSchemaV1
    ? SchemaInput<Data['fields']>
    : FieldsInput<Data['fields']>;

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
