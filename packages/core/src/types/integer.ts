import type { DefinitionOf } from './definition.js';

export function isWhole(value: unknown): value is number | bigint {
  return Number.isSafeInteger(value) || typeof value === 'bigint';
}

const readInteger = (input: unknown): number | bigint | undefined => (isWhole(input) ? input : undefined);

export const integerType: DefinitionOf<'integer', number | bigint> = {
  noun: 'an integer',
  expected: 'a safe integer or a bigint',
  read: readInteger,
  recognise: readInteger,
  narrows: 'number',
  sample: 3,
  print: String,
  facets: {
    formatted: (value, { formats }) => formats.number(value),
    bytes: (value, { formats }) => formats.bytes(value),
  },
  comparison: { family: 'number', ordered: true },
};
