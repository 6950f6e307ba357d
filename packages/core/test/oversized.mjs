// Oversized templates and data, run against the built package in a process with a small heap.
// Prints a line of JSON for each case. An argument picks the cases whose name holds it.
import {
  BarberError,
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineTheme,
  field,
  t,
} from '../dist/index.js';

const MIB = 2 ** 20;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const fill = (piece, room = MIB - 100) => piece.repeat(Math.floor(room / Buffer.byteLength(piece)));
const numbered = (count, make) => Object.fromEntries(times(count, make));
const loops = (body, depth = 5) => '{{#l}}'.repeat(depth) + body + '{{/l}}'.repeat(depth);
const doubling = (leaf) => ({ ...numbered(40, (i) => [`p${i}`, `{{>p${i + 1}}}{{>p${i + 1}}}`]), p40: leaf });

const SHAPE = {
  s: t.string(),
  n: t.integer(),
  f: t.number(),
  l: t.list(t.integer()),
  w: t.list(t.string()),
  m: t.money(),
  i: t.instant(),
  d: t.duration(),
  u: t.unknown(),
  days: t.list(t.instant()),
};
const DATA = {
  s: 'a',
  n: 2,
  f: 1.5,
  l: times(100, (i) => i),
  w: ['a', 'b', 'c'],
  m: { value: '12.50', currency: 'USD' },
  i: '2020-03-08T08:00:00Z',
  d: 'PT1H30M',
  u: { a: 1 },
  days: [],
};

function typed(text, { data, partials, shape = SHAPE, kind = 'html', fields = { body: text } } = {}) {
  const builder = new BarbershopBuilder();
  const Data = defineDocumentData('big', shape);
  const Page = defineDocument('page', Object.fromEntries(Object.keys(fields).map((name) => [name, field[kind]()])));
  if (partials) builder.installTheme(defineTheme({ name: 'plain', partials }));
  builder
    .installDocument(Page)
    .installDocumentTemplate({ source: Data, targets: [Page], locale: 'en-US', version: 1, fields });
  builder
    .build()
    .getBarber(Data, Page)
    .render({ ...DATA, ...data }, 'en-US', { timeZone: 'America/New_York' });
}
const big = (piece, kind) => ({ data: { s: fill(piece) }, kind });
const many = (count, item) => new Array(count).fill(item);

const CASES = [
  ['a field of 50 MiB', 'limit', () => typed('x'.repeat(50 * MIB))],
  ['a tag of white space', 'limit', () => typed(`{{s${fill(' ')}}}`)],
  ['a comment of white space', 'ok', () => typed(`x{{!${fill(' ')}}}`)],
  ['many tags of white space', 'ok', () => typed(fill(`{{#s${' '.repeat(990)}}}x{{/s}}`))],
  ...[' ', '\n', '}', '{ ', '{a}', '<', '<a ', '<a>', '<!--', '&'].map((piece) => [
    `1 MiB of ${JSON.stringify(piece)}`,
    'ok',
    () => typed(`x${fill(piece)}`),
  ]),
  ['1 MiB of opening braces', 'syntax', () => typed(fill('{'))],
  ...[
    '{{s}}',
    '{{s}}\n',
    ' {{!}}\n',
    '{{{s}}}',
    '{{s}}}',
    '{{m}}',
    '{{u.a}}',
    '{{s|trim}}',
    '{{#s}}x{{/s}}',
    '{{#n.one}}a{{/n.one}}{{#n.other}}b{{/n.other}}.',
    '{{#n.one}}a{{/n.one}}',
    '<a href="{{s}}">',
    '{{={{ }}=}}',
  ].map((piece) => [`12,500 of ${JSON.stringify(piece)}`, 'ok', () => typed(`x${piece.repeat(12_500)}`)]),
  ['1 MiB of tags', 'ok', () => typed(fill('{{s}}\n'))],
  ['1 MiB of dotted tags', 'limit', () => typed(fill('{{u.a}}'))],
  ['1 MiB of untyped tags', 'ok', () => compile(fill('{{s}}'))(DATA)],
  ['1 MiB of tags with short delimiters', 'limit', () => typed(`{{=[ ]=}}${fill('[s]')}`)],
  ['1 MiB of long names', 'limit', () => typed(fill(`{{u${'.a'.repeat(495)}}}`))],
  ['1 MiB of pipes', 'ok', () => typed(fill(`{{s${'|trim'.repeat(60)}}}`))],
  ['1 MiB of arguments', 'limit', () => typed(fill(`{{or(s${',s'.repeat(490)})}}`))],
  ['16,000 exact plurals', 'ok', () => typed(times(16_000, (i) => `{{#n.=${i}}}x{{/n.=${i}}}`).join(''))],
  ['50,000 unknown names', 'unknown-variable', () => typed(fill('\n', MIB / 2) + '{{zz}}'.repeat(50_000))],
  [
    'unknown names among many',
    'unknown-variable',
    () =>
      typed(fill(`{{or(${times(20, () => 'z'.repeat(40))})}}`), {
        shape: numbered(2000, (i) => [`${'y'.repeat(36)}${i}`, t.string()]),
      }),
  ],
  ['50,000 unsafe values', 'unsafe-context', () => typed(`<script>${'{{s}}'.repeat(50_000)}`)],
  [
    'errors in an indented partial',
    'unknown-variable',
    () => typed(' {{>p}}', { partials: { p: fill('x\n', MIB / 2) + '{{zz}}'.repeat(200) } }),
  ],
  ['1 MiB of open sections', 'syntax', () => typed(fill('{{#s}}'))],
  ['deep sections', 'limit', () => typed(loops('x', 25_000))],
  ['many tags in deep sections', 'ok', () => typed('{{#u}}'.repeat(64) + '{{s}}'.repeat(49_000) + '{{/u}}'.repeat(64))],
  [
    'deep sections in a URL',
    'ok',
    () => typed(`<a href="${'{{#w}}{{#@last}}'.repeat(32)}{{s}}${'{{/@last}}{{/w}}'.repeat(32)}">`),
  ],
  ['deep parentheses', 'limit', () => typed(`{{${'('.repeat(490)}s${')'.repeat(490)}}}`)],
  ...['', 'x', '{{s}}'].map((leaf) => [
    `partials that multiply "${leaf}"`,
    'limit',
    () => typed('x{{>p0}}', { partials: doubling(leaf) }),
  ]),
  ['a partial that includes itself', 'limit', () => typed('{{>p}}', { partials: { p: ' {{>p}}\n {{>p}}' } })],
  [
    'a partial that follows a cycle',
    'limit',
    () => compile('{{>p}}', { partials: { p: '{{#u}}{{>p}}{{>p}}{{/u}}' } })(DATA),
  ],
  [
    'a partial that recurs within deep sections',
    'limit',
    () => compile('{{>p}}', { partials: { p: `${'{{#l}}'.repeat(62)}{{>p}}${'{{/l}}'.repeat(62)}` } })(DATA),
  ],
  ['a wide indent of many lines', 'limit', () => typed(`${fill(' ')}{{>p}}`, { partials: { p: fill('x\n') } })],
  [
    'many unknown partials',
    'ok',
    () => compile('{{>partial}}'.repeat(50_000), { partials: numbered(1000, (i) => [`part${i}`, '']) })(),
  ],
  ...[
    '',
    'x',
    '{{s}}',
    '{{#l}}{{/l}}',
    '{{m}}',
    '{{f}}',
    '{{f.percent}}',
    '{{n.formatted}}',
    '{{i}}',
    '{{i.casual}}',
    '{{i.relative}}',
    '{{i.zone}}',
    '{{i.iso}}',
    '{{d}}',
    '{{#f.one}}{{/f.one}}',
    '{{list(w)}}',
    '{{s|uppercase}}',
    '{{"é😀"|truncate(1)}}',
    '{{s|urlencode}}',
    '<a href="{{s}}">',
    '<a style="top:{{s}}">',
  ].map((body) => [`loops over "${body}"`, 'limit', () => typed(`x${loops(body)}`)]),
  ...['', '{{s}}', '{{m}}', '{{i.casual}}', '{{f.formatted}}', '{{d.iso}}'].map((body) => [
    `untyped loops over "${body}"`,
    'limit',
    () => compile(loops(body))(DATA),
  ]),
  ...['{{.}}', '{{casual}}', '{{zone}}'].map((body) => [
    `loops over "${body}" of many days`,
    'limit',
    () => typed(loops(`{{#days}}${body}{{/days}}`), { data: { days: times(20_000, (i) => new Date(i * 1e9)) } }),
  ]),
  ...[
    '{{s}}',
    '{{#length(s)}}{{/length(s)}}',
    ...['trim', 'uppercase', 'urlencode', 'isolate', 'truncate(900000)', 'slice(-1)', 'replace("é","")', 'eq(s)'].map(
      (call) => `{{#s|${call}}}{{/s|${call}}}`,
    ),
    '<a href="{{s}}">',
    '<a href="?{{s}}">',
    '<a style="top:{{s}}">',
  ].map((body) => [`loops over a large value in ${body}`, 'limit', () => typed(`x${loops(body)}`, big('é '))]),
  ['replace that grows', 'limit', () => typed(`{{s${'|replace("a","aaaaaaaaaa")'.repeat(30)}}}`)],
  ['replace by itself', 'limit', () => typed('{{s|replace("a",s)}}', big('a'))],
  ['join by a large value', 'limit', () => typed('{{l|join(s)}}', big('a'))],
  ['urlencode that grows', 'limit', () => typed(`{{s${'|urlencode'.repeat(60)}}}`, big('%'))],
  ['list of many', 'limit', () => typed(loops('{{list(w)}}'), { data: { w: many(200_000, 'a') } })],
  ['join of large items', 'limit', () => typed('{{w|join("")}}', { data: { w: many(1000, fill('a')) } })],
  ['list of large items', 'limit', () => typed('{{list(w)}}', { data: { w: many(1000, fill('a')) } })],
  ['a value of 15 MiB that escapes to more', 'limit', () => typed('{{s}}', { data: { s: '"'.repeat(15 * MIB) } })],
  ['a value of 15 MiB in a URL', 'limit', () => typed('{{s}}', { data: { s: '€'.repeat(15 * MIB) }, kind: 'url' })],
  ['a header of many breaks', 'limit', () => typed('{{s}}'.repeat(15), big('a\n', 'header'))],
  ['a header of spaces', 'ok', () => typed('x{{s}}x', big(' ', 'header'))],
  ['an SMS of combining marks', 'ok', () => typed(`a${fill('\u0301\u0316')}`, { kind: 'sms' })],
  ['a list of 20 million items', 'limit', () => typed('{{#l}}{{.}}{{/l}}', { data: { l: new Array(20e6) } })],
  [
    'a list of many dates as text',
    'limit',
    () => typed('{{#days}}{{.}}{{/days}}', { data: { days: many(3e6, DATA.i) } }),
  ],
  ['a list of many wrong items', 'invalid-data', () => typed('{{#l}}{{.}}{{/l}}', { data: { l: many(2e6, 'x') } })],
  [
    'a list with a wrong last item',
    'invalid-data',
    () => typed('{{#l}}{{.}}{{/l}}', { data: { l: [...many(2e6, 1), 'x'] } }),
  ],
  [
    'a list of many objects',
    'limit',
    () =>
      typed('{{#l}}{{a}}{{/l}}', {
        shape: { l: t.list(t.object({ a: t.string() })) },
        data: { l: many(6e6, { a: '' }) },
      }),
  ],
  ...['<a href="{{s}}">', '<img srcset="a{{s}}">', '<!-- {{s}} -->'].flatMap((text) =>
    [2, 15].map((size) => [
      `${size} million marks in ${text}`,
      'limit',
      () => typed(text.repeat(3), { data: { s: (text.includes('!') ? '"' : '€').repeat(size * 1e6) } }),
    ]),
  ),
  ['10,000 fields', 'ok', () => typed('', { fields: numbered(10_000, (i) => [`f${i}`, '{{s}}']) })],
  [
    'fields that are too large together',
    'limit',
    () => typed('', { ...big('a'), fields: numbered(20, (i) => [`f${i}`, '{{s}}']) }),
  ],
];

function outcomeOf(run) {
  try {
    run();
    return 'ok';
  } catch (error) {
    return error instanceof BarberError ? error.code : String(error);
  }
}

for (const [name, expected, run] of CASES.filter(([name]) => name.includes(process.argv[2] ?? ''))) {
  const start = performance.now();
  const outcome = outcomeOf(run);
  console.log(JSON.stringify({ name, expected, outcome, ms: Math.round(performance.now() - start) }));
}
