/** Compiled by `input-types.test.ts`. */
import { expectTypeOf } from 'vitest';
import {
  type Barber,
  type DataOf,
  type DocumentData,
  defineDocumentData,
  type TemporalPlainDate,
  t,
} from '../../src/index.js';

const Bill = defineDocumentData('bill', { due: t.date(), paid: t.list(t.object({ on: t.optional(t.date()) })) });
declare const data: DataOf<typeof Bill>;
declare const barber: Barber<typeof Bill>;
declare const day: TemporalPlainDate;

// A date in DataOf is text, at any depth.
expectTypeOf(data.due).toEqualTypeOf<string>();
expectTypeOf(data.paid[0]?.on).toEqualTypeOf<string | null | undefined>();

// A Barber takes a Temporal date too.
barber.render(data, 'en');
barber.render({ due: day, paid: [{ on: day }, { on: '2027-05-15' }] }, 'en');
// @ts-expect-error
barber.render({ due: new Date(), paid: [] }, 'en');

export const send = <Data extends DocumentData>(any: Barber<Data>, given: DataOf<Data>) => any.render(given, 'en');
export const erased: Barber = barber;
