import { BarbershopBuilder, defineDocument, defineDocumentData, field } from '@barbershop/core';
import { expect, it } from 'vitest';
import { syntax } from '../handlebars.js';

it.each([
  ['', ['markup-in-text']],
  ['{{! barber-ignore markup-in-text }}', []],
  ['{{!-- barber-ignore glued-link markup-in-text --}}', []],
  ['\n  {{~!-- barber-ignore markup-in-text--~}}\n', []],
  ['\\{{! barber-ignore markup-in-text }}', ['markup-in-text']],
])('reads the comment %j', (comment, codes) => {
  const body = `Hi ${comment}<br>`;
  const problems = new BarbershopBuilder()
    .installDocument(defineDocument('sms', { body: field.sms() }))
    .installDocumentData(defineDocumentData('hi', {}))
    .installSyntax(syntax)
    .installTemplateRecords([
      { token: 'hi', locale: 'en', version: 1, targets: ['sms'], fields: { body }, syntax: 'handlebars' },
    ])
    .check();
  expect(problems.map(({ code }) => code)).toEqual(codes);
});
