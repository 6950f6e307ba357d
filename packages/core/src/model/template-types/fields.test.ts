import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { facetNamesOf, kindsWhere, TYPES } from '../../types/table.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const PRELUDE = `
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { BarbershopBuilder, type DataFields, type DataType, type Document, type DocumentData, type DocumentTemplate,
  defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from '../../src/index.js';
import { mustache } from '../../src/syntax/mustache.js';
const Data = defineDocumentData('data', {
  sender: t.string(), amount: t.money(), n: t.integer(), vip: t.boolean(), extra: t.unknown(), 7: t.string(),
  event: t.enum(['invoice.paid', 'void']), user: t.optional(t.object({ city: t.string(), date: t.money() })),
  items: t.list(t.object({ name: t.string(), sender: t.money() })), grid: t.list(t.list(t.instant())), '名前😀': t.string(),
});
const Kinds = defineDocumentData('kinds', { ${kindsWhere((type) => type.print).map((kind) => `${kind}: t.${kind}(${kind === 'enum' ? "['a']" : ''})`)} });
const Tree = z.object({ label: z.string(), get children() { return z.array(Tree); } });
const Zod = defineDocumentData('zod', z.object({
  at: z.iso.datetime(), n: z.int(), plan: z.enum(['free', 'pro']), rows: z.array(z.object({ id: z.string() })).optional(),
  map: z.record(z.string(), z.string()), loose: z.looseObject({ a: z.string() }), any: z.any(), tree: Tree,
  either: z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]),
  price: z.object({ value: z.string(), currency: z.string() }).transform((price) => ({ ...price, scale: 2 })),
}));
const Mixed = defineDocumentData('mixed', {
  ark: type({ name: 'string' }), plain: v.object({ name: v.string() }), when: z.date(),
  made: z.string().transform((text) => ({ text })), list: t.list(z.object({ id: z.string() })),
});
const Sms = defineDocument('sms', { body: field.sms() });
const Email = defineDocument('email', { subject: field.header(), preview: field({ optional: true }) });
const Small = defineDocumentData('small', { name: t.string(), age: t.optional(t.integer()) });
const barber = new BarbershopBuilder().build().getBarber(Small, Email);
declare const text: string, flag: boolean, anything: any, wide: DataType, members: string[], other: DocumentTemplate;
`;

const define = (fields, { source = 'Data', targets = '[Sms]', more = '' } = {}) =>
  `defineDocumentTemplate({ source: ${source}, targets: ${targets}, locale: 'en', fields: ${fields}, ${more} })`;
const body = (text, source) => define(`{ body: ${JSON.stringify(text)} }`, { source });
const facets = Object.entries(TYPES).flatMap(([kind, type]) => facetNamesOf(type).map((name) => [kind, name]));
const html = '<tr><td style="padding: 0 24px; color: #333">Some text</td></tr>\n'.repeat(5);

const ACCEPTED = {
  'every spelling of a tag': body(
    '{{ sender }}{{{sender}}}{{{ n }}}{{& n}}{{ ^ vip }}{{/vip}}{{\n\tn\r\n}}{{\u00a0n}}',
  ),
  'comments and partials': body('{{! {{nope }} {{ !\nnope\n}} {{> nope}}'),
  'every facet': body(facets.map(([kind, name]) => `{{${kind}.${name}}}`).join(), 'Kinds'),
  'unusual field names': body('{{7}} {{名前😀}} {{名前😀 | trim}}'),
  'fields of an item and of the data': body('{{#items}}{{name}} {{sender.casual}} {{n}} {{@index}}{{/items}}'),
  'facets of an enclosing value': body('{{#amount}}{{casual}}{{#vip}}{{code}}{{/vip}}{{/amount}}'),
  'a field before a facet': body('{{#user}}{{#grid}}{{#.}}{{time}} {{date.code}}{{/.}}{{/grid}}{{/user}}'),
  plurals: body('{{#n.=0}}{{/n.=0}}{{#n.=1.5}}{{/n.=1.5}}{{#n.ordinal.few}}{{/n.ordinal.few}}{{#n}}{{one}}{{/n}}'),
  "a list's length": body('{{items.length.formatted}}{{#items.length.one}}{{/items.length.one}}'),
  'enum members with dots': body('{{event.invoice.paid}}{{#event}}{{invoice.paid}}{{void}}{{/event}}'),
  'given names': body('{{@locale}} {{@theme.brand.color}}'),
  'names in and under an unknown value': body('{{extra.a.b}}{{#extra}}{{c}}{{#user}}{{d}}{{/user}}{{/extra}}'),
  'a section on a result': body('{{#items | limit(2)}}{{name}}{{/items | limit(2)}}{{first(items).name}}'),
  'literals and function names': body(`{{ f (n, -1.5, true, "a, b", 'c|(d') | g | h (sender) .x }}{{"nope"}}`),
  'escaped quotes': body('{{f("a\\", nope, \\"b")}}'),
  'braces in a quoted text': body('{{{f("}} {{nope}} ")}}}'),
  'changed delimiters': body('{{=<% %>=}} {{nope}}'),
  'thousands of tags': body('{{sender}}{{#vip}}{{/vip}}'.repeat(2000)),
  'deep nesting': body(`${'{{#user}}'.repeat(64)}{{city}}${'{{/user}}'.repeat(64)}`),
  'a tag of 1,000 characters': body(`{{sender${' | trim'.repeat(140)}}}{{${' '.repeat(990)}#user}}{{city}}{{/user}}`),
  'another syntax': define("{ body: '{{nope}}' }", { more: 'syntax: mustache' }),
  'a plain string': define("{ body: '{{nope}}' as string }"),
  'a pattern': define(`{ body: \`\${text}{{name}}{{/items}}\` }`),
  'an extra field': define("{ body: 'a', more: '{{nope}}' }"),
  'no optional field': define("{ subject: 'a', preview: undefined }", { targets: '[Email]' }),
  'a field that may be there': define('{ body: flag ? text : undefined }'),
  'fields by the record': define('{} as Record<string, string>'),
  'one of two targets': define("flag ? { body: 'a' } : { subject: 'b' }", { targets: 'flag ? [Sms] : [Email]' }),
  'a list of some targets': define("{ body: 'a' }", { targets: '[Sms, Email].slice(0, 1)' }),
  'one of two sources': body('{{name}}', 'flag ? Data : Small'),
  any: `${define('anything', { source: 'anything', targets: 'anything' })}; ${body('{{a}}', 'anything')}; ${define('{ body: anything }')}`,
  'wide types': body('{{a.b}}{{c.d}}', "defineDocumentData('w', { a: wide, c: t.enum(members) })"),
  'a copy of a template':
    "defineDocumentTemplate({ ...other, fields: { body: '{{a}}' } }); defineDocumentTemplate(other)",
  'a wrapper that borrows the parameter':
    '(p: Parameters<typeof defineDocumentTemplate>[0]) => defineDocumentTemplate(p)',
  'definitions in a list':
    "[{ source: Data, targets: [Sms], locale: 'en', fields: { body: 'a' } }].map(defineDocumentTemplate)",
  'a syntax that may be there': define("{ body: '{{nope}}' }", { more: '...(flag ? { syntax: mustache } : {})' }),
  'a field spread in': define("{ ...(flag ? { subject: '{{n}}' } : {}), body: '' }", { targets: '[Sms, Email]' }),
  'a generic source': `<D extends DocumentData>(d: D) => ${body('{{a}}', 'd')}`,
  'generic data fields': `<F extends DataFields>(d: DocumentData<F>) => ${body('{{a}}', 'd')}`,
  'a generic type': `<T extends DataType>(a: T) => ${body('{{a.b}}', "defineDocumentData('g', { a })")}`,
  'a generic text and target': `<T extends string, D extends Document>(body: T, d: D) => ${define('{ body }', { targets: '[d]' })}`,
  'generic fields': `<F extends Record<string, string>>(f: F) => ${define('f')}`,
  "a schema's fields": body('{{at.casual}}{{n.one}}{{plan.pro}}{{#rows}}{{id}}{{/rows}}{{price.casual}}', 'Zod'),
  'open parts of a schema': body(
    '{{map.x.y}}{{loose.x}}{{any.x}}{{either.b}}{{#tree.children}}{{x}}{{/tree.children}}',
    'Zod',
  ),
  'schemas without a JSON Schema': body('{{plain.x}}{{when.casual}}{{made.x}}', 'Mixed'),
  'sound use of a barber': "barber.render({ name: 'a' }, 'en').subject.length",
};

const REFUSED = {
  'a variable': [body('Hi {{nme}}', 'Small'), /Unknown variable 'nme'\. Known here: name, age\./],
  'a facet': [body('{{amount.casul}}'), /'amount' has no 'casul'\. It has: .*casual/],
  "another type's facet": [body('{{date.time}}', 'Kinds'), /'date' has no 'time'/],
  'a nested field': [body('{{user.date.x}}'), /'user.date' has no 'x'/],
  "a string's length": [body('{{sender.length}}'), /'sender' has no 'length'\."/],
  'an enum member': [body('{{#event.invoice}}{{/event.invoice}}'), /'event' has no 'invoice'/],
  'a plural key': [body('{{#n.once}}{{/n.once}}'), /'n' has no 'once'/],
  "an item's field outside its list": [body('{{#items}}{{name}}{{/items}}{{name}}'), /variable 'name'/],
  "an item's field in the inverse": [body('{{^items}}{{name}}{{/items}}'), /variable 'name'/],
  'a shadowed field': [body('{{#user}}{{#items}}{{sender.x}}{{/items}}{{/user}}'), /'sender' has no 'x'/],
  ...Object.fromEntries(
    [
      ...['{{ nope }}', '{{{nope}}}', '{{& nope}}', '{{^nope}}{{/nope}}', '{{#nope}}{{/nope}}', 'a\n{{\nnope\n}}'],
      ...['{{nope | trim}}', '{{f(n, "a", g(nope))}}', '{{n | f(nope)}}', '{{#not(nope)}}{{/not(nope)}}'],
      ...[
        '{{! a }}{{> b}}{{nope}}',
        '{{#extra}}{{/extra}}{{nope}}',
        '{{#items}}{{#@last}}{{nope}}{{/@last}}{{/items}}',
      ],
    ].map((text) => [JSON.stringify(text), [body(text), /variable 'nope'/]]),
  ),
  'a slip at the end of a 100 KB email': [body(`${`${html}{{sender}}`.repeat(320)}{{nope}}`), /variable 'nope'/],
  'a slip after quoted braces': [body('{{"{{"}}{{nope}}'), /variable 'nope'/],
  'a slip in one of two texts': [define("{ body: flag ? '{{n}}' : '{{nope}}' }"), /variable 'nope'/],
  'a slip in an optional field': [define("{ subject: 'a', preview: '{{x}}' }", { targets: '[Email]' }), /variable 'x'/],
  "a second target's field": [define("{ body: 'a' }", { targets: '[Sms, Email]' }), /'subject' is missing/],
  'no fields': [define('{}'), /'body' is missing/],
  'an undefined field': [define('{ body: undefined }'), /'undefined' is not assignable to type 'string'/],
  'a missing field in another syntax': [define('{}', { more: 'syntax: mustache' }), /'body' is missing/],
  'a field that is no text': [define('{ body: 1 }'), /'number' is not assignable/],
  'a name that a schema lacks': [body('{{#rows}}{{idd}}{{/rows}}', 'Zod'), /variable 'idd'/],
  "a schema's enum member": [body('{{plan.gold}}', 'Zod'), /'plan' has no 'gold'/],
  'a slip in a recursive schema': [body('{{tree.x}}', 'Zod'), /has no 'x'/],
  'a slip in an ArkType field': [body('{{ark.nam}}', 'Mixed'), /'ark' has no 'nam'/],
  'a slip in a list of a schema': [body('{{#list}}{{idd}}{{/list}}', 'Mixed'), /variable 'idd'/],
  'missing data': ["barber.render({ age: 1 }, 'en')", /'name' is missing/],
  'wrong data': ["barber.render({ name: 1 }, 'en')", /'number' is not assignable to type 'string'/],
  'a field that the document lacks': ["barber.render({ name: 'a' }, 'en').body", /'body' does not exist/],
  'an optional field as a string': ["barber.render({ name: 'a' }, 'en').preview.length", /possibly 'undefined'/],
};

const statements = [...Object.values(ACCEPTED), ...Object.values(REFUSED).map(([code]) => code)];
const FIRST_LINE = PRELUDE.split('\n').length;
const errors = new Map();
const errorsOf = (code) => errors.get(FIRST_LINE + statements.indexOf(code)) ?? '';

beforeAll(() => {
  // Inside the package, so that the validators resolve.
  mkdirSync(here('../../../node_modules'), { recursive: true });
  const folder = mkdtempSync(here('../../../node_modules/.template-types-'));
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [], skipLibCheck: true };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['cases.mts'] }));
  writeFileSync(join(folder, 'cases.mts'), PRELUDE + statements.map((code) => `${code};\n`).join(''));
  const tsc = here('../../../../../node_modules/typescript/bin/tsc');
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  for (const error of stdout.split(/\n(?=\S)/).filter(Boolean)) {
    const line = Number(/^cases\.mts\((\d+),/.exec(error)?.[1] ?? 0);
    errors.set(line, (errors.get(line) ?? '') + error);
  }
  expect(stderr).toBe('');
  expect([...errors].filter(([line]) => line < FIRST_LINE)).toEqual([]);
});

describe('the compiler', () => {
  it.each(Object.keys(ACCEPTED))('accepts %s', (name) => {
    expect(errorsOf(ACCEPTED[name])).toBe('');
  });

  it.each(Object.keys(REFUSED))('refuses %s', (name) => {
    const [code, message] = REFUSED[name];
    expect(errorsOf(code)).toMatch(message);
  });
});
