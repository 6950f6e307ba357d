/** What `publish` promises, on any engine. */
import { BarberError, BarbershopBuilder, defineDocumentData, defineTheme, t } from '@barbershop/core';
import { expect, it } from 'vitest';
import { builderOf, failure, key, outcomes, record, Sms } from './store-samples.js';

export function publishingContract(site) {
  const publish = (records, builder = builderOf(), options = {}) => site.store.publish(builder, records, options);
  const shout = { args: [t.string()], returns: t.string(), call: (text) => `${text}!` };

  it('pins the type, spells the locale one way, and leaves the builder alone', async () => {
    const builder = builderOf();
    const answer = await publish([record(1, 'Hi {{name}}', { locale: 'EN_us' })], builder);
    expect(answer).toEqual({ published: [key()], unchanged: [], retired: [], warnings: [] });
    expect(await site.store.records()).toStrictEqual([{ ...record(), source: { name: { kind: 'string' } } }]);
    expect(builder.inspect().templates).toEqual([]);
  });

  it.each([
    ['unknown-variable', record(2, 'Hi {{nmae}}')],
    ['syntax', record(2, '{{#name}}')],
    ['unknown-document', record(2, 'Hi', { targets: ['fax'] })],
    ['invalid-definition', record(2, 'Hi', { locale: '??' })],
    ['invalid-definition', record(1.5)],
    ['invalid-definition', record(2, 'Hi', { token: 'stranger' })],
    ['invalid-definition', record(2, 'Hi', { fields: null })],
    ['invalid-definition', null],
    ['duplicate-template', record(1, 'Other {{name}}', { locale: 'en_US' })],
  ])('stores nothing of a batch with a record that is %s (%#)', async (code, bad) => {
    const error = await failure(publish([record(), bad]));
    expect(error).toBeInstanceOf(BarberError);
    expect(error.code).toBe(code);
    expect(await site.store.records()).toEqual([]);
    expect(await site.store.history()).toEqual([]);
  });

  it('takes the same content again as a no-op, in any order and spelling', async () => {
    const source = { name: t.optional(t.string()), tier: t.enum(['a', 'b']) };
    const first = record(1, '', { targets: ['sms', 'push'], fields: { title: 'T', body: '{{name}}' }, source });
    expect((await publish([first, { ...first }])).published).toEqual([key()]);
    const again = record(1, '', {
      locale: 'en_US.UTF-8',
      syntax: 'mustache',
      targets: ['push', 'sms', 'sms'],
      fields: { body: '{{name}}', title: 'T', absent: undefined },
      source: { tier: t.enum(['b', 'a']), name: t.optional(t.optional(t.string())) },
    });
    expect(await publish([again, again])).toMatchObject({ published: [], unchanged: [key()] });
    expect(await site.store.history()).toHaveLength(1);
  });

  it.each([
    ['the field "body"', { fields: { body: 'Hi  {{name}}' } }],
    ['the field "title"', { fields: { body: 'Hi {{name}}', title: 'T' } }],
    ['the targets', { targets: ['sms', 'push'] }],
    ['the syntax', { syntax: 'liquid' }],
    ['the source', { source: { name: t.url() } }],
    ['the source', { source: { name: 'string' } }],
  ])('names a conflict in %s, and stores nothing else (%#)', async (part, change) => {
    await publish([record()]);
    const error = await failure(publish([record(2), { ...record(), locale: 'en_us', ...change }]));
    expect(error).toMatchObject({ name: 'StoreError', code: 'conflict', keys: [key()] });
    expect(error.message).toContain(`hello en-US v1 is already published, and differs in ${part}.`);
    expect(await site.store.records()).toMatchObject([record()]);
  });

  it('lets exactly one of rival publishers win', async () => {
    const stores = await Promise.all([1, 2, 3, 4, 5].map(() => site.open()));
    const batchOf = (n) => [record(10 + n), record(1, `${n} {{name}}`)];
    const results = await outcomes(stores.map((store, n) => store.publish(builderOf(), batchOf(n))));
    expect(results.toSorted()).toEqual(['conflict', 'conflict', 'conflict', 'conflict', 'ok']);
    expect(await site.store.records()).toMatchObject(batchOf(results.indexOf('ok')));
  });

  it('keeps an old version and its pin when the type in code changes', async () => {
    await publish([record()]);
    const later = builderOf({ nickname: t.string() });
    expect(await publish([record(), record(2, 'Yo {{nickname}}')], later)).toMatchObject({
      published: [key(2)],
      unchanged: [key(1)],
    });
    const barber = later
      .installTemplateRecords(await site.store.records())
      .build()
      .getBarber('hello', Sms);
    expect(barber.render({ name: 'Al' }, 'en')).toEqual({ body: 'Hi Al' });
    expect(barber.render({ nickname: 'Al' }, 'en')).toEqual({ body: 'Yo Al' });
  });

  it('is not blocked by what only other code can build, nor by what the builder holds', async () => {
    const theme = defineTheme({ name: 'plain', partials: { sign: '{{name | shout}}' } });
    const newer = builderOf().installFunction('shout', shout).installTheme(theme);
    await publish([record(1, '{{name | shout}}'), record(2, '{{name}} {{>sign}}')], newer);
    const held = [record(1, 'Stale'), record(3), record(4, '{{oops}}'), record(1, '{{oops}}', { token: 'bye' })];
    const older = builderOf().installTheme(theme).installTemplateRecords(held);
    expect((await publish([record(3)], older)).published).toEqual([key(3)]);
    expect((await failure(publish([record(5, '{{name}} {{>sign}}')], older))).code).toBe('unknown-function');
  });

  it('refuses a builder that is broken apart from its templates', async () => {
    for (const builder of [builderOf().setDefaultTimeZone('Mars/Olympus'), builderOf().setDefaultLocale('??')]) {
      expect(await failure(publish([record()], builder))).toBeInstanceOf(BarberError);
    }
  });

  it('checks new records beside stored ones, and reports only the warnings that they bring', async () => {
    await publish([record(1, 'Bye', { token: 'bye' }), record()]);
    const french = record(1, 'Salut', { locale: 'fr' });
    const strict = builderOf().setWarningsAsErrors();
    expect((await failure(publish([french], strict))).code).toBe('variable-mismatch');
    expect((await publish([french])).warnings).toMatchObject([{ code: 'variable-mismatch', locale: 'fr' }]);
    expect((await publish([record(1, 'Hallo {{name}}', { locale: 'de' })], strict)).warnings).toEqual([]);
    expect((await failure(publish([record(2)], strict))).code).toBe('stale-translation');
  });

  it('answers a dry run as it would a publish, and writes nothing', async () => {
    await publish([record()]);
    const dry = (records) => publish(records, builderOf(), { dryRun: true });
    expect(await dry([record(), record(2)])).toMatchObject({ published: [key(2)], unchanged: [key(1)] });
    expect(await outcomes([dry([record(1, 'Other')]), dry([record(2, '{{x}}')])])).toEqual([
      'conflict',
      'unknown-variable',
    ]);
    expect(await site.store.history()).toHaveLength(1);
  });

  it('gives back any text, token and version exactly', async () => {
    const text = '\0 \ud800 \udfff 💈 e\u0301 \r\n\\u0000 \'); drop table templates; -- $1 {"a",NULL} \ufeff';
    const fields = Object.fromEntries([
      ['zz', text],
      ['body', text],
      ['__proto__', 'p'],
      [text, ''],
    ]);
    const records = [text, 'NULL', '\ufeffa', '\ud800', '\ud801'].map((token, n) =>
      record([0, 2 ** 31, Number.MAX_SAFE_INTEGER][n % 3], '', {
        token,
        fields,
        source: { z: t.enum([text]), a: t.date() },
      }),
    );
    await publish(records);
    expect(JSON.stringify(await site.store.records())).toBe(JSON.stringify(records));
    expect((await publish(records)).unchanged).toHaveLength(5);
    expect(await site.store.history(text)).toMatchObject([{ token: text }]);
  });

  it('keeps targets as they were written, and knows what they stood for', async () => {
    await publish([record(1, 'Hi {{name}}', { targets: ['fields:body'] })]);
    expect(await site.store.records()).toMatchObject([{ targets: ['fields:body'] }]);
    expect((await publish([record()])).unchanged).toEqual([key()]);
    await publish([record(2)]);
    expect(await site.store.retire(key(1))).toEqual([key(1)]);
  });

  it('stores no pin for data whose schema does not describe itself', async () => {
    const schema = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
    const builder = new BarbershopBuilder()
      .installDocument(Sms)
      .installDocumentData(defineDocumentData('hello', schema));
    await publish([record()], builder);
    expect(await site.store.records()).toStrictEqual([record()]);
    expect((await publish([record()], builder)).unchanged).toEqual([key()]);
  });

  it('publishes more records than one statement holds, in order', async () => {
    const records = Array.from({ length: 4001 }, (_, n) => record(1, `Text ${n}`, { token: `t${n}`, source: {} }));
    expect((await publish(records.values())).published).toHaveLength(4001);
    expect(await site.store.records()).toEqual(records);
  });
}
