import { describe, expect, it } from 'vitest';
import {
  BarberError,
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  matchOrFirstLocaleResolver,
  specifiedOrNewestCompatibleVersionResolver,
  t,
} from './index.js';

const Receipt = defineDocumentData('receipt', { sender: t.string() });
const Sms = defineDocument('sms', { body: field.sms() });
const Email = defineDocument('email', {
  subject: field.header(),
  body: field(),
  preview: field.plaintext({ optional: true }),
});
const template = (rest = {}) =>
  defineDocumentTemplate({
    source: Receipt,
    targets: [Sms],
    locale: 'en-US',
    fields: { body: 'From {{sender}}' },
    ...rest,
  });
const builderOf = (...templates) =>
  templates.reduce(
    (builder, each) => builder.installDocumentTemplate(each),
    new BarbershopBuilder().installDocument(Sms),
  );
const codesOf = (builder) => builder.check().map(({ code }) => code);
const data = { sender: 'A & B' };

describe('a shop', () => {
  const both = template({ targets: [Sms, Email], fields: { subject: 'Hi', body: 'From {{sender}}' } });
  const shop = builderOf(both, template({ version: 2 }))
    .installDocument(Email)
    .build();

  it('encodes a shared field in the way of each target', () => {
    expect(shop.getBarber(Receipt, Sms).render(data, 'en')).toStrictEqual({ body: 'From A & B' });
    expect(shop.getBarber(Receipt, Email).render(data, 'en')).toStrictEqual({
      subject: 'Hi',
      body: 'From A &amp; B',
      preview: undefined,
    });
  });

  it('gives the same Barber by definition and by name', () => {
    expect(shop.getBarber('receipt', 'sms')).toBe(shop.getBarber(Receipt, Sms));
    expect(shop.getBarber(defineDocumentData('receipt', {}), defineDocument('sms', { body: field.sms() }))).toBe(
      shop.getBarber(Receipt, Sms),
    );
  });

  it('lists its Barbers and the targets of each version', () => {
    expect(shop.getAllBarbers().map(({ token, document }) => [token, document])).toEqual([
      ['receipt', Sms],
      ['receipt', Email],
    ]);
    expect(shop.getTargetDocuments(Receipt)).toEqual([Sms, Email]);
    expect(shop.getTargetDocuments('receipt', 2)).toEqual([Sms]);
    expect(shop.getTargetDocuments('receipt', 3)).toEqual([]);
    expect(shop.getTargetDocuments('nothing')).toEqual([]);
  });

  it('lists the targets of the newest version, in whichever locale and order it was installed', () => {
    expect(shop.getTargetDocuments(Receipt, 'newest')).toEqual([Sms]);
    expect(shop.getTargetDocuments('nothing', 'newest')).toEqual([]);
    const french = template({ locale: 'fr', version: 10, targets: [Email], fields: both.fields });
    const later = builderOf(template({ version: 9 }), french, both).installDocument(Email);
    expect(later.build().getTargetDocuments('receipt', 'newest')).toEqual([Email]);
  });

  it('targets only the documents that a template names, though its fields cover another', () => {
    const Push = defineDocument('push', { body: field.plaintext() });
    expect(builderOf(template()).installDocument(Push).build().getTargetDocuments(Receipt)).toEqual([Sms]);
  });

  it('may be empty', () => {
    expect(new BarbershopBuilder().setWarningsAsErrors().build().getAllBarbers()).toEqual([]);
  });

  it.each([
    ['reciept', Sms, 'did you mean "receipt"?'],
    [Receipt, defineDocument('push', { body: field() }), 'use one of: sms, email'],
    [Receipt, defineDocument('sms', { text: field.sms() }), 'has other fields'],
    [undefined, undefined, 'No template has the token'],
  ])('says why it has no Barber (%#)', (source, document, words) => {
    expect(() => shop.getBarber(source, document)).toThrow(
      expect.objectContaining({ code: 'unknown-barber', message: expect.stringContaining(words) }),
    );
  });

  it('hands a failure to callers of tryRender without throwing', () => {
    const { tryRender } = shop.getBarber(Receipt, Sms);
    expect(tryRender(data, 'en')).toEqual({ ok: true, document: { body: 'From A & B' } });
    const { ok, error } = tryRender({ sender: 4711 }, 'en');
    expect([ok, error instanceof BarberError, error.code, error.diagnostics[0].path]).toEqual([
      false,
      true,
      'invalid-data',
      'sender',
    ]);
    expect(error.message).not.toContain('4711');
  });

  it('keeps what a getter throws as the cause, and out of the message', () => {
    const cause = new Error('card 4242');
    const { error } = shop.getBarber(Receipt, Sms).tryRender(
      {
        get sender() {
          throw cause;
        },
      },
      'en',
    );
    expect([error.code, error.cause]).toEqual(['invalid-data', cause]);
    expect(error.message).not.toContain('4242');
  });

  it.each([
    { version: '2' },
    { version: 1.5 },
    { now: 'soon' },
    { now: new Date(Number.NaN) },
    { theme: 'dark' },
    'UTC',
  ])('refuses the options %j', (options) =>
    expect(shop.getBarber(Receipt, Sms).tryRender(data, 'en', options).error?.code).toBe('invalid-option'),
  );

  it('takes null options for absent ones', () => {
    expect(
      shop.getBarber(Receipt, Sms).render(data, null, { version: null, timeZone: null, now: null, theme: null }).body,
    ).toBe('From A & B');
  });
});

describe('a builder', () => {
  it('takes definitions in any order', () => {
    expect(
      new BarbershopBuilder().installDocumentTemplate(template()).installDocument(Sms).installDocument(Sms).check(),
    ).toEqual([]);
  });

  it('reports every problem at once, errors first', () => {
    const builder = builderOf(
      template({ fields: { body: '{{sendr}}', footer: 'x' } }),
      template({ locale: 'fr', fields: {} }),
      template({ locale: 'de', fields: { body: '{{#sender}}' } }),
    );
    const expected = ['unknown-variable', 'missing-field', 'syntax', 'extra-field'].map((code) =>
      expect.objectContaining({ code }),
    );
    expect(() => builder.build()).toThrow(expect.objectContaining({ code: 'unknown-variable', diagnostics: expected }));
  });

  it.each([
    ['duplicate-template', [template(), template({ locale: 'EN_us' })]],
    ['unknown-document', [template(), template({ locale: 'fr', targets: [Email] })]],
    ['missing-field', [template({ fields: { body: undefined } })]],
    ['empty-field', [template({ fields: { body: ' \n' } })]],
    ['unused-variable', [template({ fields: { body: 'Hi' } })]],
    ['unused-document', []],
  ])('finds %s', (code, templates) => expect(codesOf(builderOf(...templates))).toEqual([code]));

  it.each([
    { locale: 'not a locale' },
    { locale: undefined },
    { version: -1 },
    { version: 1.5 },
    { version: '1' },
    { targets: [] },
    { targets: Sms },
    { targets: ['sms'] },
    { targets: [defineDocument('sms', { text: field() })] },
    { fields: null },
    { fields: { body: 7 } },
    { syntax: 'handlebars' },
    { source: undefined },
    { source: defineDocumentData('', {}) },
    { source: defineDocumentData('receipt', { sender: t.string }) },
    { source: defineDocumentData('receipt', { sender: { name: t.string() } }) },
  ])('calls a template with %j an invalid definition', (fault) => {
    expect(codesOf(builderOf(template(fault)))).toContain('invalid-definition');
  });

  it.each([
    null,
    {},
    defineDocument('a', {}),
    defineDocument('a', { x: field.sms }),
    defineDocument('a', { x: 'html' }),
    defineDocument('a', { x: field.sms({ maxSegments: 0 }) }),
    defineDocument('a', { x: field.custom(undefined) }),
    defineDocument('sms', { body: field.html() }),
  ])('calls a bad document an invalid definition (%#)', (document) => {
    expect(codesOf(builderOf(template()).installDocument(document))).toContain('invalid-definition');
  });

  it.each([
    ['setDefaultLocale', '??'],
    ['setDefaultTimeZone', 'Europe/Nowhere'],
    ['setDefaultBarberFieldEncoding', 'htm'],
    ['setAllowedUrlSchemes', 'https'],
    ['setAllowedUrlSchemes', ['https://']],
    ['setLocaleResolver', {}],
    ['setVersionResolver', undefined],
    ['setFallbackListener', 'log'],
  ])('refuses %s(%j)', (setter, value) =>
    expect(codesOf(builderOf(template())[setter](value))).toEqual(['invalid-option']),
  );

  it('counts a variable as used if any template of the token uses it', () => {
    expect(codesOf(builderOf(template({ fields: { body: 'Hi' } }), template({ version: 2 })))).toEqual([]);
  });

  it('gives warnings to the shop, or fails on them if asked', () => {
    const builder = builderOf(template({ fields: { body: 'Hi' } }));
    expect(builder.build().getWarnings()).toMatchObject([
      { code: 'unused-variable', severity: 'warning', path: 'sender' },
    ]);
    expect(() => builder.setWarningsAsErrors().build()).toThrow(expect.objectContaining({ code: 'unused-variable' }));
  });

  it('does not change a shop that it has built', () => {
    const builder = builderOf(template());
    const shop = builder.build();
    const next = builder
      .installDocumentTemplate(template({ version: 2 }))
      .setDefaultTimeZone('Asia/Tokyo')
      .build();
    expect(shop.getBarber(Receipt, Sms).supportedVersionRanges).toEqual([{ min: 1, max: 1 }]);
    expect(shop.newBuilder().build().getBarber(Receipt, Sms).supportedVersionRanges).toEqual([{ min: 1, max: 1 }]);
    expect(next.getBarber(Receipt, Sms).supportedVersionRanges).toEqual([{ min: 1, max: 2 }]);
  });

  it('comes back from a shop with every setting', () => {
    const Note = defineDocument('note', { text: field() });
    const source = defineDocumentData('note', { sender: t.string(), at: t.instant() });
    const note = (locale) =>
      template({ source, locale, targets: [Note], fields: { text: `${locale} {{sender}} {{at.time}}` } });
    const shop = new BarbershopBuilder()
      .installDocument(Note)
      .installDocumentTemplate(note('en-US'))
      .setDefaultLocale('de')
      .setDefaultTimeZone('Asia/Tokyo')
      .setDefaultBarberFieldEncoding('plaintext')
      .setLocaleResolver(matchOrFirstLocaleResolver)
      .setVersionResolver(specifiedOrNewestCompatibleVersionResolver)
      .build();
    const barber = shop.newBuilder().installDocumentTemplate(note('de')).build().getBarber(source, Note);
    expect(barber.render({ ...data, at: '2027-01-01T00:00:00Z' }, 'en-GB', { version: 9 }).text).toBe('de A & B 09:00');
  });
});
