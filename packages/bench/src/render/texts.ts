/** The two templates that are timed, for any syntax and by hand. */
import type { Note, Order } from './inputs.js';
import { escapeByHand as safe, type Text } from './peers.js';

export const noteText: Text = ({ value }) =>
  `<p>Hi ${value('name')}, <b>${value('shop')}</b> has sent your ${value('item')}.</p>`;

export const noteByHand = ({ name, shop, item }: Note): string =>
  `<p>Hi ${safe(name)}, <b>${safe(shop)}</b> has sent your ${safe(item)}.</p>`;

const FONT = 'font-family:Helvetica,Arial,sans-serif;font-size:15px;line-height:22px;color:#333333';
const CELL = `<td style="${FONT};padding:8px 0;border-top:1px solid #eeeeee">`;
const repeated = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');
const HEAD = `<!doctype html>\n<html><head><meta charset="utf-8"><style>
${repeated(50, (index) => `.column-${index} { width: ${index * 12}px; margin: 0 auto; padding: 0 16px; text-align: left; }`)}
</style></head><body><h1 style="${FONT}">Thank you, `;
const GIFT = '<p>We have wrapped it as a gift.</p>';
const FOOT = `">See your order</a></p>
${repeated(24, (index) => `<p style="${FONT}">${index + 1}. You may return any item within thirty days of its delivery.</p>`)}
</body></html>`;

export const emailText: Text = ({ value, item, when, each }) => {
  const row = `<tr>${CELL}${item('title')}</td>${CELL}${item('code')}</td>${CELL}${item('quantity')}</td></tr>`;
  return `${HEAD}${value('name')}</h1>\n<p>Order ${value('reference')} from ${value('shop')}</p>${when('gift', GIFT)}
<table>${each('items', row)}</table>\n<p><a href="${value('link')}${FOOT}`;
};

export function emailByHand({ name, reference, shop, gift, items, link }: Order): string {
  let rows = '';
  for (const { title, code, quantity } of items)
    rows += `<tr>${CELL}${safe(title)}</td>${CELL}${safe(code)}</td>${CELL}${quantity}</td></tr>`;
  return `${HEAD}${safe(name)}</h1>\n<p>Order ${safe(reference)} from ${safe(shop)}</p>${gift ? GIFT : ''}
<table>${rows}</table>\n<p><a href="${safe(link)}${FOOT}`;
}
