import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, field, t } from '../index.js';

const source = {
  at: t.instant(),
  from: t.dateTime(),
  to: t.dateTime(),
  a: t.date(),
  b: t.date(),
  times: t.list(t.instant()),
  n: t.number(),
  yes: t.boolean(),
  no: t.boolean(),
  unit: t.string(),
  any: t.unknown(),
};
const at = '2027-05-15T15:45:00Z';
const data = {
  at,
  from: '2027-05-15T18:00:00+02:00',
  to: '2027-05-15T14:00:00-04:00',
  a: '2027-05-15',
  b: '2027-05-17',
  times: [at, at],
  n: 12.5,
  yes: true,
  no: false,
  unit: 'Inc.',
  any: { at, day: '2027-05-15', time: 'etc.' },
};

function render(body: string, locale = 'en-US', kind = field.plaintext()) {
  const Note = defineDocument('note', { body: kind });
  return new BarbershopBuilder()
    .installDocument(Note)
    .installTemplateRecords([{ token: 'x', locale, version: 1, targets: ['note'], fields: { body }, source }])
    .build()
    .getBarber('x', Note)
    .render(data, locale, { timeZone: 'America/New_York' }).body;
}

describe('format, range and unit', () => {
  it.each([
    ['format(at, "MMMEd")', 'en-US', 'Sat, May 15'],
    ['format(at, "jmz")', 'en-US', '11:45 am EDT'],
    ['format(at, "jm")', 'en-US-u-hc-h23', '11:45'],
    ['format(from, "jm")', 'ko', '오후 6:00'],
    ['format(a, "MMMMd")', 'de', '15. Mai'],
    ['format(any.day, "Md")', 'en-US', '5/15'],
    ['format(any.at, "Hm")', 'en-US', '11:45'],
    ['range(b, a)', 'en-US', 'May 15 – 17, 2027'],
    ['range(a, a)', 'en-US', 'May 15, 2027'],
    ['range(at, from, "Hm")', 'en-US', '11:45 EDT – 18:00 UTC+2'],
    ['range(from, to, "jm")', 'en-US', '6:00 pm UTC+2 – 2:00 pm UTC-4'],
    ['unit(n, "mile-per-hour", "long")', 'en-US', '12.5 miles per hour'],
    ['unit(0.00004, "gram")', 'en-US', '0.00004 g'],
    ['unit', 'en-US', 'Inc.'],
  ])('prints %s in %s', (tag, locale, expected) => expect(render(`{{${tag}}}`, locale)).toBe(expected));

  it.each([
    ['format(at, "YYYY-MM-DD")', 'as in "yyyyMMdd"'],
    ['format(at, "yyyymmdd")', 'the month is "M"'],
    ['format(at, "nonsense")', '"n" is no field'],
    ['format(a, "jm")', 'no time or zone'],
    ['format(at, unit)', 'a text in quotes'],
    ['range(a, at)', 'one of each'],
    ['unit(n, "kilometre-per-hour")', '"kilometer"'],
    ['format(any.time, "y")', 'Expected a date'],
  ])('refuses %s', (tag, message) => expect(() => render(`{{${tag}}}`)).toThrow(message));

  it("keeps its own dashes in GSM-7, and leaves the author's", () => {
    expect(render('– {{range(a, b) | uppercase}}', 'en-US', field.sms())).toBe('– MAY 15 - 17, 2027');
  });
});

describe('a full stop after a time', () => {
  it.each([
    ['{{at.time}}. Bye', 'T Bye'],
    ['{{at.time}}...', 'T...'],
    ['{{format(at, "jm")}}.', 'T'],
    ['{{#yes}}{{at.time}}{{/yes}}.', 'T'],
    ['{{at.time}}{{#no}} sharp{{/no}}.', 'T'],
    ['{{at.time}}{{#yes}} sharp{{/yes}}.', 'T sharp.'],
    ['{{at.time}}{{#no}}.{{/no}} x{{#no}}{{at}}{{/no}}.', 'T x.'],
    ['{{#times}}{{time}}{{^@last}}, {{/@last}}{{/times}}.', 'T, T'],
    ['{{any.at.time}}.', 'T'],
    ['{{any.time}}. {{at.time}}{{unit}}.', 'etc.. TInc..'],
  ])('%s', (text, expected) => {
    for (const kind of [field.plaintext(), field.html()])
      expect(render(text, 'en-CA', kind)).toBe(expected.replaceAll('T', '11:45 a.m.'));
  });

  it.each([
    ['<b>{{at.time}}</b>. Bye', '<b>T</b> Bye'],
    ['<a href="/"><EM>{{at.time}}</EM ></a>.', '<a href="/"><EM>T</EM ></a>'],
    ['{{#yes}}<i>{{at.time}}</i>{{/yes}}.', '<i>T</i>'],
    ['<span>{{at.time}}</span>{{#no}} sharp{{/no}}.', '<span>T</span>'],
    ['<span>{{at.time}}</span>{{#yes}} sharp{{/yes}}.', '<span>T</span> sharp.'],
    ['<b>{{at.time}}</b>{{unit}}.', '<b>T</b>Inc..'],
    ['<b>{{at.time}}</b>...', '<b>T</b>...'],
    ['<b>{{unit}}</b>.', '<b>Inc.</b>.'],
    ['<p>{{at.time}}</p>.', '<p>T</p>.'],
  ])('across closing tags: %s', (text, expected) => {
    expect(render(text, 'en-CA', field.html())).toBe(expected.replaceAll('T', '11:45 a.m.'));
  });
});
