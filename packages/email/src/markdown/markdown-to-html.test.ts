import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import markdownIt from 'markdown-it';
import Mustache from 'mustache';
import { describe, expect, it } from 'vitest';
import { defineEmail } from '../define-email.js';

const Email = defineEmail('email');
const Order = defineDocumentData('order', {
  name: t.string(),
  link: t.url(),
  count: t.integer(),
  bio: t.html(),
  yes: t.boolean(),
  no: t.boolean(),
  items: t.list(t.string()),
  others: t.list(t.string()),
  none: t.list(t.string()),
});
const DATA = {
  name: 'Ann',
  link: 'https://a.example/p',
  count: 2,
  bio: '<div>*bio*</div>',
  yes: true,
  no: false,
  items: ['a', 'b'],
  others: ['c'],
  none: [],
};
const THEME = {
  name: 'plain',
  layouts: { email: { html: '<main>{{>content}}</main>' } },
  phrases: { bye: { en: 'Bye *now*' }, title: { en: '# Hi {{name}}' }, two: { en: 'One\n\nTwo' } },
  components: {
    button: { args: { href: t.url() }, text: '<a href="{{href}}">{{>content}}</a>' },
    panel: { args: {}, text: '<div>*{{>content}}*</div>\n' },
    rule: { args: {}, text: '<hr>\n' },
    boxed: { args: {}, text: '{{#>panel}}_{{>content}}_{{/panel}}' },
  },
};

function barberOf(markdown, locale = 'en') {
  const fields = { subject: 's', markdown, text: 't' };
  return new BarbershopBuilder()
    .installDocument(Email)
    .installTheme(THEME)
    .installDocumentTemplate({ source: Order, targets: [Email], locale, version: 1, fields })
    .build()
    .getBarber('order', 'email');
}
const squeezed = (html) =>
  html
    .replace(/\s+/g, ' ')
    .replace(/ ?(<\/?(?:p|ul|ol|li|h\d|table|thead|tbody|tr|td|th|blockquote|div|hr|br|pre)\b[^>]*>) ?/g, '$1')
    .trim();
const bodyOf = (barber, data, locale = 'en') =>
  squeezed(/<main>(.*)<\/main>/s.exec(barber.render({ ...DATA, ...data }, locale).html)[1]);
const html = (markdown, data, locale) => bodyOf(barberOf(markdown, locale), data, locale);

const HEAD = '<table><thead><tr><th>A</th></tr></thead>';
const LINK = '<a href="https://a.example/p">https://a.example/p</a>';

describe.each(
  Object.entries({
    'lists and tables': [
      ['{{#items}}\n1. {{.}}\n{{/items}}\n1. z', '<ol><li>a</li><li>b</li><li>z</li></ol>'],
      ['{{#no}}\n1. x\n{{/no}}\n2. z', '<ol><li>z</li></ol>'],
      ['{{#items}}\n- {{.}}\n\n{{/items}}', '<ul><li><p>a</p></li><li><p>b</p></li></ul>'],
      ['Hi\n{{#none}}\n- {{.}}\n{{/none}}\n{{^none}}\nNothing\n{{/none}}', '<p>Hi</p><p>Nothing</p>'],
      ['Got:{{#items}}\n- {{.}}{{/items}}\nBye', '<p>Got:</p><ul><li>a</li><li>b</li></ul><p>Bye</p>'],
      ['{{#items}}- {{.}}\n{{/items}}', '<ul><li>a</li><li>b</li></ul>'],
      ['- x\n{{#no}}- y{{/no}}\n{{#yes}}- z{{/yes}}', '<ul><li>x</li><li>z</li></ul>'],
      ['- x\n  {{#none}}\n  - {{.}}\n  {{/none}}', '<ul><li>x</li></ul>'],
      [
        '| A |\n|-|\n{{#items}}\n| {{.}} |\n{{/items}}\nBye',
        `${HEAD}<tbody><tr><td>a</td></tr><tr><td>b</td></tr></tbody></table><p>Bye</p>`,
      ],
      ['| A |\n|-|\n{{#none}}\n| {{.}} |\n{{/none}}', `${HEAD}</table>`],
      ['{{#no}}\n| B |\n|-|\n| x |\n{{/no}}\n{{^no}}\n| A |\n|-|\n{{/no}}', `${HEAD}</table>`],
      ['| A |\n|-|\n| {{join(items, "|")}} |', `${HEAD}<tbody><tr><td>a|b</td></tr></tbody></table>`],
      ['- x\n{{#no}}\n- y\n{{/no}}\n{{^no}}\nz\n{{/no}}', '<ul><li>x</li></ul><p>z</p>'],
      ['{{#no}}\nx\n- y\n{{/no}}\n{{^no}}\n- z\n\nw\n{{/no}}', '<ul><li>z</li></ul><p>w</p>'],
      ['| A |\n|-:|', '<table><thead><tr><th align="right">A</th></tr></thead></table>'],
    ],
    sections: [
      ['a\n{{#yes}}\n## b\nc\n{{/yes}}\nd', '<p>a</p><h2>b</h2><p>c</p><p>d</p>'],
      ['a\n{{#yes}}\n_b_\n{{/yes}}\nc', '<p>a <em>b</em> c</p>'],
      ['{{#no}}a{{/no}}\n\nb', '<p>b</p>'],
      ['{{#yes}}# a{{/yes}}\nb', '<h1>a</h1><p>b</p>'],
      ['{{#items}}\n{{.}}  \n{{/items}}', '<p>a<br>b<br></p>'],
      ['x {{#yes}}**(a)**{{/yes}} {{#yes}}_b_{{/yes}}', '<p>x <strong>(a)</strong> <em>b</em></p>'],
      ['**{{#yes}}a{{/yes}}**, _{{name}}_.', '<p><strong>a</strong>, <em>Ann</em>.</p>'],
      ['Got {{#count.one}}one{{/count.one}}{{#count.other}}*many*{{/count.other}}.', '<p>Got <em>many</em>.</p>'],
      [
        'Got\n{{#count.one}}\none\n{{/count.one}}\n{{#count.other}}\nmany\n{{/count.other}}\nhere',
        '<p>Got many here</p>',
      ],
      ['Got\n{{#count.one}}one{{/count.one}}\n{{#count.other}}many{{/count.other}}\nhere', '<p>Got many here</p>'],
      ['{{#count.one}}# one{{/count.one}}\n{{#count.other}}# many{{/count.other}}\nhere', '<h1>many</h1><p>here</p>'],
      ['{{#yes}}# a{{/yes}}{{^yes}}# b{{/yes}}\nc', '<h1>a</h1><p>c</p>'],
      [
        '```js\n{{#items}}\n*{{.}}*\n{{/items}}\n```\n`<{{name}}>`',
        '<pre><code>*a* *b* </code></pre><p><code>&lt;Ann&gt;</code></p>',
      ],
      ['<div>\n{{#items}}\n<b>{{.}}</b>\n{{/items}}\n</div>', '<div><b>a</b> <b>b</b></div>'],
    ],
    links: [
      ['[Pay]({{link}})', '<p><a href="https://a.example/p">Pay</a></p>'],
      ['[Pay][p]\n\n[p]: {{link}}', '<p><a href="https://a.example/p">Pay</a></p>'],
      ['![{{name}}]({{link}})', '<p><img src="https://a.example/p" alt="Ann"></p>'],
      ['![](cid:logo.png)', '<p><img src="cid:logo.png" alt=""></p>'],
      ['![Map](cid:{{name}}@a.example)', '<p><img src="cid:Ann@a.example" alt="Map"></p>'],
      ['<{{link}}>', `<p>${LINK}</p>`],
      ['({{link}}).', `<p>(${LINK}).</p>`],
      ['{{#yes}}https://a.example/p{{/yes}}, x', `<p>${LINK}, x</p>`],
      ['https://a.example/{{#yes}}p{{/yes}}です', `<p>${LINK}です</p>`],
      ['https://x.example/{{name}}.', '<p><a href="https://x.example/Ann">https://x.example/Ann</a>.</p>'],
      ['[{{link}}]({{link}})', `<p>${LINK}</p>`],
      ['<{{name}}> {{name}}.com', '<p>&lt;Ann&gt; Ann.com</p>'],
    ],
    'phrases and components': [
      ['{{>title}}\n{{>bye}}\n\n## {{>bye}}', '<h1>Hi Ann</h1><p>Bye <em>now</em></p><h2>Bye <em>now</em></h2>'],
      [
        'a\n{{#>button href=link}}**b**{{/button}}\nc',
        '<p>a</p><a href="https://a.example/p"><strong>b</strong></a><p>c</p>',
      ],
      ['a {{#>button href=link}}{{link}}{{/button}}', `<p>a ${LINK}</p>`],
      [
        '{{#>panel}}\n# a\n{{#>button href=link}}b{{/button}}\n{{/panel}}\nc',
        '<div>*<h1>a</h1><a href="https://a.example/p">b</a> *</div><p>c</p>',
      ],
      ['{{#>boxed}}*a*{{/boxed}}', '<div>*_<em>a</em>_*</div>'],
      ['a\n{{>rule}}\nb', '<p>a</p><hr><p>b</p>'],
      ['a\n{{bio}}\n*b*', '<p>a</p><div>*bio*</div><p><em>b</em></p>'],
    ],
    'indented text': [
      [
        '\n    # a\n\n    {{#items}}\n    - {{.}}\n      - x\n    {{/items}}\n  ',
        '<h1>a</h1><ul><li>a<ul><li>x</li></ul></li><li>b<ul><li>x</li></ul></li></ul>',
      ],
      [
        '# a\n\n      {{name}}\n\n      {{>two}}\n      {{>rule}}\n      b',
        '<h1>a</h1><p>Ann</p><p>One</p><p>Two</p><hr><p>b</p>',
      ],
      ['\n    {{#>panel}}\n        a\n\n        b\n    {{/panel}}\n    c\n', '<div>*<p>a</p><p>b</p>*</div><p>c</p>'],
      ['\n    {{#>panel}}a{{/panel}}\n\n    {{>bye}}\n', '<div>*a*</div><p>Bye <em>now</em></p>'],
      ['\n    {{>title}}\n\n    {{>bye}}\n', '<h1>Hi Ann</h1><p>Bye <em>now</em></p>'],
      ['a\r\n\r\n{{#items}}\r\n- {{.}}\r\n{{/items}}\r\n', '<p>a</p><ul><li>a</li><li>b</li></ul>'],
    ],
    characters: [
      ["a -- b... (c) it's", "<p>a -- b... (c) it's</p>"],
      ['合計は**「{{name}}」**です', '<p>合計は<strong>「Ann」</strong>です</p>'],
      ['你好，\n{{name}}\n**欢迎**\n{{#yes}}\n光临\n{{/yes}}', '<p>你好，Ann<strong>欢迎</strong>光临</p>'],
      ['안녕\n하세요', '<p>안녕 하세요</p>'],
    ],
  }),
)('%s', (_, cases) => {
  it.each(cases)('%j', (markdown, expected) => expect(html(markdown)).toBe(expected));
});

it('never reads a value as Markdown', () => {
  expect(html('{{name}}', { name: '# *a* [b](c) <i>' })).toBe('<p># *a* [b](c) &lt;i&gt;</p>');
});

it.each([
  'a {{#yes}}b\n\nc{{/yes}} d',
  '**a {{#yes}}b** c{{/yes}}',
  '- a\n{{#yes}}\n- b\n\nc\n{{/yes}}',
  '| A | B |\n|-|-|\n| a {{#yes}}| b{{/yes}} |',
  '| A |\n{{#yes}}\n|-|\n{{/yes}}\n| a |',
  '{{#yes}}# {{/yes}}a',
  '{{#yes}}\na\n{{/yes}}\n===',
  '```\n{{#yes}}\na\n```\n{{/yes}}',
  '[a]\n\n{{#yes}}\n[a]: https://a.example\n{{/yes}}\n[a]: https://b.example',
])('points at the section that cannot be placed in %j', (markdown) => {
  const lines = markdown.slice(0, markdown.indexOf('{{#yes}}')).split('\n');
  expect(() => barberOf(markdown)).toThrow(
    `cannot be placed\n  at order en v1, field markdown, line ${lines.length}, column ${lines.at(-1).length + 1}\n`,
  );
});

it.each([
  ['cells', `${'|a'.repeat(200)}\n${'|-'.repeat(200)}\n${'b\n'.repeat(200)}`],
  ['links', `${'[a] '.repeat(1000)}\n\n[a]: https://a.example/${'b'.repeat(5000)}`],
])('refuses a text that would multiply its %s', (_, markdown) => {
  expect(() => barberOf(markdown)).toThrow('too much HTML');
});

it('equals Markdown of what Mustache renders, for random templates', () => {
  let state = 17;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % count;
  };
  const pick = (...choices) => choices[below(choices.length)];
  const some = (make, separator = '') => Array.from({ length: 1 + below(3) }, make).join(separator);
  const section = (body, end) => {
    const name = pick('yes', 'no', 'items', 'others');
    return `{{${pick('#', '#', '^')}${name}}}${end}${body}{{/${name}}}${end}`;
  };
  const word = () =>
    pick('w', '{{name}}', '**{{name}}**', '_e_', '`{{name}}`', '[l](https://x.example/{{name}})', '*(p)*');
  const words = () => `t ${some(() => (below(4) ? word() : section(`${word()} `, '')), ' ')} u`;
  const lines = (make, depth = 0) =>
    some(() => (depth < 2 && below(2) ? section(lines(make, depth + 1), '\n') : make()));
  const item = (mark) => () => `${mark} ${words()}\n${below(4) ? '' : lines(() => `   + ${words()}\n`, 1)}`;
  const block = (depth) =>
    pick(
      () => `## ${words()}\n`,
      () => lines(() => `${words()}\n`),
      () => lines(() => `> ${words()}\n`),
      () => `### list\n${lines(item(pick('-', '1.')))}\n---\n`,
      () => `| A | B |\n|-|-|\n${lines(() => `| ${words()} | ${word()} |\n`)}`,
      () => `~~~\n${lines(() => '*{{name}}*\n')}~~~\n`,
      () => (depth < 2 ? section(blocks(depth + 1), '\n') : '***\n'),
    )();
  const blocks = (depth) => some(() => `${block(depth)}\n`);

  let refused = 0;
  const reference = markdownIt();

  for (let run = 0; run < 150; run++) {
    const markdown = blocks(0);
    let barber: ReturnType<typeof barberOf>;
    try {
      barber = barberOf(markdown);
    } catch (error) {
      expect(error.message).toContain('cannot be placed');
      refused++;
      continue;
    }
    for (let sample = 0; sample < 4; sample++) {
      const list = () => ['a', 'b', 'c'].slice(below(4));
      const data = { ...DATA, yes: !below(2), no: !below(2), items: list(), others: list() };
      const expected = squeezed(reference.render(Mustache.render(markdown, data)));
      expect(bodyOf(barber, data), JSON.stringify({ markdown, data })).toBe(expected);
    }
  }
  expect(refused).toBeLessThan(5);
}, 60_000);
