import type { Barber, DataOf, Rendered, Resolution } from '@barbershop/core';
import { injectBarber } from '@barbershop/tsyringe';
import type { Transporter } from 'nodemailer';
import { inject, injectable } from 'tsyringe';
import { Email, Push, Sms } from './documents.js';
import { Receipt } from './receipt.js';

export const mailerToken = Symbol('mailer');
export const clockToken = Symbol('clock');

export interface Recipient {
  readonly email: string;
  /** A tag, or an Accept-Language header. */
  readonly locale: string;
  readonly timeZone: string;
  readonly theme: 'juniper' | 'midnight';
}

export interface Notification extends Resolution {
  readonly sms: Rendered<typeof Sms>;
  readonly email: Rendered<typeof Email>;
  readonly push: Rendered<typeof Push>;
}

const SENDERS: Readonly<Record<Recipient['theme'], string>> = {
  juniper: 'Juniper Pay <receipts@juniper.example>',
  midnight: 'Midnight Card <receipts@midnight.example>',
};

@injectable()
export class NotificationService {
  constructor(
    @injectBarber(Receipt, Sms) private readonly sms: Barber<typeof Receipt, typeof Sms>,
    @injectBarber(Receipt, Email) private readonly email: Barber<typeof Receipt, typeof Email>,
    @injectBarber(Receipt, Push) private readonly push: Barber<typeof Receipt, typeof Push>,
    @inject(mailerToken) private readonly mailer: Transporter,
    @inject(clockToken) private readonly clock: () => Date,
  ) {}

  /** Sends the email, and returns all three documents. Nothing is sent unless all of them render. */
  async sendReceipt(recipient: Recipient, receipt: DataOf<typeof Receipt>): Promise<Notification> {
    const { locale, timeZone, theme } = recipient;
    const options = { timeZone, theme, now: this.clock() };
    const notification = {
      ...this.email.resolve(receipt, locale, options),
      sms: this.sms.render(receipt, locale, options),
      email: this.email.render(receipt, locale, options),
      push: this.push.render(receipt, locale, options),
    };
    await this.mailer.sendMail({
      from: SENDERS[theme],
      to: recipient.email,
      headers: { 'Content-Language': notification.locale },
      ...notification.email,
    });
    return notification;
  }
}
