import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { barber } from '../../../packages/cli/test/barber.js';
import { Email, OrderConfirmed, OutForDelivery, Push, SignInCode, Sms } from './messages.js';
import { samples } from './samples.js';
import { shop } from './shop.js';

test('barber check passes, and only --strict minds the stale translation', () => {
  const folder = fileURLToPath(new URL('..', import.meta.url));
  expect(barber(folder, ['check']).status).toBe(0);
  expect(barber(folder, ['check', '--strict']).status).toBe(1);
  expect(shop.getWarnings()).toMatchObject([{ code: 'stale-translation', token: 'out-for-delivery', locale: 'de-DE' }]);
});

test.each([
  [1, '1 minutę'],
  [2, '2 minuty'],
  [10, '10 minut.'],
])('Polish counts %i as "%s"', (minutes, text) => {
  expect(shop.getBarber(SignInCode, Sms).render({ code: '048213', minutes }, 'pl').body).toContain(text);
});

test('data without a courier gets version 1', () => {
  const { courier, ...older } = samples['out-for-delivery'].typical;
  const push = shop.getBarber(OutForDelivery.token, Push);
  expect(push.resolve({ ...older, courier }, 'en-US').version).toBe(2);
  expect(push.resolve(older, 'en-US').version).toBe(1);
});

test('the email follows the locale and the theme, and escapes its data', () => {
  const data = samples['order-confirmed']['one-item'];
  const { html } = shop.getBarber(OrderConfirmed, Email).render(data, 'ar', { theme: 'night-market' });
  expect(html).toContain('<html lang="ar" dir="rtl"');
  expect(html).toContain('<title>تم تأكيد طلبك من Night Market</title>');
  expect(html).toContain('وسيساعدك فريق Night Market');
  expect(html).toContain('Bread &amp; cheese hamper &lt;large&gt;');
});
