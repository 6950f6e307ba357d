import { expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '../index.js';

it('prints each theme its own tokens, and tells of a replaced one every time', () => {
  const Page = defineDocument('page', { html: field.html() });
  const html = '<p style="color:{{@theme.ink}}">{{@theme.company}}{{#@theme.tag}}!{{/@theme.tag}} {{name}}</p>';
  const replaced = [];
  const { render } = new BarbershopBuilder()
    .installDocument(Page)
    .installTheme({ name: 'a', tokens: { ink: 'red', company: 'A&A', tag: 'x' } })
    .installTheme({ name: 'b', tokens: { ink: 'red;}', company: 'B', tag: '' } })
    .setReplacementListener(({ reason }) => replaced.push(reason))
    .installDocumentTemplate({
      source: defineDocumentData('d', { name: t.string() }),
      targets: [Page],
      locale: 'en',
      version: 1,
      fields: { html },
    })
    .build()
    .getBarber('d', Page);
  const [a, b] = ['<p style="color:red">A&amp;A!', '<p style="color:inherit">B'];
  expect([...'aabba'].map((theme, index) => render({ name: `${index}` }, 'en', { theme }).html)).toEqual(
    [a, a, b, b, a].map((start, index) => `${start} ${index}</p>`),
  );
  expect(replaced).toEqual(['css-value', 'css-value']);
});
