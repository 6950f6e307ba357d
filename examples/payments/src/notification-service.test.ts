import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { createTransport } from 'nodemailer';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { builder } from './builder.js';
import { createNotificationService } from './container.js';
import { sampleNow, samples } from './samples.js';

const inbox = [];
const server = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  onData(stream, { envelope }, done) {
    const recipients = envelope.rcptTo.map(({ address }) => address);
    simpleParser(stream).then((mail) => {
      inbox.push({ recipients, mail });
      done();
    }, done);
  },
});
let service: ReturnType<typeof createNotificationService>;

beforeAll(async () => {
  const socket = server.listen(0, '127.0.0.1');
  await once(socket, 'listening');
  const mailer = createTransport({ host: '127.0.0.1', port: socket.address().port });
  service = createNotificationService(builder.build(), mailer, () => sampleNow);
});
beforeEach(() => {
  inbox.length = 0;
});
afterAll(() => new Promise((resolve) => server.close(resolve)));

async function deliver(name, changes = {}) {
  const { recipient, receipt } = samples[name];
  const sent = await service.sendReceipt(recipient, { ...receipt, ...changes });
  expect(inbox.map(({ recipients }) => recipients)).toEqual([[recipient.email]]);
  return { sent, mail: inbox[0].mail };
}

/** Without the direction marks and no-break spaces that a reader cannot see. */
const visible = (text) => text.replace(/[\u200e\u200f\u2066-\u2069]/g, '').replace(/[\u00a0\u202f]/g, ' ');

describe('a receipt sent over SMTP', () => {
  it.each([
    ['en-US', 'ltr', 'Your $50.00 receipt from Harbor Coffee', '2 items', 'February 13, 2026'],
    ['en-GB', 'ltr', 'Your £54.20 receipt from Fenwick Tea Rooms', '3 items', '13 February 2026'],
    ['fr-CA', 'ltr', 'Votre reçu de 57,75 $ de Café du Plateau', '2 articles', '13 février 2026'],
    ['es-US', 'ltr', 'Tu recibo de La Cosecha por $48.49', '1 artículo', '13 de febrero de 2026'],
    ['de-DE', 'ltr', 'Ihr Beleg von Rösterei Nord über 1.304,80 €', '2 Positionen', '13. Februar 2026'],
    ['pl-PL', 'ltr', 'Potwierdzenie płatności 252,50 zł w sklepie Palarnia Wisła', '3 pozycje', '13 lutego 2026'],
    ['ja-JP', 'ltr', 'こもれび珈琲の領収書（￥5,710）', '（2件）', '2026年2月13日'],
    ['ar', 'rtl', 'إيصالك من محمصة النخيل بقيمة', 'منتجان', 'فبراير'],
  ])('arrives whole in %s', async (locale, dir, subject, count, delivery) => {
    const { sent, mail } = await deliver(locale);
    expect(visible(mail.subject)).toContain(subject);
    expect(mail.headers.get('content-language')).toBe(locale);
    expect(mail.headers.get('content-type').value).toBe('multipart/alternative');
    expect(mail.html).toContain(`<html lang="${locale}" dir="${dir}"`);
    expect(mail.html.trim()).toBe(sent.email.html.trim());
    expect(mail.text.trim()).toBe(sent.email.text.trim());
    const names = samples[locale].receipt.items.map(({ name }) => name);
    for (const words of [count, delivery, ...names, 'https://pay.example/r/7731']) {
      expect(mail.html).toContain(words);
      expect(mail.text).toContain(words);
    }
  });

  it('comes with an SMS and a push in the time zone of the reader', async () => {
    const { sms, push } = (await deliver('en-US')).sent;
    expect(sms.body).toBe(
      'Juniper Pay: You paid Harbor Coffee $50. Your order arrives tomorrow at 3:45 pm. https://pay.example/r/7731',
    );
    expect(push).toEqual({
      title: 'You paid $50',
      body: 'Your order from Harbor Coffee arrives tomorrow at 3:45 pm.',
      link: 'https://pay.example/r/7731?from=push',
    });
  });

  it('takes the brand and colours of the second theme', async () => {
    const { mail } = await deliver('en-GB');
    expect(mail.from.value).toEqual([{ name: 'Midnight Card', address: 'receipts@midnight.example' }]);
    expect(mail.html).toContain('#f2c66d');
    expect(mail.html).not.toMatch(/juniper/i);
  });

  it('keeps markup and line breaks in the data from changing the message', async () => {
    const { mail } = await deliver('en-US', { merchant: '<b>Tea</b> & Co\r\nBcc: x@reader.example' });
    expect(mail.subject).toBe('Your $50.00 receipt from <b>Tea</b> & Co Bcc: x@reader.example');
    expect(mail.html).toContain('&lt;b&gt;Tea&lt;/b&gt; &amp; Co');
    expect(mail.text).toContain('<b>Tea</b> & Co');
  });

  it('is not sent when the data is wrong', async () => {
    await expect(deliver('en-US', { total: 50 })).rejects.toMatchObject({ code: 'invalid-data' });
    expect(inbox).toEqual([]);
  });
});
