import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '../index.js';
import { compareTranslation } from './compare.js';

const data = { n: t.integer(), name: t.optional(t.string()), url: t.url() };
/** `«n.one:text»` is a section. */
const long = (text) => text.replace(/«([^:]+):([^»]*)»/g, '{{#$1}}$2{{/$1}}');
const FILES = '«n.one:{{n}} file»«n.other:{{n}} files»';
const PAY = '<p><a href="{{url}}">Pay</a></p>';

it.each([
  [FILES, '«n.one:{{n}} plik»«n.few:»«n.many:{{n}} plików»', ['empty-branch!']],
  [FILES, '«n.one:{{n}} plik»«n.many:{{n}} plików»', ['missing-plural!']],
  [FILES, '«n.one:{{n}} plik»«n.few:kilka»«n.many:{{n}} plików»', ['missing-number']],
  [FILES, '«n.=0:brak»«n.one:jeden plik»«n.few:{{n}} pliki»«n.many:{{n}} plików»', []],
  [FILES, '{{n}} plik«n.one:»«n.few:i»«n.many:ów»', []],
  ['Files: {{n}}', '«n.one:{{n}} plik»«n.few:{{n}} pliki»«n.many:{{n}} plików»', []],
  ['Hi {{name | default("there")}}', 'Cześć {{name | default("kolego")}}', []],
  ['<b>A</b> <i>B</i>', '<i>b</i><br><bdi><b>a</b></bdi>', []],
  ['<p lang="en"><i>A</i><input value="Go"></p>', '<p lang="pl">a<input value="Idź"></p>', []],
  [PAY, '<p><a href="{{url}}"></a>Zapłać</p>', ['empty-branch']],
  [PAY, '<p><a href=„{{url}}”>Zapłać</a></p>', ['markup-mismatch!']],
  [PAY, '<p>Zapłać {{url}}</p>', ['markup-mismatch!']],
  ['<b>Hey</b>', '<b>Hej<b>', ['markup-mismatch!']],
  ['[Pay](https://a.example/x)', '[Zapłać] (https://a.example/x)', ['markup-mismatch!']],
  ['WWW.ACME.COM', 'Zobacz', ['markup-mismatch!']],
  ['Paid. It ships today.', 'Zapłacono. It ships today.', ['untranslated']],
  ['Bank of America, SKU-12 {{n}} a.example', 'Bank of America, SKU-12 {{n}} a.example', []],
])('judges %s as %s', (original, translation, expected) => {
  const format = original.includes('](') ? 'markdown' : 'html';
  const findings = compareTranslation(long(original), long(translation), { from: 'en', to: 'pl', format, data });
  expect(findings.map(({ code, breaks }) => code + (breaks ? '!' : ''))).toEqual(expected);
});

describe('the builder', () => {
  const Email = defineDocument('email', { body: field.html() });
  const source = defineDocumentData('order', data);
  function codesOf(original, translation, theme = {}) {
    const builder = new BarbershopBuilder().installDocument(Email).setDefaultLocale('en');
    builder.installTheme({ name: 'house', ...theme });
    for (const { body, ...rest } of [
      { locale: 'en', ...original },
      { locale: 'fr', ...translation },
    ])
      builder.installDocumentTemplate({ source, targets: [Email], fields: { body }, ...rest });
    return builder.check().flatMap(({ code }) => (code === 'unused-variable' ? [] : code));
  }
  const words = 'Sent with love';

  it.each([
    [{ layouts: { email: { body: `{{>content}}<p>${words}</p>{{>end}}` } }, partials: { end: '' } }, ['untranslated']],
    [{ phrases: { end: { en: words } } }, ['untranslated']],
    [{ phrases: { end: { en: words, fr: 'Avec amour' } } }, []],
    [{ partials: { end: '<p>© Fernway Inc.</p>' } }, []],
    [{ partials: { end: `{{! barber-ignore untranslated }}${words}` } }, []],
  ])("judges a theme's text: %j", (theme, codes) => {
    expect(codesOf({ body: 'Hi{{>end}}' }, { body: 'Salut{{>end}}' }, theme)).toEqual(codes);
  });

  it.each([
    ['fr', 'de'],
    ['de', 'fr'],
  ])('finds an untranslated phrase that is text in one translation and HTML in another: %s first', (...locales) => {
    const Letter = defineDocument('letter', { subject: field.header(), body: field.html() });
    const builder = new BarbershopBuilder().installDocument(Letter).setDefaultLocale('en');
    const inBody = { subject: 'A', body: '{{>end}}' };
    const texts = { en: inBody, fr: inBody, de: { subject: '{{>end}}', body: 'A' } };
    const phrasesIn = (locale) => ({ end: `Sent with love\nand with care. ${locale}` });
    for (const locale of ['en', ...locales])
      builder.installDocumentTemplate({
        source,
        targets: [Letter],
        locale,
        fields: texts[locale],
        phrases: phrasesIn(locale),
      });
    const found = builder.check().filter(({ code }) => code === 'untranslated');
    expect(found.map(({ locale }) => locale).sort()).toEqual(['de', 'fr']);
  });

  it('is quiet between regions', () => {
    expect(codesOf({ body: words }, { body: words })).toEqual(['untranslated']);
    expect(codesOf({ body: words }, { body: words, locale: 'en-GB' })).toEqual([]);
  });

  it('finds a variable that one phrase drops and another prints', () => {
    const template = (a, b) => ({ body: '{{>a}} {{>b}}', phrases: { a, b } });
    expect(codesOf(template('A {{n}}', 'B {{n}}'), template('a', 'b {{n}}'))).toEqual(['variable-mismatch']);
    expect(codesOf(template('A {{n}}', 'B'), template('a', 'b'))).toEqual(['variable-mismatch']);
  });
});
