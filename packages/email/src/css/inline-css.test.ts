import { readdirSync, readFileSync } from 'node:fs';
import { BarbershopBuilder, defineDocumentData, field, t } from '@barbershop/core';
import fc from 'fast-check';
import juice from 'juice';
import { describe, expect, it } from 'vitest';
import { describeInBrowser, openPage } from '../../../../test/browser.js';
import { describeShared } from '../../../../test/shared-inputs.js';
import { inlineCss } from './inline-css.js';

const FIELDS = { on: t.boolean(), off: t.boolean(), rows: t.list(t.string()), word: t.string(), bio: t.html() };
const DATA = { on: true, off: false, rows: ['1', '2'], word: 'red', bio: '<p>b</p>' };

function rendererOf(html, change = inlineCss, fields = FIELDS) {
  const conversion = { fields: {}, convert: (parts) => ({ html: change(parts.html) }) };
  const document = { name: 'page', fields: { html: field.html() }, conversion };
  const source = defineDocumentData('note', fields);
  const barber = new BarbershopBuilder()
    .installDocument(document)
    .installDocumentTemplate({ source, targets: [document], locale: 'en', version: 1, fields: { html } })
    .build()
    .getBarber('note', 'page');
  return (data = DATA) => barber.render(data, 'en').html;
}
const asWritten = (parts) => parts;
const inlined = (css, body) => rendererOf(`<style>${css}</style>${body}`)();

describe('inlines', () => {
  it.each([
    [
      'by specificity',
      '#a{color:red} .b{color:blue} p{color:tan}',
      '<p id=a class=b>',
      '<p id=a class=b style="color: red;">',
    ],
    ['nothing of a rule that has no use', '.a h2{top:0}', '<p class=a>', '<p class=a>'],
    ['by order', 'p{color:red} p{color:blue}', '<p>', '<p style="color: blue;">'],
    ['before the own style', 'p{margin:0}', "<p style='margin-top:1px'>", '<p style="margin: 0; margin-top:1px">'],
    ['what is important last', 'p{color:red!important}', '<p style="color:tan">', '<p style="color:tan; color: red;">'],
    ['quoted fonts', 'p{font-family:"A  B","O\'C"}', '<p>', `<p style="font-family: 'A  B',&quot;O'C&quot;;">`],
    ['a fallback', 'p{width:1px} p{width:calc(2px)}', '<p>', '<p style="width: 1px; width: calc(2px);">'],
    ['values', 'p{color:{{word}} }', '{{#rows}}<p></p>{{/rows}}', '<p style="color: red;"></p>'.repeat(2)],
    [
      'a URL',
      'p{background:url("https://a.example/{{word}};x")}',
      '<p>',
      `<p style="background: url('https://a.example/red;x');">`,
    ],
    ['a section in a value', 'p{color:{{#on}}red{{/on}}{{^on}}tan{{/on}} }', '<p>', '<p style="color: red;">'],
    ['around sections', 'p{top:0}', '<p style="{{#on}}left:0{{/on}}">', '<p style="top: 0; left:0">'],
    ['a class that is always there', '.a{top:0}', '<p class="a {{word}}"/>', '<p class="a red" style="top: 0;"/>'],
    [
      'a first child before a loop',
      'i:first-child{top:0}',
      '<b><i></i>{{#rows}}<i></i>{{/rows}}</b>',
      '<b><i style="top: 0;"></i><i></i><i></i></b>',
    ],
    [
      'attributes for old clients',
      'td{width:9px;text-align:left} table{text-align:center}',
      '<table><tr><td>',
      '<table style="text-align: center;"><tr><td style="width: 9px; text-align: left;" width="9" align="left">',
    ],
  ])('%s', (_name, css, body, expected) => expect(inlined(css, body)).toBe(expected));
});

describe('leaves in the style sheet', () => {
  it.each([
    ['a first child in a loop', 'i:first-child{top:0}', '<b>{{#rows}}<i></i>{{/rows}}</b>'],
    ['a sibling in a loop', 'i + i{top:0}', '{{#rows}}<i></i>{{/rows}}'],
    ['a class from the data', '.red{top:0}', '<p class="{{word}}">'],
    ['an attribute in a section', '.a{top:0}', '<p {{#on}}class="a"{{/on}}>'],
    ['a section in a value, for a loop', 'p{top:{{#on}}0{{/on}} }', '{{#rows}}<p></p>{{/rows}}'],
    ['a rule in a section', '{{#on}}p{top:0}{{/on}}', '<p>'],
    ['an ancestor in a section', 'b i{top:0}', '{{#on}}<b>{{/on}}<i></i>{{#on}}</b>{{/on}}'],
    ['at-rules', '@import "a.css";@font-face{font-family:a}@media print{p{top:0}}', '<p>'],
    ['what a client may match', '#outlook a{top:0} p::before{top:0}', '<p><a>'],
    ['what it cannot read', 'p{top:0;b{top:1px} } p[{', '<p>'],
  ])('%s', (_name, css, body) => {
    expect(inlined(css, body)).toBe(rendererOf(`<style>${css}</style>${body}`, asWritten)());
  });

  it.each([
    [
      'a rule that must win, as important',
      'a, b:hover{top:0} a:hover{top:1px}',
      '<a>',
      '<style>b:hover {top:0} a:hover{top:1px !important}</style><a style="top: 0;">',
    ],
    [
      'a rule that must lose',
      '.a{top:0} a:hover{left:0} @media print{a{top:1px} }',
      '<a class=a>',
      '<style> a:hover{left:0} @media print{a{top:1px} }</style><a class=a style="top: 0;">',
    ],
    ['rules for an HTML value', 'p{top:0}', '<p></p>{{bio}}', '<style>p{top:0}</style><p style="top: 0;"></p><p>b</p>'],
    [
      'rules for Outlook',
      'p{top:0}',
      '<!--[if mso]><p><![endif]--><p>',
      '<style>p{top:0}</style><!--[if mso]><p><![endif]--><p style="top: 0;">',
    ],
  ])('%s', (_name, css, body, expected) => expect(inlined(css, body)).toBe(expected));
});

it.each([
  ['data-embed', '<style data-embed>p{top:0}</style><p>'],
  ['countless properties', `<style>p{${Array.from({ length: 2000 }, (_, at) => `a${at}:0;`).join('')}}</style><p>`],
  ['deep nesting', `<style>b{top:0}</style>${'<b>'.repeat(50_000)}`],
  ['rules times elements', `<style>${'*{top:0}'.repeat(20_000)}</style>${'<br>'.repeat(20_000)}`],
  ['a selector that backtracks', `<style>u ${'b '.repeat(30)}{top:0}</style>${'<b>'.repeat(200)}`],
])('gives back as it is: %s', (_name, text) => {
  expect(inlineCss([{ kind: 'text', text }])).toEqual([{ kind: 'text', text }]);
});

/** For each message, what Chromium computes for every element. */
const computed = (page, messages, properties) =>
  page.evaluate(
    ([messages, properties]) =>
      messages.map((html) => {
        document.documentElement.innerHTML = html;
        return [...document.querySelectorAll('body, body *:not(style)')].map((element) => {
          const style = getComputedStyle(element);
          return `${element.localName} ${(properties ?? [...style]).map((name) => style.getPropertyValue(name))}`;
        });
      }),
    [messages, properties],
  );

describeInBrowser('in a browser', (chromium) => {
  const one = fc.constantFrom;
  const declaration = fc
    .tuple(one('margin', 'margin-top', 'z-index'), fc.integer({ min: 1, max: 99 }), one('', '', '', '!important'))
    .map(([name, size, mark]) => `${name}:${size}${name === 'z-index' ? '' : 'px'}${mark};`);
  const compound = fc
    .tuple(
      one('div', 'span', '*', '.a', '.b', 'div.a'),
      one(
        '',
        '',
        '',
        '',
        '',
        '',
        ':first-child',
        ':last-child',
        ':nth-child(2n)',
        ':not(.b)',
        ':last-of-type',
        ':only-child',
        ':empty',
      ),
    )
    .map((pieces) => pieces.join(''));
  const selector = fc.oneof(
    compound,
    fc.tuple(compound, one(' ', '>', '+', '~', ','), compound).map((all) => all.join('')),
  );
  const rule = fc
    .tuple(
      selector,
      declaration,
      fc.oneof(one(''), declaration),
      one('%', '%', '%', '%', '@media screen{ % }', '{{#on}}%{{/on}}'),
    )
    .map(([head, first, second, around]) => around.replace('%', `${head}{ ${first}${second} } `));
  const { nodes } = fc.letrec((tie) => ({
    nodes: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((all) => all.join('')),
    node: fc
      .tuple(
        one('div', 'span'),
        one('', '', ' class="a"', ' class="b"', ' class="a {{#on}}b{{/on}}"', ' class="{{word}}"'),
        fc.oneof(
          one(''),
          one(''),
          declaration.map((text) => ` style="${text}"`),
        ),
        fc.oneof({ maxDepth: 2 }, one(''), tie('nodes')),
        one(
          '%',
          '%',
          '%',
          '%',
          '{{#rows}}%{{/rows}}',
          '{{#rows}}%<span></span>{{/rows}}',
          '{{#on}}%{{/on}}',
          '{{^off}}%{{/off}}',
          '{{#off}}<section class="b">{{/off}}%{{#off}}</section>{{/off}}',
        ),
      )
      .map(([name, classes, style, within, around]) =>
        around.replace('%', `<${name}${classes}${style}>${within}</${name}>`),
      ),
  }));
  const template = fc
    .tuple(fc.array(rule, { minLength: 2, maxLength: 7 }), nodes, one('', '', '', '', '{{bio}}'))
    .map(([rules, body, end]) => `<head><style>${rules.join('')}</style></head><body>${body}${end}</body>`);
  const bio = '<div class="a" style="z-index:100"></div>';
  const samples = [
    { on: true, off: false, rows: ['1', '2'], word: 'a', bio },
    { on: false, off: true, rows: [], word: 'b', bio: '' },
    { on: true, off: true, rows: ['1'], word: 'c', bio },
  ];

  it('gives every element the style that it had, whatever the data', { timeout: 60_000 }, async () => {
    const templates = fc.sample(template, { seed: 17, numRuns: 150 });
    const messages = (change) => templates.flatMap((html) => samples.map(rendererOf(html, change)));
    const [before, after] = [messages(asWritten), messages(inlineCss)];
    expect(after.filter((html, at) => html !== before[at]).length).toBeGreaterThan(before.length / 2);
    const page = await openPage(chromium);
    const properties = ['margin-top', 'margin-left', 'z-index'];
    const [wanted, found] = [await computed(page, before, properties), await computed(page, after, properties)];
    for (const [at, styles] of found.entries()) {
      expect(styles, `${templates[Math.floor(at / samples.length)]}\n${after[at]}`).toEqual(wanted[at]);
    }
  });
});

describeShared("Postmark's emails", 'public/emails/postmark', (folder) => {
  const names = readdirSync(folder).filter((name) => name !== 'LICENSE');

  /** They come inlined, so their `style` attributes and what came of them are taken out. */
  function emailOf(name) {
    const html = readFileSync(`${folder}/${name}/content.html`, 'utf8')
      .replace(/ (?:style|bgcolor|align|valign|width|height)="[^"]*"/g, '')
      .replace(/{{#each [^}]*}}/g, '{{#rows}}')
      .replaceAll('{{/each}}', '{{/rows}}')
      .replace(/{{([#/])attachment_details}}/g, '{{$1on}}')
      .replace(/{{{?\s*\w+\s*}}}?/g, '{{word}}');
    const data = { ...DATA, word: 'https://a.example/' };
    return { ours: rendererOf(html)(data), plain: rendererOf(html, asWritten)(data) };
  }
  const tagsOf = (html) =>
    [...html.replace(/<!--[\s\S]*?-->|<style[\s\S]*?<\/style>/g, '').matchAll(/<(\w+)([^>]*)>/g)].map(
      ([, name, rest]) => {
        const { style = '', ...attributes } = Object.fromEntries(
          [...rest.matchAll(/([\w-]+)="([^"]*)"/g)].map((found) => found.slice(1)),
        );
        const declarations = style
          .replaceAll(' !important', '')
          .split(';')
          .filter((text) => text.trim());
        return {
          name,
          attributes,
          style: Object.fromEntries(
            declarations.map((text) =>
              text
                .split(/:(.*)/)
                .slice(0, 2)
                .map((half) => half.trim()),
            ),
          ),
        };
      },
    );

  it.each(names)('%s gets the styles that juice gives the message', (name) => {
    const { ours, plain } = emailOf(name);
    const theirs = tagsOf(juice(plain));
    // juice aligns a table by its `text-align`, which moves the table.
    for (const tag of theirs) if (tag.name === 'table') delete tag.attributes.align;
    expect(tagsOf(ours)).toEqual(theirs);
  });
});
