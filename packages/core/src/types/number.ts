import type { DefinitionOf, Print } from './definition.js';

const readNumber = (input: unknown): number | undefined =>
  typeof input === 'number' && Number.isFinite(input) ? input : undefined;

const formatted: Print<number> = (value, { formats }) => formats.number(value);

export const numberType: DefinitionOf<'number', number> = {
  noun: 'a number',
  expected: 'a finite number',
  read: readNumber,
  recognise: readNumber,
  sample: 12.5,
  print: formatted,
  printForMachines: String,
  facets: {
    formatted,
    percent: (value, { formats }) => formats.percent(value),
    bytes: (value, { formats }) => formats.bytes(value),
  },
  comparison: { family: 'number', ordered: true },
  alsoTakes: ['integer'],
  publish: Number,
};
