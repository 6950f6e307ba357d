import { type DocumentTemplate, defineDocumentTemplate } from '@barbershop/core';
import { Email, Push, Sms } from './documents.js';
import { Receipt, ReceiptV1 } from './receipt.js';
import { receiptHtml, receiptText } from './receipt-email.js';
import type { Wording } from './wording/wording.js';

const VERSIONS = [
  { version: 1, source: ReceiptV1, hasPoints: false },
  { version: 2, source: Receipt, hasPoints: true },
];

/** Each version of the receipt in one locale. One template fills all three documents. */
export function receiptTemplates(wording: Wording): DocumentTemplate[] {
  return VERSIONS.map(({ version, source, hasPoints }) =>
    defineDocumentTemplate({
      source,
      targets: [Sms, Email, Push],
      locale: wording.locale,
      version,
      fields: {
        body: wording.sms,
        subject: wording.subject,
        html: receiptHtml(wording, hasPoints),
        text: receiptText(wording, hasPoints),
        title: wording.pushTitle,
        message: wording.pushMessage,
        link: '{{url}}?from=push',
      },
    }),
  );
}
