import { OrderConfirmed, Push } from './messages.js';
import { samples } from './samples.js';
import { shop } from './shop.js';

// The text comes from files, yet the data and the result are typed.
const barber = shop.getBarber(OrderConfirmed, Push);

for (const locale of ['en-US', 'pl-PL', 'ja-JP', 'ar']) {
  const { title, body } = barber.render(samples['order-confirmed'].typical, locale, { timeZone: 'Europe/Warsaw' });
  console.log(`${locale}\t${title}\n\t${body}`);
}
