import { admit } from '../format/unknown.js';
import { SCALARS } from '../model/shape.js';
import { FORMAT_STEPS } from '../types/definition.js';
import { nounOf } from '../types/table.js';
import {
  type Binding,
  type BuiltIn,
  COUNT,
  type Environment,
  LIST,
  type Parameter,
  PRINTED,
  printAny,
  printerOf,
  TEXT,
  TEXT_OR_LIST,
} from './built-in.js';
import { countOf, spendOnText, splitGraphemes } from './text.js';

/** A function of a list's items, which sees a text as the list of its graphemes. */
function sequenceFunction(
  parameters: readonly Parameter[],
  result: Binding['result'],
  pick: (items: readonly unknown[], counts: readonly (number | undefined)[], environment: Environment) => unknown,
  required: number = parameters.length,
): BuiltIn {
  return {
    parameters,
    required,
    bind: ([{ kind }]) => ({
      result:
        typeof result !== 'string' || kind === 'list' ? result : kind === 'unknown' ? SCALARS.unknown : SCALARS.string,
      run([value, ...rest], environment) {
        if (Array.isArray(value)) return admit(pick(value, rest.map(countOf), environment));
        if (typeof value !== 'string') return undefined;
        const picked = pick(splitGraphemes(value, environment), rest.map(countOf), environment);
        return Array.isArray(picked) ? picked.join('') : picked;
      },
    }),
  };
}

function slice(
  items: readonly unknown[],
  [from, to]: readonly (number | undefined)[],
  environment: Environment,
): unknown[] {
  const part = items.slice(from, to);
  environment.spend(part.length / 4);
  return part;
}

function joiner(
  second: Parameter,
  join: (texts: readonly string[], word: string | undefined, environment: Environment) => string,
): BuiltIn {
  return {
    parameters: [LIST, second],
    required: 1,
    bind([shape]) {
      const item = shape.kind === 'list' ? shape.item : SCALARS.unknown;
      if (item.kind !== 'unknown' && !PRINTED.kinds.includes(item.kind)) {
        return `cannot print ${nounOf(shape)}; loop over it with a section`;
      }
      const print = printerOf(item);
      return {
        result: SCALARS.string,
        run([items, given], environment) {
          if (!Array.isArray(items)) return undefined;
          const word = given === undefined ? undefined : printAny(given, environment);
          environment.spend(items.length);
          const texts = items.filter((each) => admit(each) !== undefined).map((each) => print(each, environment));
          spendOnText(
            texts.reduce((sum, text) => sum + text.length + (word?.length ?? 2), 0),
            environment,
          );
          return join(texts, word, environment);
        },
      };
    },
  };
}

function listInWords(texts: readonly string[], word: string | undefined, environment: Environment): string {
  // `Intl.ListFormat` is quadratic in the number of items.
  environment.spend(FORMAT_STEPS + texts.length * (10 + texts.length / 100));
  return environment.formats.list(texts, word === 'or' ? 'disjunction' : 'conjunction');
}

export const LIST_FUNCTIONS: Readonly<Record<string, BuiltIn>> = {
  slice: sequenceFunction([TEXT_OR_LIST, COUNT, COUNT], 'same', slice, 2),
  limit: sequenceFunction([TEXT_OR_LIST, COUNT], 'same', (items, [count], environment) =>
    slice(items, [0, count && Math.max(0, count)], environment),
  ),
  first: sequenceFunction([TEXT_OR_LIST], 'item', (items) => items[0]),
  last: sequenceFunction([TEXT_OR_LIST], 'item', (items) => items.at(-1)),
  length: sequenceFunction([TEXT_OR_LIST], SCALARS.integer, (items) => items.length),
  join: joiner(TEXT, (texts, separator = ', ') => texts.join(separator)),
  list: joiner({ ...TEXT, words: ['and', 'or'] }, listInWords),
};
