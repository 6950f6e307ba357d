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
import { localeOf } from './templates.js';
import { UNDETERMINED } from './theme-overlay.js';

/** The template's locale, unless the text was not translated into it. */
export function pluralLocaleOf(source: Source, check: TemplateCheck): string {
  const { template, defaultLocale } = check;
  const own = template.locale;
  const { phrase, theme } = check.texts.get(source) ?? {};
  const key = theme?.localeFor(own, defaultLocale);
  const stated = key === UNDETERMINED ? undefined : key;
  const isThemePhrase = theme?.origin.role === 'phrase';
  const isField = source.label === '';
  const isCopyable = isField || phrase !== undefined;
  const from = isCopyable ? copiedFrom(source, phrase, check) : stated || (isThemePhrase && defaultLocale);
  if (!from || !areOtherLanguages(from, own) || source.tree instanceof ParseError) return own;
  const reading = read(source.tree, template.shape);
  // Its words may all come from the data, or from phrases that are translated. All locales may share a field's other text.
  const words = isField ? reading.countedText : reading.text + reading.literals.join('');
  if (!/\p{L}/u.test(words.replace(VALUE, '').replace(TAG, ''))) return own;
  if (stated && isThemePhrase) return from;
  if (!isWrittenFor(from, reading)) return own;
  if (stated || !isWrittenFor(own, reading)) return from;
  // A word or two may be the same in both languages, as "minute" and "minutes" are in French. A sentence is not.
  return isCopyable && compareSentences(reading, reading, 'html', from).length > 0 ? from : own;
}

/** The locale that has the very same phrase or field. The default one comes first, since a stored record names no original. */
function copiedFrom(source: Source, phrase: string | undefined, check: TemplateCheck): string | undefined {
  const { template, siblings, defaultLocale } = check;
  const { original } = template;
  const field = [...template.fields].find(([, each]) => each === source)?.[0];
  const hasPhrase = ({ phrases }: Original): boolean => phrase !== undefined && phrases?.[phrase] === source.text;
  const owners = siblings
    .filter((each) => (field === undefined ? hasPhrase(each) : each.fields?.[field] === source.text))
    .flatMap((each) => localeOf(each) ?? []);
  const isOriginals = original && (hasPhrase(original) || owners.some((locale) => locale === localeOf(original)));
  return closestTo(defaultLocale, owners) ?? (isOriginals ? localeOf(original) : undefined);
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
