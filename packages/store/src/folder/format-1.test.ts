/** The fixture is what users have on disk. It is never edited: a new format gets a folder of its own. */
import { readFileSync } from 'node:fs';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import { expect, test } from 'vitest';
import { loadTemplateFolder } from './read.js';

const fixture = new URL('../../fixtures/folder-1/', import.meta.url);
const fromJson = () => JSON.parse(readFileSync(new URL('records.json', fixture), 'utf8'));
const fromFolder = () => loadTemplateFolder(new URL('templates', fixture));

const Sms = defineDocument('sms', { body: field.sms() });
const Email = defineDocument('email', { subject: field.header(), html: field.html() });
const Receipt = defineDocumentData('receipt', { sender: t.string(), amount: t.money() });

test('a folder of format 1 gives its records', () => {
  expect(fromFolder()).toEqual(fromJson());
});

test.each([
  ['folder', fromFolder],
  ['JSON', fromJson],
])('the %s of format 1 renders', (_, records) => {
  const shop = new BarbershopBuilder()
    .installDocument(Sms)
    .installDocument(Email)
    .installDocumentData(Receipt)
    .installTemplateRecords(records())
    .build();
  const data = { sender: 'A & B', amount: { value: '50.00', currency: 'USD' } };
  const sms = shop.getBarber(Receipt, Sms);
  expect(sms.render(data, 'ja')).toEqual({ body: 'A & B sent you $50.\nThanks!' });
  expect(sms.render({ from: 'Al' }, 'en-US', { version: 1 })).toEqual({ body: 'Al paid you.' });
  expect(sms.render(data, 'fr-CA')).toEqual({ body: "A & B vous a payé, c'est fait." });
  expect(shop.getBarber(Receipt, Email).render(data, 'en-US')).toEqual({
    subject: '007',
    html: '<p>A &amp; B</p>\n<p>$50.00</p>\n',
  });
  expect(shop.getBarber('auth/code', Sms).render({ code: 42, via: 'app' }, 'en')).toEqual({ body: 'Code #42 (app)' });
});
