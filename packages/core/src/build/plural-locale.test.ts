import { describe, expect, it } from 'vitest';
import {
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  defineTranslation,
  field,
  t,
} from '../index.js';

const Sms = defineDocument('sms', { body: field.plaintext() });
const choice = (branches: Record<string, string>): string =>
  Object.entries(branches)
    .map(([key, text]) => `{{#n.${key}}}${text}{{/n.${key}}}`)
    .join('');
const FILES = `{{n}} ${choice({ one: 'file', other: 'files' })}`;
const PLACE = `{{n}}${choice({ 'ordinal.one': 'st', 'ordinal.two': 'nd', 'ordinal.few': 'rd', 'ordinal.other': 'th' })}`;
const LONE = '{{n}} file{{^n.one}}s{{/n.one}}';
const RUSSIAN = `{{n}} ${choice({ one: 'файл', few: 'файла', many: 'файлов' })}`;

function shop(locale: string, { theme = {}, phrases, own = phrases, body = '{{>a}}', type = t.integer() }) {
  const Data = defineDocumentData('data', { n: type });
  const record = { token: 'data', version: 1, targets: ['sms'], fields: { body } };
  const builder = new BarbershopBuilder()
    .installDocument(Sms)
    .installDocumentData(Data)
    .installTheme({ name: 'house', ...theme })
    .installTemplateRecords([
      { ...record, locale: 'en', phrases },
      { ...record, locale, phrases: own },
    ]);
  const barber = builder.build().getBarber(Data, Sms);
  return {
    render: (n: number) => barber.render({ n }, locale).body,
    missing: builder
      .check()
      .flatMap(({ code, locale, message }) => (code === 'missing-plural' ? `${locale}: ${message}` : [])),
  };
}

describe.each([
  ["a theme's phrase", (a) => ({ theme: { phrases: { a: { en: a } } } })],
  ["a theme's phrase without a locale", (a) => ({ theme: { phrases: { a } } })],
  ['a partial', (a) => ({ theme: { partials: { a: { en: a } } } })],
  ['a layout', (a) => ({ theme: { layouts: { sms: { body: { en: `${a}{{>content}}` } } } }, body: '{{""}}' })],
  ["a template's phrase", (a) => ({ phrases: { a } })],
  ['a field', (body) => ({ body })],
  ['a phrase on an unknown value', (a) => ({ phrases: { a }, type: t.unknown() })],
])('%s that is not translated', (_, given) => {
  it.each([
    [FILES, 'ru', 21, '21 files'],
    [FILES, 'ja', 1, '1 file'],
    [LONE, 'ru', 21, '21 files'],
    [PLACE, 'de', 22, '22nd'],
  ])('keeps English rules: %s in %s', (text, locale, n, expected) => {
    const { render, missing } = shop(locale, given(text));
    expect([render(n), missing]).toEqual([expected, []]);
  });
});

describe('the language of the words', () => {
  it('holds in an indented phrase, and not in the translated one that it includes', () => {
    const theme = { phrases: { a: { en: `${FILES} {{>b}}` }, b: { en: FILES, ru: RUSSIAN } } };
    expect(shop('ru', { theme, body: '  {{>a}}' }).render(21)).toBe('  21 files 21 файл');
  });

  it('is the one whose categories are missed', () => {
    const { missing } = shop('ja', { theme: { phrases: { a: { ru: FILES } } } });
    expect(missing).toContainEqual(expect.stringMatching(/In ru this choice lacks "few"/));
  });

  it('stops no build for a partial that passed by the rules of its templates', () => {
    expect(shop('ja', { theme: { partials: { a: { ru: FILES } } } }).missing).toEqual([]);
  });

  it("is the template's for a phrase without a locale that is written for it", () => {
    expect(shop('ru', { theme: { phrases: { a: RUSSIAN } } }).render(22)).toBe('22 файла');
  });

  it('tells words that two languages share from a sentence that was copied', () => {
    const french = (one, other) => shop('fr', { phrases: { a: choice({ one, other }) } }).render(0);
    expect(french('{{n}} minute', '{{n}} minutes')).toBe('0 minute');
    expect(french('{{n}} file was sent', '{{n}} files were sent')).toBe('0 files were sent');
  });

  it('is that of the translated phrases that a choice only includes', () => {
    const a = choice({ one: '{{>b}}', other: '{{>c}}' });
    const given = { phrases: { a, b: 'file', c: 'files' }, own: { a, b: 'файл', c: 'файлов' } };
    const { render, missing } = shop('ru', given);
    expect([render(21), missing]).toEqual(['файл', [expect.stringContaining('In ru')]]);
  });
});

describe('an inherited field', () => {
  it('follows the translated phrases that it chooses between, whatever else it holds', () => {
    const body = `Fernway news: ${choice({ one: '{{>b}}', other: '{{>c}}' })}`;
    const given = { body, phrases: { b: 'file', c: 'files' }, own: { b: 'файл', c: 'файлов' } };
    const { render, missing } = shop('ru', given);
    expect([render(21), missing]).toEqual(['Fernway news: файл', [expect.stringContaining('In ru')]]);
  });

  it('tells words that two languages share from a sentence', () => {
    const french = (one, other) => shop('fr', { body: choice({ one, other }) }).render(0);
    expect(french('{{n}} minute', '{{n}} minutes')).toBe('0 minute');
    expect(french('{{n}} file was sent', '{{n}} files were sent')).toBe('0 files were sent');
  });

  it.each(['', ' '.repeat(1000)])('keeps the rules of an original that is not in the default locale', (padding) => {
    const source = defineDocumentData('data', { n: t.integer() });
    const fields = { body: `Ваши новые документы: ${RUSSIAN}${padding}` };
    const original = defineDocumentTemplate({ source, targets: [Sms], locale: 'ru_RU', fields });
    const barber = new BarbershopBuilder()
      .setDefaultLocale('en')
      .installDocument(Sms)
      .installDocumentTemplate(original)
      .installDocumentTemplate(defineTranslation(original, { locale: 'pl' }))
      .build()
      .getBarber(source, Sms);
    expect(barber.render({ n: 21 }, 'pl').body.trim()).toBe('Ваши новые документы: 21 файл');
  });
});
