import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, compile, defineDocument, defineDocumentData, field, t } from '../index.js';

function rendererOf(text, { type = t.string(), body = field.url(), locale = 'en-US', adjust = (each) => each } = {}) {
  const source = defineDocumentData('note', { x: t.optional(type), y: t.optional(type) });
  const Note = defineDocument('note', { body });
  const builder = new BarbershopBuilder()
    .installDocument(Note)
    .installDocumentTemplate({ source, targets: [Note], locale, fields: { body: text } });
  const barber = adjust(builder).build().getBarber(source, Note);
  return (x, y) => barber.render({ x, y }, locale).body;
}
const INVALID = 'about:invalid';

it.each([
  ['{{x}}{{y}}', 'https://a.example', '/team/7?tab=1', 'https://a.example/team/7?tab=1'],
  ['{{x}}{{y}}', 'https://a.example/', '/team/7', 'https://a.example/team/7'],
  ['{{x}}{{y}}', 'https://a.example/app', '/team/7', 'https://a.example/app/team/7'],
  ['{{x}}{{y}}', 'https://a.example/items/', '/a', 'https://a.example/items/%2Fa'],
  ['https://{{x}}{{y}}', 'a.example', '/a/b', 'https://a.example/a/b'],
  ['https://a.example{{x}}.html', '/a/b', '', 'https://a.example/a/b.html'],
  ['https://a.example/{{x}}', '/a/b', '', 'https://a.example/%2Fa%2Fb'],
  ['{{x}}', ' https://a.example/\np\n', '', 'https://a.example/p'],
  ['{{x}}', 'mailto:a@b.example?body=1\n2\n', '', 'mailto:a@b.example?body=1%0A2'],
  ['/?q={{x}}', ' a\n', '', '/?q=%20a%0A'],
  ['tel:{{x}}', ' +12025550143\n', '', 'tel:+12025550143'],
  ['sms:{{x}}?body={{y}}', '+1202', '1+1', 'sms:+1202?body=1%2B1'],
  ['sms:{{x}}&body={{y}}', '+1202', '1+1', 'sms:+1202&body=1%2B1'],
  ['/?e={{x | encoded}}&f={{y}}', 'a%40b"', 'a/b', '/?e=a%40b%22&f=a%2Fb'],
  ['{{x | encoded}}', 'javascript:alert(1)', '', INVALID],
  ['{{x}}', 'webcal://a.example/c.ics', '', 'webcal://a.example/c.ics'],
  ['/{{x}}/{{y}}', undefined, 'b.example', '/b.example'],
  ['/{{#x}}{{x}}{{/x}}/page', '', '', '/page'],
  ['{{x}}/{{y}}', '/', 'b.example', '/b.example'],
  ['{{x}}/{{y}}', 'https:', 'b.example', INVALID],
  ['https://{{x}}/pay', '', '', INVALID],
  ['https://a.example{{x}}', '@b.example', '', INVALID],
  ['https://a.example{{x}}', '.b.example', '', INVALID],
  ['https://a.example:8{{x}}', '1', '', INVALID],
  ['http://localhost{{x}}', '@b.example', '', INVALID],
  ['{{x}}{{y}}', 'https://a.example', '@b.example', INVALID],
  ['https://{{x}}.a.example/{{y}}', 'eu', 'a@b', 'https://eu.a.example/a@b'],
  ['https://{{x}}.a.example', 'b.example@eu', '', INVALID],
  ['https://{{x}}{{y}}.a.example/p', '', 'b.example@', INVALID],
  ['https://{{x}}:81/p', 'kim@a.example', '', 'https://kim@a.example:81/p'],
  ['https://eu.app{{x}}.a.example', '2', '', 'https://eu.app2.a.example'],
  ['https://www.example{{x}}/', '.de', '', 'https://www.example.de/'],
  ['https://a.example:{{x}}/', '8443', '', 'https://a.example:8443/'],
  ['https://{{x}}:{{y}}@a.example/', 'k@m', 'p@ss', 'https://k@m:p@ss@a.example/'],
  ['{{x}}//a.example/', 'https:', '', 'https://a.example/'],
  ['myapp://{{x}}/{{y}}', '', '7', 'myapp:///7'],
])('%s with %j and %j gives %s', (text, x, y, expected) => {
  expect(rendererOf(text)(x, y)).toBe(expected);
});

describe('whatever the values, the URL standard finds the written host', () => {
  const parts = ['/', '//', '\\', '@', ':', '.', '?', '#', ' ', '\t', '\n', '%2F', '%2e', '80', 'b.test', 'x', '。'];
  const value = fc.option(
    fc.array(fc.constantFrom(...parts), { maxLength: 4 }).map((each) => each.join('')),
    { nil: undefined },
  );
  const cases = [
    ['https://a.example{{x}}{{y}}', /^a\.example$/],
    ['https://a.example{{x}}/{{y}}', /^a\.example$/],
    ['https://a.example:8443{{x}}{{y}}', /^a\.example:8443$/],
    ['//a.example{{x | encoded}}{{y}}', /^a\.example$/],
    ['https://{{x}}{{y}}.a.example/p', /\.a\.example$/],
    ['https://app{{x}}.a.example{{y}}', /^app.*\.a\.example$/],
    ['https://{{x}}@a.example/{{y}}', /^a\.example$/],
    ['/{{x}}/{{y}}', /^base\.example$/],
    ['/{{x}}{{y | encoded}}/p', /^base\.example$/],
  ];
  it.each(cases)('%s', (text, host) => {
    for (const type of [t.string(), t.url()]) {
      const render = rendererOf(text, { type });
      const holds = (x, y) => {
        const url = render(x, y);
        if (url === INVALID || !URL.canParse(url, 'https://base.example')) return;
        const found = new URL(url, 'https://base.example');
        expect(found.host).toMatch(host);
        if (!/\/\/{{/.test(text)) expect(found.username + found.password).toBe('');
      };
      fc.assert(fc.property(value, value, holds), { seed: 15, numRuns: 1500 });
    }
  });
});

describe('in HTML', () => {
  const PNG = 'data:image/png;base64,iVBOR+/w=';
  it.each([
    ['<img src="{{x}}">', PNG, `<img src="${PNG}">`],
    ['<td background="{{x}}">', PNG, `<td background="${PNG}">`],
    ['<p style="background:url({{x}})">', PNG, `<p style="background:url(${PNG})">`],
    ['<a href="{{x}}">', PNG, `<a href="${INVALID}">`],
    ['<embed src="{{x}}">', PNG, `<embed src="${INVALID}">`],
    ['<img src="{{x}}">', 'data:image/svg+xml,a', `<img src="${INVALID}">`],
    [
      '<p style="background:url(//a.example{{x}})">',
      '/a(1).png',
      '<p style="background:url(//a.example/a%281%29.png)">',
    ],
    ['<p style="font-family:{{x}}">', '"Segoe UI", Arial', '<p style="font-family:&quot;Segoe UI&quot;, Arial">'],
    ['<style>p{font-family:{{x}} }</style>', "'Segoe UI',Arial", "<style>p{font-family:'Segoe UI',Arial }</style>"],
    ['<p style="font-family:{{x}}">', "'Segoe UI", '<p style="font-family:inherit">'],
    ['<p style="font-family:{{x}}">', "'a;color:red'", '<p style="font-family:inherit">'],
  ])('%s with %s', (text, x, expected) => {
    expect(compile(text, { encoding: 'html' })({ x })).toBe(expected);
    expect(rendererOf(text, { body: field.html() })(x)).toBe(expected);
  });

  it('keeps a given list of schemes exact', () => {
    const adjust = (builder) => builder.setAllowedUrlSchemes(['https']);
    const render = rendererOf('<img src="{{x}}"><a href="{{y}}">', { body: field.html(), adjust });
    expect(render(PNG, 'webcal://a.example')).toBe(`<img src="${INVALID}"><a href="${INVALID}">`);
  });
});

it('lets an installed function named encoded win', () => {
  const own = { args: [t.string()], returns: t.string(), call: (text) => `${text}/` };
  expect(rendererOf('/?q={{x | encoded}}', { adjust: (each) => each.installFunction('encoded', own) })('a')).toBe(
    '/?q=a%2F',
  );
});

it.each([
  ['https://a.example/?q={{x}},{{y}}', 'https://a.example/?q=1234.5,0.0000001'],
  ['a.example/pay/{{x}} für {{x}}', 'a.example/pay/1234.5 für 1.234,5'],
  ['https://a.example/{{#x}}?n={{x}}{{/x}}', 'https://a.example/?n=1234.5'],
  ['(https://a.example){{x}}', '(https://a.example)1.234,5'],
  ['https://a.example、計{{x}}', 'https://a.example、計1.234,5'],
  ['km/h:{{x}}', 'km/h:1.234,5'],
])('prints a number as plain digits only within a link: %s', (text, expected) => {
  for (const body of [field.plaintext(), field.sms()])
    expect(rendererOf(text, { type: t.number(), body, locale: 'de' })(1234.5, 1e-7)).toBe(expected);
});

describe.each([
  ['{{x}}', t.string()],
  ['{{x}}', t.url()],
  ['{{{x}}}', t.string()],
  ['{{encoded(x)}}', t.string()],
  ['{{urlencode(x)}}', t.string()],
])('a subdomain given by %s (%#)', (tag, type) => {
  const parts = ['', '/', '//', '\\', '@', ':', '.', '?', '#', ' ', '\t', '%2F', '%40', 'b.test', 'https://', '／'];
  const values = parts.flatMap((a) => parts.flatMap((b) => parts.map((c) => a + b + c)));

  it.each(['', '/p', ':81?q'])('stays within its domain and gains no user name, before "%s"', (tail) => {
    const render = rendererOf(`https://${tag}.a.example${tail}`, { type });
    const links = values.map((value) => render(value)).filter((link) => link !== INVALID && URL.canParse(link));
    const strays = links.filter((link) => {
      const { hostname, username, password } = new URL(link);
      return !hostname.endsWith('.a.example') || username !== '' || password !== '';
    });
    expect(links).toContain(`https://b.test.a.example${tail}`);
    expect(strays).toEqual([]);
  });
});
