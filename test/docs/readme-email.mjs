import { readFileSync } from 'node:fs';
import { BarbershopBuilder, defineDocumentData, defineDocumentTemplate, t } from '@barbershop/core';
import { defineEmail, emailTheme } from '@barbershop/email';

const Email = defineEmail('email');
const Order = defineDocumentData('order', {
  name: t.string(),
  arrivesAt: t.instant(),
  items: t.list(t.object({ title: t.string(), price: t.money() })),
  link: t.url(),
});
const order = {
  name: 'Kim',
  arrivesAt: '2030-05-15T19:45:00Z',
  items: [
    { title: 'Rye bread', price: { value: '4.50', currency: 'USD' } },
    { title: 'Burrata', price: { value: '9.00', currency: 'USD' } },
  ],
  link: 'https://example.com/orders/7',
};

/** The email that the README's Markdown gives, for its picture and its test. */
export function readmeEmail() {
  const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
  const [, markdown] = /^```markdown\n(.*?)^```/ms.exec(readme);
  const fields = { subject: 'Your order', markdown };
  return new BarbershopBuilder()
    .setWarningsAsErrors('all')
    .installDocument(Email)
    .installTheme(emailTheme({ name: 'house', company: 'Fernway', brand: '#1d4a38' }))
    .installDocumentTemplate(defineDocumentTemplate({ source: Order, targets: [Email], locale: 'en-US', fields }))
    .build()
    .getBarber(Order, Email)
    .render(order, 'en-US', { timeZone: 'America/New_York', now: '2030-05-14T12:00:00Z' });
}
