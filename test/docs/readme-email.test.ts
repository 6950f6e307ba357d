import { expect, it } from 'vitest';
import { readmeEmail } from './readme-email.mjs';

it("gives the words of docs/email.png from the README's Markdown", () => {
  expect(readmeEmail().text.split('\n').filter(Boolean), 'Retake it with scripts/pictures.mjs').toEqual([
    'Thanks, Kim',
    'Your order arrives tomorrow at 3:45 pm.',
    'Item | Price',
    'Rye bread | $4.50',
    'Burrata | $9.00',
    'Track it: https://example.com/orders/7',
    expect.stringMatching(/^-- ?$/),
    'Fernway',
  ]);
});
