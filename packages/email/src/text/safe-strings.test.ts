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

function textOf(html, returns, result, locale = 'en-US') {
  const Email = defineEmail('email');
  return new BarbershopBuilder()
    .installDocument(Email)
    .installFunction('made', { args: [], returns, call: () => result })
    .installTemplateRecords([
      { token: 'hi', locale, version: 1, targets: ['email'], fields: { subject: 'Hi', html }, source: {} },
    ])
    .build()
    .getBarber('hi', Email)
    .render({}, locale).text;
}

const LINK = '<a href="https://a.example/?b=1&amp;c=2">Pay &euro;5</a>';

it("keeps a SafeString's link, and decodes its entities", () => {
  expect(textOf('<p>{{made()}}</p>', t.string(), new SafeString(LINK)).trim()).toBe(
    'Pay €5: https://a.example/?b=1&c=2',
  );
});

it.each([
  '<p>Now {{made()}}, please.</p><p>Bye</p>',
  '<table><tr><td>a</td><td>{{made()}}</td><td>b</td></tr></table>',
  '<ul><li>{{made()}}</li><li>b</li></ul>',
  '<a href="https://b.example/">{{made()}}</a>',
  '<p>a</p><div hidden>{{made()}}</div>',
])('gives the text of a t.html() result in %s', (html) => {
  for (const markup of [LINK, '<ol><li>x<li>y</ol>', '<style>p{}</style>x &mdash;\n y', '&lt;b&gt;', ''])
    for (const locale of ['en-US', 'he'])
      expect(textOf(html, t.string(), new SafeString(markup), locale)).toBe(textOf(html, t.html(), markup, locale));
});

it('leaves a plain result as it is', () => {
  expect(textOf('<p>{{made()}}</p>', t.string(), '<b>a</b> &amp;\nb').trim()).toBe('<b>a</b> &amp;\nb');
});
