/** Thousands of different inputs, the same in every run. */
import { t } from '@barbershop/core';
import { draws } from '../draws.js';

const COUNT = 4096;

export const ORDER_FIELDS = {
  name: t.string(),
  shop: t.string(),
  reference: t.string(),
  link: t.url(),
  gift: t.boolean(),
  items: t.list(t.object({ title: t.string(), quantity: t.integer(), code: t.string() })),
};

// Of each eight, two need escaping and one is outside Latin-1.
const NAMES = [
  'Sandy Winchester',
  'Ada',
  "Maeve O'Brien",
  'José Núñez',
  '山田 太郎',
  'Tom & Jerry',
  'Priya Raman',
  'Li Na',
];
const SHOPS = [
  'Corner Books',
  'Café Olé',
  'Marks & Sons',
  'The Bike Shed',
  'Дом книги',
  'Nord',
  '<b>Deals</b>',
  'Acme',
];
const GOODS = ['Wool socks', 'Desk lamp, brass', '27" monitor', 'Notebook', 'شاي أخضر', 'Salt & pepper', 'Mug', 'Tote'];

export interface Note {
  readonly name: string;
  readonly shop: string;
  readonly item: string;
}

export interface Order {
  readonly name: string;
  readonly shop: string;
  readonly reference: string;
  readonly link: string;
  readonly gift: boolean;
  readonly items: readonly { readonly title: string; readonly quantity: number; readonly code: string }[];
}

/** Through JSON, as from a queue, so that no engine is the first to read a string that is still in pieces. */
function inputsOf<Input>(
  make: (text: (words: readonly string[]) => string, draw: (below: number) => number) => Input,
): Input[] {
  const draw = draws();
  const text = (words: readonly string[]): string => `${words[draw(words.length)]} ${draw(10_000)}`;
  return JSON.parse(JSON.stringify(Array.from({ length: COUNT }, () => make(text, draw))));
}

export const notes = (): Note[] => inputsOf((text) => ({ name: text(NAMES), shop: text(SHOPS), item: text(GOODS) }));

/** One order in eight may have text outside Latin-1, which doubles the bytes that the engine holds for the email. */
export const orders = (): Order[] =>
  inputsOf((anyText, draw) => {
    const latin = draw(8) > 0;
    const text = (words: readonly string[]): string =>
      anyText(latin ? words.filter((word) => !/[\u0100-\uffff]/.test(word)) : words);
    return {
      name: text(NAMES),
      shop: text(SHOPS),
      reference: `R-${draw(1_000_000)}`,
      link: `https://shop.example/orders/${draw(1_000_000)}?from=email&visit=${draw(1000)}`,
      gift: draw(4) === 0,
      items: Array.from({ length: 10 }, () => ({
        title: text(GOODS),
        quantity: 1 + draw(12),
        code: `SKU-${draw(100_000)}`,
      })),
    };
  });
