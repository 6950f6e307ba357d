import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import { expect, it } from 'vitest';
import { defineEmail } from '../define-email.js';
import { emailTheme } from '../theme/email-theme.js';

const source = defineDocumentData('order', { name: t.string(), link: t.url() });
const Email = defineEmail('email');
const check = (html: string) =>
  new BarbershopBuilder()
    .installDocument(Email)
    .installTheme(emailTheme({ name: 'house', company: 'Fernway' }))
    .ignoreWarnings(['unused-variable'])
    .installDocumentTemplate({ source, targets: [Email], locale: 'en', version: 1, fields: { subject: 's', html } })
    .check();

it.each([
  '# {{name}}\n\n{{#>button href=link}}Pay{{/button}}',
  'Hi **{{name}}**.',
  '| A | B |\n|---|--:|\n| 1 | 2 |',
  'See [your order]({{link}}).',
])('warns of Markdown in %j', (html) => {
  expect(check(html)).toMatchObject([{ code: 'markup-in-text', severity: 'warning', field: 'html' }]);
});

it.each(['Order #7 for {{name}}', 'Card **** **** 4242', '<pre># a comment</pre>', '<p>**{{name}}**</p>'])(
  'is quiet on %j',
  (html) => {
    expect(check(html)).toEqual([]);
  },
);
