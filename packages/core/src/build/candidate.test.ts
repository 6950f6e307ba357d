import { expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineTheme, field, t } from '../index.js';
import { mustache } from '../syntax.js';

const Page = defineDocument('page', { html: field.html() });
const Greeting = defineDocumentData('greeting', { name: t.string() });

const builderOf = (fields, syntax = mustache) =>
  new BarbershopBuilder()
    .installDocument(Page)
    .installDocumentTemplate({ source: Greeting, targets: [Page], locale: 'en', version: 1, fields, syntax });
const render = (shop, options?) => shop.getBarber(Greeting, Page).render({ name: '<A>' }, 'en', options).html;

it.each([
  ['short', ''],
  ['long', '.'.repeat(2000)],
])('renders a %s template under each theme, and adds no warning by it', (_, filler) => {
  const shop = builderOf({ html: `{{name}} {name}${filler}` })
    .installTheme(defineTheme({ name: 'plain' }))
    .installTheme(defineTheme({ name: 'bold', layouts: { page: { html: '<b>{{>content}}</b>' } } }))
    .build();
  expect(render(shop, { theme: 'bold' })).toBe(`<b>&lt;A&gt; {name}${filler}</b>`);
  expect(render(shop)).toBe(`&lt;A&gt; {name}${filler}`);
  expect(shop.getWarnings().map(({ code }) => code)).toEqual(['stray-brace']);
});

it('renders the text that was checked, whatever becomes of the definition', () => {
  const fields = { html: 'Hi {{name}}' };
  const shop = builderOf(fields).build();
  fields.html = '{{typo}}';
  expect(render(shop)).toBe('Hi &lt;A&gt;');
});

it("asks a user's syntax once", () => {
  let calls = 0;
  const counting = { name: 'counting', parse: (text) => mustache.parse(`${++calls}: ${text}`) };
  expect(render(builderOf({ html: '{{name}}' }, counting).build())).toBe('1: &lt;A&gt;');
});
