import { compile, field, SafeString, t } from '@barbershop/core';
import Handlebars from 'handlebars';
import { describe, expect, it } from 'vitest';
import { typed } from '../../test/typed.js';
import { syntax } from '../handlebars.js';

const maybe = t.optional(t.string());
const source = { a: t.string(), o: maybe, list: t.list(t.string()) };
const data = { a: 'x', list: ['x', 'y'] };

describe('a block helper that decides', () => {
  const functions = {
    same: { args: [maybe, t.string()], returns: t.boolean(), call: (a, b) => a === b },
    differs: { args: [maybe, t.string()], returns: t.boolean(), call: (a, b) => a !== b },
    missing: { args: [t.optional(t.unknown())], returns: t.boolean(), call: (a) => a === undefined },
    live: { args: [], returns: t.boolean(), call: () => true },
    bold: { args: [], returns: t.string(), call: () => 'b' },
  };
  const helpers = Object.fromEntries(
    Object.entries(functions).map(([name, { call }]) => [
      name,
      function (...args) {
        const { fn, inverse } = args.pop();
        return fn ? (call(...args) ? fn(this) : inverse(this)) : call(...args);
      },
    ]),
  );

  it.each([
    '{{#same a "x"}}yes {{a}}{{else}}no{{/same}}',
    '{{#same a "y"}}1{{else same a "z"}}2{{else same a "x"}}3{{else}}4{{/same}}',
    '{{#if o}}1{{else differs o "x"}}2{{/if}}',
    '{{^same a "y"}}not{{else}}is{{/same}}',
    '{{#unless (same o "x")}}absent{{/unless}}{{#missing o}}!{{/missing}}',
    '{{#each list}}{{#same this ../a}}{{@index}}{{../a}}{{else}}{{this}}{{/same}}{{/each}}',
    '{{#live}}\n{{a}}\n{{else}}\ntest\n{{/live}}\n{{^live}}test{{/live}}',
  ])('renders %j as Handlebars does', (text) => {
    const expected = Handlebars.compile(text)(data, { helpers });
    expect(compile(text, { syntax, functions })(data)).toBe(expected);
    expect(typed(text, source, { functions })(data)).toBe(expected);
  });

  it('may be a built-in', () => {
    expect(compile('{{#eq a "x"}}1{{else}}2{{/eq}}', { syntax })(data)).toBe('1');
  });

  it.each([
    ['{{#bold}}x{{/bold}}', 'must return a boolean'],
    ['{{#same}}x{{/same}}', 'takes 2 arguments'],
    ['{{#first list}}x{{/first}}', 'must return a boolean'],
    ['{{#other a}}x{{/other}}', 'Unknown function "other"'],
    ['{{#same a "x" as |b|}}x{{/same}}', 'block parameter'],
  ])('refuses %s in compile', (text, words) => {
    expect(() => compile(text, { syntax, functions })).toThrow(words);
  });

  it('leaves a declared object of its name alone', () => {
    const render = typed('{{#live}}{{a}}{{/live}}', { live: t.object({ a: t.string() }) }, { functions });
    expect(render({ live: data })).toBe('x');
  });
});

it.each([
  [{ f: () => 1 }, 'needs { args, returns, call }'],
  [[], 'an object of functions'],
])('refuses %j as the functions of compile', (functions, words) => {
  expect(() => compile('', { functions })).toThrow(words);
});

describe.each([SafeString, Handlebars.SafeString])('a SafeString', (Safe) => {
  const functions = {
    safe: { args: [t.string()], returns: t.string(), call: (text) => (text === '<' ? text : new Safe(text)) },
    markup: { args: [t.string()], returns: t.html(), call: (text) => new Safe(text) },
    any: { args: [t.string()], returns: t.unknown(), call: (text) => new Safe(text) },
  };

  it.each([
    ['<p>{{safe a}}{{markup a}}{{any a}}</p>', '<br>', '<p><br><br><br></p>'],
    ['<p>{{safe a}}</p>', '<', '<p>&lt;</p>'],
    ['<p title="{{safe a}}">', '"><b>&amp;&nbsp;&', '<p title="&quot;&gt;&lt;b&gt;&amp;&nbsp;&amp;">'],
    ['<title>{{safe a}}</title>', '</title>', '<title>&lt;/title&gt;</title>'],
    ['<!-- {{safe a}} -->', '-->', '<!-- --&gt; -->'],
    ['<a href="{{safe a}}">', 'https://a.example/?b=1&amp;c=2', '<a href="https://a.example/?b=1&amp;c=2">'],
  ])('prints in %s', (text, a, expected) => {
    expect(typed(text, source, { functions })({ a })).toBe(expected);
    expect(compile(text, { syntax, functions })({ a })).toBe(expected);
  });

  it.each([
    [field.html(), '<a href="{{safe a}}">', 'javascript:go()', '<a href="about:invalid">'],
    [field.html(), '<a href="/?q={{safe a}}">', '"&b', '<a href="/?q=%22%26b">'],
    [field.header(), '{{safe a}}', 'a\r\nBcc: b', 'a Bcc: b'],
    [field.sms(), '{{safe a}}', "Tom & O'Neil", "Tom & O'Neil"],
    [field.json(), '"{{safe a}}"', '"', '"\\""'],
  ])('is any other text in case %#', (encoding, text, a, expected) => {
    expect(typed(text, source, { functions, encoding })({ a })).toBe(expected);
  });

  it('declared as HTML stays out of an attribute', () => {
    expect(() => compile('<p title="{{markup a}}">', { syntax, functions })).toThrow('unsafe-context');
  });
});

describe('an argument that a caller leaves out', () => {
  const partials = {
    link: '{{#if url}}<a href="{{url}}">{{label}}</a>{{else}}{{a}}{{/if}}',
    tone: '{{default color "red"}}{{#eq size "big"}}!{{/eq}}{{#each extras}}{{name}}{{/each}}',
    outer: '{{> link url=target label="go"}}',
    bare: '{{label}}',
    passes: '{{> bare label=label}}',
    slip: '{{#if colour}}x{{/if}}',
    row: '{{#if o}}x{{/if}}',
  };

  it.each([
    ['{{> link}} {{> link url="/a" label="A"}}', 'x <a href="/a">A</a>'],
    ['{{> tone}} {{> tone color="blue" size="big"}}', 'red blue!'],
    ['{{> outer}} {{> outer target="/b"}}', 'x <a href="/b">go</a>'],
  ])('is absent in %s', (text, expected) => {
    expect(typed(text, source, { partials })(data)).toBe(expected);
  });

  it.each([
    '{{> bare}}',
    '{{> passes}}',
    '{{#each list}}{{> row}}{{/each}}',
    '{{> link url="/a"}}',
    '{{> slip color="red"}}',
    '{{#if url}}x{{/if}}',
  ])('is still an error in %s', (text) => expect(() => typed(text, source, { partials })).toThrow('Unknown variable'));
});
