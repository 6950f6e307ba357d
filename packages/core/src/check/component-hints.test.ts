import { expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '../index.js';

it.each([
  ['{{#>button href={{link}}}}Pay{{/button}}', 'as in href=link'],
  ['{{#>button href="{{link}}"}}Pay{{/button}}', 'as in href=link'],
  ['{{#button href=link}}Pay{{/button}}', '{{#>button href=link}}'],
  ['{{#>buton href=link}}Pay{{/buton}}', 'did you mean "button"?'],
  ['{{#>panel}}Pay{{/panel}}', 'install a theme'],
])('says how to mend %s', (body, hint) => {
  const button = { args: { href: t.url() }, text: '<a href="{{href}}">{{>content}}</a>' };
  const problems = new BarbershopBuilder()
    .installDocument(defineDocument('note', { body: field.html() }))
    .installDocumentData(defineDocumentData('hi', { link: t.url() }))
    .installTheme({ name: 'house', components: { button } })
    .installTemplateRecords([{ token: 'hi', locale: 'en', version: 1, targets: ['note'], fields: { body } }])
    .check();
  expect(problems).toMatchObject([{ severity: 'error', hint: expect.stringContaining(hint) }]);
});
