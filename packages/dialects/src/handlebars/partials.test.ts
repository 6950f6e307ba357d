import { compile, t } from '@barbershop/core';
import Handlebars from 'handlebars';
import { describe, expect, it } from 'vitest';
import { typed } from '../../test/typed.js';
import { syntax } from '../handlebars.js';

const person = t.object({ name: t.string(), age: t.integer() });
const source = {
  name: t.string(),
  role: t.enum(['boss', 'aide']),
  key: t.string(),
  people: t.list(person),
  notes: t.list(t.string()),
  staff: t.object({ aide: person, boss: person }),
  labels: t.object({ boss: t.string(), aide: t.optional(t.string()) }),
};
const [ada, bo] = [
  { name: 'Ada', age: 36 },
  { name: 'Bo', age: 7 },
];
const data = {
  name: 'Top',
  role: 'boss',
  key: 'aide',
  people: [ada, bo],
  notes: ['first'],
  staff: { aide: bo, boss: ada },
  labels: { boss: 'Chief' },
};
const partials = {
  base: '<h1>{{#if title}}{{title}}{{else}}{{name}}{{/if}}</h1>\n{{#> head}}\nno head\n{{/head}}\n  {{> @partial-block}}\n',
  page: '{{#> base title="Page"}}<main>{{> @partial-block}}</main>{{/base}}',
  rows: '{{#each people as |one|}}{{> @partial-block}}{{/each}}',
  boss: '{{> @partial-block staff.boss}}',
  through: '{{> boss}}',
  slotted: '<p>{{> content}}</p>{{> sign}}',
  sign: 'from {{name}}',
};

it.each([
  '{{#> base}}\n  a\n  b\n{{/base}}\nend',
  '{{#> page}}{{#> page}}{{title}} {{name}}{{/page}}{{/page}}',
  '{{#> base}}\n{{#*inline "head"}}\n<i>{{name}}</i>\n{{/inline}}\nbody\n{{/base}}',
  '{{#> page}}{{#*inline "head"}}deep{{/inline}}x{{/page}}',
  '{{#> rows}}{{@index}} {{name}} {{../name}};{{/rows}}',
  '{{#each notes as |one|}}{{#> rows @root}}{{one}} {{name}} {{../this}};{{/rows}}{{/each}}',
  '{{#> through}}{{name}} {{age}} {{../key}}{{/through}}',
  '{{#> nowhere staff.aide greeting="Hi"}}{{greeting}} {{name}} {{../name}}{{/nowhere}}',
  '{{#> slotted}}{{#*inline "content"}}{{name}}{{/inline}}{{#*inline "sign"}}{{> sign}}!{{/inline}}{{/slotted}}',
  '{{> row staff.boss}}{{#*inline "row"}}{{name}}{{#if mark}}{{mark}}{{/if}}{{/inline}}{{#each people}}{{> row mark="*"}}{{/each}}',
  '{{#if name}}{{#*inline "sign"}}own{{/inline}}{{> sign}}{{/if}} {{> sign}}',
  '{{#*inline "box"}}[{{> @partial-block}}]{{/inline}}{{#> box}}{{#> box}}{{name}}{{/box}}{{/box}}',
  '{{#> "page"}}x{{/"page"}}',
  '{{lookup labels role}} {{lookup labels key}} {{lookup labels "boss"}} {{lookup labels name}}',
  '{{#each people}}{{lookup ../notes @index}};{{/each}}',
  '{{staff.boss.age}} {{#with (lookup staff role)}}{{name}} {{age}}{{/with}} {{lookup (lookup staff key) "name"}}',
  '{{#each staff}}{{lookup ../labels @key}};{{/each}}',
])('renders %j as Handlebars does', (text) => {
  const expected = Handlebars.compile(text)(data, { partials });
  expect(compile(text, { syntax, partials })(data)).toBe(expected);
  expect(typed(text, source, { partials })(data)).toBe(expected);
});

it('lets an inline partial follow a tree', () => {
  const text = '{{#*inline "node"}}{{id}}{{#each kids}}({{> node}}){{/each}}{{/inline}}{{> node}}';
  expect(compile(text, { syntax })({ id: 1, kids: [{ id: 2, kids: [{ id: 3 }] }] })).toBe('1(2(3))');
});

it("gives a component a block, which sees the caller's names", () => {
  const components = { link: { args: { name: t.url() }, text: '<a href="{{name}}">{{>content}}</a>' } };
  const render = typed('{{#each people}}{{#> link name="/a"}}{{name}} {{../name}}{{/link}}{{/each}}', source, {
    components,
  });
  expect(render(data)).toBe('<a href="/a">Ada Top</a><a href="/a">Bo Top</a>');
});

it('escapes a block for the place where it is rendered', () => {
  const render = typed('{{#> link}}{{key}}{{/link}}', source, {
    partials: { link: '<a href="{{> @partial-block}}">' },
  });
  expect(render({ key: 'javascript:go()' })).toBe('<a href="about:invalid">');
});

it.each([
  ['{{#> rows}}{{key}}{{/rows}}', 'write "../key"'],
  ['{{#> base}}{{nmae}}{{/base}}', 'did you mean "name"'],
  ['{{#*inline "a"}}{{> a}}{{/inline}}{{> a}}', 'nested at most'],
  ['{{#if name}}{{#*inline "own"}}x{{/inline}}{{/if}}{{> own}}', 'Unknown partial "own"'],
  ['{{lookup labels "bos"}}', 'did you mean "boss"'],
  ['{{lookup staff.boss role}}', '"boss", which is no field'],
])('refuses %s', (text, words) => {
  expect(() => typed(text, source, { partials })).toThrow(words);
});

it('reports inline partials that multiply past the limit', () => {
  const many = Array.from({ length: 1100 }, (_, n) => `{{#*inline "p${n}"}}{{/inline}}`).join('');
  const text = many + '{{#if a}}{{#*inline "q"}}{{/inline}}{{/if}}'.repeat(1100);
  expect(() => compile(text, { syntax })).toThrow('at most 1 MiB');
});

it('looks up own properties only', () => {
  expect(compile('{{lookup this a}}{{lookup list b}}', { syntax })({ a: 'constructor', list: [], b: 'map' })).toBe('');
});

describe('each', () => {
  const text = '{{#each all}}{{@index}}{{this}}{{#if @last}}.{{/if}}{{else}}none{{/each}}';
  function* letters() {
    yield* 'ab';
  }

  it.each([
    letters,
    () => ({ size: 2, [Symbol.iterator]: letters }),
    () => new Map([['k', 'v']]).values(),
    () => [].values(),
  ])('follows iterable %# as Handlebars does', (make) => {
    expect(compile(text, { syntax })({ all: make() })).toBe(Handlebars.compile(text)({ all: make() }));
  });

  it('gives a generator to every loop', () => {
    expect(compile(text + text, { syntax })({ all: letters() })).toBe('0a1b.0a1b.');
  });

  it('stops an endless one', () => {
    const all = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
    expect(() => compile(text, { syntax })({ all })).toThrow('limit');
  });
});
