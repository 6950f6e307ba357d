import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from '../index.js';

const Page = defineDocument('page', { text: field.html() });

function render(definition, type, text, x?, name = 'f') {
  const source = defineDocumentData('value', { x: type });
  return new BarbershopBuilder()
    .installDocument(Page)
    .installFunction(name, definition)
    .installDocumentTemplate(defineDocumentTemplate({ source, targets: [Page], locale: 'en-US', fields: { text } }))
    .build()
    .getBarber('value', Page)
    .render({ x }, 'en-GB', { timeZone: 'Europe/London' }).text;
}

const giving = (returns, call) => ({ args: [t.string()], returns, call });
const taking = (...args) => ({ args, returns: t.string(), call: () => 'called' });
const named = t.object({ name: t.string() });

describe('an installed function', () => {
  const price = { value: '1.50', currency: 'USD' };
  it.each([
    [t.string(), t.enum(['a']), 'a', 'a'],
    [t.number(), t.integer(), 2n, 2],
    [t.money(), t.money(), price, price],
    [t.money(), t.unknown(), price, price],
    [t.instant(), t.instant(), '1970-01-01T00:00:00Z', new Date(0)],
    [t.instant(), t.dateTime(), '1970-01-01T01:00:00+01:00', new Date(0)],
    [t.date(), t.date(), '2024-02-29', '2024-02-29'],
    [t.duration(), t.duration(), 'PT1H', 'PT1H'],
    [t.optional(t.string()), t.optional(t.string()), null, undefined],
    [t.list(named), t.list(t.object({ id: t.integer(), name: t.string() })), [{ id: 1, name: 'a' }], [{ name: 'a' }]],
    [t.unknown(), named, { name: 'a', undeclared: 1 }, { name: 'a' }],
  ])('gets its argument as declared, then the context: case %#', (parameter, type, x, expected) => {
    const calls: unknown[] = [];
    const call = (...args) => String(calls.push(args));
    render({ args: [parameter, t.optional(t.integer())], returns: t.string(), call }, type, '{{x | f}}', x);
    expect(calls).toEqual([[expected, undefined, { locale: 'en-GB', timeZone: 'Europe/London' }]]);
  });

  it('is not called without a required value', () => {
    expect(render(taking(t.string()), t.optional(t.string()), '{{x | f | default("none")}}')).toBe('none');
  });

  it.each(['trim', 'to-upper', 'नाम'])('may be named %s', (name) => {
    expect(render(taking(t.string()), t.string(), `{{x | ${name}}}`, 'a', name)).toBe('called');
  });

  const pair = t.object({ a: t.integer(), b: t.integer() });
  it.each([
    [t.string(), '<b>', '{{f(x)}}', '&lt;b&gt;'],
    [t.html(), '<b>a</b>', '{{f(x)}}', '<b>a</b>'],
    [t.url(), 'javascript:void(0)', '<a href="{{f(x)}}">', '<a href="about:invalid">'],
    [t.money(), price, '{{f(x).decimal}}', '1.50'],
    [t.optional(t.string()), null, '{{^f(x)}}none{{/f(x)}}', 'none'],
    [t.list(named), [{ name: 'a' }, { name: 'b' }], '{{#f(x)}}{{@index}}{{name}}{{/f(x)}}', '0a1b'],
    [pair, { a: 1, b: 0 }, '{{#f(x).a}}a{{/f(x).a}}{{^f(x).b}}!b{{/f(x).b}}', 'a!b'],
    [pair, { a: 1, b: 2 }, '{{#f(x).a.one}}a{{/f(x).a.one}} {{#f(x).b.other}}b{{/f(x).b.other}}', 'a b'],
  ])('gives a value like any other: case %#', (returns, result, text, expected) => {
    expect(
      render(
        giving(returns, () => result),
        t.string(),
        text,
        'a',
      ),
    ).toBe(expected);
  });

  it.each([
    [taking(), t.string(), 'takes 0 arguments, found 1'],
    [taking(t.string(), t.string()), t.string(), 'takes 2 arguments, found 1'],
    [taking(t.integer()), t.number(), 'takes an integer as argument 1, found a number'],
    [taking(t.html()), t.string(), 'as argument 1, found a string'],
    [taking(t.enum(['a'])), t.enum(['a', 'b']), 'further member "b"'],
    [taking(named), t.object({ id: t.integer() }), 'found one without "name"'],
    [taking(named), t.object({ name: t.optional(t.string()) }), 'at "name", found one that may be absent'],
    [taking(t.list(named)), t.list(t.object({ name: t.integer() })), 'at "[].name", found an integer'],
    [taking('string'), t.string(), 'has a bad type'],
    [{ args: [t.string()], call: () => '' }, t.string(), 'has a bad type'],
    [() => '', t.string(), 'needs { args, returns, call }'],
  ])('is checked at build: case %#', (definition, type, message) => {
    expect(() => render(definition, type, '{{f(x)}}')).toThrow(message);
  });

  it.each([
    [() => 5, 'invalid-data', 'is not as declared'],
    [() => undefined, 'invalid-data', 'is not as declared'],
    [() => JSON.parse('{'), 'invalid-data', 'The function "f" threw an error'],
    [() => Promise.reject(new Error('late')), 'invalid-definition', 'found a promise'],
  ])('fails the render when it misbehaves: case %#', (call, code, message) => {
    expect(() => render(giving(t.string(), call), t.string(), '{{f(x)}}', 'a')).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
  });
});
