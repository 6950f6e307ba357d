import { defineTheme } from '@barbershop/core';
import { emailTheme } from '@barbershop/email';

/** Installed first, so it is the default, and supplies what other themes leave out. */
export const juniper = emailTheme({
  name: 'juniper',
  company: 'Juniper Pay',
  brand: '#0b6e45',
  footer: {
    'en-US': 'You got this email because you paid with {{@theme.company}}.',
    'fr-CA': 'Vous recevez ce courriel parce que vous avez payé avec {{@theme.company}}.',
    'es-US': 'Recibes este correo porque pagaste con {{@theme.company}}.',
    'de-DE': 'Sie erhalten diese E-Mail, weil Sie mit {{@theme.company}} bezahlt haben.',
    'pl-PL': 'Ta wiadomość dotyczy Twojej płatności przez {{@theme.company}}.',
    'ja-JP': 'このメールは{{@theme.company}}でお支払いいただいたお客様にお送りしています。',
    ar: 'وصلتك هذه الرسالة لأنك دفعت عبر {{@theme.company}}.',
  },
});

/** A second brand needs only tokens. */
export const midnight = defineTheme({ name: 'midnight', tokens: { company: 'Midnight Card', brand: '#f2c66d' } });
