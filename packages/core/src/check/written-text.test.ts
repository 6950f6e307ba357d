import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineTheme, field, t } from '../index.js';

const Data = defineDocumentData('hi', { u: t.url(), x: t.string(), payLink: t.string(), on: t.boolean() });
const builderOf = (body, encoding = 'plaintext') =>
  new BarbershopBuilder()
    .installDocument(defineDocument('note', { body: field[encoding]() }))
    .installDocumentData(Data)
    .installTheme(defineTheme({ name: 'house', partials: { link: '{{u}}', sign: 'Bye<br>' } }))
    .ignoreWarnings(['unused-variable', 'stray-brace'])
    .installTemplateRecords([{ token: 'hi', locale: 'en', version: 1, targets: ['note'], fields: { body } }]);
const check = (body, encoding) => builderOf(body, encoding).check();
/** Each problem's code, and what stands over its carets. */
const marked = (body, encoding) =>
  check(body, encoding).map(({ code, excerpt }) => {
    const [line, carets] = excerpt.split('\n');
    return [code, line.slice(carets.indexOf('^'), carets.length)];
  });

describe('foreign-syntax', () => {
  it.each([
    ['<mjml><mj-body>{{x}}</mj-body></mjml>', [['foreign-syntax', '<mjml']]],
    ['<!-- a --><mj-text align="left">a</mj-text>', [['foreign-syntax', '<mj-text']]],
    ['<!-- <mj-text>a</mj-text> --><p class="mj-column">&lt;mjml&gt;</p>', []],
  ])('finds MJML in the HTML %j', (body, expected) => {
    expect(marked(body, 'html')).toEqual(expected);
  });

  it('leaves MJML to the app in a field that is named for it', () => {
    const builder = builderOf('a')
      .installDocument(defineDocument('mail', { mjml: field.html() }))
      .installTemplateRecords([
        { token: 'hi', locale: 'en', version: 2, targets: ['mail'], fields: { mjml: '<mjml>' } },
      ]);
    expect(builder.check()).toEqual([]);
  });

  it.each([
    ['{% if vip %}', 'Jinja'],
    ['{%- endif -%}', 'Liquid'],
    ['{# a note #}', 'Twig'],
    ['<%= name %>', 'ERB'],
    ['<% if (vip) { %>', 'EJS'],
    [`$${'{user.name}'}`, 'JavaScript'],
    ['#{name}', 'Ruby'],
    ['%{name}', 'Rails'],
    ['*|FNAME|*', 'Mailchimp'],
    ['*|IF:VIP|*', 'Mailchimp'],
    ['%%first_name%%', 'Salesforce'],
    ['%recipient.name%', 'Mailgun'],
    ['@endif', 'Blade'],
    ['{!! $name !!}', 'Blade'],
    ['@Model.Name', 'Razor'],
    ['$user.name', 'Velocity'],
    ['#if($', 'Velocity'],
    ['</#list>', 'FreeMarker'],
    ['<?php', 'PHP'],
    ['<c:if', 'JSP'],
    ['{$name}', 'Smarty'],
    ['[% name %]', 'Template Toolkit'],
    ['[firstname,fallback=you]', 'Campaign Monitor'],
    ['$t(brand)', 'i18next'],
    ['%(name)s', 'Python'],
    ['%s', 'printf'],
    ['%1$d', 'printf'],
    ['%.2f', 'printf'],
    ['%@', 'printf'],
  ])('names the engine of %s', (tag, engine) => {
    expect(marked(`{{x}}: ${tag} ok`)).toEqual([['foreign-syntax', tag]]);
    expect(check(`{{x}}: ${tag} ok`)[0].message).toContain(engine);
  });

  it('explains the errors of a text for Go', () => {
    expect(check('Hi {{.Name}}').at(-1)).toMatchObject({
      code: 'foreign-syntax',
      message: expect.stringContaining('Go'),
      column: 4,
    });
  });

  it('finds an attribute of Thymeleaf', () => {
    expect(check('<p th:text="name">Kim</p>', 'html')).toMatchObject([
      { message: expect.stringContaining('Thymeleaf') },
    ]);
  });

  it('reports a text once, in any encoding', () => {
    expect(check('<p>{% if a %}{{x}}{% endif %}</p>', 'html')).toMatchObject([
      { message: expect.stringContaining('(and 1 more)') },
    ]);
  });
});

describe('glued-link', () => {
  it.each([
    'Open {{u}}now',
    '{{u}}をご覧ください',
    '{{u}}에서',
    'ดูที่ {{u}}ได้เลย',
    '{{payLink}}now',
    '{{>link}}now',
    '{{u}}{{! a note }}now',
    '{{#on}}{{u}}{{/on}}now',
    '{{u}}{{#on}}now{{/on}}',
    '{{#u}}{{.}}now{{/u}}',
    '{{u}}/pay查看',
    '详见 a.cn/x7退订',
    '请访问https://a.example/pay查看',
    'www.a.exampleได้เลย',
    'https://a.example/をご覧ください',
    'https://a.example/{{x}}查看',
    'WWW.ACME.COM查看',
  ])('is found in %s', (body) => {
    expect(check(body, 'sms')).toMatchObject([{ code: 'glued-link', hint: expect.any(String), line: 1 }]);
    expect(check(body, 'html')).toEqual([]);
  });
});

describe('markup-in-text', () => {
  it.each(['<br>', '<BR />', '<b>', '</Link>', '<a href="', '&amp;', '&nbsp;', '&eacute;', '&#39;', '&#x2019;'])(
    'finds %s',
    (mark) => {
      for (const encoding of ['sms', 'header', 'plaintext'])
        expect(marked(`Hi ${mark}{{x}}`, encoding)).toEqual([['markup-in-text', mark]]);
    },
  );

  it('judges a partial by the field that includes it', () => {
    expect(check('{{>sign}}')).toMatchObject([{ code: 'markup-in-text', message: expect.stringContaining('sign') }]);
    expect(check('{{>sign}}', 'html')).toEqual([]);
  });
});

describe('garbled-text', () => {
  const misread = (text, charset) => new TextDecoder(charset).decode(new TextEncoder().encode(text));

  it.each(['café', 'à toi', 'It’s', 'Grüße', 'są', '5 €', '© 2027', 'Привет', '你好', 'مرحبا', 'Hi 🎉', '\ufeffHi'])(
    'finds %s when it is misread',
    (text) => {
      expect(check(text)).toEqual([]);
      for (const garbled of [misread(text, 'windows-1252'), Buffer.from(text).toString('latin1')])
        expect(check(garbled, 'html')).toMatchObject([{ code: 'garbled-text' }]);
    },
  );

  it('knows other character sets and lost characters, and tells what was meant', () => {
    for (const text of [misread('Привет', 'windows-1251'), misread('It’s', 'macintosh'), 'caf\ufffd'])
      expect(check(text)).toMatchObject([{ code: 'garbled-text' }]);
    expect(check('Itâ€™s')[0]).toMatchObject({ column: 3, hint: expect.stringContaining('"’"') });
  });
});

it.each([
  `Pay $${'{{x}}'} for order #{{x}}, or $5.00, to $kim`,
  "Save 20%, {{x}}% or %{{x}}; %50 indirim; 10%d'économie; 5%-10%",
  'https://a.example/%C3%BCber%20uns%d0%9f?q=a%20d&amp=1&copy=2',
  'Ask @kim, @section or kim@if.example #if #end #set',
  '@media (max-width:600px){#a{width:100%} #b{color:#fff} } @keyframes a{0%{top:0} }',
  'Kim <kim@a.example>, <your name>, <code>, <https://a.example|pay>, <@U1>, <#C1>, a<b, <3, </3, R&D; Q&As;',
  '{{u}} now, {{u}}. {{u}}, ({{u}}) {{u}}。{{u}}\nnow 请访问{{u}} Node.js/Deno开发',
  '{{u}}/pay {{u}}?a=b {{u}}account/settings {{u}}{{x}} https://a.example/{{x}}abc',
  '{{#on}}{{u}}{{/on}}{{^on}}none{{/on}}',
  'https://a.example/café https://a.example/東京 https://пример.рф https://ja.wikipedia.org/wiki/2020年',
  '„Gruß“ «\u00a0été\u00a0» CAFÉ\u00a0! “IRMÃ” SÃO Úžasný VÝŠE ”HYVÄ” Å\u00a0andra Nestlé®… Âge √2',
  '{{! {% if %} <br> Ã© }}Hi',
])('keeps quiet on %s', (body) => {
  expect(check(body)).toEqual([]);
});

it("stops a build only under 'all', and can be silenced", () => {
  const body = '{% a %} <br> Ã© {{u}}now';
  const codes = ['foreign-syntax', 'garbled-text', 'markup-in-text', 'glued-link'];
  expect(
    builderOf(body)
      .setWarningsAsErrors()
      .build()
      .getWarnings()
      .map(({ code }) => code),
  ).toEqual(codes);
  expect(() => builderOf(body).setWarningsAsErrors('all').build()).toThrow(/glued-link/);
  expect(check(`{{! barber-ignore ${codes.join(' ')} }}${body}`)).toEqual([]);
});
