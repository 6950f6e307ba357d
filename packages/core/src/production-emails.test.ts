/** Postmark's templates (MIT) and Kill Bill's notifications (Apache-2.0), with mustache.js as the peer. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Mustache from 'mustache';
import { expect, it } from 'vitest';
import { describeShared } from '../../../test/shared-inputs.js';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from './index.js';

const each = (type, names) => Object.fromEntries(names.split(/\s+/).map((name) => [name, type]));

const POSTMARK = {
  ...each(
    t.string(),
    `name username value something email_address support_email operating_system browser_name invite_sender_name
    invite_sender_organization_name expiration_date trial_start_date trial_end_date`,
  ),
  ...each(
    t.url(),
    `action_url invoice_url login_url trial_extension_url feedback_url support_url export_url close_account_url
    live_chat_url help_url`,
  ),
  trial_length: t.integer(),
};

const ITEM = {
  ...each(t.string(), 'formattedStartDate prettyPlanName formattedAmount'),
  formattedEndDate: t.optional(t.string()),
};
const KILL_BILL = {
  text: t.object(
    each(
      t.string(),
      `invoiceTitle invoicePrefix invoiceDate invoiceAmount invoiceAmountPaid invoiceBalance invoiceItemServicePeriod
      invoiceItemDescription invoiceItemAmount companyName companyAddress companyCityProvincePostalCode companyCountry
      paymentTitle paymentDate paymentAmount subscriptionTitle subscriptionEndDate susbscriptionPlan
      failedPaymentAdditionalMessage invoiceCreationAdditionalMessage paymentRefundAdditionalMessage
      successfulPaymentAdditionalMessage upcomingInvoiceAdditionalMessage
      subscriptionCancellationEffectiveAdditionalMessage subscriptionCancellationRequestedAdditionalMessage`,
    ),
  ),
  account: t.object(each(t.optional(t.string()), 'name companyName address1 city stateOrProvince postalCode country')),
  invoice: t.object({
    ...each(t.string(), 'formattedInvoiceDate formattedChargedAmount formattedPaidAmount formattedBalance'),
    invoiceNumber: t.integer(),
    invoiceItems: t.list(t.object(ITEM)),
  }),
  payment: t.object(each(t.string(), 'externalKey formattedEffectiveDate formattedProcessedAmount')),
  subscription: t.object({
    ...each(t.string(), 'externalKey chargedThroughDate'),
    lastActivePlan: t.object({ name: t.string() }),
  }),
};

/** A value for each field that no other field has, so that a name bound to the wrong one shows. */
function sampleOf(type, path, { suffix, optionals }) {
  const inner = (innerType, name) => sampleOf(innerType, `${path}-${name}`, { suffix, optionals });
  switch (type.kind) {
    case 'object':
      return Object.fromEntries(Object.entries(type.fields).map(([name, field]) => [name, inner(field, name)]));
    case 'list':
      return optionals ? [1, 2, 3].map((index) => inner(type.item, index)) : [];
    case 'optional':
      return optionals ? inner(type.inner, 'given') : null;
    case 'integer':
      return 12345;
    case 'url':
      return `https://example.com/${path}?a=1&b=2`;
    default:
      return path.endsWith('email') ? `${path}@example.com` : path + suffix;
  }
}

const SAMPLES = [
  { suffix: '', optionals: true },
  { suffix: '', optionals: false },
  { suffix: ` <Zoë & "O'Neil">`, optionals: true },
];

/** mustache.js also escapes these three, which mean nothing in text or in a quoted attribute. */
const escapeFive = (value) =>
  Mustache.escape(value).replaceAll('&#x2F;', '/').replaceAll('&#x3D;', '=').replaceAll('&#x60;', '`');

describeShared('production emails', 'public/emails', (folder) => {
  const emails = readdirSync(folder, { recursive: true })
    .filter((file) => /\.(html|txt|mustache)$/.test(file))
    .map((file) => ({ file, text: readFileSync(join(folder, file), 'utf8') }));
  const plain = emails.filter(({ text }) => !text.includes('{{#each'));

  function builderOf({ file, text }) {
    const fields = file.startsWith('postmark') ? POSTMARK : KILL_BILL;
    const source = defineDocumentData('email', fields);
    const Email = defineDocument('email', { body: file.endsWith('.txt') ? field.plaintext() : field.html() });
    const template = defineDocumentTemplate({ source, targets: [Email], locale: 'en-US', fields: { body: text } });
    return { fields, Email, builder: new BarbershopBuilder().installDocument(Email).installDocumentTemplate(template) };
  }

  it('are 16 of Postmark and 7 of Kill Bill in plain Mustache', () => {
    const countOf = (vendor) => plain.filter(({ file }) => file.startsWith(vendor)).length;
    expect([countOf('postmark'), countOf('killbill')]).toEqual([16, 7]);
  });

  it.each(plain)('$file builds with no false alarm, and renders as mustache.js does', (email) => {
    const { fields, Email, builder } = builderOf(email);
    const shop = builder.build();
    // One type serves all of a vendor's emails, so each leaves some of it unused.
    expect(shop.getWarnings().filter(({ code }) => code !== 'unused-variable')).toEqual([]);
    for (const sample of SAMPLES) {
      const data = sampleOf(t.object(fields), 'data', sample);
      const expected = Mustache.render(
        email.text,
        data,
        {},
        { escape: email.file.endsWith('.txt') ? String : escapeFive },
      );
      expect(shop.getBarber('email', Email).render(data, 'en-US').body).toBe(expected);
    }
  });

  it.each(emails.filter((email) => !plain.includes(email)))('$file is refused for its #each, with a hint', (email) => {
    expect(builderOf(email).builder.check()).toContainEqual(
      expect.objectContaining({ code: 'syntax', hint: expect.stringContaining('Handlebars') }),
    );
  });
});
