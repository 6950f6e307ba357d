/** Definitions and records for the tests of the PostgreSQL store. */
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';

export const Sms = defineDocument('sms', { body: field.plaintext() });
const Push = defineDocument('push', { title: field.plaintext(), body: field.plaintext() });

export const builderOf = (fields = { name: t.string() }) =>
  new BarbershopBuilder()
    .installDocument(Sms)
    .installDocument(Push)
    .installDocumentData(defineDocumentData('hello', fields))
    .installDocumentData(defineDocumentData('bye', fields));

export const key = (version = 1, locale = 'en-US', token = 'hello') => ({ token, locale, version });

export const record = (version = 1, body = 'Hi {{name}}', rest = {}) => ({
  ...key(version),
  targets: ['sms'],
  fields: { body },
  ...rest,
});

/** The error of a promise that must reject. */
export const failure = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Expected a failure')),
    (error) => error,
  );

/** `ok`, or the code of the error, for each. */
export const outcomes = async (promises) =>
  (await Promise.allSettled(promises)).map((each) => (each.status === 'fulfilled' ? 'ok' : each.reason.code));
