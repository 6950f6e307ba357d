import { createRequire } from 'node:module';
import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import { describe, expect, it } from 'vitest';
import { defineEmail } from './define-email.js';
import { compilerAt } from './mjml/compiler.js';
import { mjml } from './mjml.js';

const require = createRequire(import.meta.url);
const Order = defineDocumentData('order', {
  name: t.string(),
  link: t.url(),
  tint: t.string(),
  vip: t.boolean(),
  items: t.list(t.string()),
});

function barberOf(source, fields = {}, Email = defineEmail('email', { mjml })) {
  return new BarbershopBuilder()
    .installDocument(Email)
    .installDocumentTemplate({
      source: Order,
      targets: [Email],
      locale: 'en',
      fields: { subject: 'Hi', text: 'Hi', ...fields, mjml: source },
    })
    .build()
    .getBarber(Order, Email);
}

const body = (inner, head = '') => `<mjml><mj-head>${head}</mj-head><mj-body>${inner}</mj-body></mjml>`;
const column = (inner) => `<mj-section><mj-column>${inner}</mj-column></mj-section>`;
const filled = (source, data) =>
  source
    .replace(/\{\{#items}}(.*?)\{\{\/items}}/gs, (_, row) =>
      data.items.map((item) => row.replaceAll('{{.}}', item)).join(''),
    )
    .replace(/\{\{([#^])vip}}(.*?)\{\{\/vip}}/gs, (_, sign, inner) => (data.vip === (sign === '#') ? inner : ''))
    .replace(/\{\{(\w+)}}/g, (_, name) => data[name]);
/** MJML joins Outlook's comments where they touch, which it cannot do across a section's edge. */
const plain = (html) =>
  html
    .replace(/<!\[endif]-->\s*<!--\[if mso \| IE]>/g, '')
    .replaceAll(' data-embed', '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([<>]) ?/g, '$1');
const fromBody = (html) => plain(html.slice(html.indexOf('<body')));

describe('MJML', { timeout: 60_000 }, () => {
  it.each([
    [
      'sections',
      body(
        `${column('<mj-text>a<br>b &amp; <p>c</mj-text>')}<!-- note -->{{#items}}${column('<mj-text>{{.}}</mj-text>')}{{/items}}`,
      ),
    ],
    [
      'content',
      body(
        column(
          '{{#vip}}<mj-button href="{{link}}" background-color="{{tint}}">{{name}}</mj-button>{{/vip}}{{^vip}}<mj-divider/>{{/vip}}',
        ),
      ),
    ],
    [
      'columns',
      body('<mj-section>{{#items}}<mj-column width="25%"><mj-text>{{.}}</mj-text></mj-column>{{/items}}</mj-section>'),
    ],
    ['rows', body(column('<mj-table>{{#items}}<tr><td>{{.}}</td></tr>{{/items}}</mj-table>'))],
    [
      'social elements',
      body(
        column(
          '<mj-social>{{#items}}<mj-social-element name="github" href="{{link}}">{{.}}</mj-social-element>{{/items}}</mj-social>',
        ),
      ),
    ],
    [
      'wrappers',
      body(
        `<mj-wrapper background-color="{{tint}}">{{#vip}}${column('<mj-image src="{{link}}" alt="{{name}}" fluid-on-mobile="true" />')}{{/vip}}</mj-wrapper>`,
      ),
    ],
    [
      'backgrounds',
      body(
        '<mj-section background-url="{{link}}" border="1px solid {{tint}}"><mj-column><mj-spacer/></mj-column></mj-section>',
      ),
    ],
    [
      'the head',
      body(
        column('<mj-text>a</mj-text>'),
        '<mj-title>{{name}}</mj-title><mj-preview>{{name}}</mj-preview><mj-attributes><mj-text color="{{tint}}" /></mj-attributes>',
      ),
    ],
  ])('agrees with the official compiler on %s', async (_, source) => {
    const barber = barberOf(source);
    for (const more of [
      { vip: true, items: ['x', 'y', 'z'] },
      { vip: false, items: [] },
    ]) {
      const data = { name: 'Ada', link: 'https://example.com/a', tint: '#112233', ...more };
      const official = await require('mjml')(filled(source, data));
      expect(fromBody(barber.render(data, 'en').html)).toBe(fromBody(official.html));
    }
  });

  it('inlines mj-style as the official compiler does, and keeps the other sheets', async () => {
    const head = '<mj-style inline="inline">.a b { color: red }</mj-style><mj-style>.a { margin: 1px }</mj-style>';
    const source = body(column('<mj-text css-class="a"><b>{{name}}</b></mj-text>'), head);
    const official = await require('mjml')(filled(source, { name: 'Ada' }));
    for (const { html } of [official, barberOf(source).render({ name: 'Ada' }, 'en')]) {
      expect(html).toMatch(/<b style="color: ?red;?">Ada/);
      expect(html).toContain('.a { margin: 1px }');
    }
  });

  it('reads phrases, partials and components as MJML, and drops the layout', () => {
    const Email = defineEmail('email', { mjml });
    const source = body(column('{{> line}}{{#>cta href=link}}{{> go}}{{/cta}}'));
    const { html } = new BarbershopBuilder()
      .installDocument(Email)
      .installTheme({
        name: 'house',
        layouts: { email: { html: '<main>{{> content}}</main>' } },
        partials: { line: '<mj-divider />' },
        components: { cta: { args: { href: t.url() }, text: '<mj-button href="{{href}}">{{> content}}</mj-button>' } },
      })
      .installDocumentTemplate({
        source: Order,
        targets: [Email],
        locale: 'en',
        fields: { subject: 'Hi', mjml: source },
        phrases: { go: 'Go, {{name}}' },
      })
      .build()
      .getBarber(Order, Email)
      .render({ name: 'Ada', link: 'https://example.com/a' }, 'en');
    expect(html).toMatch(/border-top:.*href="https:\/\/example.com\/a"[^>]*>\s*Go, Ada/s);
    expect(html).not.toContain('<main>');
  });

  it.each([
    '',
    '<mj-preview> </mj-preview>',
    '<!-- <mj-preview>Old</mj-preview> -->',
    '<mj-preview>{{@field.preheader}}</mj-preview>',
  ])('prints the preheader once with the head %j', (head) => {
    const barber = barberOf(body(column('<mj-text>a</mj-text>'), head), { preheader: 'Soon, {{name}}' });
    expect(barber.render({ name: 'Ada' }, 'en').html.match(/Soon, Ada/g)).toHaveLength(1);
  });

  it.each(['Soon', '{{name}}'])('refuses a preheader beside the mj-preview %s', (preview) => {
    const source = body('', `\n<mj-preview>${preview}</mj-preview>`);
    expect(() => barberOf(source, { preheader: 'Later' })).toThrow(
      /both a preheader and <mj-preview>.*line 2, column 1/s,
    );
  });

  it('puts its result under the checks of HTML', () => {
    expect(() => barberOf(body(column('<mj-text><b onclick="{{name}}">a</b></mj-text>')))).toThrow('onclick');
  });

  it('never reads a value as MJML', () => {
    const { html } = barberOf(body(column('<mj-text>{{name}}</mj-text>'))).render({ name: '</mj-text><b>' }, 'en');
    expect(html).toContain('&lt;b&gt;');
  });

  it.each([
    [body('<mj-section>\n{{#vip}}<mj-column></mj-column>{{/vip}}</mj-section>'), 'number of columns', 1],
    [body(column('<mj-image src="a.png" width="\n{{name}}" />')), 'computes with "width"', 1],
    [body(column('<mj-text>\n{{#vip}}</mj-text><mj-text>{{/vip}}</mj-text>')), 'cannot be placed', 1],
    [body(column('\n{{name}}')), 'drops text', 1],
    [body(column('<mj-text>{{name}}</mj-text>\n  <mj-text colour="red">a</mj-text>')), 'colour is illegal', 3],
    [body('\n<mj-include path="./part.mjml" />'), 'may not read a file', 1],
    [body('', '\n{{#vip}}<mj-title>a</mj-title>{{/vip}}'), 'directly in <mj-head>', 1],
    [body(column('\n<mj-text>a')), 'not closed', 1],
    ['\n<p>a</p>', 'one <mjml>', 1],
  ])('points at the fault in %j', (source, message, at) => {
    expect(() => barberOf(source)).toThrow(message);
    expect(() => barberOf(source)).toThrow(`line 2, column ${at}`);
  });

  it.each(['<mj-section>'.repeat(50_000), '<mj-raw>a</mj-raw>'.repeat(3000)].map((text) => [text]))(
    'limits elements %#',
    (inner) => {
      expect(() => barberOf(body(inner))).toThrow('2000 elements');
    },
  );

  it('is refused in the field html, but for a comment', () => {
    const check = (html) =>
      new BarbershopBuilder()
        .installDocument(defineEmail('email'))
        .installDocumentData(Order)
        .installTemplateRecords([
          { token: 'order', locale: 'en', version: 1, targets: ['email'], fields: { subject: 'Hi', html } },
        ])
        .check()
        .filter(({ code }) => code !== 'unused-variable');
    expect(check(`\n ${body('{{name}}')}`)).toMatchObject([
      { severity: 'error', message: expect.stringContaining('is MJML'), field: 'html', line: 2, column: 2 },
    ]);
    expect(check('<p>a</p><!-- <mj-text>a</mj-text> -->')).toEqual([]);
  });

  it('says what is missing', () => {
    expect(() => barberOf(body(''), {}, defineEmail('email'))).toThrow('@barbershop/email/mjml');
    expect(compilerAt(() => require.resolve('./absent'))({}).message).toContain('not installed');
    expect(compilerAt(() => require.resolve('../package.json'))({}).message).toContain('exports no compiler');
  });
});
