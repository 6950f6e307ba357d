import type { DefinitionOf } from './definition.js';

export const readString = (input: unknown): string | undefined => (typeof input === 'string' ? input : undefined);

export const stringType: DefinitionOf<'string', string> = {
  noun: 'a string',
  expected: 'a string',
  read: readString,
  sample: 'Sample',
  print: String,
  isText: true,
  comparison: { family: 'string' },
  alsoTakes: ['url', 'enum'],
};
