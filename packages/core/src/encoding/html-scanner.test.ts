/** parse5 is the judge: no value may change which elements, attributes and comments a document has. */
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, it } from 'vitest';
import { BarberError, compile } from '../index.js';

const joined = (pieces, maxLength) => fc.array(pieces, { maxLength, size: 'max' }).map((all) => all.join(''));

const value = joined(
  fc.oneof(
    fc.constantFrom(
      ...'<>"\'&-!/= \n\0\\();:,',
      '--',
      '-->',
      '</title>',
      '/style ',
      'javascript:',
      'java\tscript:',
      '\ud83d',
    ),
    fc.string({ maxLength: 2 }),
  ),
  4,
);

const WHOLE = [
  '<p title="{{x}}" class=\'{{y}}\'>{{x}}</p>',
  '<a href="{{x}}{{y}}">a</a><a href="{{x}}:{{y}}">a</a>',
  '<img srcset="{{x}} 1x, {{y}} 2x" src="/{{x}}?{{y}}">',
  '<p style="color:{{x}};background:url(\'{{y}}\')">a</p>',
  '<style>a{color:{{x}};background:url({{y}})}</style>',
  '<title>{{x}}</title><textarea>{{y}}</textarea>',
  '<!--{{x}}{{y}}--><!-- <{{x}}> <i> -->',
  '<!--[if mso]><v:rect href="{{x}}">{{y}}-><i></v:rect><![endif]-->',
  '<svg><title>{{x}}</title><a xlink:href="{{y}}"></a></svg>',
];
const PIECES = [
  ...'<>"\' =-/!',
  ...['<a', '<b>', '</b>', ' href="', " title='", ' style="', ' srcset="', ' onclick="', '">', "'>", 'url(', ')'],
  ...['<!--', '-->', '--', '<!--[if mso]>', '<![endif]-->', '<!-->', '<svg>'],
  ...['title', 'textarea', 'style', 'script'].flatMap((name) => [`<${name}>`, `</${name}>`]),
];
const flat = joined(
  fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...PIECES), fc.constantFrom('{{x}}', '{{y}}')),
  6,
);
const section = fc
  .tuple(fc.constantFrom('yes', 'no', 'twice'), flat)
  .map(([name, body]) => `{{#${name}}}${body}{{/${name}}}`);

function outline(node) {
  const children = (node.childNodes ?? []).filter(({ nodeName }) => nodeName !== '#text');
  for (const { name, value } of node.attrs ?? []) {
    if (name === 'href' && URL.canParse(value)) expect(new URL(value).protocol).not.toBe('javascript:');
  }
  if (node.nodeName === 'script' && node.namespaceURI.endsWith('xhtml'))
    expect(node.childNodes[0]?.value ?? '').not.toContain('VALUE');
  return [node.nodeName, (node.attrs ?? []).map(({ name }) => name), children.map(outline)];
}

function expectSameOutline(render, x, y) {
  for (const scriptingEnabled of [true, false]) {
    const outlineWith = (values) =>
      outline(parse(`<body>${render({ ...values, yes: true, twice: [1, 2] })}<hr>`, { scriptingEnabled }));
    expect(outlineWith({ x, y })).toEqual(outlineWith({ x: 'a', y: 'a' }));
  }
}

function compileIfSafe(text) {
  try {
    return compile(text, { encoding: 'html' });
  } catch (error) {
    if (error instanceof BarberError && error.code === 'unsafe-context') return undefined;
    throw error;
  }
}

it.each(WHOLE)('no value changes the outline of %s', (text) => {
  const render = compile(text, { encoding: 'html' });
  fc.assert(
    fc.property(value, value, (x, y) => expectSameOutline(render, x, y)),
    { seed: 1, numRuns: 150 },
  );
});

it('no value changes the outline of any template that builds', () => {
  let built = 0;
  const template = joined(fc.oneof(flat, flat, section), 4).filter((text) => /\{\{[xy]/.test(text));
  fc.assert(
    fc.property(template, value, value, (text, x, y) => {
      const render = compileIfSafe(text);
      if (!render) return;
      built++;
      for (const first of [x, '', '--']) expectSameOutline(render, first, y);
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(built).toBeGreaterThan(500);
});

it('nor of one with SVG, MathML and noscript, whether scripts are on or off', () => {
  const names = [
    'svg',
    'math',
    'g',
    'foreignObject',
    'desc',
    'mi',
    'p',
    'b',
    'noscript',
    'style',
    'title',
    'textarea',
    'script',
  ];
  const piece = fc.oneof(
    fc.constantFrom(...names.flatMap((name) => [`<${name}>`, `<${name}>`, `</${name}>`, `<${name}/>`])),
    fc.constantFrom(
      '<svg>',
      '<math>',
      '<noscript>',
      '</noscript>',
      '</svg>',
      '<font color=a>',
      '<annotation-xml encoding="text/html">',
      '<table><td>',
      '<td>',
    ),
    fc.constantFrom('<![CDATA[', ']]>', '>', '<!--', '-->', '<a title="', '<a href="', '<a ', '">', '<!--[if mso]>'),
    fc.constantFrom('{{x}}', '{{y}}', '<a href="{{x}}">', '<a title="{{y}}">'),
  );
  const part = fc.oneof(
    { weight: 8, arbitrary: piece },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.constantFrom('yes', 'no', 'twice'), piece)
        .map(([name, body]) => `{{#${name}}}${body}{{/${name}}}`),
    },
  );
  let built = 0;
  fc.assert(
    fc.property(
      fc.constantFrom('<svg>', '<math>', '<noscript>', '<div><svg>'),
      joined(part, 9),
      value,
      (start, rest, y) => {
        const render = compileIfSafe(`${start}${rest}{{x}}`);
        if (!render) return;
        built++;
        for (const x of ['VALUE b', 'javascript:f()', '--', ']]']) expectSameOutline(render, x, y);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
  expect(built).toBeGreaterThan(500);
});
