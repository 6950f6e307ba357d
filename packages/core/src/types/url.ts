import { isObject } from '../model/shape.js';
import type { DefinitionOf } from './definition.js';
import { readString } from './string.js';

function readUrl(input: unknown): string | undefined {
  const isUrl = isObject(input) && Object.prototype.toString.call(input) === '[object URL]';
  return readString(isUrl ? input.href : input);
}

export const urlType: DefinitionOf<'url', string> = {
  noun: 'a URL',
  expected: 'a string or a URL',
  read: readUrl,
  recognise: readUrl,
  sample: 'https://example.com/r/8F3K2Q',
  print: String,
  isText: true,
  comparison: { family: 'string' },
  alsoTakes: ['string', 'enum'],
};
