import { describe, expect, it } from 'vitest';
import { inferTypes } from './infer-types.js';

function infer(texts, { syntax = 'handlebars', partials = {} } = {}) {
  return inferTypes({
    messages: Object.entries(texts).map(([token, each]) => ({
      token,
      texts: [each].flat().map((text, index) => ({ text, syntax, isHtml: index === 0 })),
    })),
    partials: Object.entries(partials).map(([name, text]) => ({ name, text, syntax })),
  });
}

function spell(type) {
  if (type.kind === 'optional') return `${spell(type.inner)}?`;
  if (type.kind === 'list') return `[${spell(type.item)}]`;
  if (type.kind !== 'object') return type.kind;
  const fields = Object.entries(type.fields).map(([name, field]) => `${name}: ${spell(field)}`);
  return `{${fields.sort().join(', ')}}`;
}

/** The first text is HTML, and any other is plain. */
const typeOf = (texts, options) =>
  spell({ kind: 'object', fields: infer({ m: texts }, options).data.get('m') }).slice(1, -1);

describe('the type of a value in Handlebars', () => {
  it.each([
    ['{{a}} {{b.c}}', 'a: string, b: {c: string}'],
    ['{{#each a}}{{b}}{{../c}}{{@root.d}}{{@index}}{{/each}}', 'a: [{b: string}], c: string?, d: string?'],
    ['{{#each a as |x i|}}{{#each x.b}}{{this}}{{x.c}}{{i}}{{/each}}{{/each}}', 'a: [{b: [string], c: string?}]'],
    ['{{#each a}}{{this}}{{else}}none{{/each}}', 'a: [string]?'],
    ['{{#each a}}{{@key}}{{/each}}', 'a: unknown'],
    ['{{#if a}}x{{/if}}{{#unless b}}y{{/unless}}', 'a: boolean?, b: boolean?'],
    ['{{#if items}}x{{/if}}', 'items: unknown'],
    ['{{#if a}}{{a}}{{/if}}', 'a: string?'],
    ['{{#if a}}{{a.b}}{{c}}{{/if}}', 'a: {b: string}?, c: string?'],
    ['{{a.b}}{{#if c}}{{a.d}}{{/if}}', 'a: {b: string, d: string?}, c: boolean?'],
    ['{{#if a.b}}x{{/if}}', 'a: {b: boolean?}?'],
    ['{{#with a}}{{b}}{{/with}}', 'a: {b: string}?'],
    ['{{a.length}}{{#each a}}{{b}}{{/each}}', 'a: [{b: string}]'],
    ['{{a}}{{a.length}}', 'a: unknown'],
    ['{{box.length}}{{box.width}}', 'box: {length: string, width: string}'],
    ['{{#if a.[0]}}{{a.[0].b}}{{/if}}', 'a: [{b: string}]?'],
    ['{{#if (gt a 1)}}x{{/if}}{{#eq b "y"}}y{{/eq}}', 'a: number?, b: string?'],
    ['{{lookup a "b"}}{{lookup c d}}', 'a: {b: string}, c: unknown, d: unknown'],
    ['{{shout a.b}}', 'a: {b: unknown}'],
    ['{{a}}{{times a 2}}', 'a: unknown'],
    ['<a href="{{a}}/{{b}}?c={{c}}" title="{{d}}">{{a}}</a>', 'a: url, b: string, c: string, d: string'],
    ['<img alt="a > b" src=\'https://example.com{{a}}\'>', 'a: url'],
    ['<a href="{{#if a}}{{a}}{{else}}{{b}}{{/if}}">', 'a: url?, b: url?'],
    ['<p style="background: url(\'{{a}}\')"><!--[if mso]><v:rect href="{{b}}"><![endif]-->', 'a: url, b: url'],
    ['href="{{a}}"', 'a: string'],
    ['<p>{{{a}}}</p><p title="{{{b}}}"><title>{{{c}}}</title>', 'a: html, b: string, c: string'],
    ['{{{a}}} {{a}}', 'a: string'],
    [['{{{a}}}', '{{{a}}}'], 'a: string'],
  ])('%s', (text, expected) => expect(typeOf(text)).toBe(expected));

  it.each([
    ['{{> p a}}', '{{b}}', 'a: {b: string}'],
    ['{{> p x=a.b y="z"}}', '{{x.c}}{{y}}{{d}}', 'a: {b: {c: string}}, d: string'],
    ['{{#> p}}{{b}}{{../c}}{{/p}}', '{{#each a}}{{> @partial-block}}{{/each}}', 'a: [{b: string}], c: string?'],
    ['{{#> p}}{{#> p}}{{a}}{{/p}}{{/p}}', '<a href="{{> @partial-block}}">', 'a: url'],
    ['{{#> p}}{{#*inline "s"}}{{b}}{{/inline}}{{/p}}', '{{> s a}}{{#> t}}{{c}}{{/t}}', 'a: {b: string}, c: string'],
    ['{{> p a}}', '{{b}}{{#each c}}{{> p}}{{/each}}', 'a: {b: string, c: [unknown]}'],
  ])('%s with the partial %s', (text, p, expected) => expect(typeOf(text, { partials: { p } })).toBe(expected));

  it('comes with a note if its block may have been a helper', () => {
    expect(infer({ m: '{{#markdown}}# Hi{{/markdown}}' }).notes).toEqual([
      { about: 'm', message: expect.stringContaining('If it was a helper') },
    ]);
  });

  it('is no boolean if another message reads more of it', () => {
    const { data } = infer({ a: '{{#if order}}x{{/if}}', b: '{{order.id}}' });
    expect(data.get('a')).toEqual({ order: { kind: 'unknown' } });
  });
});

describe('the type of a value in Mustache', () => {
  it.each([
    ['{{#paid}}Thanks{{/paid}}{{^late}}!{{/late}}', 'late: boolean?, paid: boolean?'],
    ['{{#note}}{{note}}{{/note}}{{#title}}{{.}}{{/title}}', 'note: string?, title: string?'],
    ['{{#tags}}{{.}}{{/tags}}', 'tags: [string]'],
    ['{{#items}}{{price}}{{/items}}{{^items}}none{{/items}}', 'items: [{price: string}]?'],
    ['{{#cart.length}}{{/cart.length}}{{#cart}}{{price}}{{/cart}}', 'cart: [{price: string}]'],
    ['{{#address}}{{city}}{{/address}}', 'address: {city: string}?'],
    ['{{#user}}{{user.name}}{{/user}}', 'user: {name: string}?'],
    ['{{#hasGifts}}{{note}}{{/hasGifts}}', 'hasGifts: boolean?, note: string?'],
    ['{{#items}}{{name}}{{/items}}{{name}}', 'items: [unknown], name: string'],
    ['{{name}}{{#premium}}{{name}}{{tier}}{{/premium}}', 'name: string, premium: unknown, tier: string?'],
    ['{{#n.one}}one{{/n.one}}{{#n.other}}{{n}}{{/n.other}}', 'n: integer'],
  ])('%s', (text, expected) => expect(typeOf(text, { syntax: 'mustache' })).toBe(expected));

  it('comes with a note where it is a guess', () => {
    expect(infer({ m: '{{#user}}{{name}}{{/user}}' }, { syntax: 'mustache' }).notes).toEqual([
      { about: 'm', message: expect.stringContaining('"user"') },
    ]);
  });
});

describe("a helper's signature", () => {
  it.each([
    ['{{f a "x"}}{{f b "y" 2}}', 'unknown, string, number? => string'],
    ['{{a}}{{f a}}', 'string? => string'],
    ['{{f a size=2 unit="m"}}{{f a unit="s"}}', 'unknown, {size: number?, unit: string} => string'],
    ['{{f "x"}}{{f}}', 'string? => string'],
    ['{{#f a "x"}}y{{else}}n{{/f}}', 'unknown, string => boolean'],
    ['{{#if (f a)}}y{{/if}}', 'unknown => boolean'],
    ['<a href="{{f a}}">', 'unknown => url'],
    ['{{{f a}}}', 'unknown => html'],
    ['{{#each (f a)}}{{b}}{{/each}}', 'unknown => [{b: string}]'],
  ])('%s', (text, expected) => {
    const { args, returns } = infer({ m: text }).helpers.get('f');
    expect(`${args.map(spell).join(', ')} => ${spell(returns)}`).toBe(expected);
  });

  it('is declared where our function of that name may mean something else', () => {
    const { helpers } = infer({ m: '{{truncate a 5}}{{or b c}}{{uppercase d}}{{#if (and e (not f))}}x{{/if}}' });
    expect([...helpers.keys()]).toEqual(['or', 'truncate']);
  });
});

describe('the TypeScript', () => {
  it('declares once what a partial needs', () => {
    const partials = { footer: '<a href="{{site.url}}">{{site.name}}</a>' };
    const { files } = infer({ welcome: '{{name}}{{> footer}}', 'order.paid': '{{> footer}}' }, { partials });
    expect(files['data.ts']).toBe(`import { type DocumentData, defineDocumentData, t } from '@barbershop/core';

// What the partial "footer" reads.
const footerFields = { site: t.object({ url: t.url(), name: t.string() }) };

export const WelcomeData = defineDocumentData('welcome', {
  ...footerFields,
  name: t.string(),
});

export const OrderPaidData = defineDocumentData('order.paid', {
  ...footerFields,
});

export const allData: readonly DocumentData[] = [WelcomeData, OrderPaidData];
`);
  });

  it('has one place for the fields that a helper reads of an object', () => {
    const { files, notes } = infer({ m: '{{user.name}} {{profileUrl user}}' });
    expect(files['helpers.ts']).toContain('export const readByProfileUrl = {};');
    expect(files['data.ts']).toContain('user: t.object({ ...readByProfileUrl, name: t.string() })');
    expect(notes).toEqual([{ about: '', message: expect.stringContaining('readByProfileUrl') }]);
  });
});

it('takes a call with @ for the built-in, beside a helper of its name', () => {
  const { data, helpers } = inferTypes({
    messages: [{ token: 'm', texts: [{ text: '{{eq a}}{{> phrase}}', syntax: 'handlebars', isHtml: false }] }],
    partials: [{ name: 'phrase', text: '{{#@eq(g, "f")}}She{{/@eq(g, "f")}}', syntax: 'mustache' }],
  });
  expect(spell(data.get('m').g)).toBe('string?');
  expect(helpers.get('eq').args).toHaveLength(1);
});
