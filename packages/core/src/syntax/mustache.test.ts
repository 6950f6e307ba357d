import { describe, expect, it } from 'vitest';
import { mustache } from './mustache.js';
import { ParseError, parse } from './parse.js';

const withoutSpans = (tree) => JSON.parse(JSON.stringify(tree, (key, value) => (key === 'span' ? undefined : value)));
const name = (...path) => ({ kind: 'name', path });
const literal = (value) => ({ kind: 'literal', value });
const call = (callee, ...args) => ({ kind: 'call', name: callee, args });

describe('the tree', () => {
  it('gives each node the span of its source', () => {
    const text = 'Hi 😀\n{{! note }}\n{{ a.b }}{{=<% %>=}}<%#c%>x<%/c%><%> d%>';
    const sources = mustache.parse(text).map(({ span }) => text.slice(span.start, span.end));
    expect(sources).toEqual(['Hi 😀\n', '{{ a.b }}', '<%#c%>', '<%> d%>']);
  });

  it('holds an inverted section as the other branch of a section', () => {
    expect(withoutSpans(mustache.parse('{{^a}}x{{/a}}'))).toEqual([
      { kind: 'section', value: name('a'), body: [], otherwise: [{ kind: 'text', text: 'x' }] },
    ]);
  });

  it.each([
    ['{{a}}', false],
    ['{{{a}}}', true],
    ['{{& a}}', true],
  ])('says whether %s is raw', (text, raw) => {
    expect(mustache.parse(text)).toMatchObject([{ kind: 'output', raw }]);
  });

  it.each([
    ['.', name()],
    ['a.b.c', name('a', 'b', 'c')],
    ['prénom-2', name('prénom-2')],
    ['n.=1.5', name('n', '=1.5')],
    ['a | f | g(2)', call('g', call('f', name('a')), literal(2))],
    ['g(f(a), -2.5, true)', call('g', call('f', name('a')), literal(-2.5), literal(true))],
    [`f("a|(,", 'it\\'s\\n')`, call('f', literal('a|(,'), literal("it's\n"))],
    ['first(xs).name', { kind: 'member', of: call('first', name('xs')), path: ['name'] }],
    ['"{{"', literal('{{')],
  ])('reads the expression %s', (content, expected) => {
    expect(withoutSpans(mustache.parse(`{{${content}}}`))[0].value).toEqual(expected);
  });
});

describe('a syntax error', () => {
  it.each([
    ['Hi {{name', 1, 4, 'never closed'],
    ['Hi {{name} and {{other}}', 1, 4, 'never closed'],
    ['Hi {{{name}}', 1, 4, 'never closed'],
    ['{{! note', 1, 1, 'never closed'],
    ['a\n  {{ }}', 2, 3, 'empty'],
    ['{{#}}{{/}}', 1, 1, 'empty'],
    ['a\r\n{{#items}}\nb', 2, 1, '"items" is never closed'],
    ['a {{/items}}', 1, 3, 'never opened'],
    ['{{#a}}{{#b}}\n{{/a}}{{/b}}', 2, 1, 'section "b", found the end of "a"'],
    ['{{a..b}}', 1, 3, 'dot with no name'],
    ['{{a.}}', 1, 3, 'dot with no name'],
    ['{{=<%=}}', 1, 1, 'two delimiters'],
    ['{{=<% %>=}}<%a', 1, 12, 'never closed'],
    ['{{a |}}', 1, 6, 'name of a function'],
    ['{{f(a}}', 1, 6, '"," or ")"'],
    ['{{f(a) b}}', 1, 8, 'end of the tag'],
    ['{{f("a)}}', 1, 5, 'matching quotes'],
    ['{{a\0}}', 1, 1, 'NUL'],
  ])('in %j is at %i:%i', (text, line, column, message) => {
    expect(parse(mustache, text).diagnostics).toMatchObject([
      { code: 'syntax', line, column, message: expect.stringContaining(message) },
    ]);
  });

  it.each([
    ['{{#items}}', 'close it with {{/items}}'],
    ['{{{a}}', 'close it with }}}'],
    ['{{#each items}}x{{/each}}', 'Handlebars'],
  ])('in %j says how to mend it', (text, hint) => {
    expect(parse(mustache, text).hint).toContain(hint);
  });

  it("stands for whatever another syntax's parser throws", () => {
    const broken = {
      name: 'broken',
      parse() {
        throw new Error('No good');
      },
    };
    expect(parse(broken, 'x')).toMatchObject({ code: 'syntax', problem: 'No good' });
  });
});

describe('limits', () => {
  it.each([
    ['a tag', 1000, (size) => `{{${'a'.repeat(size)}}}`],
    ['nesting', 64, (size) => '{{#a}}'.repeat(size) + '{{/a}}'.repeat(size)],
    ['a text, in bytes', 512 * 1024, (size) => 'é'.repeat(size)],
  ])('hold %s to its bound', (_, most, textOf) => {
    expect(parse(mustache, textOf(most))).not.toBeInstanceOf(ParseError);
    expect(parse(mustache, textOf(most + 1)).code).toBe('limit');
  });

  it('leave a comment any length', () => {
    expect(parse(mustache, `{{!${'a'.repeat(5000)}}}`)).toEqual([]);
  });
});
