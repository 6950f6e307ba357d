import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import { describe, expect, it } from 'vitest';
import { pseudoBarber } from './barber.js';
import { pseudoLocaleOf } from './locales.js';

const Data = defineDocumentData('note', { name: t.string(), n: t.integer(), link: t.url() });
const data = { name: 'Sandy', n: 2, link: 'https://example.com/a' };

function barberOf(text, { locale = 'en-XA', made = field.html(), source = 'en-US', change = (b) => b, ...rest } = {}) {
  const Doc = defineDocument('doc', { body: made });
  const template = { source: Data, targets: [Doc], locale: source, version: 1, fields: { body: text }, ...rest };
  const base = new BarbershopBuilder().installDocument(Doc).installDocumentTemplate(template);
  change(base, template);
  return pseudoBarber({ base, inventory: base.inspect() }, base.build().getBarber('note', 'doc'), locale);
}
const render = (text, setup, options) => barberOf(text, setup).render(data, 'en-XA', options).body;
const rtl = (word) => `\u200f\u202e${word}\u202c\u200f`;

describe('en-XA', () => {
  it.each([
    ['Hi {{name}}!', field.sms(), '[Ĥîî Sandy!]'],
    ['Hi {{link}}', field.sms(), '[Ĥîî https://example.com/a ]'],
    ['a <b> c', field.plaintext(), '[áá <ƀƀ> çç]'],
    ['{{name}}', field.header(), 'Sandy'],
    ['app/{{name}} go', field.url(), 'app/Sandy go'],
    ['{"text": "Hi\\n{{name}}"}', field.custom(String), '{"text": "Ĥîî\\nSandy"}'],
    [
      '{"type": "mrkdwn", "text": "Hi\\n{{name}}", "on": true}',
      field.json(),
      '{"type": "mrkdwn", "text": "Ĥîî\\nSandy", "on": true}',
    ],
    ['<p> Hi {{name}} </p><td>{{name}}</td>', field.html(), '<p> [Ĥîî Sandy] </p><td>Sandy</td>'],
    ['{{#n.one}}<b>a</b>{{/n.one}}\n {{#n.other}}c{{/n.other}}', field.html(), '[çç]'],
  ])('renders %j', (text, made, expected) => expect(render(text, { made })).toBe(expected));

  it('is about a third longer', () => {
    const text = 'Your payment has arrived and you can spend it now. Thank you for banking with us.';
    expect(render(text, { made: field.sms() }).length / text.length).toBeCloseTo(4 / 3, 1);
  });
});

describe.each(['en-XA', 'ar-XB'])('%s', (locale) => {
  it.each([
    '<!DOCTYPE html>',
    '<a href="https://example.com/{{name}}/more?a=b&amp;c=d" title="a > b" {{#n}}class="on"{{/n}}>',
    '<style>p > a { color: red }</style>',
    '<script>if (a < b) go()</script>',
    '<!-- a <b> note --><!--[if mso]><table><![endif]-->',
    '&nbsp;&#x20AC;&eacute;',
    'https://example.com/{{name}}/more{{#n}}?page=last{{/n}}',
    '{{link}}/help',
    'www.example.com example.org/help mailto:me help@example.com {{name}}.team@example.com',
  ])('leaves %s intact', (kept) => {
    const plain = kept
      .replace('{{name}}', data.name)
      .replace('{{link}}', data.link)
      .replace(/\{\{[#/]n\}\}/g, '');
    const rendered = render(`Before ${kept} after`, { locale });
    expect(rendered).toContain(plain);
    expect(rendered).not.toMatch(/(?<!\u202e)(Before|after)/);
  });

  it('changes partials that are prose, and no others', () => {
    const partials = { bye: '<i>Hi</i>', css: 'p { color: red; }', path: 'help/me' };
    const change = (builder) => builder.installTheme({ name: 'a', partials });
    expect(render('<style>{{>css}}</style><a href="/{{>path}}">{{>bye}}</a>', { locale, change })).toBe(
      `<style>p { color: red; }</style><a href="/help/me"><i>${locale === 'en-XA' ? 'Ĥîî' : rtl('Hi')}</i></a>`,
    );
  });

  it("keeps the plural rules of the text's language", () => {
    const made = field.sms();
    expect(render('{{#n.ordinal.two}}2{{/n.ordinal.two}}{{#n.ordinal.other}}0{{/n.ordinal.other}}', { locale })).toBe(
      '2',
    );
    expect(render('{{#n.few}}2{{/n.few}} {{#n.other}}0{{/n.other}}', { locale, made, source: 'pl' })).toBe('2');
  });

  it('gives way to a real template', () => {
    const change = (builder, template) =>
      builder.installDocumentTemplate({ ...template, locale, fields: { body: 'Real' } });
    expect(barberOf('Hi', { locale, change }).render(data, locale).body).toBe('Real');
  });
});

it('runs ar-XB right to left, in layouts too', () => {
  const layouts = { doc: { body: '<html lang="{{@locale}}" dir="{{@dir}}">{{>content}}</html>' } };
  const change = (builder) => builder.installTheme({ name: 'a', layouts });
  expect(render('Hi {{name}}', { locale: 'ar-XB', change })).toBe(
    `<html lang="ar-XB" dir="rtl">${rtl('Hi')} Sandy</html>`,
  );
});

it("keeps versions, and sets the user's resolvers and strictness aside", () => {
  const change = (builder, template) =>
    builder
      .installDocumentTemplate({ ...template, version: 2, fields: { body: 'c {{name}}{{n}}{{#link}}{{/link}}' } })
      .setLocaleResolver(() => 'en-US')
      .setVersionResolver(() => 1)
      .setWarningsAsErrors();
  const setup = { change, made: field.sms({ maxSegments: 1 }) };
  expect(render('a '.repeat(60), setup)).toBe('[çç Sandy2 ]');
  expect(render('a '.repeat(60), setup, { version: 1 })).toBe(`[${'áá '.repeat(60)}]`);
});

it('works in any syntax', () => {
  const syntax = { name: 'bare', parse: (text) => [{ kind: 'text', text, span: { start: 0, end: text.length } }] };
  expect(render('{{Hi', { syntax })).toBe('[{{Ĥîî]');
});

it("runs the data's schema", () => {
  const validate = (value) => ({ value: value.toUpperCase() });
  const source = defineDocumentData('note', { name: { '~standard': { version: 1, vendor: 'test', validate } } });
  const change = (builder, template) => builder.installDocumentTemplate({ ...template, source, version: 2 });
  expect(render('Hi {{name}}', { change })).toBe('[Ĥîî SANDY ]');
});

it.each([
  ['EN_xa', 'en-XA'],
  ['en-rXA', 'en-XA'],
  ['ar_XB.UTF-8', 'ar-XB'],
  [['ar-xb', 'en'], 'ar-XB'],
  ['en-XA,en;q=0.8', 'en-XA'],
  ['fr, en-XA', undefined],
  ['en-xavier', undefined],
])('reads %j as %s', (request, expected) => expect(pseudoLocaleOf(request)).toBe(expected));
