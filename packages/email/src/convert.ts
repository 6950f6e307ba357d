/** The steps from what an author wrote to what is sent. Each runs on the template, and never on a message. */
import type { Conversion, ConversionContext } from '@barbershop/core/tools';
import { withText } from './text/derive-text.js';

type Fields = ReturnType<Conversion<unknown>['convert']>;

export function convertEmail(fields: Fields, context: ConversionContext): Fields {
  return withText(fields, context);
}
