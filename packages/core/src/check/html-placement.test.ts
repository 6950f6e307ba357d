import { describe, expect, it } from 'vitest';
import {
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  defineTheme,
  field,
  t,
} from '../index.js';

const html = (text, partials = {}) => compile(text, { encoding: 'html', partials });
const LINK = 'https://a.test/p?q=1';
const SCRIPT = 'javascript:f()';

describe('a value is encoded for where it stands', () => {
  it.each([
    ["<p title='@'>@</p>", `<"&'>`, '&lt;&quot;&amp;&#39;&gt;'],
    ['<title>@</title><textarea>@</textarea>', '</title>', '&lt;/title&gt;'],
    ['<script>a<b</script><style>a>b{}</style>1 < @', 'a b;', 'a b;'],
    ['<A HREF = "@"><svg><a xlink:href="@"><td background=\'@\'>', SCRIPT, 'about:invalid'],
    ['<!--[if mso]><v:fill src="@" o:althref="@"/><![endif]-->', SCRIPT, 'about:invalid'],
    ['<!--[if !mso]><!--><a href="?q=@"><!--<![endif]--><![if !mso]><a href="#@"><![endif]>', 'a b', 'a%20b'],
    ['<!--[if mso]><style>a{color:@}</style><![endif]--><p style="color:@">', 'red;top:0', 'inherit'],
    ['<!--[if mso]><b>@</b><![endif]--><!-- @ -->', 'Hi! --', 'Hi! --'],
    ['<!--[if mso]>@> <![endif]--><!-- <@> -->', '--', '-&#45;'],
    ['<img srcset="@ 1x, @ 2x,@ 3x"><source srcset="\n @,\n @ 2x">', LINK, LINK],
    ['<img srcset="a.png 1x, @ 2x">', `,${SCRIPT}`, 'about:invalid'],
    ['<img srcset="/a?q=@ 1x">', 'a, b', 'a%2C%20b'],
    [
      '<meta http-equiv="refresh" content="0; URL=@"><meta content="0;url=@" http-equiv=refresh>',
      `'${SCRIPT}`,
      'about:invalid',
    ],
    ['<meta http-equiv=refresh content="0;@">', SCRIPT, 'about:invalid'],
    [`<meta http-equiv="refresh" content="0; url='@'">`, LINK, LINK],
    ['<meta http-equiv="Refresh" content="@">', '0;a:b', '0%3Ba%3Ab'],
    ['<meta name="description" content="Hi, @">', '5 things: a', '5 things: a'],
    [
      '<p style="background:url(@),url(&#x27;@&#x27;),url(&quot;@&quot;)"><style>a{b:url( "@" )}</style>',
      "/a')",
      '/a%27%29',
    ],
    ['<p style="background:url(&#x27;@&#x27;)">', SCRIPT, 'about:invalid'],
    ['<p style="background:url(a.png);color:@">', 'rgba(0, 0, 0, .5)', 'rgba(0, 0, 0, .5)'],
    ['<svg><style/><title/><script/></svg><p>@</p><math><style/>@</math>', "O'N", 'O&#39;N'],
    [
      '<svg><style><![CDATA[a>b{color:@}]]></style><foreignObject><style/>@</style></foreignObject></svg>',
      ';',
      'inherit',
    ],
    ['<svg><![CDATA[><a href="]]></svg>@<noscript><p>@</p></noscript>@', 'a b', 'a b'],
    ['<!--[if mso]><noscript><xml></xml></noscript><![endif]-->@', 'a', 'a'],
    ['<p style="width:@">', 'expression(f)', 'inherit'],
  ])('%s with %s', (text, x, printed) => {
    expect(html(text.replaceAll('@', '{{x}}'))({ x })).toBe(text.replaceAll('@', printed));
  });

  it('and three braces are raw only between tags', () => {
    expect(html('<p title="{{{x}}}">{{{x}}}<title>{{{x}}}</title>')({ x: '<' })).toBe(
      '<p title="&lt;"><<title>&lt;</title>',
    );
  });
});

it.each([
  [
    '<p>{{x | lines}}</p><!--[if mso]>{{x | lines | trim}}<![endif]-->',
    'html',
    '<p>a<br><br>&lt;</p><!--[if mso]>a<br><br>&lt;<![endif]-->',
  ],
  ['<p title="{{x | lines}}"><svg>{{x | lines}}', 'html', '<p title="a\r\n\n&lt;"><svg>a\r\n\n&lt;'],
  ['{{x | lines}}', 'plaintext', 'a\r\n\n<'],
  ['{{x | lines}}', undefined, 'a<br><br>&lt;'],
])('lines gives breaks between HTML tags alone: %s', (text, encoding, expected) => {
  expect(compile(text, { encoding })({ x: 'a\r\n\n<' })).toBe(expected);
});

describe.each([
  '<meta http-equiv="{{e}}" content="{{x}}{{y}}">',
  '<meta content="{{x}}{{y}}" http-equiv="{{e}}">',
  '<meta http-equiv="{{#e}}{{e}}{{/e}}" content=\'{{x}}{{y}}\'>',
])('%s', (text) => {
  it.each([
    ['Refresh', '0;url=java', 'script:f()', '0;url=about:invalid'],
    ['refresh', "5, '", SCRIPT, '5;url=about:invalid'],
    ['refresh', '0; url=', LINK, `0; url=${LINK}`],
    ['Content-Security-Policy', 'img-src ', 'data:', 'img-src data:'],
  ])('as %s with %s%s', (e, x, y, content) => {
    expect(/content=["'](.*?)["']/.exec(html(text)({ e, x, y }))[1]).toBe(content);
  });
});

it.each([
  '<svg><style/></svg><a onclick="{{x}}">',
  '<svg><style><a {{x}}></style></svg>',
  '<svg><style><!--{{x}}></style></svg>',
  '<noscript><a title="</noscript><a {{x}}">',
])('%s builds with a warning, and without the value', (text) => {
  const Data = defineDocumentData('data', { x: t.string() });
  const Email = defineDocument('email', { html: field.html() });
  const shop = new BarbershopBuilder()
    .installDocument(Email)
    .installDocumentTemplate(
      defineDocumentTemplate({ source: Data, targets: [Email], locale: 'en', fields: { html: text } }),
    )
    .build();
  expect(shop.getWarnings().map(({ code }) => code)).toEqual(['value-replaced']);
  expect(shop.getBarber(Data, Email).render({ x: 'f' }, 'en').html).toBe(text.replace('{{x}}', ''));
});

describe('the context is followed through sections and partials', () => {
  const data = {
    yes: true,
    x: 'a b',
    list: [
      { url: '/a', w: 1, more: true },
      { url: '/b', w: 2 },
    ],
  };
  it.each([
    ['<td{{#yes}} nowrap{{/yes}} title="{{x}}">', '<td nowrap title="a b">'],
    ['<a{{#no}} id="a"{{/no}}{{#yes}} href="?{{x}}"{{/yes}}>', '<a href="?a%20b">'],
    ['<a{{#list}} data-w="{{w}}"{{/list}}>', '<a data-w="1" data-w="2">'],
    ['<a href="{{#no}}/p/{{/no}}{{#list}}{{url}}{{/list}}">', '<a href="/a%2Fb">'],
    ['<img srcset="{{#list}}{{url}} {{w}}x{{#more}}, {{/more}}{{/list}}">', '<img srcset="/a 1x, /b 2x">'],
    ['<img srcset="{{#list}} {{url}} {{w}}x,{{/list}}">', '<img srcset=" /a 1x, /b 2x,">'],
    ['{{>open}}{{x}}">', '<a href="?q=a%20b">'],
  ])('%s', (text, expected) => {
    expect(html(text, { open: '<a href="?q=' })(data)).toBe(expected);
  });

  it('and through a layout', () => {
    const Data = defineDocumentData('data', { x: t.string(), n: t.number(), markup: t.html() });
    const Email = defineDocument('email', { html: field.html() });
    const layout = '{{markup}}<p style="width:{{n}}px"><a href="?q={{>content}}">{{n}}';
    const shop = new BarbershopBuilder()
      .installDocument(Email)
      .installTheme(defineTheme({ name: 'plain', layouts: { email: { html: layout } } }))
      .installDocumentTemplate(
        defineDocumentTemplate({ source: Data, targets: [Email], locale: 'de', fields: { html: '{{x}}' } }),
      )
      .build();
    expect(shop.getBarber(Data, Email).render({ x: 'a b', n: 1.5, markup: '<hr>' }, 'de').html).toBe(
      '<hr><p style="width:1.5px"><a href="?q=a%20b">1,5',
    );
  });
});

it.each([
  '<{{x}}>',
  '</h{{x}}>',
  '<a {{x}}>',
  '<a data-{{x}}="1">',
  '<a id=a{{x}}>',
  '<a onClick="f({{x}})">',
  '<iframe srcdoc="{{x}}">',
  '<script type="module" type="application/ld+json">"{{x}}"</script>',
  '<style></{{x}}',
  '<style>a{b:url(</{{x}}>',
  '<title><!-- </ti{{x}}>',
  '<meta content="{{x}}" http-equiv="refresh">',
  '<style>{{#a}}</{{/a}}{{x}}>',
  '<svg><set attributeName="href" to="{{x}}"/>',
  '<a href=" JavaScript:f({{x}})">',
  '<a href="{{#a}}https://example.com/{{/a}}{{^a}}javascript:{{/a}}{{x}}">',
  '<a href="data:text/html,{{x}}">',
  '{{#a}}<a href="{{/a}}',
  '{{#a}}<!--[if mso]>{{/a}}',
  '<a {{#a}}on{{/a}}click="{{x}}">',
  '<a {{#list}}click="{{x}}" on{{/list}}>',
  '<!-- --{{x}}> -->',
  '<!--[if mso]><style>{{x}}>a{}</style><![endif]-->',
  '{{>tree}}">',
])('%s is an unsafe context', (text) => {
  expect(() => html(text, { tree: '{{#a}}{{>tree}}{{x}}{{/a}}<a href="' })).toThrow(
    expect.objectContaining({ code: 'unsafe-context' }),
  );
});
