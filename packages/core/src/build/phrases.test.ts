import { describe, expect, it } from 'vitest';
import {
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  defineTranslation,
  field,
  t,
} from '../index.js';

const Order = defineDocumentData('order', {
  name: t.string(),
  link: t.url(),
  tone: t.optional(t.string()),
  count: t.integer(),
  total: t.money(),
  items: t.list(t.object({ title: t.string() })),
  extra: t.unknown(),
});
const DATA = {
  name: 'A&B',
  link: 'https://a.example/?a=1&b=2',
  tone: 'outer',
  count: 2,
  total: { value: '5', currency: 'USD' },
  items: [{ title: 'x' }, { title: 'y' }],
  extra: { rows: [{ n: 1 }, { n: 2 }], n: 9 },
};
const Email = defineDocument('email', {
  html: field.html(),
  subject: field.header(),
  note: field.plaintext({ optional: true }),
});
const Push = defineDocument('push', { subject: field.plaintext(), json: field.json({ optional: true }) });
const house = {
  name: 'house',
  partials: { title: 'Theme title', box: '[{{label}}:{{>content}}]', 'a b=c': 'odd' },
  phrases: { bye: { en: 'Bye', de: 'Tschüss' } },
  components: {
    button: {
      args: { href: t.url(), tone: t.optional(t.string()) },
      text: '<a href="{{href}}"{{#tone}} class="{{.}}"{{/tone}}>{{>content}}</a>',
    },
    badge: { args: { kind: t.enum(['ok', 'bad']) }, text: '{{#kind.ok}}+{{/kind.ok}}{{#kind.bad}}-{{/kind.bad}}' },
    twice: { args: { name: t.string() }, text: '{{#items}}({{name}}{{@index}}{{>content}}){{/items}}' },
    rows: { text: '{{#extra.rows}}{{>content}}{{/extra.rows}}' },
    image: { text: '<img alt="{{>content}}">' },
    raw: { args: { markup: t.html() }, text: '{{markup}}' },
  },
};
const english = (fields, phrases, targets = [Email]) =>
  defineDocumentTemplate({ source: Order, targets, locale: 'en', fields: { subject: 'S', ...fields }, phrases });
const builderOf = (templates, theme = house) => {
  const builder = new BarbershopBuilder()
    .installDocument(Email)
    .installDocument(Push)
    .installTheme(theme)
    .ignoreWarnings(['unused-variable', 'unused-document']);
  for (const template of templates) builder.installDocumentTemplate(template);
  return builder;
};
const render = (templates, locale = 'en', document = Email, theme = house) =>
  builderOf(templates, theme).build().getBarber(Order, document).render(DATA, locale);
const html = (text, phrases) => render([english({ html: text }, phrases)]).html;
const problems = (templates, theme) =>
  builderOf(templates, theme)
    .check()
    .map(({ code, message }) => `${code}: ${message}`);

describe('phrases', () => {
  const original = english({ html: '<h1>{{>title}}</h1>{{>bye}}' }, { title: 'Thanks, {{name}}' });

  it('come before the theme, and a translation inherits the markup', () => {
    const german = defineTranslation(original, {
      locale: 'de',
      fields: { subject: 'B' },
      phrases: { title: 'Danke, {{name}}' },
    });
    expect(render([original, german], 'de')).toEqual({
      subject: 'B',
      html: '<h1>Danke, A&amp;B</h1>Tschüss',
      note: undefined,
    });
  });

  it('must all be given, even where the theme has a partial of that name', () => {
    const german = defineTranslation(original, { locale: 'de', fields: { subject: 'B' }, phrases: { titel: 'Danke' } });
    expect(builderOf([original, german]).check()).toMatchObject([
      { code: 'missing-phrase', locale: 'de', hint: 'is "titel" meant to be "title"?' },
    ]);
  });

  it('are missed in a record, which names no original', () => {
    const record = (locale, phrases) => ({
      token: 'order',
      locale,
      version: 1,
      targets: ['push'],
      fields: { subject: '{{>hi}}' },
      phrases,
    });
    const builder = builderOf([])
      .installDocumentData(Order)
      .installTemplateRecords([record('de'), record('en', { hi: 'Hi' })]);
    expect(builder.check()).toMatchObject([{ code: 'missing-phrase', locale: 'de' }]);
    expect(builder.inspect().templates.map(({ phrases }) => phrases)).toEqual([undefined, { hi: 'Hi' }]);
  });

  it('keep their line', () => {
    expect(html('{{>a}}\n{{>a}}\nend', { a: 'One' })).toBe('One\nOne\nend');
  });

  it('are escaped within quotes alone', () => {
    const phrases = { a: 'Say "{{name}}" {{#tone}}"now"{{/tone}}', b: '<a href="/x">go</a>' };
    expect(html('<p title="{{>a}}">{{>a}}{{>b}}</p>', phrases)).toBe(
      '<p title="Say &quot;A&amp;B&quot; &quot;now&quot;">Say "A&amp;B" "now"<a href="/x">go</a></p>',
    );
    const { json } = render([english({ json: '{"a":"{{>a}}"}' }, { a: '"\\\n{{name}}' }, [Push])], 'en', Push);
    expect(JSON.parse(json)).toEqual({ a: '"\\\nA&B' });
  });

  it.each([
    [{ html: '{{>a}}' }, { a: '{{nam}}' }, /^unknown-variable: .*the phrase "a"/],
    [{ html: '{{>a}}' }, { a: 'x{{>a}}' }, /^limit/],
    [{ html: '{{>a}}' }, { a: ' ' }, /^empty-field/],
    [{ html: 'x' }, { a: 'lost' }, /^extra-field: Nothing includes the phrase "a"/],
    [{ html: 'x' }, { content: 'x' }, /^invalid-definition/],
    [{ html: 'x' }, { a: 1 }, /^invalid-definition/],
    [{ html: '<script>{{>a}}</script>' }, { a: '{{name}}' }, /^unsafe-context/],
  ])('%j with %j is refused', (fields, phrases, problem) => {
    expect(problems([english(fields, phrases)])).toEqual([expect.stringMatching(problem)]);
  });
});

describe('components', () => {
  it.each([
    ['{{#>button href=link}}Pay {{total}}{{/button}}', '<a href="https://a.example/?a=1&amp;b=2">Pay $5.00</a>'],
    ['{{>button href="/x" tone=(name | lowercase)}}', '<a href="/x" class="a&amp;b"></a>'],
    ['{{#> button href="/x" tone="big" }}{{tone}}{{/button}}', '<a href="/x" class="big">outer</a>'],
    ['{{>badge kind="bad"}}', '-'],
    [
      '{{#items}}{{#>twice name="n"}}{{name}}{{title}}{{@index}}{{/twice}}{{/items}}',
      '(n0A&amp;Bx0)(n1A&amp;Bx0)(n0A&amp;By1)(n1A&amp;By1)',
    ],
    ['{{#>twice name=(name | lowercase)}}{{#items}}{{title}}{{/items}}{{/twice}}', '(a&amp;b0xy)(a&amp;b1xy)'],
    ['{{#extra}}{{#>rows}}{{n}}{{/rows}}{{/extra}}', '99'],
    ['{{#>box label=count}}{{#>box label="in"}}x{{/box}}{{/box}}', '[2:[in:x]]'],
    ['{{#>box label="l"}}\nx\n{{/box}}\nnext', '[l:x\n]\nnext'],
    ['{{#>image}}"A"{{/image}}', '<img alt="&quot;A&quot;">'],
    ['{{>a b=c}}', 'odd'],
  ])('%j', (text, expected) => {
    expect(html(text)).toBe(expected);
  });

  it.each([
    ['{{>button}}', /"button" needs the named argument "href"/],
    ['{{>button href=link ton="x"}}', /has no argument named "ton"/],
    ['{{>button href=total}}', /takes a URL as "href", found/],
    ['{{>badge kind="fine"}}', /not a member/],
    ['{{>raw markup=name}}', /^type-mismatch/],
    ['{{>raw markup=extra}}', /^type-mismatch/],
    ['{{#>badge kind="ok"}}lost{{/badge}}', /no place for content/],
    ['{{#>button href=link}}{{href}}{{/button}}', /^unknown-variable/],
    ['{{#>button href=link}}x', /"button" is never closed/],
    ['{{#>button href}}x{{/button}}', /^syntax: Expected "="/],
    ['{{#>button href=link href=link}}x{{/button}}', /given twice/],
    ['{{>button href="/x}}', /^unknown-partial/],
  ])('%s is refused', (text, problem) => {
    expect(problems([english({ html: text })])).toEqual([expect.stringMatching(problem)]);
  });

  it('wrap the template within a layout', () => {
    const theme = { ...house, layouts: { email: { html: '{{#>box label="l"}}{{>content}}{{/box}}' } } };
    expect(render([english({ html: '{{#>image}}a{{/image}}' })], 'en', Email, theme).html).toBe('[l:<img alt="a">]');
  });

  it('leave a section on a name that starts with > as it is', () => {
    expect(compile('{{#>a}}x{{/>a}}')({ '>a': true })).toBe('x');
  });

  it.each([
    [{ components: { a: 'x' } }, /needs a text/],
    [{ components: { a: { text: 'x', args: { b: 'url' } } } }, /has a bad type/],
    [{ components: { a: { text: 'x' } }, partials: { a: 'y' } }, /a partial and a component named "a"/],
  ])('%j is no theme', (parts, problem) => {
    expect(problems([], { name: 'x', ...parts })).toEqual([expect.stringMatching(problem)]);
  });
});

describe('fields', () => {
  it('may be for one document alone', () => {
    const template = english({ html: 'h', 'push.subject': 'P {{name}}' }, undefined, [Email, Push]);
    expect([render([template]).subject, render([template], 'en', Push).subject]).toEqual(['S', 'P A&B']);
    expect(problems([template])).toEqual([]);
  });

  it('are read by a layout, finished and in any order', () => {
    const theme = {
      name: 'x',
      layouts: { email: { html: '<title>{{@field.subject}}</title>{{^@field.note}}-{{/@field.note}}{{>content}}' } },
    };
    const template = english({ subject: 'Hi\n{{name}}', html: 'h' });
    expect(render([template], 'en', Email, theme).html).toBe('<title>Hi A&amp;B</title>-h');
  });

  it.each([
    [{ html: '{{@field.subjet}}' }, /no field "subjet"/],
    [
      { html: '{{@field.note}}', subject: '{{@field.note}}', note: '{{@field.subject}}' },
      /note reads subject reads note/,
    ],
    [{ html: 'h', subject: '{{@field.html}}' }, /^unsafe-context/],
  ])('%j is refused', (fields, problem) => {
    expect(problems([english(fields)])).toEqual([expect.stringMatching(problem)]);
  });
});
