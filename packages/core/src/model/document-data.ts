import type { DataFields } from './data-types.js';
import type { FieldsInput } from './input-types.js';

/** The typed data of one kind of message. */
export interface DocumentData<Fields = unknown> {
  readonly token: string;
  readonly fields: Fields;
}

/** What a Barber of this DocumentData takes: `DataOf<typeof Receipt>`. */
export type DataOf<Data extends DocumentData> = unknown extends Data['fields'] ? unknown : FieldsInput<Data['fields']>;

/**
 * Declares the data of a message. Definitions that share a token are the same data at different times.
 *
 * @example
 * const Receipt = defineDocumentData('receipt', { sender: t.string(), amount: t.money() });
 */
export function defineDocumentData<Fields extends DataFields>(token: string, fields: Fields): DocumentData<Fields> {
  return { token, fields };
}
