import { BarbershopBuilder, defineDocument, defineDocumentData, field } from '@barbershop/core';
import { expect, it } from 'vitest';
import { checkNew } from './check-new-records.js';

const builderOf = (strictness) =>
  new BarbershopBuilder()
    .installDocument(defineDocument('sms', { body: field.sms() }))
    .installDocumentData(defineDocumentData('hi', {}))
    .setWarningsAsErrors(strictness);
const warningsOf = (builder, body) =>
  checkNew(
    builder,
    [{ token: 'hi', locale: 'en', version: 1, targets: ['sms'], fields: { body } }],
    [],
    undefined,
  ).warnings.map(({ code }) => code);

it('stops a publication for just the warnings that stop a build', () => {
  expect(warningsOf(builderOf(false), '{a}<br>')).toEqual(['stray-brace', 'markup-in-text']);
  expect(warningsOf(builderOf(true), 'Hi<br>')).toEqual(['markup-in-text']);
  expect(() => warningsOf(builderOf(true), '{a}')).toThrow(/stray-brace/);
  expect(() => warningsOf(builderOf('all'), 'Hi<br>')).toThrow(/markup-in-text/);
  expect(warningsOf(builderOf('all'), 'Hi{{! barber-ignore markup-in-text }}<br>')).toEqual([]);
  expect(warningsOf(builderOf('all').ignoreWarnings(['markup-in-text']), 'Hi<br>')).toEqual([]);
});
