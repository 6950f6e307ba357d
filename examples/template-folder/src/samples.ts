import type { DataOf, DecimalMoney } from '@barbershop/core';
import type { OrderConfirmed, OutForDelivery, RefundIssued, SignInCode, Welcome } from './messages.js';

const euros = (value: string): DecimalMoney => ({ value, currency: 'EUR' });
const arrivesAt = '2030-05-17T16:30:00Z';
const link = 'https://example.com/o/4821';

export const samples = {
  'order-confirmed': {
    typical: {
      name: 'Maya',
      items: [
        { title: 'Country sourdough', quantity: 1, price: euros('5.40') },
        { title: 'Heirloom tomatoes', quantity: 2, price: euros('7.80') },
        { title: 'Burrata', quantity: 2, price: euros('9.00') },
        { title: 'Genovese basil', quantity: 1, price: euros('2.30') },
      ],
      total: euros('24.50'),
      arrivesAt,
      link,
    },
    'one-item': {
      name: 'Zoë O’Brien-Łukasiewicz',
      items: [{ title: 'Bread & cheese hamper <large>', quantity: 12, price: euros('1068.00') }],
      total: euros('1068.00'),
      arrivesAt,
      link,
    },
  } satisfies Record<string, DataOf<typeof OrderConfirmed>>,
  'out-for-delivery': {
    typical: { courier: 'Jonas', arrivesAt, link },
  } satisfies Record<string, DataOf<typeof OutForDelivery>>,
  'refund-issued': {
    typical: { amount: euros('4.50'), card: '4242', link },
    'in-yen': { amount: { value: '1200', currency: 'JPY' }, card: '0005', link },
  } satisfies Record<string, DataOf<typeof RefundIssued>>,
  'sign-in-code': {
    typical: { code: '048213', minutes: 10 },
    'two-minutes': { code: '771904', minutes: 2 },
  } satisfies Record<string, DataOf<typeof SignInCode>>,
  welcome: {
    typical: { name: 'Maya', credit: euros('10.00'), link: 'https://example.com/shop' },
  } satisfies Record<string, DataOf<typeof Welcome>>,
};
