import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  BarbershopBuilder,
  closestLocaleResolver,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  matchOrFirstLocaleResolver,
  t,
} from '../index.js';

const source = defineDocumentData('hello', { n: t.number() });
const Sms = defineDocument('sms', { body: field.plaintext() });
const data = { n: 1234.5 };

function barberOf(locales, configure = (builder) => builder) {
  const builder = new BarbershopBuilder().installDocument(Sms);
  for (const locale of locales.split(' ')) {
    builder.installDocumentTemplate(
      defineDocumentTemplate({ source, targets: [Sms], locale, fields: { body: '{{@locale}} {{n}}' } }),
    );
  }
  return configure(builder).build().getBarber(source, Sms);
}
const using = (resolver) => (builder) => builder.setLocaleResolver(resolver);

describe('a requested locale', () => {
  const barber = barberOf('ja en-US en-GB fr-CA de he sr sr-Latn zh-Hans zh-Hant');

  it.each([
    ['en_GB', 'en-GB'],
    ['EN-gb', 'en-GB'],
    [' en_GB.UTF-8 ', 'en-GB'],
    ['de_DE@euro', 'de'],
    ['sr_RS.UTF-8@latin', 'sr-Latn'],
    ['sr_RS_#Latn', 'sr-Latn'],
    ['zh_CN_#Hant', 'zh-Hant'],
    ['de_DE_#u-co-phonebk', 'de'],
    ['en-rGB', 'en-GB'],
    ['iw_IL', 'he'],
    ['en-GB-u-hc-h12-x-app', 'en-GB'],
    [new Intl.Locale('fr-CA'), 'fr-CA'],
    [[new Intl.Locale('fr-CA'), 'de'], 'fr-CA'],
    [['ko', 'fr_CA', 'de'], 'fr-CA'],
    [[null, '??', 'de'], 'de'],
    ['fr-CH, fr;q=0.9, en;q=0.8, *;q=0.5', 'fr-CA'],
    ['de;q=0.2, he ; Q=0.9', 'he'],
    ['de;q=0.5,he;q=0.5', 'de'],
    ['de;q=0, he;q=0.001', 'he'],
    ['de;q=0.000', 'ja'],
    ['*, de;q=0.5', 'de'],
  ])('%j gets %s', (request, locale) => {
    expect(barber.resolve(data, request).locale).toBe(locale);
  });

  it.each([[''], ['*'], ['C'], ['POSIX'], ['und'], ['-'], [';,;'], ['en--US'], [[]], [null], [undefined], [7], [{}]])(
    '%j falls back to the default',
    (request) => {
      expect(barber.render(data, request).body).toBe('ja 1,234.5');
    },
  );

  it.each([
    ['uz_UZ@cyrillic', 'uz-Cyrl-UZ'],
    ['sr@latin', 'sr-Latn'],
    ['sr_Cyrl_RS@latin', 'sr-Cyrl-RS'],
    ['sr__#Latn', 'sr-Latn'],
    ['zh_TW_#Hant_x-java', 'zh-Hant-TW-x-java'],
    ['ja_JP_JP_#u-ca-japanese', 'ja-JP-u-ca-japanese'],
    ['th_TH_TH_#u-nu-thai', 'th-TH-u-nu-thai'],
    ['b+sr+Latn+RS', 'sr-Latn-RS'],
    ['es-r419', 'es-419'],
    ['ro-RO', 'ro-RO'],
  ])('%s names a template in %s', (spelling, locale) => {
    expect(barberOf(spelling).resolve(data, '').locale).toBe(locale);
  });

  it('never makes a render throw', () => {
    const pieces = fc.constantFrom(...'en de und root - _ u x t nu ca Latn US 419 , ;q= 0 . @ # é'.split(' '));
    const requests = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }));
    fc.assert(
      fc.property(requests, (request) => barber.tryRender(data, request).ok),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('the closest locale', () => {
  it.each([
    ['en-US en-GB', 'en-AU', 'en-GB'],
    ['en-GB en-US', 'en', 'en-US'],
    ['de en-GB', 'en-US', 'en-GB'],
    ['en es-ES es-MX', 'es-AR', 'es-MX'],
    ['en es-ES es-US', 'es-MX', 'es-US'],
    ['en es-MX es-ES', 'es', 'es-ES'],
    ['en pt-BR pt-PT', 'pt-AO', 'pt-PT'],
    ['en fr-CA fr-FR', 'fr-BE', 'fr-FR'],
    ['en zh-CN zh-TW', 'zh-HK', 'zh-TW'],
    ['en zh-TW zh-CN', 'zh-SG', 'zh-CN'],
    ['en nb', 'no', 'nb'],
    ['en de', 'gsw', 'de'],
    ['en ar', 'ar-EG', 'ar'],
    ['en de fr', 'de-AT, fr', 'de'],
    ['de-DE en-US fr-FR', 'ja-JP', 'de-DE'],
    ['en-US fr-CH', 'it-CH', 'en-US'],
    ['de en fr', 'ko, fr', 'fr'],
  ])('among %s for %s is %s', (locales, request, expected) => {
    expect(barberOf(locales).resolve(data, request).locale).toBe(expected);
    const wrapped = using((ask) => closestLocaleResolver(ask));
    expect(barberOf(locales, wrapped).resolve(data, request).locale).toBe(expected);
  });

  it.each([
    ['fr_ca', 'fr-CA'],
    ['fr', 'fr-CA'],
    ['ja', 'en-US'],
  ])('falls back from a default of %s to %s', (locale, expected) => {
    const barber = barberOf('en_us fr-CA', (builder) => builder.setDefaultLocale(locale));
    expect(barber.resolve(data, 'ko').locale).toBe(expected);
  });

  it('formats for the reader only in the language of the template', () => {
    const barber = barberOf('de-DE');
    expect(barber.render(data, 'de-AT').body).toBe('de-DE 1\u00a0234,5');
    expect(barber.render(data, 'en-US').body).toBe('de-DE 1.234,5');
  });
});

describe('matchOrFirstLocaleResolver', () => {
  it.each([
    ['FR_ca', 'fr-CA'],
    ['fr-FR', 'en-US'],
    ['fr, de', 'de'],
    ['', 'en-US'],
  ])('answers %j with %s', (request, expected) => {
    expect(barberOf('en-US fr-CA de', using(matchOrFirstLocaleResolver)).resolve(data, request).locale).toBe(expected);
  });
});

describe('a custom locale resolver', () => {
  it('is asked on every render, with canonical tags and the default first', () => {
    const resolver = vi.fn().mockReturnValueOnce('en').mockReturnValueOnce('de');
    const barber = barberOf('en de', (builder) => builder.setDefaultLocale('de').setLocaleResolver(resolver));
    const render = () => barber.render(data, 'ko;q=0.1, FR_ca').body;
    expect([render(), render()]).toEqual(['en 1,234.5', 'de 1.234,5']);
    expect(resolver).toHaveBeenLastCalledWith({ requested: ['fr-CA', 'ko'], options: ['de', 'en'], token: 'hello' });
  });

  it.each([
    ['answers outside the options', () => 'ko'],
    ['answers nothing', () => undefined],
    ['is async', async () => 'en'],
    ['throws', () => JSON.parse('')],
  ])('is a bad-resolver if it %s', (_, resolver) => {
    expect(barberOf('en de', using(resolver)).tryRender(data, 'en').error.code).toBe('bad-resolver');
  });
});

it.each([closestLocaleResolver, matchOrFirstLocaleResolver])(
  'a built-in locale resolver throws when it has no options (%#)',
  (resolver) => {
    for (const requested of [[], ['en-US'], ['de-x-formal']]) {
      expect(() => resolver({ requested, options: [], token: 'hello' })).toThrow('found no options');
    }
  },
);
