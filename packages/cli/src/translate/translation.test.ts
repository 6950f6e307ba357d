import { mustache } from '@barbershop/core/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { translated } from '../../test/translate-project.js';
import { writePo } from './files/po.js';
import { readUnits } from './files/read.js';
import { writeXliff12, writeXliff20 } from './files/write-xliff.js';
import { codesOf, piecesOf } from './text/pieces.js';
import { translationOf } from './translation.js';
import { escapeName, parseUnitId } from './unit-id.js';

const format = { syntax: undefined, isHtml: true };
const sourceText = (text) => ({
  format,
  pieces: piecesOf(text, format),
  scope: [],
  locales: { from: 'en', to: 'de' },
  pluralNotes: [],
});
const read = (file) => readUnits(Buffer.from(file), 'file');
const SOURCE = 'Hi <b>{{a}}</b>, {{b}}';
const v1 = (target, source = 'Hi <x id="1"/><x id="2"/><x id="3"/>, <x id="4"/>') =>
  `<x:xliff xmlns:x="urn:x"><x:file><x:body><x:group><x:trans-unit id="u"><x:source>${source}</x:source>${target}</x:trans-unit></x:group></x:body></x:file></x:xliff>`;
const v2 = (content) => `<xliff version="2.0"><file><unit id="u">${content}</unit></file></xliff>`;

test.each([writeXliff12, writeXliff20, writePo])('any text and any name survive %o', (write) => {
  const part = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 4 }),
    fc.constantFrom('{{a}}', '{{#a}}', '{{/a}}', '{{! x\n}}', '<b>', '</b>', '<img alt="', '">', '&amp;', ']]>'),
    fc.constantFrom(' ', '\n', '\n  ', '\r\n', '\t', '\\', '"', '\u0001', '\u2028', '\u00a0', '\ud83d\ude00'),
  );
  const name = fc.string({ unit: 'binary', minLength: 1 });
  const property = fc.property(fc.array(part), fc.array(part), name, name, (before, after, token, field) => {
    const text = [...before, 'x', ...after].join('');
    const named = { key: `${escapeName(token)}.v3.${escapeName(field)}`, hash: '0123abcd' };
    const { pieces } = sourceText(text);
    const file = write({ from: 'en', to: 'pl', units: [{ id: `${named.key}.${named.hash}`, pieces, notes: [text] }] });
    const [unit] = read(
      write === writePo ? translated(file.replaceAll('\u2028', '@LS@')).replaceAll('@LS@', '\u2028') : translated(file),
    );
    expect(unit.id).toMatch(/^[\w.:-]+$/);
    expect(parseUnitId(unit.id)).toEqual(named);
    expect(translationOf(unit, sourceText(text))).toEqual({ text, problems: [] });
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test.each([
  ['codes by id', v1('<target><x id="4"/>: <x id="1"/><x id="2"/><x id="3"/></target>')],
  ['CDATA and typed tags', v1('<target><![CDATA[{{b}}: <b>{{a}}</b>]]></target>')],
  [
    'a pair as g',
    v1('<target><x id="9"/>: <g id="7"><x id="8"/></g></target>', 'Hi <g id="7"><x id="8"/></g>, <x id="9"/>'),
  ],
  [
    'bpt and ept, renumbered',
    v1('<target><ph id="1">{{b}}</ph>: <bpt id="5">&lt;b></bpt>{{a}}<ept id="5">&lt;/b></ept></target>'),
  ],
  [
    'segments, beside a suggestion',
    v1(
      '<seg-source><mrk mtype="seg" mid="1">Hi</mrk></seg-source><target><mrk mtype="seg" mid="1">{{b}}:</mrk> <mrk mtype="seg" mid="2">&lt;b>{{a}}&lt;/b></mrk></target><alt-trans><target>no</target></alt-trans>',
    ),
  ],
  ['indentation', v1('<target>\n  <x id="4"/>:\n  <x id="1"/>\n  <x id="2"/>\n  <x id="3"/>\n</target>')],
  [
    'ordered segments with pc',
    v2(
      '<originalData><data id="s">&lt;b></data><data id="e">&lt;/b></data></originalData><segment><source>Hi <pc id="1" dataRefStart="s" dataRefEnd="e"><ph id="2"/></pc>,</source><target order="3"><pc id="1"><ph id="2"/></pc></target></segment><ignorable><source> </source></ignorable><segment><source><ph id="4"/></source><target order="1"><ph id="4"/><cp hex="003A"/></target></segment>',
    ),
  ],
  [
    'sc and ec',
    v2(
      '<segment><source>Hi <sc id="1"/><ph id="2"/><ec startRef="1"/>, <ph id="4"/></source><target><ph id="9" copyOf="4"/>: <sc id="1"/><ph id="2"/><ec startRef="1"/></target></segment>',
    ),
  ],
])('reads %s', (_, file) => {
  expect(translationOf(read(file)[0], sourceText(SOURCE))).toEqual({ text: '{{b}}: <b>{{a}}</b>', problems: [] });
});

test.each([
  ['<b>{{a}}</b>', 'lost {{b}}'],
  ['<b>{{a}}</b> {{b}} {{c}}', 'has {{c}}'],
  ['<b>{{{a}}}</b> {{b}}', 'has {{{a}}}'],
  ['<b onclick="x()">{{a}}</b> {{b}}', 'has <b onclick="x()">'],
  ['<b>{{a}}</b> <b>{{b}}', 'does not close <b>'],
])('%s is refused', (text, problem) => {
  const [unit] = read(v1(`<target><![CDATA[${text}]]></target>`));
  expect(translationOf(unit, sourceText(SOURCE)).problems.join()).toContain(problem);
});

test('a branch may drop its number, and no other value', () => {
  const choice = (one, other) => `{{#n.one}}${one}{{/n.one}}{{#n.other}}${other}{{/n.other}}`;
  const problemsOf = (text) =>
    translationOf(read(v1(`<target>${text}</target>`))[0], sourceText(choice('{{a}} {{n}}', '{{a}} {{n}}'))).problems;
  expect(problemsOf(`{{a}} ${choice('one', '{{n}}')}`)).toEqual([]);
  expect(problemsOf(choice('{{n}}', '{{a}} {{n}}'))).toEqual(['the translation lost {{a}} in {{#n.one}}']);
});

test('a unit with one empty segment is untranslated', () => {
  const done = '<segment><source>A.</source><target>a.</target></segment>';
  expect(read(v2(`${done}<segment><source>B.</source></segment>`))[0].target).toEqual([]);
  const segments = '<mrk mtype="seg" mid="1">a.</mrk><mrk mtype="seg" mid="2"/>';
  expect(read(v1(`<target>${segments}</target>`))[0].target).toEqual([]);
});

test('markup is protected, and alt text is not', () => {
  const html = '<style>a>b{}</style><a href="{{u | default(">")}}" title="Go">1 < 2</a><!--[if mso]>Hi<![endif]-->';
  const texts = piecesOf(html, format).filter(({ role }) => role === 'text');
  expect(texts.map(({ text }) => text)).toEqual(['Go', '1 < 2', 'Hi']);
});

test('a quote in alt text is escaped', () => {
  const [unit] = read(v1('<target><x id="1"/>"A"<x id="2"/>"</target>', '<x id="1"/>a<x id="2"/>'));
  expect(translationOf(unit, sourceText('<img alt="a">')).text).toBe('<img alt="&quot;A&quot;">"');
});

test('in another syntax all but text nodes is protected', () => {
  const syntax = {
    name: 'angles',
    parse: (text) => mustache.parse(text.replaceAll('<<', '{{').replaceAll('>>', '}}')),
  };
  const codes = codesOf(piecesOf('Hi <<#a>><<b>><<c>>!<</a>>', { syntax, isHtml: true }));
  expect(codes.map(({ text }) => text)).toEqual(['<<#a>>', '<<b>>', '<<c>>', '<</a>>']);
});
