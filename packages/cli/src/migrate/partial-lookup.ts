/** Finds the file behind a partial's name. Apps register partials in code, under any spelling. */
import { dirname, join, posix, relative, sep } from 'node:path';
import type { FieldName, NamedFile } from './file-names.js';
import { TEMPLATE_EXTENSION } from './find-files.js';
import { inlineNames } from './partial-tags.js';

export interface Match {
  /** One partial, in each of its locales. */
  readonly files: readonly NamedFile[];
  /** By an abbreviation, or among several that fit as well. */
  readonly isGuess: boolean;
}

const squashed = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const stemOf = (path: string): string => path.replace(TEMPLATE_EXTENSION, '');
const spellings = (file: NamedFile): string[] => [file.name, stemOf(file.path)];
const wordsOf = (name: string): string[] =>
  name
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** What apps add to a file's name when they register it: `Full.html.hbs` as `FullHtmlLayout`. */
const ROLE_WORD = /^(layouts?|partials?|templates?|html|text|txt|plain)$/;
const withoutRoles = (name: string): string =>
  wordsOf(name)
    .filter((word) => !ROLE_WORD.test(word))
    .join('');

function fieldNamedIn(name: string): FieldName | undefined {
  const words = wordsOf(name);
  return words.includes('html') ? 'html' : words.some((word) => /^(text|txt|plain)$/.test(word)) ? 'text' : undefined;
}

type Rule = (file: NamedFile) => boolean;

/** `field` is the one that the partial would be written into. */
export type LookUp = (included: string, from: NamedFile, field: FieldName | undefined) => Match | undefined;

export function lookUpAmong(files: readonly NamedFile[]): LookUp {
  const inline = new Set(files.flatMap(({ text }) => inlineNames(text)));
  const candidates = new Map<string, NamedFile[]>();
  const mayBe = (included: string, file: NamedFile): boolean => {
    // A layout's `{{> main}}` is filled by its callers, and is no reason to take `main.hbs` for a partial.
    if (inline.has(included)) return file.kind === 'partial' && file.name === included;
    const last = squashed(posix.basename(stemOf(included)));
    const whole = squashed(stemOf(included));
    return (
      file.kind !== 'message' ||
      spellings(file).some((each) => squashed(each) === whole || squashed(posix.basename(each)) === last)
    );
  };
  return (included, from, field) => {
    const some = candidates.get(included) ?? files.filter((file) => mayBe(included, file));
    candidates.set(included, some);
    return bestMatch(included, from, field, some);
  };
}

function bestMatch(
  included: string,
  from: NamedFile,
  field: FieldName | undefined,
  all: readonly NamedFile[],
): Match | undefined {
  const name = stemOf(included);
  const last = squashed(posix.basename(name));
  const spelled =
    (fits: (spelling: string) => boolean): Rule =>
    (file) =>
      spellings(file).some(fits);
  const nextTo = join(dirname(from.file), included);
  const isNextTo: Rule = ({ file }) => file === nextTo || stemOf(file) === nextTo;
  const isSame = spelled((each) => squashed(each) === squashed(name));
  const endsAlike = spelled((each) => squashed(posix.basename(each)) === last);
  const isExact = spelled((each) => each === name);
  const [bare, namedField] = [withoutRoles(name), fieldNamedIn(name)];
  const hasRoles: Rule = (file) =>
    bare !== '' &&
    (file.field ?? namedField) === (namedField ?? file.field) &&
    [file.name, posix.basename(file.name)].some((each) => withoutRoles(each) === bare);
  const isShortened = spelled((each) => abbreviates(name, each));

  const shared = all.filter(({ kind }) => kind !== 'message');
  const others = all.filter((file) => file.kind === 'message' && (file.name !== from.name || isNextTo(file)));
  const attempts: [readonly NamedFile[], Rule][] = [
    [included.startsWith('.') ? all : [], isNextTo],
    [shared, ({ path }) => path === included],
    [shared, ({ path }) => stemOf(path) === name],
    [shared, isExact],
    [shared, (file) => `${sep}${stemOf(file.file)}`.endsWith(join(sep, name))],
    [others, isNextTo],
    [others, isExact],
    [shared, isSame],
    [others, isSame],
    [shared, (file) => squashed(`${file.kind}s/${file.name}`) === squashed(name)],
    [shared, endsAlike],
    [others, endsAlike],
    [shared, hasRoles],
    [shared, isShortened],
  ];
  for (const [files, rule] of attempts) {
    const found = files.filter((file) => file !== from && rule(file));
    if (found.length === 0 && rule === isExact && from.kind !== 'message' && isExact(from))
      return { files: [from], isGuess: false };
    const [best, ...rivals] = closest(found, from, field, included);
    if (!best) continue;
    const isVariant = (file: NamedFile): boolean =>
      file.kind === best.kind &&
      file.name === best.name &&
      file.field === best.field &&
      rootOf(file) === rootOf(best) &&
      file.locale !== best.locale;
    // `{{> footer.fr}}` asks for that one file.
    const namesLocale = best.locale !== undefined && squashed(posix.basename(best.name)) !== last && !isSame(best);
    const asksForOne = namesLocale || (best.locale !== undefined && stemOf(best.path) === name);
    const variants = asksForOne ? [] : all.filter(isVariant);
    return { files: [best, ...variants], isGuess: rule === isShortened || rivals.some((file) => !isVariant(file)) };
  }
  return undefined;
}

const rootOf = ({ file, path }: NamedFile): string => file.split(sep).slice(0, -path.split('/').length).join(sep);

/** Those that fit the field best, and of them the nearest. */
function closest(
  found: readonly NamedFile[],
  from: NamedFile,
  field: FieldName | undefined,
  name: string,
): NamedFile[] {
  const wanted = field === 'subject' ? 'text' : (field ?? 'html');
  const costOf = (file: NamedFile): number =>
    (file.file.endsWith(`${sep}${name}`) ? 0 : file.field === wanted ? 1 : file.field === undefined ? 2 : 3) * 1000 +
    (file.kind === 'layout' ? 100 : 0) +
    relative(dirname(from.file), rootOf(file)).split(sep).length;
  const least = Math.min(...found.map(costOf));
  return found.filter((file) => costOf(file) === least);
}

/** As `mr-footer` does `monthlyreport.footer`: the same last word, and before it some of the same letters in order. */
function abbreviates(short: string, long: string): boolean {
  const [few, many] = [wordsOf(short), wordsOf(long)];
  if (few.length < 2 || few.pop() !== many.pop()) return false;
  return new RegExp(`^${[...few.join('')].join('.*')}`, 'u').test(many.join(''));
}
