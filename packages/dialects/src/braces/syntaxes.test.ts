import {
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  t,
} from '@barbershop/core';
import { describe, expect, it } from 'vitest';
import { syntax as filly } from '../filly.js';
import { syntax as holma } from '../holma.js';
import { syntax as micro } from '../micro-template.js';
import { syntax as pupa } from '../pupa.js';
import { syntax as templatefun } from '../templatefun.js';

const Visit = defineDocumentData('visit', {
  who: t.string(),
  blank: t.string(),
  note: t.optional(t.string()),
  zero: t.integer(),
  paid: t.boolean(),
  amount: t.money(),
  tags: t.list(t.string()),
  cuts: t.list(t.object({ name: t.string(), done: t.boolean() })),
});
const visit = {
  who: 'Ada & Bo',
  blank: '',
  zero: 0,
  paid: true,
  amount: { value: '50.00', currency: 'USD' },
  tags: ['<a>', 'b'],
  cuts: [
    { name: 'Trim', done: true },
    { name: 'Shave', done: false },
  ],
};

function builderFor(syntax, body, { encoding = field.html(), stored = false } = {}) {
  const Page = defineDocument('page', { body: encoding });
  const builder = new BarbershopBuilder().installDocument(Page).installFunction('wrap', {
    args: [t.string(), t.optional(t.string())],
    returns: t.string(),
    call: (text, mark = '*') => mark + text + mark,
  });
  const common = { locale: 'en-US', version: 1, fields: { body } };
  if (stored) {
    const record = { ...common, token: 'visit', targets: ['page'], syntax: syntax.name };
    builder.installSyntax(syntax).installDocumentData(Visit).installTemplateRecords([record]);
  } else {
    builder.installDocumentTemplate(defineDocumentTemplate({ ...common, source: Visit, targets: [Page], syntax }));
  }
  return {
    problems: () => builder.check().filter(({ code }) => code !== 'unused-variable'),
    render: () => builder.build().getBarber(Visit, Page).render(visit, 'en-US').body,
  };
}

function expectEveryWay(syntax, body, expected) {
  expect(builderFor(syntax, body).render()).toBe(expected);
  expect(builderFor(syntax, body, { stored: true }).render()).toBe(expected);
  expect(compile(body, { syntax })(visit)).toBe(expected);
}

describe.each(Object.entries({ pupa, holma, filly, 'micro-template': micro, templatefun }))('%s', (name, syntax) => {
  it('is named for its subpath', () => {
    expect(syntax.name).toBe(name);
  });

  it('has facets, and leaves escaping to the field', () => {
    expectEveryWay(syntax, '{who} owes {amount.casual}{note}', 'Ada &amp; Bo owes $50');
    expect(builderFor(syntax, '{who}', { encoding: field.sms() }).render()).toBe('Ada & Bo');
  });

  it('joins a list by commas', () => {
    expectEveryWay(syntax, '{tags}', '&lt;a&gt;,b');
  });

  it('keeps CSS and JSON as text, with no warning', () => {
    const text = '<style>@media print { p { color: red } }</style>{"a": {"b": 1}} {}';
    expectEveryWay(syntax, `${text}{zero}`, `${text}0`);
    expect(builderFor(syntax, `${text}{zero}`).problems()).toEqual([]);
  });

  it('points at an unknown name or facet, and refuses an unsafe place', () => {
    expect(builderFor(syntax, 'Hi\n{whom} {amount.casul}').problems()).toMatchObject([
      { code: 'unknown-variable', line: 2, column: 2 },
      { code: 'unknown-variable', line: 2, column: 16 },
    ]);
    expect(builderFor(syntax, '<script>{who}</script>').problems()).toMatchObject([{ code: 'unsafe-context' }]);
  });

  it('gives texts and names the spans that they were written in', () => {
    const text = 'a\\{ {{b.c}} {d:e\\}f} {g|h:1}\n{i}j{k}{/i}\\';
    const leaves = (node) =>
      node.kind === 'text' || node.kind === 'name'
        ? [node]
        : [node.value, node.args, node.body, node.otherwise]
            .flat()
            .flatMap((inner) => (inner?.kind ? leaves(inner) : []));
    const found = syntax.parse(text).flatMap(leaves);
    expect(found.length).toBeGreaterThan(5);
    expect(found.map(({ span }) => text.slice(span.start, span.end))).toEqual(
      found.map((leaf) => leaf.text ?? leaf.path.join('.')),
    );
  });
});

it.each(
  [
    [pupa, '{{who}} {who | uppercase | trim} \\{who\\}', 'Ada &amp; Bo ADA &amp; BO {who}'],
    [holma, '{{who}} {who|trim} \\{zero}', 'Ada &amp; Bo {who|trim} \\0'],
    [filly, '{{{zero}} {{ who | slice:1:-5 | uppercase }} {who|slice::1}', '0 DA A'],
    [filly, '{who|substr:1:2} {who|substr:-2} [{who|substr:1:-1}]', 'da Bo []'],
    [filly, '{note|default:007} {tags|join:; } {who|replace:Ada:"1"}', '007 &lt;a&gt;; b 1 &amp; Bo'],
    [filly, '{note|default:10\\:30} {tags|join:\\:} {note|default:a\\b|replace:\\:/}', '10:30 &lt;a&gt;:b a/b'],
    [filly, '{see below} p{color:red} {who:trim}', '{see below} p{color:red} {who:trim}'],
    [micro, '{note:<i>none</i>} {zero:x} [{blank:x}{note:}] {amount.casual:free}', '<i>none</i> 0 [] $50'],
    [micro, '\\{who\\} {note:\\{a\\}} {{zero}}', '{who} {a} {0}'],
    [templatefun, '{cuts}- {name}{done}!{/done} {zero}{/cuts}', '- Trim! 0\n- Shave 0'],
    [templatefun, '{paid}Thanks {who}{/paid}{note}never{/note}', 'Thanks Ada &amp; Bo'],
  ].map(([syntax, ...rest]) => [syntax.name, ...rest, syntax]),
)('%s renders %s', (_, body, expected, syntax) => {
  expectEveryWay(syntax, body, expected);
});

it('calls installed functions as filters and pipes', () => {
  expect(builderFor(pupa, '{blank | wrap}').render()).toBe('**');
  expect(builderFor(filly, '{blank|wrap:_}').render()).toBe('__');
});

it.each(
  [
    [pupa, '{who | shout}', 'unknown-function', 8],
    [filly, '{{ who | shout:1 }}', 'unknown-function', 10],
    [filly, '{who|slice:x}', 'type-mismatch', 12],
    [filly, '{who|substr:1:2:3}', 'syntax', 6],
    [templatefun, '{cuts}{name}{/cut}', 'syntax', 13],
    [templatefun, '{cuts}{nme}{/cuts}', 'unknown-variable', 8],
    [templatefun, '{cuts}', 'type-mismatch', 1],
  ].map(([syntax, ...rest]) => [syntax.name, ...rest, syntax]),
)('%s reports %s as %s', (_, body, code, column, syntax) => {
  expect(builderFor(syntax, body).problems()).toMatchObject([{ code, column }]);
});
