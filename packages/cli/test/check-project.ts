/** Small projects for the tests of loading and checking. */
import { barber, scratch } from './barber.js';

export const config = ({ head = '', chain = '', rest = '' } = {}) => `import { defineConfig } from '@barbershop/cli';
import * as core from '@barbershop/core';
const { BarbershopBuilder, defineDocument, defineDocumentData, field, t } = core;
${head}
const builder = new BarbershopBuilder()
  .setDefaultLocale('en-US')
  .installDocument(defineDocument('sms', { body: field.sms({ maxSegments: 1 }) }))
  .installDocumentData(defineDocumentData('receipt', { sender: t.string() }))${chain};
export default defineConfig({
  builder,
  templates: './templates',
  ${rest}
});
`;

export const sms = (body) => `targets: [sms]\nfields:\n  body: ${JSON.stringify(body)}\n`;

export const project = (parts = {}, files = {}) =>
  scratch({ 'barber.config.ts': config(parts), 'templates/receipt/v1/en-US.yaml': sms('From {{sender}}'), ...files });

export function checked(folder, ...args) {
  const { status, stdout, stderr } = barber(folder, ['check', '--format', 'json', ...args]);
  return { status, stderr, ...JSON.parse(stdout) };
}
