import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, compile, defineDocument, field, t } from '../index.js';

const span = { start: 0, end: 1 };
const nodesOf = (nodes) => nodes.map((node) => (typeof node === 'string' ? { kind: 'text', text: node, span } : node));
const name = (path, from) => ({ kind: 'name', path: path ? path.split('.') : [], from, span });
const print = (path, from, more) => ({ kind: 'output', value: name(path, from), raw: false, span, ...more });
const section = (path, more, body, otherwise = []) => ({
  kind: 'section',
  value: name(path),
  body: nodesOf(body),
  otherwise: nodesOf(otherwise),
  span,
  ...more,
});
const each = (path, body, more) => section(path, { mode: 'each', ...more }, body, ['none']);
const enter = (path, body, more) => section(path, { mode: 'with', ...more }, body, ['none']);
const root = { kind: 'root' };
const scope = (up) => ({ kind: 'scope', up });
const loop = (up) => ({ kind: 'loop', up });
const alias = (name) => ({ kind: 'alias', name });

const person = t.object({ name: t.string(), city: t.string() });
const source = {
  name: t.string(),
  zero: t.integer(),
  tags: t.list(t.string()),
  empty: t.list(t.string()),
  owner: person,
  guests: t.list(person),
};
const data = {
  name: 'Shop',
  zero: 0,
  tags: ['a', 'b'],
  empty: [],
  owner: { name: 'Ada', city: 'Bath' },
  guests: [
    { name: 'Bo', city: 'York' },
    { name: 'Cy', city: 'Hull' },
  ],
};

const Note = defineDocument('note', { text: field.plaintext() });
const syntaxOf = (node) => ({
  name: 'tree',
  parse: (text) => (text === 'row' ? [print('name'), print('n', scope(0))] : [node]),
});
const partials = { row: 'row' };
const builderOf = (node) =>
  new BarbershopBuilder()
    .installDocument(Note)
    .installSyntax(syntaxOf(node))
    .installTheme({ name: 'plain', partials })
    .installTemplateRecords([
      { token: 'note', locale: 'en-US', version: 1, targets: ['note'], fields: { text: '?' }, syntax: 'tree', source },
    ]);

describe.each([
  ['typed', (node) => builderOf(node).build().getBarber('note', Note).render(data, 'en-US').text],
  ['untyped', (node) => compile('?', { syntax: syntaxOf(node), partials })(data)],
])('in %s data', (_, render) => {
  it.each([
    ['`if` does not loop', section('tags', { mode: 'if' }, ['x']), 'x'],
    ['`if` keeps the scope', section('owner', { mode: 'if' }, [print('name')]), 'Shop'],
    ['`with` enters a list', enter('tags', [print('length', scope(0)), print('1', scope(0))]), '2b'],
    ['`each` goes through fields', each('owner', [print('@key', loop(0)), '=', print(''), ';']), 'name=Ada;city=Bath;'],
    ['`each` of nothing is the other branch', each('empty', ['x']), 'none'],
    ['zero is falsy', enter('zero', [print('')]), 'none'],
    ['zero may count as truthy', enter('zero', [print('')], { truthy: [0] }), '0'],
    ['a separator parts rounds', section('tags', { separator: '/' }, [print('')]), 'a/b'],
    ['a separator parts empty rounds', section('tags', { separator: '/' }, []), '/'],
    ['a separator parts fields', each('owner', [print('')], { separator: '/' }), 'Ada/Bath'],
    ['a separator is unused without a loop', each('tags', [section('owner', { separator: '/' }, ['x'])]), 'xx'],
    ['a separator joins a printed list', print('tags', undefined, { separator: '+' }), 'a+b'],
    ['a separator leaves other values alone', print('name', undefined, { separator: '+' }), 'Shop'],
    [
      'aliases outlast inner loops',
      each('guests', [each('tags', [print('', alias('at')), print('name', alias('guest'))])], {
        aliases: ['guest', 'at'],
      }),
      '0Bo0Bo1Cy1Cy',
    ],
    ['the root is reached past a nearer name', enter('owner', [print('name', root)]), 'Shop'],
    ['scopes are counted outwards', enter('owner', [each('guests', [print('name', scope(1))])]), 'AdaAda'],
    ['a value entered twice counts once', enter('owner', [enter('owner', [print('name', scope(1))])]), 'Shop'],
    ['loops are counted outwards', each('guests', [each('tags', [print('@index', loop(1))])]), '0011'],
    [
      'a partial takes a context, arguments and an indent',
      {
        kind: 'partial',
        name: 'row',
        context: name('owner'),
        named: [{ name: 'n', value: name('zero'), span }],
        indent: '  ',
        span,
      },
      '  Ada0',
    ],
  ])('%s', (_, node, expected) => expect(render(node)).toBe(expected));
});

it.each([
  ['a name of an outer scope', enter('owner', [print('zero', scope(0))]), 'unknown-variable'],
  ['a scope past the outermost', print('name', scope(1)), 'unknown-variable'],
  ['a loop past the outermost', each('tags', [print('@index', loop(1))]), 'unknown-variable'],
  ['an alias that no section gives', print('', alias('guest')), 'unknown-variable'],
  ['a loop over a text', each('name', ['x']), 'type-mismatch'],
  ['joined objects', print('guests', undefined, { separator: ',' }), 'type-mismatch'],
])('reports %s', (_, node, code) => {
  const problems = builderOf(node).check();
  expect(problems.filter(({ severity }) => severity === 'error')).toMatchObject([{ code }]);
});
