import type { DefinitionOf } from './definition.js';
import { readString } from './string.js';

export const htmlType: DefinitionOf<'html', string> = {
  noun: 'HTML',
  expected: 'a string of HTML',
  read: readString,
  sample: '<p>Thank you for your order.</p>',
  print: String,
  isText: true,
};
