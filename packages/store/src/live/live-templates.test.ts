import { defineDocument, defineTheme, field, t } from '@barbershop/core';
import { describe, expect, it } from 'vitest';
import { bodyOf, builder, Push, record, storesOnPglite, watch } from '../../test/live-shop.js';
import { AppBuilder } from './app-builder.js';
import { LiveTemplates } from './live-templates.js';

const storeWith = storesOnPglite();
const hi = record(1, 'Hi {{name}}');

/** Gives rows to the templates as the feed would, with no publish to check them. */
function liveTemplatesOf(from = builder()) {
  const templates = new LiveTemplates(new AppBuilder(from));
  const apply = (records, { whole = false, retired = false } = {}) =>
    templates.apply({
      cursor: { revision: 1, stamp: '' },
      whole,
      changes: records.map((record) => ({ record, documents: record.targets, retired })),
    });
  return { templates, apply };
}

describe('a variant that is published first', () => {
  const inLocale = (locale) => record(1, `${locale} {{name}}`, { locale });

  it.each([
    ['de-x-formal', 'de'],
    ['de-DE-formal', 'de'],
    ['ca-valencia', 'ca-ES'],
  ])('is the default, as %s, only until there is a text in %s', (variant, plain) => {
    const running = liveTemplatesOf();
    running.apply([variant, 'en'].map(inLocale));
    expect(bodyOf(running.templates.shop, 'ja')).toBe(`${variant} Kim`);
    running.apply([inLocale(plain)]);
    const started = liveTemplatesOf();
    started.apply([variant, 'en', plain].map(inLocale), { whole: true });
    const mixed = liveTemplatesOf(builder().installTemplateRecords([inLocale(variant)]));
    mixed.apply(['en', plain].map(inLocale));
    for (const { templates } of [running, started, mixed]) {
      expect(bodyOf(templates.shop, 'ja')).toBe(`${plain} Kim`);
      expect(bodyOf(templates.shop, variant)).toBe(`${variant} Kim`);
    }
    const records = [variant, 'en', plain].map(inLocale);
    expect(builder().installTemplateRecords(records).inspect().defaultLocale).toBe(plain);
  });

  it('stays the default where that is set', () => {
    const { templates, apply } = liveTemplatesOf(builder().setDefaultLocale('de-x-formal'));
    apply(['de-x-formal', 'de'].map(inLocale));
    expect(bodyOf(templates.shop, 'ja')).toBe('de-x-formal Kim');
  });

  it('is not what a publish compares the plain text with', async () => {
    const store = await storeWith(inLocale('de-x-formal'));
    const { warnings } = await store.publish(builder(), [record(1, 'Hallo', { locale: 'de' })]);
    expect(warnings.filter(({ locale }) => locale === 'de')).toEqual([]);
  });
});

describe('a record that only newer code can build', () => {
  const newer = () =>
    builder()
      .installDocument(Push)
      .installFunction('shout', { args: [t.string()], returns: t.string(), call: (text) => `${text}!` })
      .installTheme(defineTheme({ name: 'brand', partials: { sign: 'Bye' } }))
      .installSyntax({ name: 'plain', parse: (text) => [{ kind: 'text', text, span: { start: 0, end: 1 } }] });

  it.each([
    ['unknown-document', record(2, 'New {{name}}', { targets: ['push'] })],
    ['unknown-document', record(2, 'New {{name}}', { targets: ['sms', 'push'] })],
    ['unknown-function', record(2, '{{name | shout}}')],
    ['unknown-partial', record(2, '{{name}} {{>sign}}')],
    ['invalid-definition', record(2, 'New', { syntax: 'plain' })],
  ])('is left out as %s, is reported once, and stops neither its token nor a start (%#)', async (code, unfit) => {
    const store = await storeWith(hi);
    const running = await watch(store);
    await store.publish(newer(), [unfit, record(1, 'Hallo {{name}}', { locale: 'de' })]);
    await running.shop.refresh();
    const started = await watch(store);
    await store.publish(newer(), [record(1, 'Salut {{name}}', { locale: 'fr' })]);
    for (const { shop, errors } of [running, started]) {
      await shop.refresh();
      expect(['en-US', 'de', 'fr'].map((locale) => bodyOf(shop, locale))).toEqual(['Hi Kim', 'Hallo Kim', 'Salut Kim']);
      expect(errors).toMatchObject([{ code, message: expect.stringContaining('welcome en-US v2 is left out') }]);
      expect(shop.getWarnings()).toMatchObject([{ code, severity: 'warning', token: 'welcome', version: 2 }]);
    }
    await store.retire({ token: 'welcome', version: 2 }, { force: true });
    await running.shop.refresh();
    expect(running.shop.getWarnings()).toEqual([]);
  });
});

it.each([
  { source: { name: { kind: 'hologram' } } },
  { source: 7 },
  { source: { name: null } },
  { fields: null },
  { fields: { body: 7 } },
  { fields: ['Hi'] },
  { fields: { body: '{{#name}}' } },
  { fields: { body: ' ' } },
  { targets: 'sms' },
  { targets: [null] },
  { syntax: {} },
  { locale: 'not a locale' },
  { locale: 'en_us', version: 1 },
  { version: -1 },
  { version: Number.NaN },
  { token: '' },
])('leaves out a damaged row with %j', (damage) => {
  const { templates, apply } = liveTemplatesOf();
  const after = record(1, 'Hallo {{name}}', { locale: 'de' });
  const { added, leftOut } = apply([hi, record(2, 'New {{name}}', damage), after], { whole: true });
  expect([added.length, leftOut.length]).toEqual([2, 1]);
  expect([bodyOf(templates.shop), bodyOf(templates.shop, 'de')]).toEqual(['Hi Kim', 'Hallo Kim']);
  expect(apply([record(3, 'Third {{name}}')]).leftOut).toEqual([]);
  expect(bodyOf(templates.shop)).toBe('Third Kim');
});

it('finds the record behind a fault that names none', () => {
  const layouts = { sms: { body: { en: '{{>content}}.', de: 'Nichts' } } };
  const { templates, apply } = liveTemplatesOf(builder().installTheme(defineTheme({ name: 'brand', layouts })));
  const { leftOut } = apply([hi, record(1, 'Hallo {{name}}', { locale: 'de' }), record(2, 'Hello {{name}}')]);
  expect(leftOut).toMatchObject([{ diagnostics: [{ token: 'welcome', locale: 'de', version: 1 }] }]);
  expect(bodyOf(templates.shop, 'de')).toBe('Hello Kim.');
});

it('keeps the earlier of two records that clash, and takes the later once the earlier is retired', () => {
  const Note = defineDocument('note', { body: field(), extra: field({ optional: true }) });
  const note = (locale: string, extra: string) =>
    record(1, '', { locale, targets: ['note'], fields: { body: '{{name}}', extra } });
  const { apply } = liveTemplatesOf(builder().installDocument(Note).setDefaultLocale('en'));
  apply([note('de', '')]);
  expect(apply([note('en', 'Text')])).toMatchObject({ added: [], removed: [], leftOut: [{ code: 'empty-field' }] });
  expect(apply([note('de', '')], { retired: true })).toMatchObject({ added: [{ locale: 'en' }], leftOut: [] });
});

it('takes a whole reading in place of what it holds, and reports nothing twice', () => {
  const { templates, apply } = liveTemplatesOf();
  const broken = () => record(2, '{{nmae}}');
  apply([hi, broken(), record(3, 'Lost {{name}}'), record(4, 'Lost {{name}}')]);
  const outcome = apply([{ ...hi }, broken(), record(3, 'Other {{name}}')], { whole: true });
  expect(outcome).toMatchObject({ added: [{ version: 3 }], removed: [{ version: 3 }, { version: 4 }], leftOut: [] });
  expect(bodyOf(templates.shop)).toBe('Other Kim');
});

describe("a record with the key of the builder's own template", () => {
  it('is passed over in silence if it is the same', async () => {
    const store = await storeWith(hi, record(2, 'Hello {{name}}'));
    const { shop, errors } = await watch(store, builder().installTemplateRecords([{ ...hi, locale: 'en_us' }]));
    expect([bodyOf(shop), errors, shop.getWarnings()]).toEqual(['Hello Kim', [], []]);
  });

  const sized = (...sizes) => ({ source: { name: t.string(), size: t.enum(sizes) } });
  it.each([
    ['the order of an enum', sized('S', 'M'), sized('M', 'S')],
    ['a repeated target', { targets: ['sms', 'sms'] }, {}],
    ['a target named by its fields', { targets: ['fields:body'] }, { targets: ['fields:body'] }],
  ])('is the same to a publish and to a live shop, in spite of %s', async (_, stored, own) => {
    const store = await storeWith({ ...hi, ...stored });
    expect((await store.publish(builder(), [{ ...hi, ...own }])).unchanged).toHaveLength(1);
    const { shop, errors } = await watch(store, builder().installTemplateRecords([{ ...hi, ...own }]));
    expect(errors).toEqual([]);
    expect(shop.getWarnings().filter(({ code }) => code === 'duplicate-template')).toEqual([]);
  });

  it.each([
    { source: { name: t.number() } },
    { source: 7 },
    { source: null },
    { source: { name: null } },
    { fields: null },
    { fields: ['Hi'] },
    { targets: 'sms' },
    { syntax: {} },
  ])('is reported if it has %j instead', (other) => {
    const { templates, apply } = liveTemplatesOf(builder().installTemplateRecords([hi]));
    const stored = { ...hi, source: { name: t.string() } };
    expect(apply([stored]).leftOut).toEqual([]);
    expect(apply([{ ...stored, ...other }]).leftOut).toMatchObject([{ code: 'duplicate-template' }]);
    expect(bodyOf(templates.shop)).toBe('Hi Kim');
  });

  it('is left out and reported if it differs', async () => {
    const mine = builder().installTemplateRecords([record(1, 'Mine {{name}}')]);
    const { shop, errors } = await watch(await storeWith(hi), mine);
    expect(bodyOf(shop)).toBe('Mine Kim');
    expect(errors).toMatchObject([{ code: 'duplicate-template' }]);
  });
});

describe('with warnings as errors', () => {
  const strict = () => builder().installDocument(Push).setWarningsAsErrors();

  it('serves sound templates whatever the others hold or lack', () => {
    const { templates, apply } = liveTemplatesOf(strict());
    const records = [hi, record(1, 'Hallo', { locale: 'de' }), record(2, 'Hello {{name}}')];
    expect(apply([...records, record(1, 'Bye', { token: 'farewell' })]).leftOut).toEqual([]);
    expect([bodyOf(templates.shop), bodyOf(templates.shop, 'de')]).toEqual(['Hello Kim', 'Hallo']);
    const codes = templates.warnings().map(({ code }) => code);
    expect(codes.sort()).toEqual(['stale-translation', 'unused-document', 'unused-variable', 'variable-mismatch']);
  });

  it("publishes and serves a template whether or not another token passes its partial's argument", async () => {
    const span = { start: 0, end: 1 };
    const premium = { kind: 'name', path: ['premium'], from: { kind: 'scope', up: 0 }, span };
    const named = [{ name: 'premium', value: { kind: 'literal', value: true, span }, span }];
    const trees = {
      tests: [{ kind: 'section', mode: 'if', value: premium, body: [], otherwise: [], span }],
      omits: [{ kind: 'partial', name: 'badge', span }],
      passes: [{ kind: 'partial', name: 'badge', named, span }],
    };
    const app = builder()
      .installSyntax({ name: 'trees', parse: (text) => [{ kind: 'text', text, span }, ...trees[text]] })
      .installTheme(defineTheme({ name: 'brand', partials: { badge: 'tests' } }))
      .ignoreWarnings(['unused-variable', 'unused-document'])
      .setWarningsAsErrors('all');
    const store = await storeWith();
    await store.publish(app, [record(1, 'omits', { syntax: 'trees' })]);
    const { shop, errors } = await watch(store, app);
    expect(bodyOf(shop)).toBe('omitstests');
    expect(shop.getWarnings()).toMatchObject([{ code: 'unpassed-argument', severity: 'warning' }]);
    await store.publish(app, [record(1, 'passes', { token: 'other', syntax: 'trees', source: {} })]);
    await shop.refresh();
    expect([shop.getWarnings(), errors]).toEqual([[], []]);
  });

  it.each([
    ['true', strict(), '', 'Kim<br>'],
    ["'all'", strict().setWarningsAsErrors('all'), '', 'Hi Kim'],
    ["'all' and a comment", strict().setWarningsAsErrors('all'), '{{! barber-ignore markup-in-text }}', 'Kim<br>'],
    ["'all' and ignoreWarnings", strict().setWarningsAsErrors('all').ignoreWarnings(['markup-in-text']), '', 'Kim<br>'],
  ])('judges a newer warning under %s', (_, from, comment, body) => {
    const { templates, apply } = liveTemplatesOf(from);
    apply([hi, record(2, `{{name}}${comment}<br>`)]);
    expect(bodyOf(templates.shop)).toBe(body);
  });

  it('leaves out a template for a warning about its own text, which a lenient shop serves', () => {
    const bodies = [strict(), builder()].map((from) => {
      const { templates, apply } = liveTemplatesOf(from);
      apply([hi, record(2, '{name} {{name}}')]);
      return bodyOf(templates.shop);
    });
    expect(bodies).toEqual(['Hi Kim', '{name} Kim']);
  });
});
