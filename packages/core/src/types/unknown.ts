import type { DefinitionOf } from './definition.js';

/** It has no printing or facets of its own: see `recognition.ts`. */
export const unknownType: DefinitionOf<'unknown', unknown> = {
  noun: 'any value',
  expected: 'a JSON-like value',
  read: (input) => (typeof input === 'function' ? undefined : input),
  sample: 'Sample',
};
