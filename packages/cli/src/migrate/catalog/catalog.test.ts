import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  BarbershopBuilder,
  type DataFields,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  t,
} from '@barbershop/core';
import { syntax } from '@barbershop/dialects/handlebars';
import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, it, onTestFinished } from 'vitest';
import { withPhrases } from './calls.js';
import { Catalog } from './catalog.js';

function folderOf(files: Record<string, object | string | Buffer>): string {
  const folder = mkdtempSync(join(tmpdir(), 'catalog-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return folder;
}

const catalogOf = (files: Parameters<typeof folderOf>[0]): Catalog => new Catalog([folderOf(files)]);
const messagesOf = ({ notes }: Pick<Catalog, 'notes'>): string[] => notes.map(({ message }) => message);

/** Builds the rewritten template in each locale. */
function migrated(catalog: Catalog, old: string, fields: DataFields = {}, isHtml = false) {
  const { text } = withPhrases(old, 'handlebars', catalog, isHtml);
  const source = defineDocumentData('message', fields);
  const document = defineDocument('document', { body: isHtml ? field.html() : field.plaintext() });
  const builder = new BarbershopBuilder()
    .installDocument(document)
    .installTheme({ name: 'house', phrases: catalog.phrases });
  for (const locale of catalog.locales)
    builder.installDocumentTemplate(
      defineDocumentTemplate({ source, targets: [document], locale, syntax, fields: { body: text } }),
    );
  const barber = builder.build().getBarber(source, document);
  return (locale: string, data = {}) => barber.render(data, locale).body;
}

const COUNTS = [0, 1, 2, 3, 5, 11, 12, 21, 22, 100, 101];

describe('i18next', () => {
  const resources = {
    en: {
      mail: { hi: 'Hi {{ user.name }} {x}', brand: 'Acme', from: 'From $t(mail.brand): $t(file, {"count": {{n}} })' },
      file_zero: 'No files',
      file_one: '{{count}} file',
      file_other: '{{count}} files',
      left_one: '{{count}} day left',
      left_other: '{{count}} days left',
      lines_one: '\none\n',
      lines_other: '\nmany {',
      place_ordinal_one: '{{count}}st',
      place_ordinal_two: '{{count}}nd',
      place_ordinal_few: '{{count}}rd',
      place_ordinal_other: '{{count}}th',
      friend: 'A friend',
      friend_male: 'A boyfriend',
      friend_female_one: 'A girlfriend',
      friend_female_other: '{{count}} girlfriends',
      'Pay now. Or "later": {{- how}}': 'Pay {{- how}}',
      twice: '$t(left) $t(file)',
      fixed: '$t(file, {"count": 2})',
    },
    ru: {
      mail: { hi: 'Привет, {{user.name}}', brand: '' },
      file_one: '{{count}} файл',
      file_few: '{{count}} файла',
      file_many: '{{count}} файлов',
      left_one: '',
      place_ordinal_other: '{{count}}-й',
      friend: 'Друг',
    },
    ja: { file_other: '{{count}}個', place_ordinal_other: '{{count}}位' },
  };

  it.each([
    ['mail.hi', 'user=user'],
    ['mail.from', 'n=n'],
    ['file', 'count=n'],
    ['left', 'count=n'],
    ['lines', 'count=n'],
    ['twice', 'count=n'],
    ['fixed', ''],
    ['place', 'count=n ordinal=true'],
    ['friend', 'context="male"'],
    ['friend', 'context=gender count=n'],
    ['Pay now. Or "later": {{- how}}', 'how=gender'],
  ])('prints %s %s as i18next does', async (key, args) => {
    const original = createInstance();
    await original.init({
      resources: Object.fromEntries(
        Object.entries(resources).map(([locale, translation]) => [locale, { translation }]),
      ),
      fallbackLng: 'en',
      returnEmptyString: false,
      nsSeparator: false,
      showSupportNotice: false,
      interpolation: { skipOnVariables: false },
    });
    const catalog = catalogOf({ 'en.json': resources.en, 'ru.json': resources.ru, 'ja.json': resources.ja });
    const fields = { n: t.integer(), gender: t.string(), user: t.object({ name: t.string() }) };
    const render = migrated(catalog, `[\n  {{t '${key}' ${args}}}\n]`, fields);
    for (const lng of key === 'mail.from' || key === 'twice' || key === 'fixed' ? ['en'] : catalog.locales)
      for (const n of COUNTS)
        for (const gender of ['male', 'female', 'x']) {
          const data = { n, gender, user: { name: 'Ada' } };
          const terms: Record<string, unknown> = { ...data, true: true, '"male"': 'male' };
          const options = Object.fromEntries(
            [...args.matchAll(/(\w+)=(\S+)/g)].map(([, name, term = '']) => [name, terms[term]]),
          );
          expect(render(lng, data)).toBe(`[\n  ${original.t(key, { ...options, lng })}\n]`);
        }
  });

  it('leaves the plurals of an untranslated original as they are', () => {
    const catalog = catalogOf({ 'en.json': resources.en, 'ru.json': { friend: 'Друг' } });
    expect(catalog.phrases.left?.en).toContain('{{#count.one}}');
    const render = migrated(catalog, '{{t "left" count=n}}, {{t "place" count=n ordinal=true}}', { n: t.integer() });
    expect([1, 21].map((n) => render('ru', { n }))).toEqual(['1 day left, 1st', '21 days left, 21st']);
  });

  it('never counts a nested original by the rules of the translation around it', () => {
    const en = { ...resources.en, a: 'A $t(left)', b: 'B $t(place, {"count": 2, "ordinal": true})' };
    const catalog = catalogOf({ 'en.json': en, 'ru.json': { a: 'Я $t(left, {"count": {{n}} })', b: `${en.b}!` } });
    const render = migrated(catalog, '{{t "a" n=n count=n}}, {{t "b"}}', { n: t.integer() });
    expect(render('ru', { n: 21 })).toBe('Я 21 days left, B 2nd');
    expect(messagesOf(catalog)).toContainEqual(expect.stringContaining('"b" stays untranslated in ru'));
  });

  it('reads the older plural keys', () => {
    const catalog = catalogOf({
      'en.json': { day: 'a day', day_plural: '{{count}} days', step_1: 'First' },
      'pl.json': { day_0: 'dzień', day_1: '{{count}} dni', day_2: '{{count}} dni!' },
    });
    const render = migrated(catalog, '{{t "day" count=n}} {{t "step_1"}}', { n: t.integer() });
    expect([1, 2].map((n) => render('en', { n }))).toEqual(['a day First', '2 days First']);
    expect([1, 2, 5].map((n) => render('pl', { n }))).toEqual(['dzień First', '2 dni First', '5 dni! First']);
  });

  it('takes keys that are sentences as the originals', () => {
    const catalog = catalogOf({ 'de.json': { 'Hi {{name}}.': 'Hallo {{name}}.', Bye: 'Tschüss' } });
    const render = migrated(catalog, '{{t "Hi {{name}}." name="Ada"}} {{t "Bye"}}');
    expect([render('en'), render('de')]).toEqual(['Hi Ada. Bye', 'Hallo Ada. Tschüss']);
  });

  it('never shows a translation in place of a missing original', () => {
    const catalog = catalogOf({ 'en.json': { a: 'A' }, 'de.json': { b: 'B' } });
    expect(catalog.phrases).toEqual({ a: { en: 'A' } });
    expect(messagesOf(catalog)).toEqual(['"b" is left out, because it has no text in en']);
  });

  it('calls a function for a format that no facet has', () => {
    const catalog = catalogOf({
      'en/a.json': { x: '{{p, currency(EUR)}} {{d, YYYY-MM}}' },
      'en/b.json': { x: '{p, number, ::currency/EUR}' },
    });
    expect(catalog.phrases).toEqual({
      'a.x': { en: '{{formatCurrency(p, "EUR")}} {{formatValue(d, "YYYY-MM")}}' },
      'b.x': { en: '{{formatNumber(p, "::currency/EUR")}}' },
    });
    expect(catalog.functions).toEqual(['formatCurrency', 'formatValue', 'formatNumber']);
  });

  it('maps formats to facets and functions', () => {
    const catalog = catalogOf({ 'en.json': { a: '{{n, number}} {{day, datetime}} {{names, list, uppercase}}' } });
    const render = migrated(catalog, '{{t "a"}}', { n: t.integer(), day: t.date(), names: t.list(t.string()) });
    expect(render('en', { n: 1200, day: '2027-05-15', names: ['a', 'b'] })).toBe('1,200 5/15/2027 A AND B');
  });

  it.each([
    ['{{nmae}}', 'it reads "nmae", which the original lacks'],
    ['{{name}', 'a placeholder is not opened or not closed'],
    ['{name}', '"{name}" would print as it is'],
    ['$t(a)', 'it includes itself'],
    ['$t(b)', 'the catalog has no text for "b"'],
  ])('leaves the translation %s out, and keeps the rest', (slip, cause) => {
    const catalog = catalogOf({ 'en.json': { a: 'Hi {{name}}', c: 'Bye' }, 'de.json': { a: slip, c: 'Tschüss' } });
    expect(migrated(catalog, '{{t "a"}} {{t "c"}}', { name: t.string() })('de', { name: 'Ada' })).toBe(
      'Hi Ada Tschüss',
    );
    expect(messagesOf(catalog)).toEqual([`"a" stays untranslated in de, because ${cause}`]);
  });

  it('leaves out a translation that lacks a plural form', () => {
    const catalog = catalogOf({
      'en.json': { a_one: 'x', a_other: 'y' },
      'pl.json': { a_one: 'z', a_few: '', a_many: 'w' },
    });
    expect(messagesOf(catalog)).toEqual(['"a" stays untranslated in pl, because it lacks the plural form "few"']);
  });
});

describe('ICU', () => {
  it.each([
    '{n, plural, =0 {none} one {# file} few {# pliki} many {# plików} other {# files}}',
    '{n, plural, one {a} other {b}} {n, plural, =0 {c} other {d}}',
    '{n, plural, offset:1 =0 {nobody} =1 {{who}} one {{who} and # other} few {f} many {m} other {{who} and # others}}',
    '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
    '{who, select, Ada {she has {n, plural, other {#}}} Bo {he} other {they}}',
    '{is, select, true {\nyes\n} other {\nno\n}}',
    "It''s '{{'{who}'}}' l'eau '{'{who}} <b>{n, number}</b>",
    '{at, date, long} {at, date, short} {at, date, ::MMMd}',
  ])('prints %s as FormatJS does', (text) => {
    const catalog = catalogOf({ 'messages_en.json': { a: { defaultMessage: text } }, 'messages_pl.json': { a: text } });
    const render = migrated(catalog, '{{t "a"}}', {
      n: t.integer(),
      who: t.string(),
      is: t.boolean(),
      at: t.instant(),
    });
    // FormatJS prints in the host's zone and we in UTC, so each gets its own noon.
    const [at, hostNoon] = [new Date('2027-05-15T12:00:00Z'), new Date(2027, 4, 15, 12)];
    for (const locale of ['en', 'pl'])
      for (const n of [...COUNTS, 12345])
        for (const who of ['Ada', 'Bo', 'Cy']) {
          const data = { n, who, is: n > 1, at };
          expect(render(locale, data)).toBe(
            new IntlMessageFormat(text, locale, {}, { ignoreTag: true }).format({ ...data, at: hostNoon }),
          );
        }
  });

  it('keeps a translation that reads an argument which only the call gives', () => {
    const catalog = catalogOf({
      'en.json': { a: 'Dear {name}' },
      'fr.json': { a: '{g, select, f {Chère} other {Cher}} {name}' },
    });
    expect(migrated(catalog, '{{t "a" name="Ada" g="f"}}')('fr')).toBe('Chère Ada');
    expect(catalog.notes).toEqual([]);
  });
});

describe('calls', () => {
  const files = {
    'en/translation.json': { a: 'A {{x}}', footer: 'F', 404: 'Gone' },
    'en/mail.json': { a: 'M', only: 'O' },
  };

  it.each([
    ['{{t "a" x=user.name unused=1}}!', '{{> a x=user.name}}!'],
    ["{{{ __ 'a' x = (uppercase (trim 'y }} z')) }}}!", "{{> a x=(uppercase (trim 'y }} z'))}}!"],
    ['{{~i18n "mail:a" lng=locale~}}!', '{{~> mail.a~}}!'],
    ['{{translate "a" this ns="mail"}}!', '{{> mail.a}}!'],
    ['{{t "only"}}!', '{{> mail.only}}!'],
    ['{{#t}}only{{/t}}!', '{{> mail.only}}!'],
    ['{{t "footer"}}!', '{{> footer-2}}!'],
    ['{{!-- {{t "a"}} --}}\\{{t "a"}}{{t}}{{title "t x"}}', '{{!-- {{t "a"}} --}}\\{{t "a"}}{{t}}{{title "t x"}}'],
  ])('rewrites %s', (text, expected) => {
    const catalog = new Catalog([folderOf(files)], { taken: ['footer'] });
    expect(withPhrases(text, 'handlebars', catalog)).toEqual({ text: expected, notes: [] });
  });

  it.each([
    ['{{t key}}', 'its key is computed'],
    ['{{t "nope"}}', 'the catalog has no text for "nope"'],
    ['{{t "a" name}}', 'it has arguments without names'],
    ['{{t "a" lng="de"}}', 'it names a language'],
    ['{{> button label=(t "a")}}', 'a phrase can be neither an argument nor a block'],
  ])('leaves %s, and says why', (call, cause) => {
    const result = withPhrases(`${call} {{t "only"}}`, 'handlebars', catalogOf(files));
    expect(result.text).toBe(`${call} {{> mail.only}}`);
    expect(result.notes).toEqual([expect.stringContaining(cause)]);
  });

  it('escapes in HTML what two braces escaped', () => {
    const catalog = catalogOf({ 'en.json': { a: 'Write to <help@{{- x}}>', b: '<b>{{x}}</b>' } });
    const render = migrated(catalog, '<p>{{t "a"}} {{{t "b"}}}</p>', { x: t.string() }, true);
    expect(render('en', { x: '<i>' })).toBe('<p>Write to &lt;help@&lt;i&gt;&gt; <b>&lt;i&gt;</b></p>');
  });
});

describe('files', () => {
  it.each([
    ['ts/pt_BR.json', '{"a":"Olá"}'],
    ['pt-br/common.JSON', '\uFEFF{\r\n// note\r\n"a":"Olá",\r\n}'],
    ['messages_pt_BR.json', Buffer.from('\uFEFF{"a":"Olá"}', 'utf16le')],
    ['translation.pt-BR.json', '[{"id":"a","defaultMessage":"Olá"}]'],
  ])('reads %s', (name, content) => {
    expect(catalogOf({ [name]: content }).phrases).toEqual({ a: { 'pt-BR': 'Olá' } });
  });

  it('names a file that it cannot use, and reads the rest', () => {
    const catalog = catalogOf({ 'en.json': { a: 'A' }, 'de.json': '{\n"a" "B"}', 'package.json': {} });
    expect(catalog.phrases).toEqual({ a: { en: 'A' } });
    expect(messagesOf(catalog)).toEqual([expect.stringContaining('line 2'), expect.stringContaining('names a locale')]);
  });

  it('refuses a path without catalogs', () => {
    expect(() => new Catalog([folderOf({})])).toThrow('holds no JSON file');
  });
});
