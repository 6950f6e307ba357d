import { describe, expect, it } from 'vitest';
import {
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  t,
} from '../index.js';

function install(body, text, types) {
  const Data = defineDocumentData('data', types);
  const Message = defineDocument('message', { body });
  const builder = new BarbershopBuilder()
    .installDocument(Message)
    .installDocumentTemplate(
      defineDocumentTemplate({ source: Data, targets: [Message], locale: 'en', fields: { body: text } }),
    );
  return {
    builder,
    codes: () => builder.check().map(({ code }) => code),
    render: (data) => builder.build().getBarber(Data, Message).render(data, 'en').body,
  };
}

it.each([
  ['header', ' Hi\n{{x}}', 'a\r\n\t\0b\u2028c\u0085', 'Hi a b c'],
  ['sms', '{{x}}\u00a0’', '\u22121\u202f0\u2009e\u0301 <&', '-1 0 é <& ’'],
  ['plaintext', '{{x}}', '<&\n\u00a0', '<&\n\u00a0'],
  ['url', '{{x}}', 'https://a.test/é %20%?a=1&b#c', 'https://a.test/%C3%A9%20%20%25?a=1&b#c'],
  ['url', 'mailto:{{x}}', 'a+b@c.test?cc=d', 'mailto:a%2Bb@c.test%3Fcc%3Dd'],
  ['url', '/{{{x}}}', '/\ud83d', '/%2F%EF%BF%BD'],
  ['url', '{{x}}', ' Java\nScript:f()', 'about:invalid'],
  ['url', '{{x}}script:f()', 'java', 'about:invalid'],
  ['url', 'myapp://open/{{x}}', 'a b', 'myapp://open/a%20b'],
  ['url', '{{x}}myapp://open', '', 'myapp://open'],
  ['url', 'javascript:{{x}}', 'f', 'about:invalid'],
  ['url', '?q={{x | urlencode}}', 'a b', '?q=a%20b'],
  [(value) => `[${value}]`, '*{{x}}* {{{x}}}', 'a', '*[a]* a'],
])('%s encodes %j with %j', (encoding, text, x, expected) => {
  expect(compile(text, { encoding })({ x })).toBe(expected);
});

it.each([
  ['https://a.test{{x}}', '/b/c?d', 'https://a.test/b/c?d'],
  ['/go?to={{x}}', '/b?c', '/go?to=%2Fb%3Fc'],
  ['data:{{x}}', 'text/html,a', 'about:invalid'],
])('a t.url() value in %s', (text, x, expected) => {
  expect(install(field.url(), text, { x: t.url() }).render({ x })).toBe(expected);
});

it('lets a value give only the schemes that are allowed', () => {
  const { builder, render } = install(field.url(), '{{x}}', { x: t.string() });
  builder.setAllowedUrlSchemes(['myapp']);
  expect(['MyApp://a', 'https://a.test'].map((x) => render({ x }))).toEqual(['MyApp://a', 'about:invalid']);
});

it.each([
  [field.html(), '<p>{{x}}</p>', []],
  [field.html(), '<p title="{{x}}">', ['unsafe-context']],
  [field.html(), '<title>{{x}}</title>', ['unsafe-context']],
  [field.sms(), '{{x}}', ['unsafe-context']],
])('trusted markup stands only between tags: %j %s', (body, text, codes) => {
  expect(install(body, text, { x: t.html() }).codes()).toEqual(codes);
});

describe('a size limit', () => {
  it.each([
    [{ maxSegments: 1 }, 'a'.repeat(160), []],
    [{ maxSegments: 1 }, `${'a'.repeat(159)}\u00a0`, []],
    [{ maxSegments: 1 }, 'a'.repeat(161), ['too-long']],
    [{ maxSegments: 1 }, `${'a'.repeat(70)}’`, ['too-long']],
    [{ maxBytes: 4 }, 'éé{{#x}}more{{/x}}', []],
    [{ maxBytes: 4 }, 'ééa', ['too-long']],
  ])('of %j judges the fixed text %s, and stops no send', (limit, text, codes) => {
    const body = 'maxBytes' in limit ? field.plaintext(limit) : field.sms(limit);
    const message = install(body, `{{x}}${text}`, { x: t.string() });
    expect(message.codes()).toEqual(codes);
    expect(message.render({ x: 'z'.repeat(200) })).toContain('z'.repeat(200));
  });
});
