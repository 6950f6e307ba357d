/** Few names are used in many ways, so the uses of one value often conflict. */
import { BarbershopBuilder, defineDocument, defineDocumentData, defineTheme, field, t } from '@barbershop/core';
import { syntax as handlebars } from '@barbershop/dialects/handlebars';
import { expect, it } from 'vitest';
import { dataOf, Handlebars, Mustache, randomOf, withPlainMarks } from '../../../test/inferred.js';
import { inferTypes } from './infer-types.js';

const NAMES = ['name', 'user', 'items', 'tags', 'isNew', 'href', 'note', 'order', 'title', 'rows', 'hasMore', 'city'];
const NODE = { label: 'branch', nodes: [{ label: 'leaf', nodes: [] }] };
/** An item of no type may have a name that hides one around it. No dot follows that name, as there mustache.js departs from the specification. */
function unknownItemOf(path, { kind }) {
  if (kind === 'unknown' && path.at(-1) === 'nodes') return [NODE];
  if (kind !== 'unknown' || typeof path.at(-1) !== 'number') return undefined;
  return path.at(-2) === 'nodes' ? NODE : path.at(-1) === 1 ? 'item' : { memo: 'own-memo' };
}
const PROJECTS = Number(process.env.INFER_PROJECTS ?? 60);

function projectOf(syntax, random, hasPlainBlocks) {
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const plain = () => (random() < 0.7 ? pick([...NAMES, 'memo']) : `${pick(NAMES)}.${pick([...NAMES, 'length'])}`);

  const textOf = (partials, depth, scopes) => {
    const body = (more = 0) => (depth < 3 ? textOf(partials, depth + 1, scopes + more) : 'x');
    const starts = ['', '', '', '', '@root.', 'this.', scopes > 0 ? '../' : ''];
    const path = () => (syntax === 'mustache' ? plain() : pick(starts) + plain());
    const section = (sigil, name, more) => `{{${sigil}${name}}}${body(more)}{{/${name}}}`;
    const common = [
      () => `{{${path()}}}`,
      () => `{{${path()}}}`,
      () => `{{{${path()}}}}`,
      () => `<a href="{{${path()}}}">a</a>`,
      () => (partials.length > 0 ? `{{> ${pick(partials)}}}` : 'y'),
    ];
    const own = {
      mustache: [() => section('#', plain()), () => section('#', plain()), () => section('^', plain())],
      handlebars: [
        () => `{{#if ${path()}}}${body()}{{else}}${body()}{{/if}}`,
        () => `{{#unless ${path()}}}${body()}{{/unless}}`,
        () => `{{#each ${path()}}}${pick(['', '{{@index}}', '{{this}}', '{{@key}}'])}${body(1)}{{/each}}`,
        () => `{{#each ${path()} as |one|}}{{one.${plain()}}}${body(1)}{{/each}}`,
        () => `{{#with ${path()}}}${body(1)}{{/with}}`,
        () => (hasPlainBlocks ? section('#', plain()) : 'w'),
        () => `{{#if (${pick(['eq', 'gt', 'and'])} ${path()} ${pick(['1', path()])})}}${body()}{{/if}}`,
        () => `{{#given ${path()} ${pick(['"x"', '2', path()])}}}${body()}{{else}}n{{/given}}`,
        () => `{{kind ${path()}${pick(['', ' size=2', ` of=${path()}`])}}}`,
        () => `{{${pick(NAMES)}.[0].${plain()}}}`,
        () => (partials.length > 0 ? `{{> ${pick(partials)} ${pick([path(), `${pick(NAMES)}=${path()}`])}}}` : 'z'),
        () => `{{#> frame}}${body()}{{/frame}}`,
      ],
    };
    const length = 1 + Math.floor(random() * 3);
    return Array.from({ length }, () => `[${pick([...common, ...own[syntax]])()}]`).join('');
  };

  const loop = (inner) => (syntax === 'mustache' ? `{{#nodes}}${inner}{{/nodes}}` : `{{#each nodes}}${inner}{{/each}}`);
  const partials = {
    small: textOf([], 2, 0),
    large: textOf(['small'], 1, 0),
    tree: `{{label}}${loop('{{> tree}}')}`,
    ...(syntax === 'handlebars' && { frame: '<p>{{heading}}{{> @partial-block}}</p>' }),
  };
  const message = () => textOf(['small', 'large', 'tree'], 0, 0);
  return { partials, messages: { first: message(), second: message(), third: message() } };
}

/** Runs the text of `data.ts`, so that what is spread is tested too. */
function definitionsIn(source) {
  const lists = (source.match(/readBy\w+/g) ?? []).map((name) => `var ${name} = {};`).join('');
  const script = source.replace(/^import [^;]*;|^export |: readonly DocumentData\[\]/gm, '');
  return new Function('t', 'defineDocumentData', `${lists}${script}; return allData;`)(t, defineDocumentData);
}

const HELPERS = { given: (value) => value !== undefined, kind: (value) => typeof value };

function oldRender(syntax, text, data, partials) {
  if (syntax === 'mustache') return Mustache.render(text, data, partials);
  const helpers = {
    eq: (a, b) => a === b,
    gt: (a, b) => typeof a === 'number' && typeof b === 'number' && a > b,
    and: (a, b) => [a, b].every((each) => each && !Handlebars.Utils.isEmpty(each)),
    kind: HELPERS.kind,
    given(value, _, { fn, inverse }) {
      return (HELPERS.given(value) ? fn : inverse)(this);
    },
  };
  return Handlebars.compile(text)(data, { partials, helpers });
}

it.each(['handlebars', 'mustache'])(
  'random %s builds with its inferred types, and renders as it did',
  (syntax) => {
    const failures = [];
    for (let seed = 1; seed <= PROJECTS; seed++) {
      const random = randomOf(seed);
      // On an unknown value they also see the names around them, as the docs say, so such a project is only built.
      const hasPlainBlocks = syntax === 'handlebars' && seed % 3 === 0;
      const { messages, partials } = projectOf(syntax, random, hasPlainBlocks);
      const { files, data, helpers } = inferTypes({
        messages: Object.entries(messages).map(([token, text]) => ({ token, texts: [{ text, syntax, isHtml: true }] })),
        partials: Object.entries(partials).map(([name, text]) => ({ name, text, syntax })),
      });
      const definitions = definitionsIn(files['data.ts']);
      expect(Object.fromEntries(definitions.map(({ token, fields }) => [token, fields]))).toEqual(
        Object.fromEntries(data),
      );

      const builder = new BarbershopBuilder()
        .installSyntax(handlebars)
        .installDocument(defineDocument('email', { html: field.html() }))
        .installTheme(defineTheme({ name: 'default', partials }));
      for (const definition of definitions) builder.installDocumentData(definition);
      for (const [name, signature] of helpers) builder.installFunction(name, { ...signature, call: HELPERS[name] });
      const record = { locale: 'en', version: 1, targets: ['email'], ...(syntax === 'handlebars' && { syntax }) };
      builder.installTemplateRecords(
        Object.entries(messages).map(([token, html]) => ({ ...record, token, fields: { html } })),
      );
      const [error] = builder.check().filter(({ severity }) => severity === 'error');
      if (error) {
        failures.push({ seed, error: error.message, text: messages[error.token], partials });
        continue;
      }
      if (hasPlainBlocks) continue;
      const shop = builder.build();
      for (const [token, text] of Object.entries(messages)) {
        for (const chance of [0, 0.7, 1]) {
          const made = dataOf(data.get(token), () => random() < chance, unknownItemOf);
          const result = shop.getBarber(token, 'email').tryRender(made, 'en');
          const found = result.ok ? withPlainMarks(result.document.html) : result.error.message;
          const expected = withPlainMarks(oldRender(syntax, text, made, partials));
          // Objects do not print here.
          if (found !== expected && !expected.includes('[object Object]'))
            failures.push({ seed, text, partials, made: JSON.stringify(made), found, expected });
        }
      }
    }
    expect(failures.slice(0, 3)).toEqual([]);
  },
  300_000,
);
