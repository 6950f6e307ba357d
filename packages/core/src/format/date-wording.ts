/**
 * The words around a day and a time, which CLDR lacks. The tables are model-written.
 * `date-wording.snap.md` shows all that they print, for a native speaker to review.
 */
import { writtenLanguage } from './locale-tag.js';

/** Each function is given CLDR's text, so it holds for every region and hour cycle of the language. */
export interface DateWording {
  /** A date within a sentence: "on June 1". Yesterday, today and tomorrow do not come here. */
  readonly onDate?: (date: string) => string;
  /** A weekday within a sentence. `index` counts from Monday. */
  readonly onWeekday?: (name: string, index: number) => string | undefined;
  /** A time after a day: "at 3:45 pm". */
  readonly atTime?: (time: string) => string;
  /** Mends what CLDR puts between a day and a time, in the bare form and in `casual`. */
  readonly between?: (cldr: string, time: string, isNearDay: boolean) => string;
  /** Mends any text that holds a date. */
  readonly date?: (cldr: string) => string;
  /** Mends yesterday, today and tomorrow. */
  readonly nearDay?: (cldr: string) => string;
  /** CLDR has a month's plain name only beside a year. */
  readonly monthNeedsYear?: true;
}

type Words = (text: string) => string;

const before =
  (words: string): Words =>
  (text) =>
    words + text;
const after =
  (words: string): Words =>
  (text) =>
    text + words;
const listed =
  (weekdays: string): NonNullable<DateWording['onWeekday']> =>
  (_name, index) =>
    weekdays.split(', ')[index];
const startsWith = (text: string, ...numbers: number[]): boolean => numbers.includes(Number.parseInt(text, 10));

/** A word that takes another form before some hours: "a las 2", but "a la 1". */
function byHour(usual: string, other: string, ...hours: number[]): Pick<DateWording, 'atTime' | 'between'> {
  return {
    atTime: (time) => `${startsWith(time, ...hours) ? other : usual} ${time}`,
    between: (cldr, time) => (startsWith(time, ...hours) ? cldr.replace(` ${usual} `, ` ${other} `) : cldr),
  };
}

/** The ending follows the ordinal: elsején, másodikán, negyedikén. */
function hungarianOnDate(date: string): string {
  return date.replace(/(\d+)\.$/, (_, day: string) => {
    const hasBackVowel = startsWith(day, 2, 3, 6, 8, 13, 16, 18, 20, 23, 26, 28, 30);
    return `${day}-${day === '1' ? 'jén' : hasBackVowel ? 'án' : 'én'}`;
  });
}

/** The locative, by the last sound of a month, or of a number as it is read out. A full hour is read without its zeros. */
function turkishLocative(text: string): string {
  const spoken = text.replace(/[:.]00$/, '');
  const isVoiceless = /(?:[345kst]|[467]0)$/.test(spoken);
  const hasBackVowel = /(?:[aıou][^aeıioöuü\d]*|[69]|[13469]0|^0+)$/.test(spoken);
  return `${text}'${isVoiceless ? 't' : 'd'}${hasBackVowel ? 'a' : 'e'}`;
}

const scandinavian = (): DateWording => ({ onDate: before('den '), onWeekday: before('på '), atTime: before('kl. ') });
/** A particle depends on the rest of the sentence, so the template writes it. */
const withoutParticles = (): DateWording => ({ atTime: (time) => time });

const WORDINGS: Readonly<Record<string, () => DateWording>> = {
  ar: () => ({ onDate: before('في '), onWeekday: before('يوم '), atTime: before('الساعة ') }),
  bn: () => ({ atTime: (time) => time, between: () => ' ' }),
  ca: () => ({ onDate: (date) => (startsWith(date, 1, 11) ? "l'" : 'el ') + date, ...byHour('a les', 'a la', 1) }),
  cs: () => ({
    onWeekday: listed('v pondělí, v úterý, ve středu, ve čtvrtek, v pátek, v sobotu, v neděli'),
    ...byHour('v', 've', 2, 3, 4, 12, 13, 14, 20, 21, 22, 23),
  }),
  da: scandinavian,
  de: () => ({ onDate: before('am '), onWeekday: before('am '), atTime: before('um ') }),
  el: () => ({
    onDate: (date) => (startsWith(date, 1) ? date.replace('1', 'την 1η') : `στις ${date}`),
    onWeekday: listed('τη Δευτέρα, την Τρίτη, την Τετάρτη, την Πέμπτη, την Παρασκευή, το Σάββατο, την Κυριακή'),
    ...byHour('στις', 'στη', 1),
    monthNeedsYear: true,
  }),
  en: () => ({ onDate: before('on '), onWeekday: before('on '), atTime: before('at ') }),
  es: () => ({ onDate: before('el '), onWeekday: before('el '), ...byHour('a las', 'a la', 1) }),
  fi: () => ({ onWeekday: after('na'), atTime: before('klo ') }),
  fr: () => ({
    onDate: before('le '),
    atTime: before('à '),
    date: (cldr) => cldr.replace(/(?<![\d/.:,])1(?=\s\p{L}{3})/gu, '1er'),
  }),
  he: () => ({
    onDate: (date) => (/^\d/.test(date) ? 'ב-' : 'ב') + date,
    onWeekday: before('ב'),
    atTime: before('בשעה '),
  }),
  hi: () => ({
    onDate: after(' को'),
    onWeekday: after(' को'),
    atTime: after(' बजे'),
    between: (cldr, _time, isNearDay) => (isNearDay ? ' ' : cldr),
  }),
  hu: () => ({
    onDate: hungarianOnDate,
    onWeekday: listed('hétfőn, kedden, szerdán, csütörtökön, pénteken, szombaton, vasárnap'),
    atTime: after('-kor'),
  }),
  id: () => ({ onDate: before('pada '), onWeekday: before('pada hari '), atTime: before('pukul ') }),
  it: () => ({
    onDate: (date) => (startsWith(date, 1, 8, 11) ? "l'" : 'il ') + date,
    atTime: (time) => (startsWith(time, 1) ? "all'" : 'alle ') + time,
  }),
  ja: withoutParticles,
  ko: withoutParticles,
  nb: scandinavian,
  nl: () => ({ onDate: before('op '), onWeekday: before('op '), atTime: before('om ') }),
  no: scandinavian,
  pl: () => ({
    onWeekday: listed('w poniedziałek, we wtorek, w środę, w czwartek, w piątek, w sobotę, w niedzielę'),
    atTime: before('o '),
    between: () => ' o ',
  }),
  pt: () => ({
    onDate: before('em '),
    onWeekday: (name, index) => (index < 5 ? 'na ' : 'no ') + name,
    ...byHour('às', 'à', 1),
  }),
  ro: () => ({ onDate: before('pe '), atTime: before('la ') }),
  ru: () => ({
    onWeekday: listed('в понедельник, во вторник, в среду, в четверг, в пятницу, в субботу, в воскресенье'),
    atTime: before('в '),
  }),
  sk: () => ({
    onWeekday: listed('v pondelok, v utorok, v stredu, vo štvrtok, v piatok, v sobotu, v nedeľu'),
    atTime: before('o '),
  }),
  sv: scandinavian,
  th: () => ({ onDate: before('วันที่ '), atTime: before('เวลา ') }),
  tr: () => ({
    onDate: turkishLocative,
    onWeekday: after(' günü'),
    atTime: (time) => `saat ${turkishLocative(time)}`,
    between: () => ' saat ',
  }),
  uk: () => ({
    onWeekday: listed('у понеділок, у вівторок, у середу, у четвер, у пʼятницю, у суботу, у неділю'),
    ...byHour('о', 'об', 11),
  }),
  vi: () => ({
    onDate: before('vào ngày '),
    onWeekday: (name) => `vào ${name.replace('Thứ', 'thứ')}`,
    atTime: before('lúc '),
    nearDay: (cldr) => cldr.toLowerCase(),
  }),
  zh: withoutParticles,
};

/** Empty for a language without a table, or in another script than its table's, such as `hi-Latn`. */
export function dateWordingOf(locale: string): DateWording {
  const [language = ''] = locale.split('-');
  const table = Object.hasOwn(WORDINGS, language) ? WORDINGS[language] : undefined;
  return table && writtenLanguage(locale) === writtenLanguage(language) ? table() : {};
}
