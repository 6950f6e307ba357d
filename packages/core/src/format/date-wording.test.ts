import { describe, expect, it } from 'vitest';
import { compile } from '../index.js';

const LANGUAGES = 'en de fr es pt it nl ca sv da nb fi pl cs sk ru uk ro hu el tr ar he hi bn id vi th ja ko zh'.split(
  ' ',
);
const now = '2027-05-14T08:00:00Z';
const print = (text, at, locale, more = {}) => compile(text, { locale })({ at, ...more }, { now });
const facet = (name, at, locale) => print(`{{&at.${name}}}`, at.length > 10 ? `${at}:00Z` : at, locale);

describe('a day and a time within a sentence', () => {
  it.each([
    ['en-GB', 'when', '2028-01-02T07:05', 'on 2 January 2028 at 07:05'],
    ['en-US', 'when', '2027-05-13T23:59', 'yesterday at 11:59 pm'],
    ['de', 'onDay', '2027-05-20', 'am 20. Mai'],
    ['fr', 'onDay', '2027-06-21', 'le 21 juin'],
    ['fr', 'day', '2027-06-01', '1er juin'],
    ['es', 'when', '2027-05-15T01:30', 'mañana a la 1:30'],
    ['es', 'when', '2027-05-15T13:00', 'mañana a las 13:00'],
    ['es', 'casual', '2027-05-15T01:00', 'mañana a la 1:00'],
    ['it', 'onDay', '2027-06-08', "l'8 giugno"],
    ['it', 'onDay', '2027-06-18', 'il 18 giugno'],
    ['ca', 'onDay', '2027-08-11', "l'11 d'agost"],
    ['pt', 'onWeekday', '2027-05-22', 'no sábado'],
    ['cs', 'when', '2027-05-15T12:10', 'zítra ve 12:10'],
    ['cs', 'when', '2027-05-15T15:10', 'zítra v 15:10'],
    ['uk', 'when', '2027-05-15T11:00', 'завтра об 11:00'],
    ['ru', 'onWeekday', '2027-05-18', 'во вторник'],
    ['pl', 'onWeekday', '2027-05-18', 'we wtorek'],
    ['pl', 'onWeekday', '1969-12-31', 'w środę'],
    ['pl', 'casual', '2027-05-15T15:00', 'jutro o 15:00'],
    ['hu', 'when', '2027-06-01T09:30', 'június 1-jén 9:30-kor'],
    ['hu', 'onDay', '2027-06-02', 'június 2-án'],
    ['hu', 'onDay', '2027-06-12', 'június 12-én'],
    ['el', 'month', '2027-06-12', 'Ιούνιος'],
    ['tr', 'casual', '2027-05-15T15:00', 'yarın saat 15:00'],
    ['tr', 'when', '2027-05-15T16:00', "yarın saat 16:00'da"],
    ['tr', 'when', '2027-09-02T09:40', "2 Eylül'de saat 09:40'ta"],
    ['tr', 'onDay', '2028-03-02', "2 Mart 2028'de"],
    ['hi', 'casual', '2027-05-15T15:00', 'कल 3 pm बजे'],
    ['bn', 'casual', '2027-05-15T15:00', 'আগামীকাল ৩ PM'],
    ['vi', 'when', '2027-05-15T15:45', 'ngày mai lúc 15:45'],
    ['ko', 'casual', '2027-05-15T15:45', '내일 오후 3시'],
    ['fr', 'casual', '2027-05-15T09:45', 'demain à 9 h'],
    ['en-u-hc-h23', 'when', '2027-05-15T15:45', 'tomorrow at 15:45'],
    // Without a table.
    ['bg', 'when', '2027-05-15T15:45', 'утре в 15:45'],
    ['hi-Latn', 'onWeekday', '2027-05-19', 'Budhwaar'],
  ])('%s: %s of %s', (locale, name, at, expected) => {
    expect(facet(name, at, locale)).toBe(expected);
  });

  it('counts days in the zone of the reader', () => {
    const text =
      '{{#at.isYesterday}}Y{{/at.isYesterday}}{{#at.isToday}}T{{/at.isToday}}{{^at.isTomorrow}}.{{/at.isTomorrow}}';
    const printIn = (timeZone) => compile(text)({ at: '2027-05-14T23:30:00Z' }, { now, timeZone });
    expect([printIn('UTC'), printIn('Asia/Tokyo'), printIn('Pacific/Honolulu')]).toEqual(['T.', '', '']);
    expect(print(text, '2027-05-13', 'en')).toBe('Y.');
  });

  it('lets a field win over a facet of its name', () => {
    expect(print('{{#at}}{{year}} {{month}}{{/at}}', '2027-05-15', 'en', { year: 1999, month: 'x' })).toBe('1999 x');
  });

  // Other versions of CLDR differ in details that are not ours.
  it.runIf(process.versions.cldr === '48.0')('prints what the snapshot shows', async () => {
    const section = (locale) => {
      const row = (name, ats) => `- \`${name}\`: ${ats.map((at) => facet(name, at, locale)).join(' · ')}`;
      const moments = [
        '2027-05-13T09:00',
        '2027-05-14T01:05',
        '2027-05-15T15:45',
        '2027-06-01T12:00',
        '2028-04-08T11:30',
      ];
      const week = [17, 18, 19, 20, 21, 22, 23].map((day) => `2027-05-${day}`);
      const days = [1, 2, 3, 4, 8, 11, 12, 20, 21, 23, 28, 30].map((day, month) =>
        new Date(Date.UTC(2027, month, day)).toISOString().slice(0, 10),
      );
      const hours = [0, 1, 2, 4, 5, 11, 12, 13, 16, 20].map((hour) => `2027-05-15T${String(hour).padStart(2, '0')}:00`);
      const bare = moments.map((at) => print('{{&at}}', `${at}:00Z`, locale)).join(' · ');
      return [
        `## ${new Intl.DisplayNames('en', { type: 'language' }).of(locale)} (${locale})\n`,
        row('when', moments),
        row('when', hours),
        row('onDay', days),
        row('onWeekday', week),
        `- no facet: ${bare}`,
        ...['casual', 'day', 'date', 'time', 'relative'].map((name) => row(name, moments)),
        ...['weekday', 'short', 'month', 'year', 'zone'].map((name) => row(name, ['2027-06-01T12:00'])),
        `- \`fromNow\`: ${['PT1H', 'PT2H', 'P7D', '-P1D', 'PT90M'].map((at) => print('{{&at.fromNow}}', at, locale)).join(' · ')}`,
      ].join('\n');
    };
    const head = `# Dates and times in each language\n\nAs read on 14 May 2027 at 08:00, with CLDR 48.0. The words around CLDR's are model-written, in \`date-wording.ts\`.`;
    await expect(`${[head, ...LANGUAGES.map(section)].join('\n\n')}\n`).toMatchFileSnapshot('date-wording.snap.md');
  });
});
