/** A user's package that exports all it defines, so the compiler must be able to write down every inferred type. */
import {
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  defineTheme,
  field,
  t,
} from '@barbershop/core';
import { barbershopToken, barberToken } from '@barbershop/tsyringe';
import { z } from 'zod';

export const item = t.object({ title: t.string(), price: t.money() });
export const Receipt = defineDocumentData('receipt', {
  sender: t.string(),
  note: t.optional(t.string()),
  amount: t.money(),
  sentAt: t.instant(),
  departs: t.dateTime(),
  due: t.date(),
  wait: t.duration(),
  link: t.url(),
  banner: t.html(),
  count: t.integer(),
  rate: t.number(),
  isGift: t.boolean(),
  status: t.enum(['paid', 'due']),
  items: t.list(item),
  extra: t.unknown(),
});
export const Signup = defineDocumentData(
  'signup',
  z.object({ name: z.string(), at: z.iso.datetime(), plan: z.enum(['free', 'pro']).default('free') }),
);
export const Invite = defineDocumentData('invite', {
  host: t.string(),
  guests: z.array(z.object({ name: z.string() })),
});

export const smsBody = field.sms({ maxSegments: 2 });
export const Sms = defineDocument('sms', { body: smsBody });
export const Email = defineDocument('email', {
  subject: field.header(),
  body: field.html(),
  preview: field({ optional: true }),
  tag: field.custom((text) => text, { optional: true }),
});

export const receipt = defineDocumentTemplate({
  source: Receipt,
  targets: [Sms, Email],
  locale: 'en-US',
  fields: { subject: '{{sender | trim}} paid', body: '{{#items}}{{title}} {{price.casual}}{{/items}} {{sentAt.day}}' },
});
export const signup = defineDocumentTemplate({
  source: Signup,
  targets: [Sms],
  locale: 'en-US',
  fields: { body: '{{name}} joined {{at.casual}}{{#plan.pro}} as a pro{{/plan.pro}}' },
});
export const invite = defineDocumentTemplate({
  source: Invite,
  targets: [Sms],
  locale: 'en-US',
  fields: { body: '{{host}} invites {{#guests}}{{name}}{{/guests}}' },
});

export const theme = defineTheme({ name: 'acme', tokens: { brand: '#00a862' } });
export const builder = new BarbershopBuilder()
  .installDocument(Sms)
  .installDocument(Email)
  .installTheme(theme)
  .installFunction('sign', { args: [t.money()], returns: t.string(), call: (money) => money.currency })
  .installDocumentTemplate(receipt)
  .installDocumentTemplate(signup)
  .installDocumentTemplate(invite);
export const diagnostics = builder.check();
export const shop = builder.build();
export const barbers = shop.getAllBarbers();
export const receiptEmail = shop.getBarber(Receipt, Email);
export const signupSms = shop.getBarber(Signup, Sms);
export const untypedBarber = shop.getBarber('invite', 'sms');
export const ranges = receiptEmail.supportedVersionRanges;
export const greet = compile('Hi {{name}}');
export const tokens = { shop: barbershopToken, receipt: barberToken(Receipt, Sms), signup: barberToken(Signup, Sms) };

type ReceiptData = Parameters<typeof receiptEmail.render>[0];
export const renderReceipt = (data: ReceiptData) => receiptEmail.render(data, 'en-US');
export const tryReceipt = (data: ReceiptData) => receiptEmail.tryRender(data, 'en-US');
export const resolveReceipt = (data: ReceiptData) => receiptEmail.resolve(data, 'en-US');
export const copyOf = (data: ReceiptData) => ({ ...data });
export const renderSignup = signupSms.render.bind(signupSms);
export const inviteBarber = () => shop.getBarber(Invite, Sms);
export const inviteIn = <Text extends string>(locale: string, body: Text) =>
  defineDocumentTemplate({ source: Invite, targets: [Sms], locale, fields: { body } });
export const makers = { t: { ...t }, list: t.list, field, defineDocument, defineDocumentData, defineDocumentTemplate };
