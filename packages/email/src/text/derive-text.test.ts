import { readdirSync, readFileSync } from 'node:fs';
import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import { parse } from 'parse5';
import { describe, expect, it } from 'vitest';
import { describeShared } from '../../../../test/shared-inputs.js';
import { defineEmail } from '../index.js';

const Email = defineEmail('email');
const Note = defineDocumentData('note', {
  name: t.string(),
  link: t.url(),
  on: t.boolean(),
  off: t.boolean(),
  tags: t.list(t.string()),
  none: t.list(t.string()),
  bio: t.html(),
});
const DATA = {
  name: 'A&B',
  link: 'https://a.example/x?y=1&z=2',
  on: true,
  off: false,
  tags: ['x', 'y'],
  none: [],
  bio: '',
};

function barberOf(fields, { theme = {}, source = Note, locale = 'en' } = {}) {
  return new BarbershopBuilder()
    .installDocument(Email)
    .installTheme({ name: 'house', ...theme })
    .installDocumentTemplate({ source, targets: [Email], locale, version: 1, fields: { subject: 's', ...fields } })
    .build()
    .getBarber('note', 'email');
}
const textOf = (html, data = {}, options = {}) => barberOf({ html }, options).render({ ...DATA, ...data }, 'en').text;

describe.each([
  [
    'blocks',
    [
      [
        '<h1>Hi\n  {{name}}</h1>\n<p>a <b>b</b>, c<br>\nd</p><hr><div>e</div><div>f</div>',
        'Hi A&B\n\na b, c\nd\n\n----------\n\ne\nf',
      ],
      [
        '<p>a</p>{{#off}}<p>b</p>{{/off}}<p> {{#off}}c{{/off}} </p><p>&nbsp;</p><br><br><br><p>d {{#off}}e{{/off}} f</p>',
        'a\n\nd f',
      ],
      [
        'a<blockquote><p>b</p><p>c<br>d</p><blockquote>e</blockquote></blockquote>f',
        'a\n\n> b\n>\n> c\n> d\n>\n> > e\n\nf',
      ],
      ['<pre><code>if (a &lt; b)\n    {{name}}\n</code></pre><p>c</p>', 'if (a < b)\n    A&B\n\nc'],
      ['<div style="margin:0 0 16px">a</div><div style="margin:0 auto">b</div><div>c</div>', 'a\n\nb\nc'],
      ['&copy; &amp;lt; &#x1F600; <del>$9</del> $5', '© &lt; 😀 ~$9~ $5'],
      ['<img src="a.png" alt="{{name}} logo"><img src="b.png" alt="">x', 'A&B logo x'],
    ],
  ],
  [
    'links',
    [
      ['<a href="{{link}}">Track</a>', `Track: ${DATA.link}`],
      ['See <a href="https://a.example/?q={{name}}&amp;r=1">this</a>.', 'See this ( https://a.example/?q=A%26B&r=1 ).'],
      ['(<a href="{{link}}">{{link}}</a>).', `( ${DATA.link} ).`],
      ['<a href="https://a.example/">a.example</a>を', 'https://a.example/ を'],
      [
        '<a href="mailto:a@b.example">a@b.example</a>, <a href="mailto:a@b.example">us</a>.',
        'a@b.example, us (a@b.example).',
      ],
      ['<a href="tel:+15550100">+1 555 0100</a> or <a href="tel:+15550100">call</a>', '+1 555 0100 or call: +15550100'],
      ['a <a href="{{link}}"><img src="a.png"></a><a href="{{link}}">b</a>', `a b: ${DATA.link}`],
      ['<a href="#top">Up</a> <a>x</a> <a href="{{link}}"><img src="a.png"></a>', `Up x ${DATA.link}`],
      ['<a href="{{link}}"><p>a</p><p>Go!</p></a>b', `a\n\nGo! ${DATA.link}\n\nb`],
      ['<a href="https://a.example/{{#on}}y{{/on}}{{#off}}n{{/off}}">a</a>', 'a: https://a.example/y'],
      ['<a {{#off}}href="{{link}}"{{/off}}>a</a> <a {{#on}}href="{{link}}"{{/on}}>b</a>', `a b: ${DATA.link}`],
      ['{{#off}}<a href="{{link}}">{{/off}}a{{#off}}</a>{{/off}} b', 'a b'],
    ],
  ],
  [
    'lists and tables',
    [
      [
        '<ol start="8"><li>a</li>{{#tags}}<li>{{.}}<ul><li>p<br>q</li></ul></li>{{/tags}}</ol>z',
        '8. a\n9. x\n   - p\n     q\n10. y\n    - p\n      q\n\nz',
      ],
      ['a<ul>{{#none}}<li>{{.}}</li>{{/none}}</ul><ol>{{#tags}}<li>{{.}}{{/tags}}</ol>', 'a\n\n1. x\n2. y'],
      ['{{#off}}<ol>{{/off}}{{^off}}<ul>{{/off}}<li>a</li>{{#off}}</ol>{{/off}}{{^off}}</ul>{{/off}}b', '- a\n\nb'],
      [
        '<table><tr><th><p>A</p><th>B<th>C</tr>{{#tags}}<tr><td>{{.}}<td><td>1<br>2</tr>{{/tags}}</table>',
        'A | B | C\nx | | 1 2\ny | | 1 2',
      ],
      [
        '<table role="presentation"><tr><td>a</td><td>b</td></tr><tr><td><p>c</p></td><td><p>d</p></td></tr></table>',
        'a b\n\nc\n\nd',
      ],
      ['<table><tr><th>a</th><th><table><tr><td>b</td><td>c</td></tr></table></th></tr></table>', 'a\n\nb | c'],
    ],
  ],
  [
    'what is not seen',
    [
      ['<head><title>{{name}}</title><style>p{color:red}</style></head><body>a<script>b</script>', 'a'],
      ['<p style="DISPLAY: none">{{#on}}a{{/on}}</p><p hidden>b<p data-text="skip">c</p>d', 'd'],
      ['<!--[if mso]>{{#on}}<p>{{name}}</p>{{/on}}<![endif]--><!--[if !mso]><!-->b<!--<![endif]-->', 'b'],
      [
        '<style>.a,#b{display:none}@media print{.c{display:none}}</style><p class="x a">a<p id="b">b<p class="c">c',
        'c',
      ],
      ['<p {{#on}}hidden{{/on}}>a</p><p {{#off}}hidden{{/off}}>b</p><p class="{{#on}}x{{/on}}">c</p>', 'b\n\nc'],
      ['<p style="display:{{#on}}none{{/on}}">a</p><p style="{{#off}}display:none{{/off}}">b</p>', 'b'],
      ['{{#off}}<div hidden>{{/off}}a{{#off}}</div>{{/off}} {{#on}}<div hidden>{{/on}}b{{#on}}</div>{{/on}} c', 'a c'],
    ],
  ],
])('%s', (_, cases) => {
  it.each(cases)('%s', (html, text) => expect(textOf(html)).toBe(text));
});

it("leaves a reader's own text as it is", () => {
  const name = '  <b>&amp;  \0\x7f\x01\x0f\n\n\n\t* z';
  expect(textOf('<p>{{name}}</p>', { name })).toBe(name);
});

it('keeps the lines of a value within their quote', () => {
  expect(textOf('<blockquote>{{name | lines}}</blockquote>c', { name: 'a\n\nb\n' })).toBe('> a\n>\n> b\n\nc');
});

it('turns markup in the data into text, which cannot reach past its end', () => {
  const bio = '<li>b &amp; <a href="https://b.example">c</a></li><div hidden>d';
  expect(textOf('<ol><li>a</li>{{bio}}<li>e</li></ol>', { bio })).toBe('1. a\n2. b & c: https://b.example\n3. e');
});

it("puts the template's own text into a text layout, and else takes the whole page", () => {
  const html = '<p>Top</p>{{#on}}{{>content}}{{/on}}';
  const within = (email) => textOf('<p>{{name}}</p>', {}, { theme: { layouts: { email } } });
  expect(within({ html, text: '{{>content}}\n-- \nUs' })).toBe('A&B\n-- \nUs');
  expect(within({ html })).toBe('Top\n\nA&B');
  expect(() => within({ html, text: '{{#on}}{{>content}}{{/on}}' })).toThrow('A derived text cannot stand within');
});

it('follows a partial that includes itself', () => {
  const source = defineDocumentData('note', { name: t.string(), kids: t.unknown() });
  const theme = { partials: { tree: '<ol><li>{{name}}{{#kids}}{{>tree}}{{/kids}}</li></ol>' } };
  const data = { name: 'a', kids: [{ name: 'b', kids: [] }] };
  expect(barberOf({ html: '{{>tree}}' }, { source, theme }).render(data, 'en').text).toBe('1. a\n   1. b');
});

it('keeps a text that the template writes', () => {
  expect(barberOf({ html: 'a', text: 'b' }).render(DATA, 'en').text).toBe('b');
});

it('isolates a value in a right-to-left text as a written text does', () => {
  const render = (fields) => barberOf(fields, { locale: 'ar' }).render({ ...DATA, name: '+1 555 0100' }, 'ar').text;
  expect(render({ html: '<p><a href="{{link}}">هنا</a></p><p>اتصل {{name}} الآن</p>' })).toBe(
    render({ html: 'x', text: 'هنا: {{link}}\n\nاتصل {{name}} الآن' }),
  );
});

it('takes elements nested to any depth', () => {
  const text = textOf('{{bio}}', { bio: `${'<blockquote><b>'.repeat(10_000)}a${'</i>'.repeat(10_000)}` });
  expect(text).toMatch(/^(> )+a$/);
});

/** The words that a browser shows, each link's target after its label. */
function wordsOf(node) {
  const attribute = (name) => node.attrs?.find((each) => each.name === name)?.value;
  if (node.nodeName === 'head' || /display: ?none/.test(attribute('style') ?? '')) return [];
  const own = node.nodeName === '#text' ? node.value : (attribute('alt') ?? '');
  const href = node.nodeName === 'a' && attribute('href')?.replace(/^mailto:(.*)/, (_, to) => decodeURIComponent(to));
  return [...own.split(/\s+/), ...(node.childNodes ?? []).flatMap(wordsOf), href].filter(Boolean);
}

function expectFaithful({ html, text }) {
  let at = 0;
  for (const word of wordsOf(parse(html))) {
    at = text.indexOf(word, at);
    expect(at, `${word} in ${text}`).not.toBe(-1);
  }
  expect(text).not.toMatch(/\n\n\n| \n|[^\s>] {2}|^\s|\s$|[^\P{Cc}\n]|&amp;/u);
}

it('holds every word and target of random emails, in order', () => {
  let [state, count] = [7, 0];
  const draw = (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
  const pick = (...makers) => makers[draw(makers.length)]();
  const some = (make) => Array.from({ length: 1 + draw(3) }, () => maybe(make())).join(' '.repeat(draw(3)));
  const maybe = (text) => {
    const name = ['on', 'off', 'tags', 'none'][draw(10)];
    return name ? `{{#${name}}}${text}{{/${name}}}` : text;
  };
  const word = () =>
    pick(
      () => `w${count++};`,
      () => '{{name}}',
      () => `<b> w${count++}&amp; </b>`,
      () => '<br>',
    );
  const inline = () =>
    some(() => pick(word, word, () => `<a href="https://a.example/${count++}?q={{name}}">${some(word)}</a>`));
  const block = (depth) =>
    depth === 0
      ? `<p>${inline()}</p>`
      : pick(
          () => `<h2>${inline()}</h2>`,
          () => `<blockquote>${some(() => block(depth - 1))}</blockquote>`,
          () => `<ol>${some(() => `<li>${inline()}${block(depth - 1)}</li>`)}</ol>`,
          () => `<table>${some(() => `<tr><td>${inline()}</td><td>${block(depth - 1)}</td></tr>`)}</table>`,
        );
  for (let round = 0; round < 60; round++) {
    const barber = barberOf({ html: some(() => block(2)) });
    for (const on of [true, false]) expectFaithful(barber.render({ ...DATA, on, off: !on }, 'en'));
  }
});

it('ends each row of a loop, whatever its cells hold and whatever follows', () => {
  const rows = '{{#tags}}<tr><td>{{.}}</td><td>{{.}}</td></tr>{{/tags}}';
  const barber = barberOf({ html: `<table><tr><th>A</th><th>B</th></tr>${rows}</table>{{name}}` });
  const { text } = barber.render({ ...DATA, tags: ['x', '', 'y\nz'] }, 'en');
  expect(text).toBe('A | B\nx | x\ny z | y z\n\nA&B');
});

describeShared("Postmark's emails", 'public/emails/postmark', (folder) => {
  it.each(readdirSync(folder).filter((name) => name !== 'LICENSE'))('%s', (name) => {
    const written = readFileSync(`${folder}/${name}/content.html`, 'utf8');
    const html = written
      .replace(/\{\{#each [\w. ]+\}\}/g, '{{#tags}}')
      .replace(/\{\{([#/])attachment_details\}\}/g, '{{$1on}}')
      .replaceAll('{{/each}}', '{{/tags}}')
      .replace(/\{\{ *(\w+) *\}\}/g, (_, variable) => (/url/i.test(variable) ? '{{link}}' : '{{name}}'));
    const email = barberOf({ html }).render(DATA, 'en');
    expectFaithful(email);
  });
});
