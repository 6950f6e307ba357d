import { defineDocument, field } from '@barbershop/core';

export const Sms = defineDocument('sms', { body: field.sms({ maxSegments: 3 }) });

export const Email = defineDocument('email', {
  subject: field.header(),
  // Gmail clips a message at about 102 kB.
  html: field.html({ maxBytes: 102_000 }),
  text: field.plaintext(),
});

export const Push = defineDocument('push', {
  title: field.header(),
  body: field.plaintext({ maxBytes: 1024 }),
  link: field.url(),
});
