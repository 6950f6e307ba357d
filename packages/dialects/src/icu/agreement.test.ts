import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BarbershopBuilder, compile, defineDocument, field, t } from '@barbershop/core';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, it } from 'vitest';
import { describeShared } from '../../../../test/shared-inputs.js';
import { syntax } from '../icu.js';

const same = (text) => text;
const Page = defineDocument('page', { text: field.custom(same) });

function theirs(text, locale, data, timeZone) {
  const formatters = {
    getNumberFormat: (locales, options) => new Intl.NumberFormat(locales, options),
    getPluralRules: (locales, options) => new Intl.PluralRules(locales, options),
    getDateTimeFormat: (locales, options) => new Intl.DateTimeFormat(locales, { ...options, timeZone }),
  };
  return new IntlMessageFormat(text, locale, undefined, { ignoreTag: true, formatters }).format(data);
}

/** Renders with declared data, and without. */
function ours(text, locale, source) {
  const barber = new BarbershopBuilder()
    .setWarningsAsErrors(false)
    .installSyntax(syntax)
    .installDocument(Page)
    .installTemplateRecords([
      { token: 'm', locale, version: 1, targets: ['page'], syntax: 'icu', source, fields: { text } },
    ])
    .build()
    .getBarber('m', Page);
  const untyped = compile(text, { syntax, locale, encoding: same });
  return (data, timeZone) => [barber.render(data, locale, { timeZone }).text, untyped(data, { timeZone })];
}

const KINDS = { [TYPE.plural]: 'integer', [TYPE.number]: 'integer', [TYPE.date]: 'instant', [TYPE.time]: 'instant' };

function kindsIn(elements, kinds = {}) {
  for (const { type, value, options = {} } of elements) {
    if (type !== TYPE.literal && type !== TYPE.pound) kinds[value] = KINDS[type] ?? kinds[value] ?? 'string';
    for (const option of Object.values(options)) kindsIn(option.value, kinds);
  }
  return kinds;
}

describeShared("Zulip's catalogs", 'public/catalogs/zulip', (folder) => {
  it.each(readdirSync(folder).filter((name) => name.endsWith('.json')))(
    '%s renders as in intl-messageformat',
    (name) => {
      const locale = name.slice('messages_'.length, -'.json'.length);
      const texts = Object.values(JSON.parse(readFileSync(join(folder, name), 'utf8'))).filter(Boolean);
      expect(texts.length).toBeGreaterThan(300);
      for (const text of texts) {
        const kinds = Object.entries(kindsIn(parse(text, { ignoreTag: true })));
        const render = ours(text, locale, Object.fromEntries(kinds.map(([key, kind]) => [key, t[kind]()])));
        for (const [index, integer] of (kinds.length > 0 ? [0, 1, 2, 5, 11, 21, 22, 1234] : [0]).entries()) {
          const values = {
            integer,
            string: "<O'Neil & {co}>",
            instant: new Date(Date.UTC(2027, index, 9, index * 3, 5)),
          };
          const data = Object.fromEntries(kinds.map(([key, kind]) => [key, values[kind]]));
          const zone = index % 2 ? 'America/New_York' : 'UTC';
          const expected = theirs(text, locale, data, zone);
          expect(render(data, zone), text).toEqual([expected, expected]);
        }
      }
    },
  );
});

const NUMBER_STYLES = [
  'integer',
  'percent',
  ...[
    'currency/EUR',
    'currency/JPY unit-width-narrow',
    '.00',
    '.0#',
    '@@#',
    'compact-short',
    'KK',
    'percent scale/100',
  ].map((each) => `::${each}`),
  ...['sign-always group-off', 'unit/kilometer', 'scientific', '000', '. rounding-mode-floor'].map(
    (each) => `::${each}`,
  ),
];
const DATE_STYLES = [
  'short',
  'medium',
  'long',
  'full',
  '::yMMMd',
  '::EEEEMMMMd',
  '::H:mm z',
  '::h:mm a',
  '::jm',
  '::yMdjms',
];

const literal = fc.constantFrom('a', ' ', '\n', "''", "it's", "'{x}'", "'#' ", '<b>', '</b>', "'<' ", '#', '😀', 'żó');
const styled = (head, styles) =>
  fc.constantFrom('', ...styles.map((style) => `, ${style}`)).map((style) => `{${head}${style}}`);
const { message } = fc.letrec((tie) => {
  const choice = (heads, keys) =>
    fc
      .tuple(
        heads,
        fc.shuffledSubarray(keys, { maxLength: 4 }),
        fc.nat(4),
        fc.array(tie('message'), { minLength: 5, maxLength: 5 }),
      )
      .map(
        ([head, some, at, bodies]) =>
          `{${head} ${some
            .toSpliced(at, 0, 'other')
            .map((key, index) => `${key} {${bodies[index]}}`)
            .join(' ')}}`,
      );
  const plural = fc
    .tuple(
      fc.constantFrom('n, plural', 'n, selectordinal', 'x, plural'),
      fc.constantFrom('', '', ' offset:1', ' offset:2'),
    )
    .map(([head, offset]) => `${head},${offset}`);
  return {
    message: fc.array(tie('part'), { maxLength: 3 }).map((parts) => parts.join('')),
    part: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        literal,
        fc.constantFrom('#', '{s}', '{ n }'),
        styled('x, number', NUMBER_STYLES),
        fc.oneof(styled('at, date', DATE_STYLES), styled('at, time', DATE_STYLES)),
      ),
      choice(plural, ['=0', '=1', '=2', '=-1', 'zero', 'one', 'two', 'few', 'many']),
      choice(fc.constantFrom('s, select,', 'n, select,'), ['he', 'she', 'one', '1', '2', 'constructor']),
    ),
  };
});

const data = fc.record({
  n: fc.oneof(fc.integer({ min: -1, max: 24 }), fc.integer({ min: 0, max: 2_000_000 })),
  x: fc.oneof(
    fc.nat(12),
    fc.integer({ min: -9999, max: 9_999_999 }).map((each) => each / 8),
  ),
  s: fc.constantFrom('he', 'she', 'one', 'other', '1', '', 'constructor'),
  at: fc.date({ min: new Date('1990-01-01'), max: new Date('2050-01-01'), noInvalidDate: true }),
});
const source = { n: t.integer(), x: t.number(), s: t.string(), at: t.instant() };
const zones = fc.constantFrom('UTC', 'America/New_York', 'Asia/Kolkata');
const plainSpaces = (text) => text.replace(/[\u202f\u2009]/g, ' ');

it.each(['en', 'en-CA', 'fr', 'pl', 'ru', 'ar-EG', 'cy', 'ja', 'hi'])(
  'made messages render as in intl-messageformat in %s',
  (locale) => {
    fc.assert(
      fc.property(message, fc.array(data, { minLength: 3, maxLength: 3 }), zones, (body, samples, zone) => {
        const text = `.${body}`;
        const render = ours(text, locale, source);
        for (const sample of samples) {
          const expected = plainSpaces(theirs(text, locale, sample, zone));
          expect(render(sample, zone).map(plainSpaces)).toEqual([expected, expected]);
        }
      }),
      { seed: locale.codePointAt(0) * 1000 + locale.codePointAt(1) + locale.length, numRuns: 80 },
    );
  },
);
