import { BarbershopBuilder, defineDocument, field, measureSms, t } from '@barbershop/core';
import { expect, test } from 'vitest';
import { madeSample } from './made-sample.js';

test('a made sample fills every kind of type, after JSON too, without forcing UCS-2', () => {
  const { enum: choice, list, object, optional, ...scalars } = t;
  const source = {
    ...Object.fromEntries(Object.entries(scalars).map(([kind, make]) => [kind, make()])),
    rows: list(object({ state: optional(choice(['paid', 'due'])) })),
  };
  const body = `${Object.keys(scalars).map((kind) => `{{${kind}}}`)}{{#rows}} {{state}}{{/rows}}`;
  const { render } = new BarbershopBuilder()
    .installDocument(defineDocument('page', { body: field.html() }))
    .installTemplateRecords([{ token: 'all', locale: 'en', version: 1, targets: ['page'], fields: { body }, source }])
    .build()
    .getBarber('all', 'page');
  const text = render(JSON.parse(JSON.stringify(madeSample(source))), 'en').body;
  expect(text).toMatch(/ paid paid$/);
  expect(measureSms(text).encoding).toBe('GSM-7');
});

test.each([
  ['customerEmail', /^\w+@example\.com$/],
  ['reset_link', /^https:/],
  ['otpCode', /^\d{6}$/],
])('a text named %s looks like one', (name, pattern) => {
  expect(madeSample({ [name]: t.string() })[name]).toMatch(pattern);
});
