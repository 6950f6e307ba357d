import { defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import { defineEmail } from '@barbershop/email';

export const Sms = defineDocument('sms', { body: field.sms({ maxSegments: 2 }) });
export const Push = defineDocument('push', { title: field.header(), body: field.plaintext({ maxBytes: 400 }) });
/** Gmail clips a message at about 102 KB. */
export const Email = defineEmail('email', { maxBytes: 100_000 });

export const OrderConfirmed = defineDocumentData('order-confirmed', {
  name: t.string(),
  items: t.list(t.object({ title: t.string(), quantity: t.integer(), price: t.money() })),
  total: t.money(),
  arrivesAt: t.instant(),
  link: t.url(),
});

/** Only version 2 of the templates reads `courier`, so data without one gets version 1. */
export const OutForDelivery = defineDocumentData('out-for-delivery', {
  arrivesAt: t.instant(),
  link: t.url(),
  courier: t.string(),
});

export const RefundIssued = defineDocumentData('refund-issued', { amount: t.money(), card: t.string(), link: t.url() });
export const SignInCode = defineDocumentData('sign-in-code', { code: t.string(), minutes: t.integer() });
export const Welcome = defineDocumentData('welcome', { name: t.string(), credit: t.money(), link: t.url() });
