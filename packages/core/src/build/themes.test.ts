import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '../index.js';
import { mustache } from '../syntax.js';

const Hello = defineDocumentData('hello', { name: t.string() });
const Email = defineDocument('email', { html: field.html(), preview: field.plaintext({ optional: true }) });
const Sms = defineDocument('sms', { html: field.sms() });
const data = { name: 'A&B' };

function builderOf(themes, html, locales = ['en'], rest = {}) {
  const builder = new BarbershopBuilder().installDocument(Email).installDocument(Sms);
  for (const theme of themes) builder.installTheme(theme);
  for (const locale of locales)
    builder.installDocumentTemplate({ source: Hello, targets: [Email, Sms], locale, fields: { html }, ...rest });
  return builder;
}
const barberOf = (...parts) =>
  builderOf(...parts)
    .build()
    .getBarber(Hello, Email);
const errorsOf = (...parts) =>
  builderOf(...parts)
    .check()
    .filter(({ severity }) => severity === 'error');
const layout = (html) => ({ layouts: { email: { html } } });

describe('a theme', () => {
  const house = {
    name: 'house',
    tokens: { brand: 'red', width: 600 },
    partials: { footer: 'House {{@theme.width}}' },
    ...layout('<p style="color:{{@theme.brand}}">{{>content}}</p>'),
  };
  const themes = [
    house,
    { name: 'blue', tokens: { brand: 'blue' } },
    { name: 'broken', tokens: { brand: 'red;top:0', width: '<b>' } },
    { name: 'signed', tokens: { by: 'Sam' }, partials: { footer: '{{>by}}', by: '{{@theme.by}}' } },
    { name: 'cosigned', tokens: { by: 'Kim' }, partials: { footer: '{{>by}}', by: 'and {{@theme.by}}' } },
    { name: 'bare', ...layout('{{>content}}') },
  ];

  it.each([
    [undefined, '<p style="color:red">A&amp;B House 600</p>'],
    ['blue', '<p style="color:blue">A&amp;B House 600</p>'],
    ['broken', '<p style="color:inherit">A&amp;B House &lt;b&gt;</p>'],
    ['signed', '<p style="color:red">A&amp;B Sam</p>'],
    ['cosigned', '<p style="color:red">A&amp;B and Kim</p>'],
    ['bare', 'A&amp;B House 600'],
  ])('is chosen per render, and the first supplies the rest: %s', (theme, html) => {
    expect(barberOf(themes, '{{name}} {{>footer}}').render(data, 'en', { theme }).html).toBe(html);
  });

  it('is refused at render if it is not installed', () => {
    const { error } = barberOf(themes, '{{name}}').tryRender(data, 'en', { theme: 'bleu' });
    expect(error.diagnostics).toMatchObject([{ code: 'invalid-option', hint: expect.stringContaining('blue') }]);
  });

  it('wraps only the fields that it names and the template has', () => {
    const layouts = { email: { html: '[{{>content}}]', preview: '({{>content}})' } };
    const shop = builderOf([{ name: 'a', layouts }], '{{name}}').build();
    expect(shop.getBarber(Hello, Email).render(data, 'en')).toEqual({ html: '[A&amp;B]', preview: undefined });
    expect(shop.getBarber(Hello, Sms).render(data, 'en')).toEqual({ html: 'A&B' });
  });

  it('encodes the content for where the layout puts it', () => {
    const barber = barberOf([{ name: 'a', ...layout('<a href="/?q={{>content}}">') }], '{{name}}');
    expect(barber.render(data, 'en').html).toBe('<a href="/?q=A%26B">');
  });

  it('asks for data that a partial reads only under its own theme', () => {
    const barber = barberOf(
      [
        { name: 'a', partials: { p: 'Hi' } },
        { name: 'b', partials: { p: '{{name}}' } },
      ],
      '{{>p}}',
    );
    expect(barber.render({}, 'en').html).toBe('Hi');
    expect(barber.tryRender({}, 'en', { theme: 'b' }).error.code).toBe('invalid-data');
  });

  it.each([
    ['fr-CA', '«merci»'],
    ['zh-TW', '[謝謝]'],
    ['de', '[thanks]'],
    ['es', '[thanks]'],
  ])('takes the text closest to the template, else to the default locale: %s', (locale, html) => {
    const theme = {
      name: 'a',
      partials: { p: { fr: 'merci', es_ES: 'gracias', 'zh-Hant': '謝謝', en_US: 'thanks' } },
      ...layout({ fr: '«{{>content}}»', en: '[{{>content}}]' }),
    };
    expect(barberOf([theme], '{{>p}}', ['en', 'fr-CA', 'zh-TW', 'de']).render(data, locale).html).toBe(html);
  });

  it.each([
    ['a token that the first theme lacks', [{}, { tokens: { x: 1 } }], '{{@theme.x}}', 'unknown-variable'],
    ['a partial that the first theme lacks', [{}, { partials: { p: 'x' } }], '{{>p}}', 'unknown-partial'],
    [
      'a slip in a later partial',
      [{ partials: { p: 'x' } }, { partials: { p: '{{nmae}}' } }],
      '{{>p}}',
      'unknown-variable',
    ],
    [
      'a token that one of two like themes lacks',
      [
        { partials: { p: 'x' } },
        { tokens: { x: 1 }, partials: { p: '{{@theme.x}}' } },
        { partials: { p: '{{@theme.x}}', q: '' } },
      ],
      '{{>p}}',
      'unknown-variable',
    ],
    ['a layout without content', [layout('<p>')], 'x', 'invalid-definition'],
    ['content in a script', [layout('<script>{{>content}}</script>')], '{{name}}', 'unsafe-context'],
    ['content that includes itself', [layout('<p>\n  {{>content}}\n</p>')], '{{>content}}', 'unknown-partial'],
    ['a partial that includes itself', [{ partials: { p: '{{>p}}' } }], '{{>p}}', 'limit'],
    ['a partial named content', [{ partials: { content: 'x' } }], 'x', 'invalid-definition'],
    ['a layout for no document', [{ layouts: { emial: {} } }], 'x', 'unknown-document'],
    ['a layout for no field', [{ layouts: { email: { htm: '{{>content}}' } } }], 'x', 'invalid-definition'],
    ['a misspelt key', [{ layout: {} }], 'x', 'invalid-definition'],
    ['a token that is an object', [{ tokens: { x: {} } }], 'x', 'invalid-definition'],
    ['a key that is no locale', [{ partials: { p: { english: 'x' } } }], 'x', 'invalid-definition'],
    ['one locale twice', [{ partials: { p: { en_US: 'x', 'en-us': 'y' } } }], 'x', 'invalid-definition'],
    ['one name twice', [{ name: 'a' }, { name: 'a', tokens: { x: 1 } }], 'x', 'invalid-definition'],
  ])('is refused at build for %s', (_, given, html, code) => {
    const named = given.map((theme, index) => ({ name: `t${index}`, ...theme }));
    expect(errorsOf(named, html).map((problem) => problem.code)).toEqual([code]);
  });

  it.each([
    ['only tokens', () => ({})],
    ['equal texts', () => structuredClone(house)],
    ['partials that no template uses', (index) => ({ partials: { other: `${index}` } })],
  ])('adds no parsing or checking for a thousand tenants with %s', (_, rest) => {
    const workFor = (count) => {
      const work = { parses: 0, visits: 0 };
      const counted = (node) => ({
        ...node,
        get kind() {
          work.visits++;
          return node.kind;
        },
      });
      const parse = (text) => {
        work.parses++;
        return mustache.parse(text).map(counted);
      };
      const tenants = Array.from({ length: count }, (_, i) => ({ ...rest(i), name: `t${i}`, tokens: { width: i } }));
      const barber = barberOf([house, ...tenants], '{{name}} {{>footer}}', ['en'], {
        syntax: { name: 'counted', parse },
      });
      expect(barber.render(data, 'en', { theme: `t${count - 1}` }).html).toContain(`House ${count - 1}<`);
      return work;
    };
    expect(workFor(1).parses).toBe(2);
    expect(workFor(1000)).toEqual(workFor(1));
  });
});

it.each([
  [layout('<p>{{content}}</p>'), 'Hi', 'did you mean {{>content}}?'],
  [{ partials: { footer: 'Bye' } }, 'Hi {{footer}}', 'did you mean {{>footer}}?'],
])('says that a partial tag lacks its >', (theme, html, hint) => {
  expect(errorsOf([{ name: 'house', ...theme }], html)).toMatchObject([{ code: 'unknown-variable', hint }]);
});
