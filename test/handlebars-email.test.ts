import { BarbershopBuilder, t } from '@barbershop/core';
import { expect, it } from 'vitest';
import { syntax } from '../packages/dialects/src/handlebars.js';
import { defineEmail } from '../packages/email/src/define-email.js';

it("inlines the styles of a Handlebars layout's block", () => {
  const Email = defineEmail('email');
  const page = '<html><head><style>p{color:red}</style></head><body>\n  {{> @partial-block}}\n</body></html>';
  const fields = { subject: 'Hi', html: '{{#> page title="Hi"}}<p>{{title}} {{name}}</p>{{/page}}' };
  const source = { name: t.string() };
  const shop = new BarbershopBuilder()
    .installDocument(Email)
    .installSyntax(syntax)
    .installTheme({ name: 'plain', partials: { page } })
    .installTemplateRecords([
      { token: 'hi', locale: 'en-US', version: 1, targets: ['email'], syntax: 'handlebars', fields, source },
    ])
    .build();
  expect(shop.getBarber('hi', Email).render({ name: 'Ada' }, 'en-US').html).toContain(
    '<p style="color: red;">Hi Ada</p>',
  );
});
