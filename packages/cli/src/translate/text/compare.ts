/** Tells whether a translation kept its original's codes. */
import { tagsOf } from '@barbershop/core/tools';
import { PLURAL } from './choices.js';
import { codesOf, type Piece, textOf } from './pieces.js';

/**
 * Codes may move and repeat. A value or a tag may appear less often, since "two files" may be one word.
 * Every section must stay, and markup must close as it did.
 */
export function codeProblems(original: readonly Piece[], translation: readonly Piece[]): string[] {
  const expected = tally(original);
  const found = tally(translation);
  const lost = [...expected].filter(
    ([key, { role, count }]) => (found.get(key)?.count ?? 0) < (role === 'section' ? count : 1),
  );
  const invented = [...found].filter(([key]) => !expected.has(key));
  const problems = [
    ...lost.map(([, { text }]) => `the translation lost ${brief(text)}`),
    ...invented.map(([, { text }]) => `the translation has ${brief(text)}, which the original lacks`),
  ];
  if (problems.length > 0) return problems;
  const balance = balanceOf(translation);
  const wanted = balanceOf(original);
  const unclosed = [...wanted]
    .filter(([name, open]) => open === 0 && balance.get(name) !== 0)
    .map(([name]) => `the translation does not close <${name}> as often as it opens it`);
  return [...unclosed, ...lostInBranches(original, translation)];
}

/** A value may move out of its section, or deeper into it. A plural branch may put its own number into words. */
function lostInBranches(original: readonly Piece[], translation: readonly Piece[]): string[] {
  const isWithin = (inner: readonly string[], outer: readonly string[]): boolean =>
    outer.every((section) => inner.includes(section));
  const kept = placesOf(translation);
  return [...placesOf(original)].flatMap(([name, places]) =>
    [...places.values()].flatMap((sections) => {
      const subjects = sections.flatMap((section) => PLURAL.exec(section.slice(1))?.[1] ?? []);
      if (subjects.some((subject) => `${name}.`.startsWith(`${subject}.`))) return [];
      const found = [...(kept.get(name)?.values() ?? [])];
      if (found.some((other) => isWithin(other, sections) || isWithin(sections, other))) return [];
      return [`the translation lost {{${name}}} in {{${sections.at(-1)}}}`];
    }),
  );
}

/** For each Mustache value, the lists of sections that it stands in. */
function placesOf(pieces: readonly Piece[]): Map<string, Map<string, string[]>> {
  const places = new Map<string, Map<string, string[]>>();
  const open: string[] = [];
  for (const { role, content } of tagsOf(textOf(codesOf(pieces)))) {
    if (role === 'comment' || role === 'delimiters') continue;
    const name = content.replace(/\s/g, '');
    if (role === 'open' || role === 'inverse') open.push((role === 'open' ? '#' : '^') + name);
    else if (role === 'close') open.pop();
    else places.set(name, (places.get(name) ?? new Map()).set(open.join(' '), [...open]));
  }
  return places;
}

function tally(pieces: readonly Piece[]): Map<string, Piece & { count: number }> {
  const counts = new Map<string, Piece & { count: number }>();
  for (const code of codesOf(pieces)) {
    if (code.role === 'optional') continue;
    // `{{ name }}` is `{{name}}`, and a tool may wrap a long tag.
    const key = code.text.replace(/\s+/g, ' ').replace(/(?<=[{|,(#^/>]) | (?=[}|,)])/g, '');
    counts.set(key, { ...code, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return counts;
}

/** For each element, its start tags less its end tags. */
function balanceOf(pieces: readonly Piece[]): Map<string, number> {
  const balance = new Map<string, number>();
  for (const { role, text } of pieces) {
    const [, slash, name] = (role === 'markup' && /^<(\/?)([\w:-]+)/.exec(text)) || [];
    if (name) balance.set(name, (balance.get(name) ?? 0) + (slash ? -1 : 1));
  }
  return balance;
}

export function brief(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ');
  return line.length > 80 ? `${[...line].slice(0, 79).join('')}…` : line;
}
