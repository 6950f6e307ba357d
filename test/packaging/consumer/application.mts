/** Uses the library through the declarations that were emitted for it, which must have kept every type. */
import { defineDocumentTemplate } from '@barbershop/core';
import { Email, Receipt, renderReceipt, Signup, Sms, signupSms } from './built/library.mjs';

declare const data: Parameters<typeof renderReceipt>[0];
const locale = 'en-US';

export const subject: string = renderReceipt(data).subject;
export const body: string = signupSms.render({ name: 'Ada', at: '2025-01-01T00:00:00Z' }, locale).body;
defineDocumentTemplate({ source: Receipt, targets: [Sms], locale, fields: { body: '{{amount.casual}}' } });

// @ts-expect-error Money has no such facet.
defineDocumentTemplate({ source: Receipt, targets: [Sms], locale, fields: { body: '{{amount.casul}}' } });
// @ts-expect-error The schema has no such field.
defineDocumentTemplate({ source: Signup, targets: [Sms], locale, fields: { body: '{{nmae}}' } });
// @ts-expect-error An email needs a subject.
defineDocumentTemplate({ source: Receipt, targets: [Sms, Email], locale, fields: { body: 'Hi' } });
// @ts-expect-error A float is not money.
renderReceipt({ ...data, amount: 12.5 });
// @ts-expect-error A number is not an instant.
renderReceipt({ ...data, sentAt: 0 });
// @ts-expect-error The name is missing.
signupSms.render({ at: '2025-01-01T00:00:00Z' }, locale);
// @ts-expect-error An email has no title.
renderReceipt(data).title;
// @ts-expect-error The preview may be undefined.
export const preview: string = renderReceipt(data).preview;
