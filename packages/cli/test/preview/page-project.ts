/** The project that the page's tests look at. Its translations are model-written. */
import { yaml } from '../translate-project.js';

export const config = (name = 'Sandy') => `
import { BarbershopBuilder, defineDocument, defineDocumentData, defineTheme, field, t } from '@barbershop/core';
const builder = new BarbershopBuilder().setDefaultLocale('en')
  .installDocument(defineDocument('pager', { body: field.sms({ maxSegments: 1 }) }))
  .installDocument(defineDocument('letter', { subject: field.header(), html: field.html() }))
  .installDocument(defineDocument('email', { title: field.header(), note: field.plaintext() }))
  .installTheme(defineTheme({ name: 'day', tokens: { brand: 'Sun' } }))
  .installTheme(defineTheme({ name: 'night', tokens: { brand: 'Moon' } }))
  .installDocumentData(defineDocumentData('parcel', { name: t.string(), courier: t.string() }))
  .installDocumentData(defineDocumentData('alert', { at: t.instant() }))
  .installDocumentData(defineDocumentData('welcome', { name: t.string() }));
export default { builder, templates: './templates', samples: {
  parcel: { typical: { name: '${name}', courier: 'Jonas' }, other: { name: 'Kim', courier: 'Ada' } },
  alert: { typical: { at: '2030-05-17T16:30:00Z' } },
  welcome: { typical: { name: '${name}' } },
} };`;

export const pager = (body) => yaml('pager', { body });
export const letter = (subject, html) => yaml('letter', { subject, html });

export const FILES = {
  'barber.config.mjs': config(),
  'templates/parcel/v1/en.yaml': pager('{{name}}, it comes today'),
  'templates/parcel/v2/en.yaml': pager('{{name}}, {{courier}} comes today'),
  'templates/parcel/v1/de.yaml': pager('{{name}}, es kommt heute'),
  'templates/alert/v1/en.yaml': yaml('email', { title: '{{@theme.brand}}', note: '{{at.time}} {{at.relative}}' }),
  'templates/welcome/v1/en.yaml': letter('Hello {{name}}', '<h1>Welcome</h1><p>Dear {{name}}</p>'),
  'templates/welcome/v1/ar.yaml': letter('مرحبا {{name}}', '<h1>أهلا</h1><p>{{name}}</p>'),
};

export const BARE = {
  'barber.config.mjs': `import { BarbershopBuilder } from '@barbershop/core';
export default { builder: new BarbershopBuilder().setDefaultLocale('en') };`,
};

/** A thousand messages, each with one template. */
export const LARGE = {
  'barber.config.mjs': `import * as core from '@barbershop/core';
const Sms = core.defineDocument('sms', { body: core.field.sms() });
const builder = new core.BarbershopBuilder().setDefaultLocale('en').installDocument(Sms);
for (let n = 1000; n < 2000; n++) builder.installDocumentData(core.defineDocumentData('m' + n, {}));
export default { builder, templates: './templates' };`,
  ...Object.fromEntries(
    Array.from({ length: 1000 }, (_, n) => [`templates/m${1000 + n}/v1/en.yaml`, yaml('sms', { body: `Text ${n}` })]),
  ),
};
