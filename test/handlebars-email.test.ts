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

it.each([
  [{ html: '<div>Hi\n    {{> two}}\n</div>' }, 'Hi\n\nOne Ada\n\nTwo'],
  [{ html: '<table><tr><th>A</th><th>B</th></tr>\n    {{> row}}\n</table>' }, 'A | B\nAda | 2'],
  [{ html: '{{#> box}}<p>{{name}}</p><p>Two</p>{{/box}}' }, 'Hi\n\nAda\n\nTwo'],
  [{ markdown: '- Hi\n  {{> item}}\n' }, '- Hi\n  - Ada'],
  [{ markdown: '\n    # Hi\n\n    {{> item}}\n  ' }, 'Hi\n\n- Ada'],
  [{ html: 'Hi', text: '  {{> lines}}\n' }, '  a\n  b'],
])('gives the text of an indented partial in %j', (body, expected) => {
  const Email = defineEmail('email');
  const partials = {
    two: '<p>One {{name}}</p>\n<p>Two</p>\n',
    row: '<tr><td>{{name}}</td><td>2</td></tr>\n',
    box: '<div>Hi\n  {{> @partial-block}}\n</div>',
    item: '- {{name}}\n',
    lines: '{{address}}',
  };
  const [fields, source] = [
    { subject: 'Hi', ...body },
    { name: t.string(), address: t.string() },
  ];
  const shop = new BarbershopBuilder()
    .installDocument(Email)
    .installSyntax(syntax)
    .installTheme({ name: 'plain', partials })
    .installTemplateRecords([
      { token: 'hi', locale: 'en-US', version: 1, targets: ['email'], syntax: 'handlebars', fields, source },
    ])
    .build();
  expect(shop.getBarber('hi', Email).render({ name: 'Ada', address: 'a\nb' }, 'en-US').text).toBe(expected);
});
