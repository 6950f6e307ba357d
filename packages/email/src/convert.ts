/** The steps from what an author wrote to what is sent. Each runs on the template, and never on a message. */
import type { Conversion, ConversionContext } from '@barbershop/core/tools';
import { makePage } from './page.js';
import { withText } from './text/derive-text.js';

type Fields = ReturnType<Conversion<unknown>['convert']>;

export function convertEmail(fields: Fields, context: ConversionContext): Fields {
  return withText(makePage(fields, context), context);
}
