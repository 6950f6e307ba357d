import type { DefinitionOf } from './definition.js';

export const booleanType: DefinitionOf<'boolean', boolean> = {
  noun: 'a boolean',
  expected: 'a boolean',
  read: (input) => (typeof input === 'boolean' ? input : undefined),
  sample: true,
  print: String,
  comparison: { family: 'boolean' },
};
