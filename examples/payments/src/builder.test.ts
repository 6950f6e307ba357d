import { describe, expect, it } from 'vitest';
import { builder } from './builder.js';
import { Email } from './documents.js';
import { Receipt, ReceiptV1 } from './receipt.js';
import { samples } from './samples.js';

const { receipt } = samples['en-US'];

describe('the payments shop', () => {
  const shop = builder.build();
  const barber = shop.getBarber(Receipt, Email);

  it('has no errors and no warnings', () => {
    expect(builder.check()).toEqual([]);
  });

  it('has one markup for all the locales of a version', () => {
    const { templates } = builder.inspect();
    expect(templates).toHaveLength(16);
    expect(new Set(templates.map(({ fields }) => fields.markdown)).size).toBe(2);
  });

  it('writes the footer and the title in the language of the email', () => {
    const { subject, html } = barber.render(receipt, 'de-DE', { theme: 'midnight' });
    expect(html).toContain('weil Sie mit Midnight Card bezahlt haben');
    expect(html).toContain(`<title>${subject}</title>`);
  });

  it.each([
    ['it-IT', 'en-GB'],
    ['it-CH, de;q=0.8', 'de-DE'],
    ['fr-FR', 'fr-CA'],
    ['ko-KR', 'en-US'],
    ['not a locale', 'en-US'],
  ])('answers a reader of %s in %s', (requested, locale) => {
    expect(barber.resolve(receipt, requested).locale).toBe(locale);
  });

  it.each([
    ['en-US', undefined, 2],
    ['de-DE', undefined, 1],
    ['de-DE', 2, 2],
  ])('gives %s, asked for version %s, version %i', (locale, version, expected) => {
    expect(barber.resolve(receipt, locale, { version }).version).toBe(expected);
  });

  it('gives version 1 to a caller that sends no points', () => {
    const { points: _, ...old } = receipt;
    expect(shop.getBarber(ReceiptV1, Email).render(old, 'en-US').text).not.toContain('reward');
    expect(barber.render(receipt, 'en-US').text).toContain('You earned 50 reward points.');
  });

  it.each([
    ['pl-PL', 1, '1 punkt.'],
    ['pl-PL', 22, '22 punkty.'],
    ['pl-PL', 12, '12 punktów.'],
    ['ar', 1, 'نقطة واحدة'],
    ['ar', 2, 'نقطتين'],
    ['ar', 8, 'نقاط'],
  ])('counts in %s to %i', (locale, points, words) => {
    expect(barber.render({ ...receipt, points }, locale).text).toContain(words);
  });
});
