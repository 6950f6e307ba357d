import { BarbershopBuilder, defineDocument, field, t } from '@barbershop/core';
import { describe, expect, it } from 'vitest';
import { syntax } from '../handlebars.js';

const Page = defineDocument('page', { text: field.html() });
const partials = {
  badge: 'Hi\n{{#if premium}}*{{/if}}',
  card: '{{> badge}}',
  renames: '{{> badge premium=gold}}',
  other: '{{premium}}',
  quiet: '{{! barber-ignore unpassed-argument }}{{#if premium}}*{{/if}}',
  section: '{{#premium}}*{{/premium}}',
};
const record = (token, text, more = {}) => ({
  token,
  locale: 'en-US',
  version: 1,
  targets: ['page'],
  fields: { text },
  syntax: 'handlebars',
  source: { isPremium: t.boolean() },
  ...more,
});
const builderOf = (...texts) =>
  new BarbershopBuilder()
    .installDocument(Page)
    .installSyntax(syntax)
    .installTheme({ name: 'plain', partials })
    .ignoreWarnings(['unused-variable'])
    .installTemplateRecords(texts.map((text, index) => record(`t${index}`, text)));
const codesOf = (builder) => builder.check().map(({ code }) => code);
const inline = '{{#*inline "row"}}{{#if premium}}*{{/if}}{{/inline}}';

describe('a name that a partial tests and the data lacks', () => {
  it('is one warning at the test, for all tokens', () => {
    const warnings = builderOf('{{> badge}}{{> badge}}', '  {{> card}}\n').build().getWarnings();
    expect(warnings).toMatchObject([{ code: 'unpassed-argument', severity: 'warning', line: 2, column: 7 }]);
    expect(warnings[0].token).toBeUndefined();
    expect(warnings[0].message).toMatch(/"premium" is always absent for "t0", "t1":.* to "badge"/);
    expect(warnings[0].hint).toContain('{{> badge premium=');
  });

  it.each([
    ['{{> badge}}', '{{> badge premium=isPremium}}'],
    ['{{> badge}}', '{{> card premium=true}}'],
    ['{{> renames}}', '{{> renames gold=true}}'],
    ['{{> quiet}}', 'x'],
    [`${inline}{{> row}}{{> row premium=true}}`, 'x'],
  ])('is sound in %s beside %s', (...texts) => {
    expect(builderOf(...texts).check()).toEqual([]);
  });

  it.each([
    ['{{> badge}}', '{{> other premium=true}}', { excerpt: expect.stringContaining('#if premium') }],
    ['{{> renames}}', '{{> badge}}', { excerpt: expect.stringContaining('premium=gold') }],
    [`${inline}{{> row}}`, `${inline}{{> row premium=true}}`, { token: 't0', field: 'text' }],
  ])('is reported in %s beside %s', (first, second, expected) => {
    expect(builderOf(first, second).check()).toMatchObject([{ code: 'unpassed-argument', ...expected }]);
  });

  it('is reported for the token that lacks a field which another has', () => {
    const builder = builderOf('{{> badge}}').installTemplateRecords([
      record('has', '{{> badge}}', { source: { premium: t.boolean() } }),
    ]);
    expect(builder.check()).toMatchObject([{ message: expect.stringContaining('for "t0":') }]);
  });

  it('follows other tokens from build to build', () => {
    const builder = builderOf('{{> badge}}');
    expect(codesOf(builder)).toEqual(['unpassed-argument']);
    expect(codesOf(builder.installTemplateRecords([record('passes', '{{> badge premium=true}}')]))).toEqual([]);
    expect(codesOf(builder.removeTemplates(({ token }) => token === 'passes'))).toEqual(['unpassed-argument']);
  });

  it("stops a build only under 'all'", () => {
    const builder = builderOf('{{> badge}}');
    expect(builder.setWarningsAsErrors().build().getWarnings()).toHaveLength(1);
    expect(() => builder.setWarningsAsErrors('all').build()).toThrow('unpassed-argument');
    expect(builder.ignoreWarnings(['unpassed-argument']).check()).toEqual([]);
  });

  it('is an error in Mustache', () => {
    const builder = builderOf().installTemplateRecords([record('plain', '{{>section}}', { syntax: 'mustache' })]);
    expect(codesOf(builder)).toEqual(['unknown-variable']);
  });
});
