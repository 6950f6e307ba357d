import * as original from 'adequate-little-templates';
import { describe, expect, expectTypeOf, it } from 'vitest';
import {
  type CustomFn,
  compile,
  registerFunction,
  render,
  type Template,
  type TemplateData,
  type Value,
} from '../adequate.js';

const data = {
  dish: 'Miso Soup',
  padded: ' \thot\n',
  markup: `<b title="x">Fish & 'chips'</b>`,
  cook: { home: { town: 'Oslo' }, note: '<i>new</i>' },
  sides: ['rice', 'kale', 'tofu'],
  tables: [{ seats: [1, 2] }, { seats: [3] }],
  none: [],
  count: 3,
  zero: 0,
};

function agrees(template, expected, values: unknown = data) {
  expect(render(template, values)).toBe(expected);
  expect(original.render(template, values)).toBe(expected);
}

describe('as the original does', () => {
  it.each([
    ['{{ dish }}|{{dish}}|{{ cook.home.town }}', 'Miso Soup|Miso Soup|Oslo'],
    ['[{{ gone }}{{ gone.deeper }}{{ null }}]', '[]'],
    ['{{ zero }} {{ false }} {{ -1.5 }} {{ sides.1 }} {{ dish.length }}', '0 false -1.5 kale 9'],
    ['{{ markup }}', '&lt;b title=&quot;x&quot;&gt;Fish &amp; &#39;chips&#39;&lt;/b&gt;'],
    ['{{+ markup +}}{{+ cook.note +}}', `${data.markup}<i>new</i>`],
    ['\\{{ dish }}', '{{ dish }}'],
    [`{{+ 'a\\n\\'}}' +}}`, "a\n'}}"],
  ])('prints %s', (template, expected) => agrees(template, expected));

  it.each([
    ['dish | lowercase', 'miso soup'],
    ['dish | uppercase', 'MISO SOUP'],
    ['padded | trim', 'hot'],
    ['dish | truncate(4)', 'Miso...'],
    ['truncate(dish, 4)', 'Miso...'],
    ['dish | truncate(9)', 'Miso Soup'],
    ['dish | truncate(4, "…")', 'Miso…'],
    ['dish | lowercase | truncate(2)', 'mi...'],
    ['replace(dish, "o", "$$")', 'Mis$$ S$$up'],
    ['sides | limit(2) | join("+")', 'rice+kale'],
    ['sides | limit(-1) | length', '0'],
    ['first(sides)', 'rice'],
    ['last(sides)', 'tofu'],
    ['first(dish)', 'Miso Soup'],
    ['length(sides)', '3'],
    ['length(dish)', '9'],
    ['default(zero, "none")', 'none'],
    ['default(count, "none")', '3'],
    ['and(count, dish)', 'Miso Soup'],
    ['and(count, zero, dish)', '0'],
    ['or(zero, none, dish)', 'Miso Soup'],
    ['not(none)', 'true'],
    ['eq(count, "3")', 'false'],
    ['gt("10", "9")', 'true'],
    ['uppercase(gone)', 'UNDEFINED'],
  ])('computes %s', (term, expected) => agrees(`{{ ${term} }}`, expected));

  it.each([
    ['eq', 'false true false'],
    ['ne', 'true false true'],
    ['gt', 'true false false'],
    ['gte', 'true true false'],
    ['lt', 'false false true'],
    ['lte', 'false true true'],
  ])('compares with %s', (name, expected) =>
    agrees([2, 3, 4].map((other) => `{{ ${name}(count, ${other}) }}`).join(' '), expected),
  );

  it.each([
    ['{{#if dish}}a{{/if}}{{#if gone}}b{{/if}}', 'a'],
    ['{{#if zero}}a{{:else}}b{{/if}}', 'b'],
    ['{{#if eq(count, 1)}}a{{:else if eq(count, 3)}}b{{:else}}c{{/if}}', 'b'],
    ['{{#if zero}}a{{:elseif none}}b{{:else}}c{{/if}}', 'c'],
    ['{{#each sides as side}}({{ side }}){{:else}}none{{/each}}', '(rice)(kale)(tofu)'],
    ['{{#each sides | limit(2) as side, at}}{{ at }}={{ side }};{{/each}}', '0=rice;1=kale;'],
    ['{{#each none as dish}}a{{:else}}{{ dish }}{{/each}}', 'Miso Soup'],
    ['{{#each tables as x}}{{#each x.seats as x}}{{x}}{{/each}}/{{x.seats.length}} {{/each}}{{x}}', '12/2 3/1 '],
    ['{{#each tables as table}}{{ seats }}{{ count }}{{/each}}', '33'],
  ])('runs %s', (template, expected) => agrees(template, expected));

  it.each([null, undefined, false, 0, '', Number.NaN, [], {}].map((value) => [value]))('takes %o as falsy', (value) =>
    agrees('{{#if value}}yes{{:else}}no{{/if}}', 'no', { value }),
  );

  it.each([true, -1, '0', ' ', [0], { a: undefined }, 0n].map((value) => [value]))('takes %o as truthy', (value) =>
    agrees('{{#if value}}yes{{:else}}no{{/if}}', 'yes', { value }),
  );

  it.each(['/a', './a', '../a', '?a', '#a', 'http://a.test', 'HTTPS://a.test', 'ftp://a.test', 'mailto:a', 'tel:+1'])(
    'lets the URL %s through',
    (url) => agrees('{{ url | safeUrl }}', url, { url: ` ${url} ` }),
  );

  it.each(['javascript:go()', ' JavaScript:go()', 'data:text/html,a', 'vbscript:go', 'file:///a', 'a.html', null])(
    'blocks the URL %s',
    (url) => agrees('{{ url | safeUrl }}', '', { url }),
  );

  it.each([
    ['{{ sides }}', '[Error: use #each for arrays]'],
    ['{{ cook }}', '[Error: cannot render object]'],
    ['{{ stir(dish) }}', '[Error: unknown stir()]'],
    ['{{#each dish as x}}a{{/each}}', '[Error: #each needs array]'],
    ['{{ sides | join }}', '[Error: join() needs 2 args]'],
    ['{{#each sides}}', "[Error: #each missing 'as']}}"],
    ['{{#with}}a', '[Error: unknown #with]a'],
    ['a{{ dish', 'aMiso Soup'],
    ['{{ dish and more }}!', 'Miso Soup!'],
    ['{{#if dish}}open', 'open'],
    ['a{{/if}}b', 'ab'],
    ['a{{ "open }}b', 'a'],
  ])('carries on after the mistake in %s', (template, expected) => agrees(template, expected));

  it('never reads a value as a template', () => agrees('{{ a }}', '{{ b }}', { a: '{{ b }}', b: 'read' }));

  it('hides from a loop what is not enumerable', () =>
    agrees('{{length}}{{#each rows as row}}[{{length}}]{{/each}}', '1[]', Object.assign(['a'], { rows: [1] })));

  it('renders a compiled template again with other data', () => {
    expect([{ n: 1 }, { n: 2 }].map(compile('No. {{ n }}'))).toEqual(['No. 1', 'No. 2']);
  });

  it('has the same types', () => {
    expectTypeOf<Value>().toEqualTypeOf<original.Value>();
    expectTypeOf<TemplateData>().toEqualTypeOf<original.TemplateData>();
    expectTypeOf<Template>().toEqualTypeOf<original.Template>();
    expectTypeOf<CustomFn>().toEqualTypeOf<original.CustomFn>();
    expect(compile<{ n: number }>('{{ n }}')({ n: 1 })).toBe('1');
  });
});

describe('registerFunction', () => {
  it('serves calls and pipes, and its results are escaped', () => {
    registerFunction('between', (text, left, right) => `${left}${text}${right}`);
    expect(render('{{ between(1, "<", ">") }} {{ count | between("(", ")") }}', data)).toBe('&lt;1&gt; (3)');
  });

  it('reaches templates that are already compiled', () => {
    const template = compile('{{ late() }}');
    expect(template({})).toBe('[Error: unknown late()]');
    registerFunction('late', () => 'here');
    expect(template({})).toBe('here');
  });

  it('is not called for an argument that is not needed', () => {
    registerFunction('fail', () => {
      throw new Error('called');
    });
    expect(render('{{ or(1, fail()) }}{{ and(0, fail()) }}{{ default(2, fail()) }}', {})).toBe('102');
    expect(() => render('{{ fail() }}', {})).toThrow('called');
  });

  it('may render the template that calls it', () => {
    const tree = compile('{{#each children as child}}({{ subtree(child) }}{{ child.name }}){{/each}}');
    registerFunction('subtree', (child) => tree(child as TemplateData));
    expect(tree({ children: [{ name: 'a', children: [{ name: 'b', children: [] }] }] })).toBe('((b)a)');
  });
});

describe('departures', () => {
  it.each(['constructor', 'toString', '__proto__', 'valueOf'])('reaches no inherited %s', (name) => {
    expect(render(`{{ ${name}() }}`, {})).toBe(`[Error: unknown ${name}()]`);
    expect(render(`{{ ${name} }}{{ dish.${name} }}{{ cook.${name} }}`, data)).toBe('');
  });

  it("does not reach a class's prototype", () => {
    expect(render('{{ type.prototype.constructor.name }}', { type: Date })).toBe('');
  });

  it.each([
    ['blocks', '{{#if a}}'.repeat(50_000)],
    ['loops', '{{#each a as b}}'.repeat(50_000)],
    ['calls', `{{ ${'not('.repeat(50_000)}`],
    ['pipes', `{{ a ${'| not'.repeat(50_000)} }}`],
    ['pipes in calls', `{{ ${'not('.repeat(200)}a${`${'|not'.repeat(200)})`.repeat(200)} }}`],
  ])('refuses %s that nest too deep', (_, template) => {
    expect(() => compile(template)).toThrow(/at most 256 deep \(line 1, column \d+\)/);
  });

  it('renders the deepest nesting, and any number of branches', () => {
    expect(render(`${'{{#each a as b}}'.repeat(256)}{{ ${'not('.repeat(256)}b`, { a: [1] })).toBe('true');
    expect(render(`{{#if a}}${'{{:else if a}}'.repeat(20_000)}{{:else}}last{{/if}}`, {})).toBe('last');
  });

  it('names an argument of the wrong type', () => {
    expect(() => render(7 as never, {})).toThrow('Expected the template to be a string, found number');
    expect(() => registerFunction('x', 'y' as never)).toThrow('Expected a function to register as "x", found string');
  });
});
