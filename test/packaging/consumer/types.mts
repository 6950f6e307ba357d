import { type DataOf, defineDocumentData, t } from '@barbershop/core';
import '@barbershop/core/syntax';
import '@barbershop/core/tools';

const Receipt = defineDocumentData('receipt', { sender: t.string(), sentAt: t.instant() });

export const right: DataOf<typeof Receipt> = { sender: 'Sandy', sentAt: new Date() };
// @ts-expect-error The sender is text.
export const wrong: DataOf<typeof Receipt> = { sender: 1, sentAt: new Date() };
