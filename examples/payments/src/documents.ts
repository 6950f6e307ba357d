import { defineDocument, field } from '@barbershop/core';
import { defineEmail } from '@barbershop/email';

export const Sms = defineDocument('sms', { body: field.sms({ maxSegments: 3 }) });

/** Gmail clips a message at about 102 kB. */
export const Email = defineEmail('email', { maxBytes: 102_000 });

export const Push = defineDocument('push', {
  title: field.header(),
  body: field.plaintext({ maxBytes: 1024 }),
  link: field.url(),
});
