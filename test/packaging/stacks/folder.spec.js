const { BarberError, BarbershopBuilder, defineDocument, defineDocumentData, field, t } = require('@barbershop/core');
const { defineEmail, emailTheme } = require('@barbershop/email');
const { loadTemplateFolder } = require('@barbershop/store');

const Receipt = defineDocumentData('receipt', {
  sender: t.string(),
  amount: t.money(),
  arrivesAt: t.instant(),
  receiptUrl: t.url(),
});
const Email = defineEmail('email');
const data = require('../nest/samples/receipt.json');

const barber = new BarbershopBuilder()
  .installDocumentData(Receipt)
  .installDocument(defineDocument('sms', { body: field.sms() }))
  .installDocument(Email)
  .installTheme(emailTheme({ name: 'house', company: 'Fernway', brand: '#1d4a38' }))
  .installTemplateRecords(loadTemplateFolder('../nest/templates'))
  .build()
  .getBarber(Receipt, Email);

// Jest's sandbox has its own Date, and its own Error.
test('an email renders from the folder, with a Date and a locale to negotiate', () => {
  const { subject, html } = barber.render({ ...data, arrivesAt: new Date(data.arrivesAt) }, 'es-MX');
  expect(subject).toMatch(/^Sandy Winchester te ha enviado USD\s50$/);
  expect(html).toContain('Fernway');
});

test('fake timers set the day', () => {
  jest.useFakeTimers({ now: new Date('2030-05-14T12:00:00Z') });
  expect(barber.render(data, 'en-US', { timeZone: 'UTC' }).text).toContain('tomorrow at 3:23 pm');
  jest.useRealTimers();
});

test("the store throws core's error", () => {
  expect(() => loadTemplateFolder('absent')).toThrow(BarberError);
});
