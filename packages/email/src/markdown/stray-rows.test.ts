import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import { expect, it } from 'vitest';
import { defineEmail } from '../define-email.js';

const source = defineDocumentData('order', { items: t.list(t.string()) });
const Email = defineEmail('email');
const ROWS = '{{#items}}\n| {{.}} | 1 |\n{{/items}}';
const check = (markdown: string) =>
  new BarbershopBuilder()
    .installDocument(Email)
    .ignoreWarnings(['unused-variable'])
    .installDocumentTemplate({ source, targets: [Email], locale: 'en', version: 1, fields: { subject: 's', markdown } })
    .check();

it.each([`| A | B |\n${ROWS}`, `| A | B |\n|---|\n${ROWS}`, `| A | B |\n|---|---|\n\n${ROWS}`, ROWS])(
  'warns of rows outside a table in %j',
  (markdown) => {
    expect(check(markdown)).toMatchObject([{ code: 'markup-in-text', severity: 'warning', field: 'markdown' }]);
  },
);

it.each([
  `| A | B |\n|---|---|\n${ROWS}`,
  'Help | Terms | Privacy',
  '```\n| A | B |\n```',
  '`| A | B |`',
  '\\| A \\| B \\|',
  '|x|',
  '{{! barber-ignore markup-in-text }}\n| A | B |',
])('is quiet on %j', (markdown) => {
  expect(check(markdown)).toEqual([]);
});
