/** The one comparison of a translation with its original. The builder warns by it, and an import refuses by it. */
import type { DataFields } from '../model/data-types.js';
import { shapeOf } from '../model/shape.js';
import { mustache } from '../syntax/mustache.js';
import { ParseError, parse } from '../syntax/parse.js';
import type { Syntax } from '../syntax/tree.js';
import type { TextFormat, TranslationFinding } from './finding.js';
import { compareMarkup } from './markup.js';
import { comparePlurals } from './plurals.js';
import { type Reading, read } from './reading.js';
import { areOtherLanguages, compareSentences } from './sentences.js';
import { compareTags } from './tags.js';

export interface ComparisonOptions {
  /** The original's locale. */
  readonly from: string;
  /** The translation's locale. */
  readonly to: string;
  /** Plain text by default. */
  readonly format?: TextFormat | undefined;
  /** Mustache by default. */
  readonly syntax?: Syntax | undefined;
  /** What the names mean. It tells a facet from a field, and an integer from a number. */
  readonly data?: DataFields | undefined;
}

/**
 * What a translation loses, breaks or leaves untranslated. An original that does not parse gives nothing to hold to.
 *
 * @example
 * compareTranslation('Hi {{name}}', 'Salut', { from: 'en', to: 'fr' }); // [{ message: 'lost {{name}}', breaks: true, … }]
 */
export function compareTranslation(
  original: string,
  translation: string,
  options: ComparisonOptions,
): TranslationFinding[] {
  const { syntax = mustache, data } = options;
  const [expected, found] = [parse(syntax, original), parse(syntax, translation)];
  if (expected instanceof ParseError) return [];
  if (found instanceof ParseError) {
    const { problem, hint = 'keep the tags of the original', span } = found;
    return [{ code: 'syntax', message: `cannot be read: ${problem}`, hint, breaks: true, span }];
  }
  const shape = data && shapeOf({ kind: 'object', fields: data }, 'data', () => []);
  const reading = read(expected, shape);
  return compareReadings(reading, original === translation ? reading : read(found, shape), options);
}

export function compareReadings(
  original: Reading,
  translation: Reading,
  { from, to, format = 'text' }: ComparisonOptions,
): TranslationFinding[] {
  const left = areOtherLanguages(from, to) ? compareSentences(original, translation, format, from) : [];
  if (original === translation) return left;
  const findings = [
    ...compareTags(original, translation),
    ...comparePlurals(original, translation, from, to),
    ...compareMarkup(original, translation, format),
    ...left,
  ];
  return findings.length < 2 ? findings : [...new Map(findings.map((each) => [each.message, each])).values()];
}
