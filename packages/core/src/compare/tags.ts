/** Tags may move and repeat. A value may appear less often, since "two files" may be one word. */
import type { TranslationFinding } from './finding.js';
import { isBlank, type Reading } from './reading.js';

const isWithin = (inner: readonly string[], outer: readonly string[]): boolean =>
  outer.every((section) => inner.includes(section));

export function tagMismatch(message: string, path?: string): TranslationFinding {
  return { code: 'variable-mismatch', message, hint: 'keep the tags of the original', breaks: true, path };
}

export function compareTags(original: Reading, translation: Reading): TranslationFinding[] {
  return haveSameValues(original, translation) ? [] : plainCompareTags(original, translation);
}

/** Most texts have no sections, and most translations keep the order of their values. */
function haveSameValues(original: Reading, translation: Reading): boolean {
  return (
    original.sections.length + translation.sections.length === 0 &&
    original.prints.length === translation.prints.length &&
    original.prints.every(({ tag }, index) => tag === translation.prints[index]?.tag)
  );
}

export function plainCompareTags(original: Reading, translation: Reading): TranslationFinding[] {
  const findings: TranslationFinding[] = [];
  const printed = new Set(translation.prints.flatMap(({ paths }) => paths));
  const places = new Map<string, Map<string, readonly string[]>>();
  for (const { tag, sections } of translation.prints)
    places.set(tag, (places.get(tag) ?? new Map()).set(sections.join(), sections));
  const sections = new Map(translation.sections.map((section) => [section.tag, section]));
  // An enum is rightly put into words by a section for each member.
  const worded = new Set(
    translation.sections.flatMap(({ tag, isFree }) => (isFree && /^\{\{#([^=]+)\.\w+\}\}$/.exec(tag)?.[1]) || []),
  );
  for (const { tag, written = tag, paths, sections: around } of original.prints) {
    const found = places.get(tag);
    if (!found && worded.has(tag.slice(2, -2))) continue;
    if (!found)
      findings.push(
        tagMismatch(
          `lost ${written}`,
          paths.find((path) => !printed.has(path)),
        ),
      );
    // A value may move out of its section, or deeper into it.
    else if (![...found.values()].some((other) => isWithin(other, around) || isWithin(around, other)))
      findings.push(tagMismatch(`lost ${tag} in ${around.at(-1)}`));
  }
  const known = new Set([...original.prints, ...original.sections].map(({ tag }) => tag));
  for (const { subject } of original.choices) known.add(`{{${subject}}}`);
  for (const { tag } of original.sections) if (!sections.has(tag)) findings.push(tagMismatch(`lost ${tag}`));
  for (const { tag } of [...translation.prints, ...translation.sections.filter(({ isFree }) => !isFree)])
    if (!known.has(tag)) findings.push(tagMismatch(`has ${tag}, which the original lacks`));

  const blank = new Set(original.sections.filter(({ text }) => !/\p{L}{3}/u.test(text)).map(({ tag }) => tag));
  for (const { tag, text, span } of translation.sections) {
    if (!isBlank(text) || !known.has(tag) || blank.has(tag)) continue;
    const message = `has nothing in ${tag}, where the original has words`;
    findings.push({ code: 'empty-branch', message, hint: 'translate them', breaks: false, span });
  }
  return findings;
}
