import { BarbershopBuilder, compile, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { render, syntax } from '../adequate.js';

const Order = defineDocumentData('order', {
  name: t.string(),
  note: t.optional(t.string()),
  count: t.integer(),
  paid: t.boolean(),
  tags: t.list(t.string()),
  lines: t.list(t.object({ name: t.string(), sizes: t.list(t.integer()) })),
  total: t.optional(t.money()),
});
const order = {
  name: 'Ada & Bo',
  count: 0,
  paid: true,
  tags: ['new', 'gift'],
  lines: [{ name: 'Mug', sizes: [1, 2] }],
  total: { value: '50.00', currency: 'USD' },
};

function shopFor(body, encoding = field.html()) {
  const Page = defineDocument('page', { body: encoding });
  const builder = new BarbershopBuilder()
    .installSyntax(syntax)
    .installFunction('double', { args: [t.integer()], returns: t.integer(), call: (n) => Number(n) * 2 })
    .installDocument(Page)
    .installDocumentData(Order)
    .installTemplateRecords([
      { token: 'order', locale: 'en-US', version: 1, targets: ['page'], syntax: 'adequate', fields: { body } },
    ]);
  return {
    errors: () => builder.check().filter(({ severity }) => severity === 'error'),
    render: (data = order) => builder.build().getBarber(Order, Page).render(data, 'en-US').body,
  };
}

describe('the adequate syntax', () => {
  it.each([
    ['{{ name }} owes {{ total.casual }}', 'Ada &amp; Bo owes $50'],
    ['{{+ name +}} \\{{ name }}', 'Ada & Bo {{ name }}'],
    ['{{ tags.1 }} {{ 21 | double }}', 'gift 42'],
    ['{{#if tags}}once{{/if}}', 'once'],
    ['{{#if first(lines)}}{{ name }}{{/if}}', 'Ada &amp; Bo'],
    ['{{#each lines as line, at}}{{ at }} {{ line.name }} {{ name }}{{/each}}', '0 Mug Ada &amp; Bo'],
    ['{{#each lines as x, i}}{{#each x.sizes as x}}{{ i }}:{{ x }} {{/each}}{{ x.name }}{{/each}}', '0:1 0:2 Mug'],
    ['{{#each tags as x, x}}{{ x }}{{/each}}', '01'],
    ['{{ count | default("none") }} {{ note | default("none") | uppercase }}', 'none NONE'],
    ['{{ or(note, count, total) }} {{ and(paid, count) }}', '$50.00 0'],
    ['{{ eq(note, null) }} {{ ne(null, count) }}[{{ null }}]', 'true true[]'],
    ['{{#if tags.length.one}}tag{{:else}}tags{{/if}}', 'tags'],
  ])('renders %s', (text, expected) => expect(shopFor(text).render()).toBe(expected));

  it("leaves escaping to the field's encoding", () => {
    expect(shopFor('{{ name }}', field.sms()).render()).toBe('Ada & Bo');
    expect(shopFor('<a href="/?q={{ name }}">').render()).toBe('<a href="/?q=Ada%20%26%20Bo">');
  });

  it.each([
    [' HTTPS://a.test/b ', 'HTTPS://a.test/b'],
    ['../b', '../b'],
    ['javascript:go()', ''],
    [undefined, ''],
  ])('keeps the meaning of safeUrl for %s', (note, expected) => {
    expect(shopFor('<a href="{{ note | safeUrl }}">').render({ ...order, note })).toBe(`<a href="${expected}">`);
    expect(shopFor('[{{ note | safeUrl }}]', field.plaintext()).render({ ...order, note })).toBe(`[${expected}]`);
  });

  it('serves untyped templates', () => {
    const template = compile('{{#each rows as row}}{{ row.a }}{{ a }}{{/each}}{{#if rows}}!{{/if}}', { syntax });
    expect(template({ rows: [{ a: 1 }, { a: 2 }], a: '-' })).toBe('1-2-!');
  });

  it.each([
    ['Hi {{ nmae }}', 'unknown-variable', 7],
    ['{{#each lines as line}}{{ sizes.length }}{{/each}}', 'unknown-variable', 27],
    ['{{#each tags as tag}}{{:else}}{{ tag }}{{/each}}', 'unknown-variable', 34],
    ['{{ stir(name) }}', 'unknown-function', 4],
    ['{{ tags }}', 'type-mismatch', 1],
    ['{{ first(lines) }}', 'type-mismatch', 1],
    ['{{#each name as x}}{{/each}}', 'type-mismatch', 1],
    ['{{ default(name) }}', 'type-mismatch', 4],
    ['<script>{{ name }}</script>', 'unsafe-context', 9],
    ['{{ tags | join }}', 'syntax', 4],
    ['{{ safeUrl() }}', 'syntax', 4],
    ['{{#each tags}}{{/each}}', 'syntax', 1],
    ['{{#each tags as }}{{/each}}', 'syntax', 17],
    ['{{#each or(tags, tags) as x}}{{/each}}', 'syntax', 9],
    ['a{{#with name}}', 'syntax', 2],
    ['a{{#if paid}}b', 'syntax', 2],
    ['a{{/if}}', 'syntax', 2],
    ['{{#if paid}}{{/each}}', 'syntax', 13],
    ['{{ name more }}', 'syntax', 9],
    ['{{ name', 'syntax', 8],
    ['{{}}', 'syntax', 3],
    ['{{ name. }}', 'syntax', 9],
    ['{{ name | }}', 'syntax', 11],
    ['{{ trim(name }}', 'syntax', 14],
    ['{{ "open }}', 'syntax', 4],
  ])('reports the mistake in %s', (text, code, column) => {
    expect(shopFor(text).errors()).toMatchObject([{ code, line: 1, column }]);
  });

  it.each([
    ['a long tag', `{{ "${'a'.repeat(1000)}" }}`],
    ['a tag of white space', `{{ name${' '.repeat(1000)}}}`],
    ['deep blocks', '{{#if paid}}'.repeat(50_000)],
    ['deep calls', `{{ ${'not('.repeat(50_000)}`],
    ['a long pipe', `{{ paid ${'|not'.repeat(65)} }}`],
    ['a long chain of branches', `{{#if paid}}${'{{:else if paid}}'.repeat(20_000)}{{/if}}`],
  ])('stops at %s', (_, text) => expect(shopFor(text).errors()).toMatchObject([{ code: 'limit' }]));

  it.each([
    [`{{ f(${'or(a,b),'.repeat(100)}) }}`],
    [`{{ name ${'|safeUrl'.repeat(60)} }}`],
    [`{{ name ${'|and(a)|or(b)'.repeat(30)} }}`],
  ])('refuses choices that multiply (%#)', (text) => expect(() => syntax.parse(text)).toThrow('too many ways'));

  it('gives each piece its exact span', () => {
    const text = 'a\\{{ {{ b.c | trim }}{{#if d }}e{{/if}}';
    const spelt = (node) => text.slice(node.span.start, node.span.end);
    const nodes = syntax.parse(text);
    expect(nodes.map(spelt)).toEqual(['a', '\\{{', ' ', '{{ b.c | trim }}', '{{#if d }}']);
    expect([nodes[3].value, nodes[3].value.args[0], nodes[4].body[0]].map(spelt)).toEqual(['b.c | trim', 'b.c', 'e']);
  });
});

it('renders typed data as the drop-in does', () => {
  const fill = (pattern, ...holes) =>
    fc.tuple(...holes).map((texts) => pattern.replace(/\$(\d)/g, (_, hole) => texts[hole]));
  const choice = (...options) => fc.oneof({ maxDepth: 2, depthIdentifier: 'term' }, ...options);
  const named = (names) => fc.constantFrom(...names.split(' '));
  const { template } = fc.letrec((tie) => ({
    text: choice(
      named('name "" "<x>" "/a"'),
      fill('$0 | $1', tie('text'), named('lowercase uppercase trim safeUrl truncate(2) replace("a","&")')),
      fill('default(note, $0)', tie('text')),
      fill('$0($1, $2)', named('and or default'), tie('text'), tie('text')),
      fill('tags | limit($0) | join($1)', tie('count'), tie('text')),
    ),
    count: choice(named('count 0 2 tags.length'), fill('length($0)', tie('text')), fill('or(count, $0)', tie('count'))),
    any: choice(
      named('paid note null first(tags) last(tags) tags.0 eq(note,null)'),
      tie('text'),
      tie('count'),
      fill('$0($1, $2)', named('eq ne gt gte lt lte'), tie('count'), tie('count')),
      fill('eq($0, $1)', tie('text'), tie('text')),
      fill('not($0)', fc.oneof(tie('any'), named('tags lines'))),
      fill('$0($1, $2)', named('and or default'), tie('any'), tie('any')),
    ),
    template: fc.oneof(
      { maxDepth: 2 },
      fill('[{{ $0 }}]', tie('any')),
      fill('{{#if $0}}$1{{:else if $2}}b{{:else}}$3{{/if}}', tie('any'), tie('template'), tie('any'), tie('template')),
      fill('{{#each tags as name, count}}$0{{:else}}$1{{/each}}', tie('template'), tie('template')),
      fill('{{#each lines as line}}{{ line.name }}{{#each line.sizes as count}}$0{{/each}}{{/each}}', tie('template')),
    ),
  }));
  const text = fc.constantFrom('', 'a', ' Banana ', "<'&>", 'tel:1');
  const few = (item) => fc.array(item, { maxLength: 2 });
  const data = fc.record({
    name: text,
    note: fc.option(text),
    count: fc.integer({ min: -1, max: 3 }),
    paid: fc.boolean(),
    tags: few(text),
    lines: few(fc.record({ name: text, sizes: few(fc.nat(2)) })),
  });
  fc.assert(
    fc.property(template, data, (body, values) => {
      expect(shopFor(body).render(values)).toBe(render(body, values));
    }),
    { seed: 7, numRuns: 500 },
  );
});
