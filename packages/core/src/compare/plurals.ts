/** Compares what two texts print for the same count, since their languages have different branches. */
import { memoize } from '../cache/memoize.js';
import { missingCategories } from '../check/missing-plurals.js';
import { pluralChooser, pluralRules } from '../format/plural.js';
import type { TranslationFinding } from './finding.js';
import { type Body, type Choice, isBlank, type Reading } from './reading.js';
import { tagMismatch } from './tags.js';

const COUNTS = /* @__PURE__ */ Array.from({ length: 123 }, (_, count) => (count < 122 ? count : 1_000_000));
const FRACTIONS = [0.5, 1.5, 2.5];
const countsOf = (ordinal: boolean, isFractional: boolean): number[] => [
  ...COUNTS.slice(ordinal ? 1 : 0),
  ...(isFractional ? FRACTIONS : []),
];

/** The key that each count takes. */
const keysByCount = /* @__PURE__ */ memoize(256, (asked: string): ReadonlyMap<number, string | undefined> => {
  const [locale = '', ordinal, fractional, ...keys] = asked.split(' ');
  const choose = pluralChooser(pluralRules(locale, ordinal === 'true'), keys);
  return new Map(countsOf(ordinal === 'true', fractional === 'true').map((count) => [count, keys[choose(count)]]));
});

const takenIn = ({ ordinal, isFractional, branches }: Choice, locale: string): ReturnType<typeof keysByCount> =>
  keysByCount([locale, ordinal, isFractional, ...branches.keys()].join(' '));
const tagOf = ({ subject, ordinal }: Choice, key: string): string =>
  `{{#${subject}${ordinal ? '.ordinal' : ''}.${key}}}`;
const isAbout = (subject: string) => (each: { readonly paths: readonly string[] }) => each.paths.includes(subject);

export function comparePlurals(
  original: Reading,
  translation: Reading,
  from: string,
  to: string,
): TranslationFinding[] {
  return translation.choices.flatMap((choice) => {
    const isAlike = ({ subject, ordinal }: Choice): boolean => subject === choice.subject && ordinal === choice.ordinal;
    const [theirs, ours] = [original.choices.filter(isAlike), translation.choices.filter(isAlike)];
    // Choices may change places, so a slip is one that holds against each that it may translate.
    const models = theirs.length > 0 ? theirs : [undefined];
    const [first = [], ...others] = models.map((model) =>
      compareChoice(choice, model, original, translation, from, to, ours.length === 1),
    );
    return first.filter(({ message }) => others.every((each) => each.some((other) => other.message === message)));
  });
}

function compareChoice(
  choice: Choice,
  model: Choice | undefined,
  original: Reading,
  translation: Reading,
  from: string,
  to: string,
  isOnly: boolean,
): TranslationFinding[] {
  const { subject, branches, isEnding } = choice;
  const findings: TranslationFinding[] = [];
  const outside = translation.prints.filter(({ choices }) => !choices.includes(choice));
  const taken = [...takenIn(choice, to)];
  const theirs = model && takenIn(model, from);
  const modelFor = (count: number): Pick<Body, 'text' | 'prints'> | undefined => {
    if (!model) return original;
    // A text that was prepared for translators has the branches of their language.
    const key = theirs?.get(count) ?? (model.branches.size > 1 ? takenIn(model, to).get(count) : undefined);
    return model.branches.get(key ?? '');
  };
  for (const [key, { text, prints, span }] of branches) {
    const counts = taken.filter(([, each]) => each === key).map(([count]) => count);
    const models = [...new Set(counts.map(modelFor))];
    if (models.length === 0) continue;
    if (isBlank(text)) {
      if (isEnding || model?.isEnding || models.some((each) => isBlank(each?.text ?? ''))) continue;
      const message = `has nothing in ${tagOf(choice, key)}, so it says nothing for ${counts.find(Boolean) ?? 0}`;
      // Beside other words, a language may need none here.
      const isWhole = model ? models.some((each) => /\S\s+\S/.test(each?.text ?? '')) : outside.length === 0;
      const breaks = isWhole || (model !== undefined && isOnly);
      if (model || isWhole) findings.push({ code: 'empty-branch', message, hint: 'write its words', breaks, span });
      continue;
    }
    const shown = [...prints, ...outside];
    const countsPrinted = counts.filter((count) => modelFor(count)?.prints.some(isAbout(subject)));
    if (counts.length > 1 && countsPrinted.length > 0 && !shown.some(isAbout(subject))) {
      const message = `does not print "${subject}" in ${tagOf(choice, key)}, which in ${to} is for ${counts.slice(0, 3).join(', ')}${counts.length > 3 ? ' and more' : ''}`;
      const hint = `print the number, and keep words for one count in a branch such as ${tagOf(choice, '=1')}`;
      findings.push({ code: 'missing-number', message, hint, breaks: false, span });
    }
    for (const print of model ? (models[0]?.prints ?? []) : []) {
      const isSame = ({ tag }: { readonly tag: string }): boolean => tag === print.tag;
      const isLost = !isAbout(subject)(print) && !shown.some(isSame) && translation.prints.some(isSame);
      if (print.isNumber && counts.length === 1) continue;
      if (isLost && models.every((each) => each?.prints.some(isSame)))
        findings.push({ ...tagMismatch(`lost ${print.tag} in ${tagOf(choice, key)}`), span });
    }
  }
  return [
    ...findings,
    ...lostBranches(choice, model, translation, to, isOnly, (count) => modelFor(count) !== undefined),
  ];
}

/** `hasWordsFor` says whether the original prints something for a count. */
function lostBranches(
  choice: Choice,
  model: Choice | undefined,
  { hasInverseCount }: Reading,
  to: string,
  isOnly: boolean,
  hasWordsFor: (count: number) => boolean,
): TranslationFinding[] {
  const { ordinal, branches, isEnding, isFractional } = choice;
  // A lone branch is a plain condition, unless it is all that is left of a choice.
  const isChoice = !isEnding && (branches.size > 1 || (isOnly && (model?.branches.size ?? 0) > 1));
  if (!isChoice || (branches.size === 1 && hasInverseCount)) return [];
  return missingCategories(to, ordinal, [...branches.keys()], isFractional).map(({ category, example }) => {
    const message = `lost ${tagOf(choice, category)}, which ${to} needs for ${example}`;
    const isSilent = !branches.has('other') || branches.size === 1 || model?.branches.has(category) === true;
    return { code: 'missing-plural', message, hint: 'add the branch', breaks: isSilent && hasWordsFor(example) };
  });
}
