/** Finds the language that a text's words are in, whose plural rules choose among them. */
import { missingCategories } from '../check/missing-plurals.js';
import type { Source } from '../check/source.js';
import { TAG } from '../compare/markup.js';
import { type Reading, read, VALUE } from '../compare/reading.js';
import { areOtherLanguages, compareSentences } from '../compare/sentences.js';
import { pluralRules } from '../format/plural.js';
import { closestTo } from '../resolve/locale-resolvers.js';
import { ParseError } from '../syntax/parse.js';
import type { Original, TemplateCheck } from './template-check.js';
import { UNDETERMINED } from './theme-overlay.js';

/** The template's locale, unless the text was not translated into it. */
export function pluralLocaleOf(source: Source, check: TemplateCheck): string {
  const { template, defaultLocale } = check;
  const own = template.locale;
  const { phrase, theme } = check.texts.get(source) ?? {};
  const key = theme?.localeFor(own, defaultLocale);
  const stated = key === UNDETERMINED ? undefined : key;
  const isThemePhrase = theme?.origin.role === 'phrase';
  const from =
    phrase === undefined ? stated || (isThemePhrase && defaultLocale) : copiedFrom(phrase, source.text, check);
  if (!from || !areOtherLanguages(from, own) || source.tree instanceof ParseError) return own;
  const reading = read(source.tree, template.shape);
  // Its words may all come from the data, or from phrases that are translated.
  if (!/\p{L}/u.test(reading.text.replace(VALUE, '').replace(TAG, '') + reading.literals.join(''))) return own;
  if (stated && isThemePhrase) return from;
  if (!isWrittenFor(from, reading)) return own;
  if (stated || !isWrittenFor(own, reading)) return from;
  // A word or two may be the same in both languages, as "minute" and "minutes" are in French. A sentence is not.
  return phrase !== undefined && compareSentences(reading, reading, 'html', from).length > 0 ? from : own;
}

/** The locale that has the very same phrase. The default one comes first, since a stored record names no original. */
function copiedFrom(name: string, text: string, check: TemplateCheck): string | undefined {
  const { template, phraseOwners, defaultLocale } = check;
  const hasIt = (owner: Original): boolean => owner.phrases?.[name] === text;
  const usual = closestTo(
    defaultLocale,
    phraseOwners.filter(hasIt).map(({ locale }) => locale),
  );
  return usual ?? (template.original && hasIt(template.original) ? template.original.locale : undefined);
}

/** Whether its choices have the categories that the locale needs, and no others. */
function isWrittenFor(locale: string, { choices, hasInverseCount }: Reading): boolean {
  const tests = choices.map(({ ordinal, isFractional, branches }) => ({
    ordinal,
    isFractional,
    // A lone branch is a condition, whose opposite is every other count.
    keys: branches.size === 1 ? [...branches.keys(), 'other'] : [...branches.keys()],
  }));
  if (hasInverseCount && tests.length === 0)
    tests.push({ ordinal: false, isFractional: false, keys: ['one', 'other'] });
  return tests.every(
    ({ ordinal, isFractional, keys }) =>
      keys.every((key) => key.startsWith('=') || pluralRules(locale, ordinal).categories.includes(key)) &&
      missingCategories(locale, ordinal, keys, isFractional).length === 0,
  );
}
