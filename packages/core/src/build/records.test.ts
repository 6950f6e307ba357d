import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from '../index.js';
import { mustache } from '../syntax.js';

const Sms = defineDocument('sms', { body: field.sms({ maxSegments: 1 }) });
const Email = defineDocument('email', { subject: field.header(), body: field(), note: field({ optional: true }) });
const Hello = defineDocumentData('hello', { name: t.string() });
const record = (changes = {}) => ({
  token: 'hello',
  locale: 'en',
  version: 1,
  targets: ['sms'],
  fields: { body: 'Hi {{name}}' },
  ...changes,
});
const base = () => new BarbershopBuilder().installDocument(Sms).installDocumentData(Hello);
const errorsOf = (builder) => builder.check().filter(({ severity }) => severity === 'error');

describe('records', () => {
  it('render with the last DocumentData installed, in any order of installation', () => {
    const shop = new BarbershopBuilder()
      .installTemplateRecords(new Set([record()]))
      .installDocumentData(defineDocumentData('hello', { other: t.string() }))
      .installDocumentData(Hello)
      .installDocument(Sms)
      .build();
    expect(shop.getBarber(Hello, Sms).render({ name: 'Ann' }, 'en')).toEqual({ body: 'Hi Ann' });
  });

  it('may carry the other columns of a row', () => {
    expect(
      base()
        .installTemplateRecords([record({ id: 7, publishedBy: 'deploy' })])
        .check(),
    ).toEqual([]);
  });

  it('keep a pinned type when the one in code has changed', () => {
    const old = record({ source: { nick: t.string() }, fields: { body: 'Yo {{nick}}' } });
    const barber = base()
      .installTemplateRecords([old, record({ version: 2 })])
      .build()
      .getBarber('hello', Sms);
    expect(barber.render({ nick: 'A' }, 'en').body).toBe('Yo A');
    expect(barber.render({ name: 'Ann' }, 'en').body).toBe('Hi Ann');
  });

  it('run the schemas of a definition that still has the pinned type, in any order of keys', () => {
    const data = defineDocumentData('hello', z.object({ name: z.string().default('friend'), n: z.int().optional() }));
    const source = { n: t.optional(t.integer()), name: t.string() };
    const shop = base()
      .installDocumentData(data)
      .installTemplateRecords([record({ source })])
      .build();
    expect(shop.getBarber(data, Sms).render({}, 'en').body).toBe('Hi friend');
  });

  it.each([
    ['fields:body', ['sms']],
    ['fields:body+subject', ['sms', 'email']],
  ])('take %s to mean %j', (target, names) => {
    const shop = base()
      .installDocument(Email)
      .installTemplateRecords([record({ targets: [target], fields: { body: '{{name}}', subject: 'Hi' } })])
      .build();
    expect(shop.getTargetDocuments('hello').map(({ name }) => name)).toEqual(names);
  });

  it.each([
    [{ token: 'helo' }, 'invalid-definition', /No DocumentData is installed.*hello/s],
    [{ token: '' }, 'invalid-definition', /with a token/],
    [{ targets: ['smss'] }, 'unknown-document', /smss.*sms/s],
    [{ targets: ['fields:title'] }, 'unknown-document', /No installed document fits/],
    [{ targets: 'sms' }, 'invalid-definition', /list of one or more document names/],
    [{ targets: [Sms] }, 'invalid-definition', /list of one or more document names/],
    [{ syntax: 'pupa' }, 'invalid-definition', /installSyntax/],
    [{ sintax: 'pupa' }, 'invalid-definition', /no key.*syntax/s],
    [{ source: 'name,1' }, 'invalid-definition', /object of types/],
    [{ source: { name: { kind: 'strng' } } }, 'invalid-definition', /is not a type/],
    [{ version: '1' }, 'invalid-definition', /whole number/],
    [{ locale: '??' }, 'invalid-definition', /a locale such as/],
    [{ fields: null }, 'invalid-definition', /object of texts/],
    [{ fields: {} }, 'missing-field', /body/],
    [{ fields: { body: '{{nam}}' } }, 'unknown-variable', /name/],
  ])('refuse %j', (changes, code, words) => {
    const [first] = errorsOf(base().installTemplateRecords([record(changes)]));
    expect(first.code).toBe(code);
    expect(`${first.message} ${first.hint}`).toMatch(words);
  });

  it.each([[undefined], ['text'], [[null]], [Promise.resolve([])]])('report %s in place of a list', (given) => {
    expect(errorsOf(base().installTemplateRecords(given))).toMatchObject([{ code: 'invalid-definition' }]);
  });

  it('can be removed from a copy, unless they are too malformed to be named', () => {
    const builder = base().installTemplateRecords([record(), record({ locale: 'fr_ca' }), record({ locale: '??' })]);
    const copy = builder.copy().removeTemplates(({ locale }) => locale !== 'fr-CA');
    expect(copy.inspect().templates).toMatchObject([{ locale: 'fr-CA' }]);
    expect(errorsOf(copy)).toMatchObject([{ code: 'invalid-definition' }]);
    expect(builder.inspect().templates).toHaveLength(2);
  });

  it('clash with a template in code', () => {
    const inCode = defineDocumentTemplate({ source: Hello, targets: [Sms], locale: 'EN', fields: { body: 'Hi' } });
    const builder = base().installDocumentTemplate(inCode).installTemplateRecords([record()]);
    expect(errorsOf(builder)).toMatchObject([{ code: 'duplicate-template' }]);
  });

  it.each([
    [{ fields: { body: 'Hi {{nam}}' } }, 'unknown-variable', 'body 5'],
    [{ fields: { body: `{{name}}${'a'.repeat(200)}` } }, 'too-long', 'body'],
    [{ fields: { body: '{{name}}', extra: 'a' } }, 'extra-field', 'extra'],
    [{ targets: ['push'] }, 'unknown-document', 'targets'],
  ])('ask their loader where %j is', (changes, code, file) => {
    const locate = ({ key, field, span }) => ({ file: [key ?? field, span?.start].filter(Boolean).join(' ') });
    const problems = base()
      .installTemplateRecords([record({ ...changes, locate })])
      .check();
    expect(problems.find((problem) => problem.code === code).file).toBe(file);
  });

  it('are compiled again by a copy of the builder only where they changed', () => {
    const parsed = [];
    const parse = (text) => parsed.push(text) && mustache.parse(text);
    const builder = base().installSyntax({ name: 'watched', parse });
    const of = (token, body) => record({ token, syntax: 'watched', source: {}, fields: { body } });
    const kept = of('a', 'kept');
    const withRecords = (...records) => builder.copy().installTemplateRecords(records).build();
    const first = withRecords(kept, of('b', 'old'));
    const second = withRecords(kept, of('b', 'new'));
    expect(parsed).toEqual(['kept', 'old', 'new']);
    expect([first, second].map((shop) => shop.getBarber('b', Sms).render({}, 'en').body)).toEqual(['old', 'new']);
  });
});

it('finds the same after any earlier builds as in a first one', () => {
  const pool = [
    null,
    ...['a', 'b'].flatMap((token) => [
      record({ token, source: Hello.fields }),
      record({ token, source: Hello.fields, locale: 'fr', fields: { body: 'Salut' } }),
      record({ token, source: Hello.fields, version: 2, fields: { body: '{{nam}}' } }),
    ]),
  ];
  const outcome = (builder) => [builder.check(), builder.inspect().templates];
  const steps = fc.array(fc.tuple(fc.boolean(), fc.array(fc.constantFrom(...pool), { maxLength: 3 })));
  fc.assert(
    fc.property(steps, (changes) => {
      const shared = base();
      let records = [];
      for (const [isAdded, more] of changes) {
        records = isAdded ? [...records, ...more] : [...more, ...records.slice(1)];
        expect(outcome(shared.copy().installTemplateRecords(records))).toEqual(
          outcome(base().installTemplateRecords(records)),
        );
      }
    }),
    { seed: 1 },
  );
});

describe('inspect', () => {
  const inCode = defineDocumentTemplate({
    source: defineDocumentData('bye', { at: z.iso.date() }),
    targets: [Email],
    locale: 'fr_ca',
    fields: { subject: 'Salut', body: '{{at}}' },
  });
  const builder = () =>
    base()
      .installDocument(Email)
      .installTheme({ name: 'acme' })
      .installDocumentTemplate(inCode)
      .installTemplateRecords([record({ fields: { body: '{{broken' } })]);

  it('lists all that is installed, a template with a broken text too', () => {
    expect(builder().inspect()).toMatchObject({
      defaultLocale: 'fr-CA',
      defaultTimeZone: 'UTC',
      themes: ['acme'],
      syntaxes: [mustache],
      documents: [Sms, { name: 'email', fields: { body: { encoding: 'html' } } }],
      data: [
        { definition: inCode.source, fields: { at: t.date() } },
        { definition: Hello, fields: Hello.fields },
      ],
      templates: [
        { token: 'bye', locale: 'fr-CA', version: 1, targets: ['email'], source: { at: t.date() } },
        record({ fields: { body: '{{broken' }, source: Hello.fields }),
      ],
    });
  });

  it('gives records that render the same after a trip through JSON', () => {
    const [stored] = JSON.parse(JSON.stringify(builder().inspect().templates));
    const shop = new BarbershopBuilder().installDocument(Email).installTemplateRecords([stored]).build();
    expect(shop.getBarber('bye', Email).render({ at: '2027-05-15' }, 'fr').body).toBe('15 mai 2027');
  });
});
