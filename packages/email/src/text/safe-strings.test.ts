import { BarbershopBuilder, SafeString, t } from '@barbershop/core';
import { expect, it } from 'vitest';
import { defineEmail } from '../define-email.js';

it.each([
  ['html', '<p>Hi {{bold(name)}}</p>'],
  ['markdown', 'Hi {{bold(name)}}'],
])("keeps a SafeString's markup out of the text that is derived from %s", (format, body) => {
  const Email = defineEmail('email');
  const fields = { subject: 'Hi', [format]: body };
  const { html, text } = new BarbershopBuilder()
    .installDocument(Email)
    .installFunction('bold', {
      args: [t.string()],
      returns: t.string(),
      call: (name) => new SafeString(`<b>${name} &amp; Bo</b><br>and Cy`),
    })
    .installTemplateRecords([
      { token: 'hi', locale: 'en-US', version: 1, targets: ['email'], fields, source: { name: t.string() } },
    ])
    .build()
    .getBarber('hi', Email)
    .render({ name: 'Ada' }, 'en-US');
  expect(html).toContain('Hi <b>Ada &amp; Bo</b><br>and Cy');
  expect(text.trim()).toBe('Hi Ada & Bo\nand Cy');
});
