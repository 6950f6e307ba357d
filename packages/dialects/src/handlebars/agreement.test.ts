import { readFileSync } from 'node:fs';
import { BarbershopBuilder, compile, defineDocument, field, t } from '@barbershop/core';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { expect, it } from 'vitest';
import { describeShared } from '../../../../test/shared-inputs.js';
import { syntax } from '../handlebars.js';

const unify = (text) => text.replaceAll('&#x27;', '&#39;').replaceAll('&#x3D;', '=').replaceAll('&#x60;', '`');
const PLAIN = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** Its `noEscape` option would add up numbers that stand side by side. */
function theirs(source, data, partials = {}, isPlain = false) {
  const html = unify(Handlebars.compile(source)(data, { partials }));
  return isPlain ? html.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => PLAIN[name]) : html;
}

function typed(text, source, data, encoding, partials = {}) {
  const Page = defineDocument('page', { text: encoding });
  return new BarbershopBuilder()
    .installDocument(Page)
    .installSyntax(syntax)
    .installFunction('brand', { args: [], returns: t.string(), call: () => 'Acme' })
    .installFunction('wrap', {
      args: [t.string(), t.object({ mark: t.optional(t.string()) })],
      returns: t.string(),
      call: (inner, { mark = '*' }) => mark + inner,
    })
    .installTheme({ name: 'plain', partials })
    .installTemplateRecords([
      { token: 'page', locale: 'en-US', version: 1, targets: ['page'], fields: { text }, syntax: 'handlebars', source },
    ])
    .build()
    .getBarber('page', Page)
    .render(data, 'en-US').text;
}

const leaf = {
  s: t.string(),
  n: t.integer(),
  b: t.boolean(),
  o: t.optional(t.string()),
  tags: t.list(t.string()),
  map: t.object({ x: t.string(), y: t.integer() }),
};
const typeAt = (depth) =>
  depth === 0
    ? leaf
    : { ...leaf, kids: t.list(t.object(typeAt(depth - 1))), kid: t.optional(t.object(typeAt(depth - 1))) };
const word = fc.constantFrom('', 'a', `<b>&'="`, 'two\nlines', '{{s}}');
const dataAt = (depth) =>
  fc.record(
    {
      s: word,
      n: fc.nat(2),
      b: fc.boolean(),
      o: fc.option(word),
      tags: fc.array(word, { maxLength: 2 }),
      map: fc.record({ x: word, y: fc.nat(2) }, { noNullPrototype: true }),
      ...(depth > 0 && { kids: fc.array(dataAt(depth - 1), { maxLength: 2 }), kid: fc.option(dataAt(depth - 1)) }),
    },
    { noNullPrototype: true },
  );

const partials = {
  line: '{{s}}\n{{#if b}}{{n}}{{/if}}\n',
  args: '{{s}}:{{k}}{{> line}}{{@root.n}}',
  box: '[\n  {{> @partial-block}}\n]{{#if k}}{{k}}{{/if}}',
  nest: '{{#> box}}({{> @partial-block}}){{/box}}',
  each: '{{#each @root.kids as |e|}}{{> @partial-block}}{{/each}}',
  maybe: '{{#if @partial-block}}{{> @partial-block s="given"}}{{else}}none{{/if}}',
  slots: '{{#> content}}no {{s}}{{/content}}|{{#> @partial-block}}no block{{/@partial-block}}',
};
const gap = fc.constantFrom('', '', ' ', '\n', '\n  ', ' \r\n', 'x', '\n\ny ', '\n\n\t', '\\{{s}} ');
const tilde = fc.constantFrom('', '', '', '~');
const join = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const tag = (...contents) =>
  join(fc.constant('{{'), tilde, fc.constantFrom(...contents), tilde, fc.constant('}}'), gap);

function templateAt(depth, scopes, loops, aliases) {
  const prefixes = ['', 'this.', './', '@root.', ...aliases, ...['../', '../../'].slice(0, scopes)];
  const names = prefixes.flatMap((prefix) =>
    ['s', 'n', 'b', 'o', 'tags', 'tags.[0]', 'tags.length'].map((name) => prefix + name),
  );
  const given = ['@index', '@key', '@first', '@last', '@../index'].slice(0, loops > 1 ? 5 : loops * 4);
  const flat = [
    tag(...names, ...given, '{s}', '&s'),
    tag('! note ', '!-- }} --', '> line', '> line @root', '> args k=n', '> args this k="v" s=o', '> maybe', '> slots'),
    tag('lookup tags n', 'lookup this "s"', 'lookup map "x"', 'lookup @root.tags 1'),
  ];
  const pieces = (...choices) =>
    join(
      gap,
      fc.array(fc.oneof(...choices), { maxLength: 3 }).map((all) => all.join('')),
    );
  const flatly = pieces(...flat);
  if (depth === 0) return flatly;
  const same = templateAt(depth - 1, scopes, loops, aliases);
  const block = (open, close, body) =>
    join(tag(...open), body, fc.oneof(gap, join(tag('else', '^'), same)), tag(`/${close}`));
  const tests = [...names, 'kid', 'n includeZero=true', 'null', '0', '"a"'];
  const item = tag('this', '.', '@key', '@index', '@last', '@root.s');
  return pieces(
    ...flat,
    block(
      tests.map((test) => `#if ${test}`),
      'if',
      same,
    ),
    block(
      tests.map((test) => `#unless ${test}`),
      'unless',
      same,
    ),
    ...['box', 'nest', 'slots', 'absent'].map((name) => join(tag(`#> ${name}`), same, tag(`/${name}`))),
    ...['box', 'nest', 'absent'].map((name) =>
      join(tag(`#> ${name} k=n s="k"`), templateAt(depth - 1, scopes + 1, loops, aliases), tag(`/${name}`)),
    ),
    // Handlebars tests a block by rendering it without data, so this one has text of its own.
    join(tag('#> maybe'), fc.constant('.'), tag('s', 'n', '@root.s'), tag('/maybe')),
    // Further in, an item could be the value around it, which declared data counts as another.
    ...(scopes === 0 ? [join(tag('#> each'), templateAt(0, 1, 1, aliases), tag('/each'))] : []),
    join(tag('#> slots'), tag('#*inline "content"'), templateAt(0, 0, loops, []), tag('/inline'), tag('/slots')),
    join(
      tag('#if @root'),
      tag('#*inline "line"'),
      tag('s', 'n'),
      tag('/inline'),
      tag('> line', '> args k=1'),
      tag('/if'),
    ),
    block(['#b'], 'b', same),
    block(['^b'], 'b', same),
    block(['^if n', '^if o'], 'if', same),
    block(['#with this'], 'with', same),
    block(['#with @root'], 'with', tag('s', ...(scopes > 0 ? ['../s'] : []))),
    block(['#with n', '#with s'], 'with', tag('this')),
    block(['#n'], 'n', tag('this')),
    block(['#each tags', '#each map'], 'each', item),
    block(['#with kid as |w|'], 'with', templateAt(depth - 1, scopes + 1, loops, [...aliases, 'w.'])),
    block(
      ['#each kids as |e i|'],
      'each',
      join(tag('i'), templateAt(depth - 1, scopes + 1, loops + 1, [...aliases, 'e.'])),
    ),
    block(['#kids'], 'kids', templateAt(depth - 1, scopes + 1, loops + 1, aliases)),
    join(
      tag('#if b', '#if n'),
      flatly,
      fc
        .array(join(tag('else if o', 'else unless n', 'else if s'), flatly), { minLength: 1, maxLength: 4 })
        .map((all) => all.join('')),
      fc.oneof(gap, join(tag('else'), same)),
      tag('/if'),
    ),
    join(tag('#each tags'), item, tag('else with kid', 'else each kids'), tag('s', '../s', '@root.n'), tag('/each')),
  );
}

const cases = [templateAt(2, 0, 0, []), dataAt(2)] as const;

it('renders an untyped template as Handlebars does', () => {
  const agrees = (text, data) =>
    void expect(compile(text, { syntax, partials })(data)).toBe(theirs(text, data, partials));
  fc.assert(fc.property(...cases, agrees), { seed: 9, numRuns: 400 });
});

it('renders a typed template as Handlebars does', () => {
  const agrees = (text, data) =>
    void expect(typed(`.${text}`, typeAt(2), data, field.plaintext(), partials)).toBe(
      theirs(`.${text}`, data, partials, true),
    );
  fc.assert(fc.property(...cases, agrees), { seed: 10, numRuns: 300 });
});

it.each([
  '{{#if b}}\n  a\n  {{else if n}}\n  b\n  {{else}}\n  c\n  {{/if}}\nz',
  '{{#if b}} a {{else if o}} b {{~else if n}} c {{else}} d {{~/if}} z',
  '{{^b~}} a {{else}} b {{~/b}} z',
  '{{#with map}}{{#with ../map}}{{../s}}{{/with}}{{/with}}',
  '{{#each kids as |kid|}}{{#with kid}}{{../s}}{{/with}}{{/each}}',
  '{{#each kids as |kid|}}{{#each ../tags}}{{#with kid}}{{..}}{{/with}}{{/each}}{{/each}}',
  '{{tags}}',
])('renders %j as Handlebars does', (text) => {
  const leaves = { n: 1, b: false, tags: ['p', 'q'], map: { x: 'x', y: 1 } };
  const data = { ...leaves, s: 'outer', kids: [{ ...leaves, s: 'inner' }] };
  expect(compile(text, { syntax })(data)).toBe(theirs(text, data));
  expect(typed(text, typeAt(1), data, field.plaintext())).toBe(theirs(text, data));
});

it.each([
  '{{brand}} {{./brand}} {{#each tags as |brand|}}{{brand}}{{/each}}',
  '{{wrap s}} {{{wrap s mark="<"}}} {{wrap (wrap "a\\"}}" mark=(brand)) mark=s}}',
  '{{#if (wrap s)}}{{#with (wrap s mark="-") as |w|}}{{w}}{{this}}{{../s}}{{/with}}{{/if}}',
  '{{#each tags}}{{wrap this mark=../s}}{{> line s=(wrap .)}}{{/each}}',
])('calls the helpers in %s as Handlebars does', (text) => {
  const data = { s: 'a', brand: 'data', tags: ['p', 'q'] };
  const source = { s: t.string(), brand: t.string(), tags: t.list(t.string()) };
  const helpers = { brand: () => 'Acme', wrap: (inner, { hash: { mark = '*' } }) => mark + inner };
  const own = { line: '[{{s}}]' };
  const expected = Handlebars.compile(text, { noEscape: true })(data, { helpers, partials: own });
  expect(typed(text, source, data, field.plaintext(), own)).toBe(expected);
});

it.each([
  ['<a href="{{#each map}}{{.}}{{/each}}">', '<a href="about:invalid">'],
  ['<a href="{{#with map.x}}{{.}}{{/with}}">', '<a href="about:invalid">'],
  ['{{> link s=map.x}}', '<a href="about:invalid">'],
])('keeps a script out of %s', (text, expected) => {
  const html = typed(text, leaf, { s: '', map: { x: 'javascript:go', y: 1 } }, field.html(), {
    link: '<a href="{{s}}">',
  });
  expect(html).toBe(expected);
});

it.each([
  '{{#if b}}<a title="{{else if n}}<a title="{{else}}<a href="{{/if}}{{s}}">',
  '{{#each map}}<a title="{{/each}}">',
  '<a {{#each map}}{{@key}}="x" {{/each}}>',
  '<script>{{> line}}</script>',
])('finds no safe escape in %s', (text) => {
  expect(() => typed(text, leaf, {}, field.html(), partials)).toThrow('unsafe-context');
});

describeShared("Postmark's emails", 'public/emails/postmark', (folder) => {
  it.each(['receipt/content.html', 'receipt/content.txt', 'invoice/content.html', 'invoice/content.txt'])(
    '%s',
    (file) => {
      const text = readFileSync(`${folder}/${file}`, 'utf8');
      const names = [...text.matchAll(/\{\{ ?(\w+) ?\}\}/g)].map(([, name]) => name);
      const details = `${file.split('/')[0]}_details`;
      const sample = (name) => (name.endsWith('_url') ? `https://example.com/${name}?a=1&b=2` : `O'Neil <${name}>`);
      const data = {
        ...Object.fromEntries(names.map((name) => [name, sample(name)])),
        [details]: [
          { description: 'Cut & shave', amount: '$30' },
          { description: 'Tip', amount: '$5' },
        ],
      };
      const source = {
        ...Object.fromEntries(names.map((name) => [name, name.endsWith('_url') ? t.url() : t.string()])),
        [details]: t.list(t.object({ description: t.string(), amount: t.string() })),
      };
      const isHtml = file.endsWith('html');
      expect(compile(text, { syntax })(data)).toBe(theirs(text, data));
      expect(typed(text, source, data, isHtml ? field.html() : field.plaintext())).toBe(
        theirs(text, data, {}, !isHtml),
      );
    },
  );

  it.each(['html', 'txt'])('comment-notification/content.%s lists attachments once its list is named', (extension) => {
    const original = readFileSync(`${folder}/comment-notification/content.${extension}`, 'utf8');
    const text = original
      .replace(/([#/])(attachment_details)/g, (_, sigil, list) => (sigil === '#' ? `#if ${list}` : '/if'))
      .replace('#each .', '#each attachment_details');
    const names = [...text.matchAll(/\{\{ ?(\w+) ?\}\}/g)].map(([, name]) => name);
    const filled = (value) => Object.fromEntries(names.map((name) => [name, value(name)]));
    const item = (n) => filled((name) => `https://example.com/${name}${n}`);
    const data = { ...item(0), attachment_details: [item(1), item(2)] };
    const strings = filled(() => t.string());
    const source = { ...strings, attachment_details: t.list(t.object(strings)) };
    const rendered = typed(text, source, data, extension === 'html' ? field.html() : field.plaintext());
    expect(rendered).toBe(theirs(text, data));
    expect(rendered.match(/attachment_name\d/g)).toEqual(['attachment_name1', 'attachment_name2']);
    expect(compile(original, { syntax })(data)).toBe(theirs(original, data));
    expect(() => typed(original, source, data, field.plaintext())).toThrow('Unknown variable "attachment_');
  });
});
