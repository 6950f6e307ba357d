import { BarbershopBuilder, compile, defineDocument, field, t } from '@barbershop/core';
import { expect, it } from 'vitest';
import { syntax } from './handlebars.js';

const Note = defineDocument('note', { text: field.plaintext() });
const source = { name: t.string(), n: t.integer(), items: t.list(t.object({ price: t.money() })) };
const data = { name: 'Ada', n: 1, items: [{ price: { value: '5.00', currency: 'USD' } }] };
const builderOf = (text) =>
  new BarbershopBuilder()
    .installDocument(Note)
    .installSyntax(syntax)
    .installTheme({ name: 'plain', partials: { row: '{{label}} {{cost.casual}}' } })
    .installFunction('brand', { args: [], returns: t.string(), call: () => 'Acme' })
    .installFunction('wrap', {
      args: [t.string(), t.object({ mark: t.optional(t.string()), times: t.optional(t.number()) })],
      returns: t.string(),
      call: (inner, { mark = '*', times = 1 }) => mark.repeat(times) + inner,
    })
    .installTemplateRecords([
      { token: 'note', locale: 'en-US', version: 1, targets: ['note'], fields: { text }, syntax: 'handlebars', source },
    ]);

it.each([
  ['{{brand}} {{wrap name}} {{wrap (uppercase name) times=2 mark="-"}}', 'Acme *Ada --ADA'],
  ['{{#if (gt n 0)}}{{items.[0].price.casual}}{{/if}}{{default null "!"}}', '$5!'],
  ['{{#n.[=0]}}none{{/n.[=0]}} {{#n.one}}one{{/n.one}} {{#n.other}}many{{/n.other}}', 'one'],
  ['{{#each items}}{{> row label=../name cost=price}}{{/each}}', 'Ada $5'],
])('renders %s', (text, expected) => {
  expect(builderOf(text).build().getBarber('note', Note).render(data, 'en-US').text).toBe(expected);
});

it('lets a partial pass arguments to itself', () => {
  const partials = { tree: '{{node.id}}{{#each node.kids}}({{> tree node=this}}{{@root.end}}){{/each}}' };
  const top = { id: 1, kids: [{ id: 2, kids: [{ id: 3 }] }] };
  expect(compile('{{> tree node=top}}', { syntax, partials })({ top, end: '.' })).toBe('1(2(3.).)');
});

it.each([
  ['{{#each items}}{{name}}{{/each}}', 'unknown-variable', '../name', 18],
  ['{{wrap name mrak="-"}}', 'type-mismatch', 'did you mean', 13],
  ['{{wrap [name] mark=2}}', 'type-mismatch', 'found an integer', 15],
  ['{{#each name}}x{{/each}}', 'type-mismatch', 'to loop over', 1],
  ['{{#bold n}}x{{/bold}}', 'unknown-function', '"bold"', 4],
  ['{{#wrap name}}x{{/wrap}}', 'type-mismatch', 'must return a boolean', 4],
  ['{{#brand}}x{{/brand}}', 'type-mismatch', 'must return a boolean', 4],
  ['{{* mark}}', 'syntax', 'Decorators', 1],
  ['{{#*mark}}x{{/mark}}', 'syntax', 'Decorators', 5],
  ['{{#*inline name}}x{{/inline}}', 'syntax', 'in quotes', 1],
  ['{{#> rwo}}x{{/rwo}}', 'unknown-partial', 'did you mean "row"', 1],
  ['{{#> row}}x{{else}}y{{/row}}', 'syntax', 'cannot have an "else"', 12],
  ['{{> @partial-block}}', 'unknown-partial', 'as a block', 1],
  ['{{> (brand)}}', 'syntax', 'Dynamic partials', 5],
  ['{{{{raw}}}}x{{{{/raw}}}}', 'syntax', 'Raw blocks', 1],
  ['{{lookup this name}}', 'type-mismatch', 'fields of one type', 10],
  ['{{lookup name n}}', 'type-mismatch', 'a list or an object', 10],
  ['{{#if n}}{{/each}}', 'syntax', 'Expected {{/if}}', 10],
  ['a {{name', 'syntax', 'end in }}', 3],
  ['{{#if n}}'.repeat(65), 'limit', '64 deep', 577],
  [`{{${'a'.repeat(1001)}}}`, 'limit', '1,000 characters', 3],
  [Array.from({ length: 5001 }, (_, n) => `{{[${1e4 + n}]}}`).join(''), 'limit', '5,000 different tags', 55_001],
])('refuses case %#', (text, code, words, column) => {
  const [problem] = builderOf(text)
    .check()
    .filter(({ severity }) => severity === 'error');
  expect(problem).toMatchObject({ code, line: 1, column });
  expect(`${problem.message} ${problem.hint}`).toContain(words);
});
