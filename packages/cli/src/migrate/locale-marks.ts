/** Tells the locales in paths from the words that look like them, by what the other paths hold. */
import { canonicalLocale } from '@barbershop/core/syntax';

/** A stretch of a path that may be a locale. */
interface Mark {
  readonly locale: string;
  /** The path without it. */
  readonly rest: string;
  /** It is a folder or stands between dots, and so is no word of a longer name. */
  readonly isApart: boolean;
  /** Whether it is a locale whatever the other paths hold. */
  readonly isSure: boolean;
}

export interface Localized {
  readonly rest: string;
  readonly locale?: string | undefined;
  /** A locale that it may be in, on evidence too weak to act on. */
  readonly doubt?: string | undefined;
}

/** Widely used, and neither English words nor common abbreviations, as `it`, `no`, `id`, `hr` and `uk` are. */
const PLAIN_LANGUAGES = new Set(
  'ar bg bn cs da de el en es fa fi fr hu ja ko lt lv nb nl nn pl pt ro ru sk sl sr sv th tr ur vi zh'.split(' '),
);
const TAG = '(?:[a-z]{2}|fil|ckb|kab|yue|haw|ast)(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\\d{3}))?';
const WHOLE_TAG = new RegExp(`^${TAG}$`, 'i');
const SCRIPTS = new Set(['Hans', 'Hant', 'Latn', 'Cyrl', 'Arab']);
const REGIONS = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

/** Paths have no extension, and forward slashes. */
export function findLocales(paths: readonly string[]): Map<string, Localized> {
  const known = new Set(paths);
  const marks = new Map([...known].map((path) => [path, marksOf(path)]));
  const all = [...marks.values()].flat();
  const sureRests = new Set(all.filter(({ isSure }) => isSure).map(({ rest }) => rest));
  // As in `rsvp.no` beside `rsvp.yes`.
  const answers = new Set(paths.filter((path) => /\byes\b/i.test(path)).map((path) => path.replace(/yes/gi, 'no')));
  const isVouchedFor = (mark: Mark): boolean =>
    mark.isSure ||
    sureRests.has(mark.rest) ||
    (PLAIN_LANGUAGES.has(mark.locale) &&
      (known.has(mark.rest) || all.some(({ rest, locale }) => rest === mark.rest && locale !== mark.locale)));
  const vouched = new Set(all.filter((mark) => mark.isApart && isVouchedFor(mark)).map(({ locale }) => locale));
  const mayTranslate = (mark: Mark): boolean => mark.isApart && known.has(mark.rest);
  const isLocale = (mark: Mark): boolean =>
    (isVouchedFor(mark) && (mark.isSure || mark.isApart || !isWordAmongApart(mark, all))) ||
    (mark.isApart && vouched.has(mark.locale)) ||
    (mayTranslate(mark) && all.filter((each) => each.locale === mark.locale && mayTranslate(each)).length > 1);

  return new Map(
    [...marks].map(([path, own]): [string, Localized] => {
      const possible = answers.has(path) ? own.filter(({ locale }) => locale !== 'no') : own;
      const mark = possible.find((each) => each.isSure && each.isApart) ?? possible.find(isLocale);
      return [path, mark ?? { rest: path, doubt: possible.find(mayTranslate)?.locale }];
    }),
  );
}

/** `reply-to` is no translation of `reply` where those are named `reply.fr`. */
function isWordAmongApart(mark: Mark, all: readonly Mark[]): boolean {
  const beside = all.filter(({ rest, isSure }) => isSure && rest === mark.rest);
  return !PLAIN_LANGUAGES.has(mark.locale) && beside.every(({ isApart }) => isApart);
}

/** The last in the path comes first, and of those that end together the longest. */
function marksOf(path: string): Mark[] {
  const words = [...path.matchAll(/[^/._-]+/g)].map(({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
  }));
  const marks: Mark[] = [];
  for (const [last, { end }] of [...words.entries()].reverse()) {
    for (const { start } of words.slice(Math.max(0, last - 2), last + 1)) {
      const spelling = path.slice(start, end);
      const locale = localeOf(spelling);
      const [opens, closes] = [path[start - 1], path[end]].map((next) => next === undefined || '/.'.includes(next));
      if (!locale || !(opens || closes)) continue;
      const isApart = Boolean(opens && closes);
      const takesNext = start === 0 || (opens && !closes) || (path[start - 1] === '/' && end < path.length);
      const rest = takesNext ? path.slice(0, start) + path.slice(end + 1) : path.slice(0, start - 1) + path.slice(end);
      const isSure = locale.includes('-') ? Boolean(closes) : PLAIN_LANGUAGES.has(locale) && Boolean(closes);
      marks.push({ locale, rest, isApart, isSure });
    }
  }
  return marks;
}

function localeOf(spelling: string): string | undefined {
  const tag = WHOLE_TAG.test(spelling) ? canonicalLocale(spelling.replaceAll('_', '-')) : undefined;
  if (!tag) return undefined;
  const { language, script, region } = new Intl.Locale(tag);
  if (Intl.DateTimeFormat.supportedLocalesOf(language).length === 0) return undefined;
  if (script && !SCRIPTS.has(script)) return undefined;
  if (!region) return tag;
  // `to-do` and `it-is` have the form of `pt-br`.
  const isLikely =
    PLAIN_LANGUAGES.has(language) ||
    /^[a-z]+[-_].*[A-Z]{2}$/.test(spelling) ||
    new Intl.Locale(language).maximize().region === region;
  return isLikely && REGIONS.of(region) ? tag : undefined;
}
