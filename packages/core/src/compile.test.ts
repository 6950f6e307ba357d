import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import Mustache from 'mustache';
import { describe, expect, it, vi } from 'vitest';
import { describeShared } from '../../../test/shared-inputs.js';
import { compile } from './index.js';

describeShared('the Mustache specification', 'public/mustache-spec', (folder) => {
  const cases = readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .flatMap((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')).tests.map((test) => ({ file, ...test })));

  it('has 136 cases in its six required modules', () => {
    expect(cases).toHaveLength(136);
  });

  it.each(cases)('$file: $name', ({ template, partials, data, expected }) => {
    expect(compile(template, { partials })(data)).toBe(expected);
  });
});

describe('compile', () => {
  it('escapes exactly five characters, wherever the tag stands', () => {
    const escaped = '&amp;&lt;&gt;&quot;&#39;/=`';
    expect(compile('{{x}}<a href={{x}}>')({ x: '&<>"\'/=`' })).toBe(`${escaped}<a href=${escaped}>`);
  });

  it.each([
    ['plaintext', '{{x}}', 'a & b\nc'],
    ['header', '{{x}}', 'a & b c'],
    ['url', '/find?q={{x}}', '/find?q=a%20%26%20b%0Ac'],
    ['html', '<a href="/find?q={{x}}">{{x}}</a>', '<a href="/find?q=a%20%26%20b%0Ac">a &amp; b\nc</a>'],
  ])('takes the encoding %s', (encoding, source, expected) => {
    expect(compile(source, { encoding })({ x: 'a & b\nc' })).toBe(expected);
  });

  it('formats for the locale that it is given', () => {
    expect(compile('{{@locale}} {{n}} {{n.formatted}}', { locale: 'de-DE' })({ n: 1234.5 })).toBe(
      'de-DE 1234.5 1.234,5',
    );
  });

  it.each([[undefined], [null], [{}]])('prints what is missing from %j as empty', (data) => {
    expect(compile('[{{a}}{{a.b.c}}{{>nowhere}}]')(data)).toBe('[]');
  });

  it('keeps nothing from one render to the next', () => {
    const render = compile('{{#xs}}{{@index}}{{name}}{{/xs}}');
    expect(render({ name: 'a', xs: [{}, {}] })).toBe('0a1a');
    expect(render({ xs: [{}] })).toBe('0');
  });

  it('throws a syntax error before it is given data', () => {
    expect(() => compile('{{#a}}')).toThrow(expect.objectContaining({ name: 'BarberError', code: 'syntax' }));
  });

  it.each(['constructor', 'constructor.name', '__proto__', 'toString', 'xs.map', 'text.constructor.name', 'inherited'])(
    'reaches own properties only, and so not %s',
    (name) => {
      const data = Object.assign(Object.create({ inherited: 'no' }), { xs: [1], text: 'a' });
      expect(compile(`[{{${name}}}{{#${name}}}reached{{/${name}}}{{>constructor}}]`, { partials: {} })(data)).toBe(
        '[]',
      );
    },
  );

  it('calls nothing in the data', () => {
    const call = vi.fn(() => 'called');
    const data = { call, xs: [call], object: { toString: call, valueOf: call, toJSON: call } };
    expect(compile('[{{call}}{{#call}}x{{/call}}{{#xs}}{{.}}{{/xs}}{{object}}]')(data)).toBe('[]');
    expect(call).not.toHaveBeenCalled();
  });

  it.each([
    ['{{>a}} {{>b}}\nc', 'A B\nc'],
    ['  {{#yes}}{{>a}}{{/yes}}\nc', '  A\nc'],
    ['  {{>a}}  \nc', '  Ac'],
  ])('drops white space around a partial only where it is alone on its line: %j', (source, expected) => {
    expect(compile(source, { partials: { a: 'A', b: 'B' } })({ yes: true })).toBe(expected);
  });

  it('follows data of any shape with a partial that includes itself', () => {
    const render = compile('{{>node}}', { partials: { node: '{{name}}({{#children}}{{>node}}{{/children}})' } });
    const leaf = (name) => ({ name, children: [] });
    expect(render({ name: 'a', children: [{ name: 'b', children: [leaf('c')] }, leaf('d')] })).toBe('a(b(c())d())');
  });

  it.each(['{{>self}}', '{{#again}}{{>self}}{{/again}}'])('stops the endless partial %s at a limit', (self) => {
    expect(() => compile('{{>self}}', { partials: { self } })({ again: true })).toThrow(
      expect.objectContaining({ code: 'limit' }),
    );
  });

  it('agrees with mustache.js on generated templates', () => {
    const piece = fc.constantFrom(
      ...['x', ' ', '\t', '\n', '\r\n', '\n\n', 'a b', '{{! note }}', '{{!\n}}', '{{={{ }}=}}'],
      ...['{{name}}', '{{{name}}}', '{{& name }}', '{{user.name}}', '{{missing}}'],
    );
    const { block } = fc.letrec((tie) => ({
      block: fc.array(fc.oneof({ maxDepth: 3 }, piece, piece, tie('section')), { maxLength: 6 }).map((p) => p.join('')),
      section: fc
        .tuple(fc.constantFrom('#', '^'), fc.constantFrom('yes', 'no', 'user', 'rows', 'none', 'missing'), tie('block'))
        .map(([sigil, name, body]) => `{{${sigil}${name}}}${body}{{/${name}}}`),
    }));
    const data = { name: '<A>', yes: true, no: false, user: { name: 'B&' }, rows: [{ name: 'C' }, {}], none: [] };
    fc.assert(
      fc.property(block, (source) => {
        expect(compile(source)(data)).toBe(new Mustache.Writer().render(source, data));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
