import { describe, expect, it } from 'vitest';
import {
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  defineTheme,
  field,
  t,
} from '../index.js';

const Note = defineDocument('note', { body: field.plaintext() });

function builderOf(fields, body, partials = {}) {
  const source = defineDocumentData('data', fields);
  return new BarbershopBuilder()
    .installDocument(Note)
    .installTheme(defineTheme({ name: 'plain', partials }))
    .installDocumentTemplate(defineDocumentTemplate({ source, targets: [Note], locale: 'en-US', fields: { body } }));
}

const render = (fields, body, data, partials) =>
  builderOf(fields, body, partials).build().getBarber('data', Note).render(data, 'en-US').body;

describe('a section', () => {
  const either = '{{#x}}yes{{/x}}{{^x}}no{{/x}}';
  const FALSY = [
    ['absent', t.optional(t.string()), undefined],
    ['null', t.optional(t.object({ a: t.string() })), null],
    ['false', t.boolean(), false],
    ['0', t.integer(), 0],
    ['0n', t.integer(), 0n],
    ['-0', t.number(), -0],
    ['the empty string', t.string(), ''],
    ['the empty list', t.list(t.string()), []],
  ];
  const TRUTHY = [
    ['true', t.boolean(), true],
    ['-1', t.integer(), -1],
    ['"0"', t.string(), '0'],
    ['"false"', t.string(), 'false'],
    ['a space', t.string(), ' '],
    ['an empty object', t.object({ a: t.optional(t.string()) }), {}],
    ['a list of one falsy item', t.list(t.integer()), [0]],
    ['no money', t.money(), { value: '0.00', currency: 'USD' }],
    ['the first instant of 1970', t.instant(), new Date(0)],
    ['the first day of 1970', t.date(), '1970-01-01'],
    ['no time', t.duration(), 'PT0S'],
  ];

  it.each(FALSY)('takes %s as falsy, declared or not', (_, type, x) => {
    expect([render({ x: type }, either, { x }), render({ x: t.unknown() }, either, { x: x ?? false })]).toEqual([
      'no',
      'no',
    ]);
  });

  it.each(TRUTHY)('takes %s as truthy, declared or not', (_, type, x) => {
    expect([render({ x: type }, either, { x }), render({ x: t.unknown() }, either, { x })]).toEqual(['yes', 'yes']);
  });

  it.each([
    [0, '0'],
    [null, 'absent'],
    [undefined, 'absent'],
  ])('on present() tells 0 from absent: %s', (n, expected) => {
    const body = '{{#present(n)}}{{n}}{{/present(n)}}{{^present(n)}}absent{{/present(n)}}';
    expect(render({ n: t.optional(t.integer()) }, body, { n })).toBe(expected);
  });

  it('does not stop a falsy value from printing', () => {
    const fields = { n: t.integer(), b: t.boolean(), o: t.optional(t.object({ m: t.money() })) };
    expect(render(fields, '{{n}} {{b}} [{{o.m.casual}}]', { n: 0, b: false })).toBe('0 false []');
  });

  it.each([
    ['{{#rows}}{{@index}}{{#.}}{{.}}{{@index}}{{/.}}{{@index}} {{/rows}}', '0a0b10 11 2c02 '],
    ['{{#rows}}{{#@first}}[{{/@first}}{{length}}{{^@last}},{{/@last}}{{#@last}}]{{/@last}}{{/rows}}', '[2,0,1]'],
    ['{{#rows}}{{#rows}}{{/rows}}{{^.}}{{@index}}{{/.}}{{/rows}}', '1'],
  ])('knows its place in the innermost loop: %s', (body, expected) => {
    expect(render({ rows: t.list(t.list(t.string())) }, body, { rows: [['a', 'b'], [], ['c']] })).toBe(expected);
  });

  it('runs for an absent item too', () => {
    expect(render({ xs: t.list(t.optional(t.string())) }, '{{#xs}}[{{.}}]{{/xs}}', { xs: ['a', null] })).toBe('[a][]');
  });
});

describe('a partial', () => {
  it('binds its names anew in each place', () => {
    const fields = { x: t.string(), inner: t.object({ x: t.money() }) };
    const data = { x: 'a', inner: { x: { value: '5', currency: 'USD' } } };
    expect(render(fields, '{{>p}} {{#inner}}{{>p}}{{/inner}}', data, { p: '{{x}}' })).toBe('a $5.00');
  });

  it('on a line of its own indents its lines, and not those of a value', () => {
    const partials = { outer: 'a\n {{>inner}}\n', inner: '{{x}}\nb\n' };
    expect(render({ x: t.string() }, '<\n  {{>outer}}\n>', { x: '1\n2' }, partials)).toBe('<\n  a\n   1\n2\n   b\n>');
  });
});
