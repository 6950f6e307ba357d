import { expect, test } from 'vitest';
import { z } from 'zod';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '../index.js';
import { mustache } from '../syntax/mustache.js';

const record = (token, body, locale = 'en') => ({
  token,
  locale,
  version: 1,
  targets: ['sms'],
  fields: { body },
  syntax: 'spy',
});
const RECORDS = [
  record('hello', 'Hi {{name}}'),
  record('hello', 'Hallo {{name}}', 'de'),
  record('bye', '{{>sign}} {{shout(user.name)}}'),
];

function builderOf({
  user = t.object({ name: t.string() }),
  fields = { body: field.sms() },
  partials = { sign: 'Bye' },
  args = [t.string()],
  parse = mustache.parse,
} = {}) {
  return new BarbershopBuilder()
    .installDocument(defineDocument('sms', fields))
    .installDocumentData(defineDocumentData('hello', { name: t.string(), unused: t.optional(t.string()) }))
    .installDocumentData(defineDocumentData('bye', { user }))
    .installTheme({ name: 'house', partials })
    .installFunction('shout', { args, returns: t.string(), call: (text) => `${text}!` })
    .installSyntax({ name: 'spy', parse });
}

function bundleOf(builder = builderOf(), records = RECORDS) {
  const value = builder.installTemplateRecords(RECORDS).fingerprint();
  return Object.defineProperty([...records], Symbol.for('barbershop.fingerprint'), { value });
}

test.each([
  ['t', undefined],
  ['a schema', z.object({ name: z.string() })],
])('a bundle typed by %s parses only the token that is used', (_, user) => {
  const parsed = [];
  const parse = (text) => parsed.push(text) && mustache.parse(text);
  const shop = builderOf({ user, parse })
    .installTemplateRecords(bundleOf(builderOf({ user })))
    .copy()
    .build();
  expect(parsed).toEqual([]);
  expect(shop.getBarber('hello', 'sms').render({ name: 'Al' }, 'de')).toEqual({ body: 'Hallo Al' });
  expect(new Set(parsed)).toEqual(new Set(['Hi {{name}}', 'Hallo {{name}}']));
});

test.each([
  ['warnings', (shop) => shop.getWarnings()],
  ['Barbers', (shop) => shop.getAllBarbers().map((each) => each.render({ name: 'A', user: { name: 'B' } }, 'fr'))],
  ['targets', (shop) => [shop.getTargetDocuments('bye'), shop.getTargetDocuments('bye', 2)]],
  ['templates', (shop) => shop.newBuilder().inspect().templates],
])('its %s are those of a full build', (_, ask) => {
  const expected = ask(builderOf().installTemplateRecords(RECORDS).build());
  expect(expected).not.toEqual([]);
  expect(ask(builderOf().installTemplateRecords(bundleOf()).build())).toEqual(expected);
});

test.each([
  ['a type', () => builderOf({ user: t.object({ title: t.string() }) })],
  ['a document', () => builderOf({ fields: { body: field.sms(), title: field.header() } })],
  ['a theme', () => builderOf({ partials: {} })],
  ['a function', () => builderOf({ args: [t.money()] })],
  ['a setting', () => builderOf().setWarningsAsErrors()],
  ['a resolver', () => builderOf().setLocaleResolver('closest')],
  ['another template', () => builderOf().installTemplateRecords([record('bye', '{{nope}}', 'de')])],
])('build() fails if %s has broken the bundle since', (_, changed) => {
  const builder = changed().installTemplateRecords(bundleOf());
  expect(() => builder.build()).toThrow(expect.objectContaining({ name: 'BarberError' }));
});

test('build() fails for a changed schema, and for an edited bundle', () => {
  const bundle = bundleOf(builderOf({ user: z.object({ name: z.string() }) }));
  const renamed = builderOf({ user: z.object({ title: z.string() }) }).installTemplateRecords(bundle);
  expect(() => renamed.build()).toThrow(/name/);
  const edited = bundleOf(builderOf(), RECORDS.with(0, record('hello', 'Hi {{nmae}}')));
  expect(() => builderOf().installTemplateRecords(edited).build()).toThrow(/nmae/);
});

test('a change in code that the fingerprint cannot see fails at each use', () => {
  const parse = (text) => mustache.parse(text.replace('name', 'gone'));
  const shop = builderOf({ parse }).installTemplateRecords(bundleOf()).build();
  for (const use of [() => shop.getBarber('hello', 'sms'), shop.getAllBarbers, shop.getWarnings])
    expect(use).toThrow(/gone/);
});
